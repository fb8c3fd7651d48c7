// The four plug-ins, each in its real bundler. `sass` is installed only where a test says so.
import { copyFileSync, existsSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../support/project.js';
import { BUNDLERS } from './support/bundlers.js';
import { createProject, start } from './support/projects.js';

function projectFor(name, files, { options = '', extra, packages = [] } = {}) {
  const bundler = BUNDLERS[name];
  const project = createProject([...bundler.packages, ...packages], { ...bundler.config(options, extra), ...files });
  for (const copied of bundler.copies ?? []) project.copy(copied);
  return project;
}

/** What the bundle prints, as JSON. It runs where it can find no package. */
async function resultOf(project) {
  const folder = temporaryFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  copyFileSync(project.path('dist/main.js'), join(folder, 'main.mjs'));
  return JSON.parse(await project.run('node', join(folder, 'main.mjs')));
}

const VARIABLES = {
  'src/_variables.scss': `
    @use "sass:color";
    @import "scale";
    $brand: #036 !default;
    $link: color.adjust($brand, $lightness: 10%);
    $shadow: 0 1px 2px rgba($brand, 0.5), 0 2px 4px black;
    $font_stack: "PT Serif", serif;
    $layers: (modal: 100, toast: 200);
    $never-imported: 12345px;
    a { color: $link; }`,
  'src/_scale.scss': '$font-size-base: 1rem;',
};

describe.each(Object.keys(BUNDLERS))('%s', (name) => {
  const { build, watch } = BUNDLERS[name];

  test('?values gives the variables as CSS data, and nothing of sassscript', async () => {
    const project = projectFor(name, {
      ...VARIABLES,
      'src/main.js': `
        import values, { fontSizeBase, fontStack } from './_variables.scss?values';
        console.log(JSON.stringify({ values, fontSizeBase, fontStack }));`,
    });
    await project.run(...build);
    expect(await resultOf(project)).toEqual({
      values: {
        'font-size-base': '1rem',
        brand: '#036',
        link: '#004d99',
        shadow: '0 1px 2px rgba(0, 51, 102, 0.5), 0 2px 4px black',
        font_stack: '"PT Serif", serif',
        layers: { modal: 100, toast: 200 },
        'never-imported': '12345px',
      },
      fontSizeBase: '1rem',
      fontStack: '"PT Serif", serif',
    });
    expect(project.read('dist/main.js').length).toBeLessThan(6000);
    expect(project.read('dist/main.js')).not.toContain(project.root.split('/').at(-1));
    expect(existsSync(project.path('src/sassscript-env.d.ts'))).toBe(false);
  });

  // webpack leaves dropping unused code to its minifier.
  test('values that are not imported are dropped', async () => {
    const main = `import { link } from './_variables.scss?values'; console.log(JSON.stringify(link));`;
    const project = projectFor(name, { ...VARIABLES, 'src/main.js': main });
    if (name === 'webpack')
      project.write({ 'build.cjs': project.read('build.cjs').replace('development', 'production') });
    await project.run(...build);
    expect(await resultOf(project)).toBe('#004d99');
    expect(project.read('dist/main.js')).not.toContain('12345');
  });

  test('?sheet holds every file, finds aliases and packages, and names no path of this machine', async () => {
    const hasAliases = name !== 'rollup';
    const files = {
      'src/theme/main.scss': `
        @use "@/tokens" as *;
        @use "kit/scss/mixins";
        @use "../../shared/reset.css";
        .button { @include mixins.round($radius); color: $primary; @import "nested"; }`,
      'src/theme/_nested.scss': 'span { opacity: 0.5; }',
      'src/_tokens.scss': '$primary: #036 !default; $radius: 4px !default;',
      'shared/reset.css': 'body { margin: 0; }',
      'node_modules/kit/package.json': '{ "name": "kit" }',
      'node_modules/kit/scss/_mixins.scss': '@mixin round($r) { border-radius: $r * 2; }',
      'src/main.js': `
        import sheet from '${hasAliases ? '@' : '.'}/theme/main.scss?sheet';
        const { css } = sheet.render({ primary: 'teal' }, { style: 'compressed' });
        let place;
        try {
          sheet.render({ radius: 'wide' });
        } catch ({ file, line }) {
          place = [file, line];
        }
        console.log(JSON.stringify({ css, radius: sheet.run().evaluateToCss('$radius'), place }));`,
    };
    const project = projectFor(name, files, { options: hasAliases ? '' : `{ aliases: { '@': 'src' } }` });
    await project.run(...build);
    expect(await resultOf(project)).toEqual({
      css: 'body{margin:0}.button{border-radius:8px;color:teal}.button span{opacity:.5}',
      radius: '4px',
      place: ['sheet:node_modules/kit/scss/_mixins.scss', 1],
    });
    expect(project.read('dist/main.js')).not.toContain(project.root.split('/').at(-1));
    expect(project.read('dist/main.js')).not.toContain(`${tmpdir()}/`);
  });

  test('an error names the file and the line, and a warning is shown', async () => {
    const project = projectFor(name, {
      'src/_variables.scss': '@warn "Mind the gap.";\n@import "partial";',
      'src/_partial.scss': '$a: 1px;\n\n$b: $a + $missing;',
      'src/main.js': `import values from './_variables.scss?values'; console.log(values);`,
    });
    const { code, output } = await project.attempt(...build);
    expect(code).toBe(1);
    expect(output).toMatch(/src\/_partial\.scss(:| \()3:/);
    expect(output).toContain('$b: $a + $missing;');
    project.write({ 'src/_partial.scss': '$a: 1px;' });
    expect(await project.run(...build)).toContain('Mind the gap.');
  });

  test('a watcher follows a partial through an edit, an error and a new file', async () => {
    const main = `import { fontSizeBase } from './_variables.scss?values'; console.log(fontSizeBase);`;
    const project = projectFor(name, { ...VARIABLES, 'src/main.js': main });
    const output = start(project, ...watch);
    const bundle = () => (existsSync(project.path('dist/main.js')) ? project.read('dist/main.js') : output());
    // A watcher starts to listen some time after its build, so each edit is made until it has been noticed.
    const edit = (files, observe) =>
      expect.poll(
        () => {
          project.write(files);
          return observe();
        },
        { interval: 1500, timeout: 60_000 },
      );
    await edit({}, bundle).toContain('"1rem"');
    await edit({ 'src/_scale.scss': '$font-size-base: 2rem;' }, bundle).toContain('"2rem"');
    await edit({ 'src/_scale.scss': '@import "later";' }, output).toContain('Cannot find the stylesheet "later"');
    await edit({ 'src/_later.scss': '$font-size-base: 3rem;' }, bundle).toContain('"3rem"');
  });

  test('the types that it writes pass the right names and fail misspelled ones', async () => {
    const files = {
      ...VARIABLES,
      'src/admin/_variables.scss': '$width: 200px; $class: wide;',
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          strict: true,
          noEmit: true,
          target: 'es2022',
          module: 'esnext',
          moduleResolution: 'bundler',
          types: [],
        },
        include: ['src'],
      }),
      'src/main.js': `
        import a from './_variables.scss?values';
        import b from './admin/_variables.scss?values';
        import c from './_variables.scss?sheet';
        console.log(a, b, c);`,
      'src/use.ts': `
        import type { Sheet } from 'sassscript/sheet';
        import sheet from './_variables.scss?sheet';
        import values, { fontSizeBase, layers } from './_variables.scss?values';
        import { class as kind, width } from './admin/_variables.scss?values';
        // @ts-expect-error
        import { fontSizeBas } from './_variables.scss?values';
        export const all: ['1rem', '1rem', 100, '200px', 'wide'] = [fontSizeBase, values['font-size-base'], layers.modal, width, kind];
        export const plain: Sheet = sheet;
        export const css: string = sheet.render({ brand: 'red', $link: 'blue' }, { style: 'compressed' }).css;
        // @ts-expect-error
        values.width;
        // @ts-expect-error
        sheet.run({ brnd: 'red' });`,
    };
    const project = projectFor(name, files, { packages: ['typescript'] });
    await project.run(...build);
    expect(await project.attempt('tsc')).toEqual({ code: 0, output: '' });
    expect(project.read('src/sassscript-env.d.ts')).not.toContain(project.root);
  });
});

