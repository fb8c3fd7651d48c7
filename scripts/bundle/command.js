import { chmodSync } from 'node:fs';
import { build } from 'esbuild';
import { slim } from './slim.js';

/**
 * The command shares no values with a program, so it can be a bundle of its own. As one minified CommonJS file it
 * starts a good deal sooner than as modules; what it imports dynamically still runs only when it is asked for.
 */
export async function buildCommand(outfile) {
  const entryPoints = ['src/cli/main.ts'];
  await build({
    entryPoints,
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20',
    minify: true,
    lineLimit: 200,
    plugins: [slim],
  });
  chmodSync(outfile, 0o755);
}
