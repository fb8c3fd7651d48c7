import { defineConfig } from 'tsup';
import { slim } from './scripts/bundle/slim.js';

const libraries = {
  index: 'src/index.ts',
  color: 'src/toolkit/index.ts',
  template: 'src/template/index.ts',
  postcss: 'src/template/postcss.ts',
  sheet: 'src/sheet/index.ts',
  node: 'src/node/index.ts',
};

export default defineConfig({
  entry: { ...libraries, cli: 'src/cli/main.ts' },
  format: 'esm',
  target: 'es2022',
  // The entries share chunks, so that there is one `SassColor` and one `SassError`.
  splitting: true,
  removeNodeProtocol: false,
  esbuildPlugins: [slim],
  minifySyntax: true,
  clean: true,
  dts: process.env.SKIP_TYPES ? false : { entry: libraries },
});