describe("beside the bundler's own Sass support", () => {
  const main = (css) => `${css}; import { link } from './_variables.scss?values'; console.log(JSON.stringify(link));`;

  test('vite', async () => {
    const files = { ...VARIABLES, 'src/main.js': main(`import './_variables.scss'`) };
    const project = projectFor('vite', files, { packages: ['sass'] });
    await project.run(...BUNDLERS.vite.build);
    expect(await resultOf(project)).toBe('#004d99');
    expect(project.read('dist/main.css')).toMatch(/a\s*\{\s*color:/);
  });

  test('webpack', async () => {
    const files = { ...VARIABLES, 'src/main.js': main(`import './_variables.scss'`) };
    const extra = String.raw`{ test: /\.scss$/, use: ['css-loader', 'sass-loader'] }`;
    const project = projectFor('webpack', files, { extra, packages: ['sass', 'sass-loader', 'css-loader'] });
    await project.run(...BUNDLERS.webpack.build);
    expect(await resultOf(project)).toBe('#004d99');
    expect(project.read('dist/main.js')).toMatch(/a\s*\{\s*color:/);
  });

  test('esbuild', async () => {
    const files = { ...VARIABLES, 'src/main.js': main(`import './_variables.scss'`) };
    const extra = String.raw`{
      name: 'sass',
      setup: (build) => build.onLoad({ filter: /\.scss$/ }, async ({ path }) =>
        ({ contents: (await import('sass')).compile(path).css, loader: 'css' })),
    }`;
    const project = projectFor('esbuild', files, { extra, packages: ['sass'] });
    await project.run(...BUNDLERS.esbuild.build);
    expect(await resultOf(project)).toBe('#004d99');
    expect(project.read('dist/main.css')).toMatch(/a\s*\{\s*color:/);
  });
});
