// What each entry point adds to a user's bundle, minified and gzipped. Exits with 1 if one is over its budget.
// With `--budgets`, only those that have a budget are measured.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { printTable } from './measure.js';

const BUDGETS = { sassscript: 120_000, 'sassscript/color': 26_000 };

async function sizeOf(entry) {
  const stdin = { contents: `export * from '${entry}';`, resolveDir: process.cwd() };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  return gzipSync(outputFiles[0].contents).length;
}

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
const rows = [];
const others = process.argv.includes('--budgets') ? [] : ['sassscript/sheet', 'sassscript/template', 'sass'];
for (const entry of [...Object.keys(BUDGETS), ...others]) {
  const size = await sizeOf(entry);
  const budget = BUDGETS[entry];
  if (size > budget) process.exitCode = 1;
  rows.push([entry, kilobytes(size), budget ? kilobytes(budget) : '', budget ? (size > budget ? 'NO' : 'yes') : '']);
}
printTable(['Entry point', 'Minified and gzipped', 'Budget', 'Met'], rows);
