import { readFileSync, rmSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { buildCommand } from './scripts/bundle/command.js';
import { writeNotices } from './scripts/bundle/notices.js';

const libraries = {
  index: 'src/index.ts',
  color: 'src/toolkit/index.ts',
  template: 'src/template/index.ts',
  postcss: 'src/postcss/index.ts',
  sheet: 'src/sheet/index.ts',
  node: 'src/node/index.ts',
};

export default defineConfig({
  entry: libraries,
  format: 'esm',
  target: 'es2022',
  // The entries share chunks, so that there is one `SassColor` and one `SassError`.
  splitting: true,
  removeNodeProtocol: false,
  // Less text is quicker to load. Names stay, for the sake of stack traces and profiles.
  minifySyntax: true,
  minifyWhitespace: true,
  esbuildOptions(options) {
    options.lineLimit = 200;
    options.alias = { 'lodash-es': 'es-toolkit/compat' };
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
