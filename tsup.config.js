import { readFileSync, rmSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { buildCommand } from './scripts/bundle/command.js';
import { declare } from './scripts/bundle/declarations.js';
import { writeNotices } from './scripts/bundle/notices.js';
import { writeRequireStubs, writeTypeStubs } from './scripts/bundle/stubs.js';

const libraries = {
  index: 'src/index.ts',
  color: 'src/toolkit/index.ts',
  template: 'src/template/index.ts',
  sheet: 'src/stylesheet/index.ts',
  node: 'src/node/index.ts',
};

/** Each of these has a default export, which is also what `require()` gives. */
const plugins = {
  postcss: 'src/postcss/index.ts',
  'postcss-node': 'src/node/postcss.ts',
  vite: 'src/bundlers/vite.ts',
  rollup: 'src/bundlers/rollup.ts',
  webpack: 'src/bundlers/webpack.ts',
  esbuild: 'src/bundlers/esbuild.ts',
};

const alias = { 'lodash-es': './scripts/bundle/lodash.js' };

const shared = {
  entry: { ...libraries, ...plugins },
  target: 'es2022',
  // The entries share chunks, so that there is one `SassColor` and one `SassError`.
  splitting: true,
  removeNodeProtocol: false,
  // Less text is quicker to load. Names stay, for the sake of stack traces and profiles.
  minifySyntax: true,
  minifyWhitespace: true,
  esbuildOptions: (options) => Object.assign(options, { alias, lineLimit: 200 }),
};

/** What bundlers and Node load, by `import` and by `require()` alike. */
const modules = {
  ...shared,
  format: 'esm',
  metafile: true,
  async onSuccess() {
    const metafile = JSON.parse(readFileSync('dist/metafile-esm.json', 'utf8'));
    rmSync('dist/metafile-esm.json');
    writeNotices([metafile, ...(await buildCommand(alias))], 'dist/THIRD-PARTY-NOTICES.txt');
    writeRequireStubs(Object.keys(plugins));
    writeTypeStubs(Object.keys(libraries), Object.keys(plugins));
  },
};

/**
 * A copy for the tools that cannot `require()` an ES module, such as Jest. With `treeshake`, Rollup turns the chunks
 * into CommonJS. Without it Sucrase would, which garbles minified code.
 */
const commonjs = { ...shared, format: 'cjs', treeshake: true };

const types = () => ({ ...shared, format: 'cjs', cjsInterop: true, dts: { only: true, entry: declare(shared.entry) } });

rmSync('dist', { recursive: true, force: true });

export default defineConfig(process.env.SKIP_TYPES ? modules : [modules, commonjs, types()]);
