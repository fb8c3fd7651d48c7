import { execSync } from 'node:child_process';

/** Many tests run the built package, which must therefore be as new as the source. */
export default function build() {
  if (!process.env.SKIP_BUILD) execSync('npx tsup --silent', { stdio: 'inherit' });
}
