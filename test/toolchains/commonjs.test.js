// Tools that load packages with require(), each with its default settings.
import { expect, test } from 'vitest';
import { createProject } from './support/projects.js';

test('Jest loads every library, and they share their classes', async () => {
  const project = createProject(['jest', 'postcss'], {
    'package.json': '{}',
    'theme.scss': '$brand: #036 !default; a { color: lighten($brand, 10%); }',
    'theme.test.js': `
      const postcss = require('postcss');
      const { evaluateToCss, SassColor, SassError } = require('sassscript');
      const { color } = require('sassscript/color');
      const { loadSheet } = require('sassscript/node');
      const plugin = require('sassscript/postcss');
      const { compileSheet } = require('sassscript/sheet');
      const { renderTemplate } = require('sassscript/template');

      test('sassscript', () => {
        const brand = loadSheet('theme.scss').run().get('brand');
        expect(brand).toBeInstanceOf(SassColor);
        expect(evaluateToCss('$c', { variables: { c: color(brand).lighten(0.1) } })).toBe('#004d99');
        expect(evaluateToCss('$m', { variables: { m: [1, '2px'] } })).toBe('1, 2px');
        expect(evaluateToCss('color.to-space(red, oklch)')).toMatch(/^oklch/);
        expect(loadSheet('theme.scss').render({ brand: 'maroon' }).css).toContain('#b30000');
        expect(() => compileSheet('$a: $b;').run()).toThrow(SassError);
        expect(renderTemplate('#{1px + 1px}')).toBe('2px');
        expect(postcss([plugin({ load: 'theme.scss' })]).process('a { b: $brand }').css).toBe('a { b: #036 }');
      });`,
  });
  expect(await project.run('jest', `--cacheDirectory=${project.path('.cache')}`)).toMatch(/Tests: +1 passed/);
});

test('the CommonJS copy renders Bootstrap as the ES module does', async () => {
  const program = `
    const [copy, original] = [require('./node_modules/sassscript/dist/node.cjs'), require('sassscript/node')];
    const [css, expected] = [copy, original].map(({ loadSheet }) => loadSheet('pkg:bootstrap').render({ primary: 'teal' }).css);
    console.log(copy.loadSheet === original.loadSheet, css === expected, css.includes('--bs-primary: teal'));`;
  expect(await createProject(['bootstrap']).run('node', '-e', program)).toBe('false true true');
});

const OPTIONS = `{ variables: { gap: '4px' } }`;

test.each([
  ['postcss.config.js', `module.exports = { plugins: [require('sassscript/postcss')(${OPTIONS})] };`],
  ['postcss.config.js', `module.exports = { plugins: { 'sassscript/postcss': ${OPTIONS} } };`],
  ['postcss.config.mjs', `import plugin from 'sassscript/postcss'; export default { plugins: [plugin(${OPTIONS})] };`],
])('postcss-cli reads %s: %s', async (name, config) => {
  const project = createProject(['postcss', 'postcss-cli'], { [name]: config, 'in.css': 'a { margin: $gap * 2; }' });
  await project.run('postcss', 'in.css', '-o', 'out.css');
  expect(project.read('out.css')).toContain('a { margin: 8px; }');
});

test('the PostCSS plug-in loads as Next.js loads one: by its resolved path, and called only if it has options', async () => {
  const program = `
    const plugin = require(require.resolve('sassscript/postcss', { paths: [process.cwd()] }));
    for (const each of [plugin, plugin({})]) console.log(require('postcss')([each]).process('a { b: darken(#fff, 20%) }').css);`;
  expect(await createProject(['postcss']).run('node', '-e', program)).toBe('a { b: #cccccc }\na { b: #cccccc }');
});

test('each bundler plug-in is the same function by require() and by import', async () => {
  const program = `
    Promise.all(['vite', 'rollup', 'webpack', 'esbuild'].map(async (name) => {
      const plugin = require('sassscript/' + name);
      return typeof plugin === 'function' && plugin === (await import('sassscript/' + name)).default;
    })).then((results) => console.log(...results));`;
  expect(await createProject([]).run('node', '-e', program)).toBe('true true true true');
});
