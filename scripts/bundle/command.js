import { chmodSync } from 'node:fs';
import { build } from 'esbuild';

const withoutDynamicImports = {
  name: 'without-dynamic-imports',
  setup: (build) =>
    build.onResolve({ filter: /^\./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : undefined)),
};

function bundle(entry, outfile, ...plugins) {
  const options = {
    bundle: true,
    platform: 'node',
    target: 'node20',
    minify: true,
    lineLimit: 200,
    alias: { 'lodash-es': 'es-toolkit/compat' },
    mainFields: ['module', 'main'],
    external: ['*.cjs'],
  };
  return build({ ...options, entryPoints: [entry], outfile, plugins });
}

/** The command shares no values with a program, so it has bundles of its own: CommonJS, which Node starts sooner. */
export async function buildCommand() {
  await Promise.all([
    bundle('src/cli/launch.ts', 'dist/cli.cjs'),
    bundle('src/cli/main.ts', 'dist/command.cjs'),
    bundle('src/cli/main.ts', 'dist/command-small.cjs', withoutDynamicImports),
  ]);
  chmodSync('dist/cli.cjs', 0o755);
}
