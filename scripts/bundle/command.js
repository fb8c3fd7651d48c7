import { chmodSync } from 'node:fs';
import { build } from 'esbuild';

const withoutDynamicImports = {
  name: 'without-dynamic-imports',
  setup: (build) =>
    build.onResolve({ filter: /./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : undefined)),
};

/**
 * The command shares no values with a program, so it has bundles of its own: CommonJS, which Node starts sooner.
 * `src/cli/launch.ts` picks one. Returns esbuild's accounts of what went into them.
 */
export async function buildCommand(alias) {
  const bundle = (entry, outfile, ...plugins) =>
    build({
      entryPoints: [entry],
      outfile,
      plugins,
      alias,
      bundle: true,
      platform: 'node',
      target: 'node20',
      mainFields: ['module', 'main'],
      external: ['*.cjs'],
      minify: true,
      lineLimit: 200,
      metafile: true,
    });
  const results = await Promise.all([
    bundle('src/cli/launch.ts', 'dist/cli.cjs'),
    bundle('src/cli/main.ts', 'dist/command.cjs'),
    bundle('src/cli/main.ts', 'dist/command-small.cjs', withoutDynamicImports),
  ]);
  chmodSync('dist/cli.cjs', 0o755);
  return results.map(({ metafile }) => metafile);
}
