import { defineConfig } from 'tsup';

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
  clean: true,
  dts: process.env.SKIP_TYPES ? false : { entry: libraries },
});
