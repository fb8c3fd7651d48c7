import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';

const FOLDER = '.declarations';

/**
 * Has tsc declare every source file, and returns the entries' declarations for tsup to bundle. Given the source
 * instead, tsup would check all of it once for each entry.
 */
export function declare(entries) {
  rmSync(FOLDER, { recursive: true, force: true });
  execSync(`npx tsc --noCheck --noEmit false --declaration --emitDeclarationOnly --rootDir . --outDir ${FOLDER}`, {
    stdio: 'inherit',
  });
  return Object.fromEntries(
    Object.entries(entries).map(([name, path]) => [name, `${FOLDER}/${path.replace(/ts$/, 'd.ts')}`]),
  );
}
