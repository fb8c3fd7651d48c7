// How to have each bundler make dist/main.js from src/main.js, for a browser and unminified.
// `options` is the plug-in's argument, as source text. `@` is an alias of src/ wherever the bundler has aliases.

export const BUNDLERS = {
  vite: {
    packages: [],
    copies: ['vite'],
    config: (options) => ({
      'vite.config.mjs': `
        import sassscript from 'sassscript/vite';
        export default {
          plugins: [sassscript(${options})],
          resolve: { alias: { '@': '/src' } },
          build: {
            minify: false,
            emptyOutDir: false,
            rollupOptions: { input: 'src/main.js', output: { entryFileNames: 'main.js', assetFileNames: 'main.css' } },
          },
        };`,
    }),
    build: ['vite', 'build'],
    watch: ['vite', 'build', '--watch'],
  },

  rollup: {
    packages: ['rollup', '@rollup/plugin-node-resolve'],
    config: (options) => ({
      'rollup.config.mjs': `
        import nodeResolve from '@rollup/plugin-node-resolve';
        import sassscript from 'sassscript/rollup';
        export default { input: 'src/main.js', output: { dir: 'dist' }, plugins: [nodeResolve(), sassscript(${options})] };`,
    }),
    build: ['rollup', '-c'],
    watch: ['rollup', '-c', '--watch'],
  },

  webpack: {
    packages: ['webpack'],
    config: (options, rules = '') => ({
      'build.cjs': `
        const sassscript = require('sassscript/webpack');
        const config = {
          mode: 'development',
          devtool: false,
          optimization: { usedExports: true },
          entry: './src/main.js',
          resolve: { alias: { '@': __dirname + '/src' } },
          module: { rules: [${rules}] },
          plugins: [sassscript(${options})],
          watch: process.argv.includes('--watch'),
        };
        require('webpack')(config, (error, stats) => {
          console.log(error ?? stats.toString('errors-warnings'));
          process.exitCode = error || stats.hasErrors() ? 1 : 0;
        });`,
    }),
    build: ['node', 'build.cjs'],
    watch: ['node', 'build.cjs', '--watch'],
  },

  esbuild: {
    packages: ['esbuild'],
    config: (options, otherPlugins = '') => ({
      'build.mjs': `
        import { build, context } from 'esbuild';
        import sassscript from 'sassscript/esbuild';
        const config = {
          entryPoints: ['src/main.js'],
          outdir: 'dist',
          bundle: true,
          alias: { '@': './src' },
          plugins: [...[${otherPlugins}], sassscript(${options})],
          logLevel: 'warning',
        };
        if (process.argv.includes('--watch')) await (await context(config)).watch();
        else await build(config).catch(() => process.exit(1));`,
    }),
    build: ['node', 'build.mjs'],
    watch: ['node', 'build.mjs', '--watch'],
  },
};
