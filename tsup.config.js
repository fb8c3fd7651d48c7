import { readFileSync, rmSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { buildCommand } from './scripts/bundle/command.js';
import { constants } from './scripts/bundle/constants.js';
import { writeNotices } from './scripts/bundle/notices.js';
import { slim } from './scripts/bundle/slim.js';

const libraries = {
  index: 'src/index.ts',
  color: 'src/toolkit/index.ts',
  template: 'src/template/index.ts',
  postcss: 'src/template/postcss.ts',
  sheet: 'src/sheet/index.ts',
  node: 'src/node/index.ts',
};

/**
 * esbuild calls a class that mentions itself `_Name`, which users would see in a debugger. It also imports chunks only
 * for side effects, which they do not have and which users' bundlers warn about.
 */
const tidy = {
  name: 'tidy',
  renderChunk: (code) => ({
    code: code.replace(/\b_(Sass[A-Z]\w+|Color)\b/g, '$1').replace(/import\s*"\.\/chunk-\w+\.js";/g, ''),
  }),
};

export default defineConfig({
  entry: libraries,
  format: 'esm',
  target: 'es2022',
  // The entries share chunks, so that there is one `SassColor` and one `SassError`.
  splitting: true,
  removeNodeProtocol: false,
  esbuildPlugins: [slim],
  plugins: [tidy, constants],
  // Less text is quicker to load. Names stay, for the sake of stack traces and profiles.
  minifySyntax: true,
  minifyWhitespace: true,
  esbuildOptions(options) {
    options.lineLimit = 200;
  },
  clean: true,
  dts: !process.env.SKIP_TYPES,
  metafile: true,
  async onSuccess() {
    writeNotices(JSON.parse(readFileSync('dist/metafile-esm.json', 'utf8')), 'dist/THIRD-PARTY-NOTICES.txt');
    rmSync('dist/metafile-esm.json');
    await buildCommand();
  },
});
