// The tarball, installed elsewhere as a user would. The tests in toolchains/ give it to other tools.
import { rmSync, statSync, truncateSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Project, pack, temporaryFolder } from './support/project.js';

let project;

beforeAll(() => {
  const folder = temporaryFolder();
  project = new Project(pack(folder));
  rmSync(folder, { recursive: true });
}, 60_000);

afterAll(() => project.remove());

const node = (type, program, ...flags) => project.run('node', ...flags, `--input-type=${type}`, '-e', program);

test('it comes with the notices of the packages that it bundles', () => {
  const notices = project.read('node_modules/sassscript/dist/THIRD-PARTY-NOTICES.txt');
  for (const name of ['chevrotain', 'colorjs.io', 'chokidar', 'jsonc-parser']) expect(notices).toContain(`\n${name} `);
});

test('the command works', async () => expect(await project.run('sassscript', 'mix(#f00, #00f, 25%)')).toBe('#4000bf'));

test("the command's code cache is used again, but not when it is damaged or the bundle has changed", async () => {
  const [cache, bundle] = ['.code-cache', 'dist/command-small.cjs'].map((path) => `node_modules/sassscript/${path}`);
  const stateAfterRun = async () => [
    await project.run('sassscript', 'rgba(red, 0.5)'),
    statSync(project.path(cache)).ino,
  ];
  const first = await stateAfterRun();
  expect(await stateAfterRun()).toEqual(first);

  truncateSync(project.path(cache), 1000);
  expect((await stateAfterRun())[0]).toBe('rgba(255, 0, 0, 0.5)');
  expect(statSync(project.path(cache)).size).toBeGreaterThan(1000);

  const code = project.read(bundle);
  project.write({ [bundle]: 'console.log("changed");'.padEnd(code.length) });
  expect((await stateAfterRun())[0]).toBe('changed');
  project.write({ [bundle]: code });
});

test('every exported class has its own name', async () => {
  const program = `
    const { color } = require('sassscript/color');
    const classes = Object.entries({ ...require('sassscript'), Color: color('red').constructor }).filter(([name]) => /^[A-Z]/.test(name));
    console.log(JSON.stringify([classes.map(([name]) => name), classes.map(([, type]) => type.name)]));`;
  const [exported, own] = JSON.parse(await node('commonjs', program));
  expect(exported).toContain('SassColor');
  expect(own).toEqual(exported);
});

test.each([
  ['module', 'await import'],
  ['commonjs', 'require'],
])('every entry point works from a %s, sharing its classes, and without eval', async (type, load) => {
  const program = `
    const [{ SassColor, evaluateToCss }, { color }, { compileSheet }, { renderTemplate }] = [
      ${load}('sassscript'), ${load}('sassscript/color'), ${load}('sassscript/sheet'), ${load}('sassscript/template')];
    const brand = compileSheet('$brand: #036;', { importers: [(${load}('sassscript/node')).fileImporter()] }).run().get('brand');
    console.log(brand instanceof SassColor, evaluateToCss('$c', { variables: { c: color(brand).lighten(0.1) } }),
      renderTemplate('#{selector.nest(a, b)}'), (${load}('sassscript/postcss')).default().postcssPlugin);`;
  expect(await node(type, program, '--disallow-code-generation-from-strings')).toBe('true #004d99 a b sassscript');
});

test('import and require() give the same classes and the same plug-in', async () => {
  const program = `
    Promise.all([import('sassscript'), import('sassscript/postcss')]).then(([{ SassColor }, plugin]) =>
      console.log(SassColor === require('sassscript').SassColor, plugin.default === require('sassscript/postcss')));`;
  expect(await node('commonjs', program)).toBe('true true');
});
