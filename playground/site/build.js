import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { POLICY } from './policy.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** These are inside dist/, the diagrams or the packed sheet, so the bundler does not list them. */
const INDIRECT_PACKAGES = ['bootstrap', 'chevrotain', 'colorjs.io'];

/** @param {string[]} path */
const read = (...path) => readFile(join(ROOT, ...path), 'utf8');

/** The grammar is TypeScript, which Node cannot import until it is bundled. */
async function drawGrammars() {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: ['playground/site/diagrams.ts'],
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'node',
  });
  /** @type {typeof import('./diagrams.ts')} */
  const diagrams = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0]?.text ?? '')}`);
  return diagrams.drawGrammars(join(ROOT, 'node_modules/chevrotain/diagrams'));
}

/** @param {string[]} inputs The paths of all bundled files. */
async function licensesOf(inputs) {
  const bundled = inputs.flatMap((path) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []);
  const notices = [`sassscript\n\n${await read('LICENSE')}`];
  for (const name of new Set([...INDIRECT_PACKAGES, ...bundled].sort())) {
    const file = (await readdir(join(ROOT, 'node_modules', name))).find((each) => /^licen[sc]e/i.test(each));
    if (file) notices.push(`${name}\n\n${await read('node_modules', name, file)}`);
  }
  return notices.join(`\n${'-'.repeat(80)}\n\n`);
}

/** Packs Bootstrap's files into a module, which becomes a chunk that only the live page loads. */
async function sheetPlugin() {
  const { default: sassscript } = await import('sassscript/esbuild');
  const limits = { size: 2_000_000 };
  return sassscript({ loadPaths: [join(ROOT, 'node_modules')], colors: 'exact', limits, types: false });
}

/** @param {string} text */
const asAttribute = (text) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');

/** Every file of the static site, by name. */
export async function buildSite() {
  if (!existsSync(join(ROOT, 'dist/index.js'))) throw new Error('The library is not built yet: run "npm run build".');
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: {
      main: 'playground/src/main.ts',
      worker: 'playground/src/engine/worker.ts',
      style: 'playground/src/styles/index.css',
      icon: 'playground/src/icon.svg',
    },
    loader: { '.woff2': 'file', '.svg': 'copy', '.frame.css': 'text' },
    plugins: [await sheetPlugin()],
    assetNames: '[name]',
    outdir: 'playground/public',
    target: 'es2022',
    format: 'esm',
    splitting: true,
    bundle: true,
    minify: true,
    // The library's chunks import each other without names, only to fix their order.
    logOverride: { 'ignored-bare-import': 'silent' },
    metafile: true,
    write: false,
  });
  /** @type {Map<string, string | Uint8Array>} */
  const files = new Map(outputFiles.map(({ path, contents }) => [basename(path), contents]));
  const grammars = await drawGrammars();
  const page = await read('playground/src/index.html');
  const livePage = asAttribute(await read('playground/src/page/page.html'));
  files.set(
    'index.html',
    page
      .replace('%POLICY%', POLICY)
      .replace('%PAGE%', () => livePage)
      .replace('<!-- grammars -->', () => grammars),
  );
  files.set('licenses.txt', await licensesOf(Object.keys(metafile.inputs)));
  return files;
}
