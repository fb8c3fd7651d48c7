// The tarball, installed elsewhere as a user would.
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const project = mkdtempSync(join(tmpdir(), 'sassscript-'));
const installed = join(project, 'node_modules/sassscript');
const shell = (command, cwd = project) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();
const node = (...args) =>
  execFileSync(process.execPath, args, { cwd: project, encoding: 'utf8', stdio: 'pipe' }).trim();

beforeAll(() => {
  // Packing runs `prepare`, whose rebuild would pull `dist` away from under the other tests. So a copy is packed.
  const copy = join(project, 'copy');
  const { scripts, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const path of [...manifest.files, 'LICENSE']) cpSync(path, join(copy, path), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest));
  writeFileSync(join(project, 'package.json'), '{"type": "module"}');
  shell(`npm install --offline --no-audit ./copy/${shell('npm pack --silent', copy)}`);
  rmSync(copy, { recursive: true });
}, 60_000);

afterAll(() => rmSync(project, { recursive: true }));

test('it brings no other package, but the notices of those that it bundles', () => {
  expect(readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['sassscript']);
  const notices = readFileSync(join(installed, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const name of ['chevrotain', 'colorjs.io', 'color-name']) expect(notices).toContain(`\n${name} `);
});

test('the command works', () => expect(shell('npx --no sassscript "mix(#f00, #00f, 25%)"')).toBe('#4000bf'));

test.each([
  ['module', 'await import'],
  ['commonjs', 'require'],
])('every entry point works from a %s, sharing its classes, and without eval', (type, load) => {
  const program = `
    const [{ SassColor, evaluateToCss }, { color }, { compileSheet }, { renderTemplate }] = [
      ${load}('sassscript'), ${load}('sassscript/color'), ${load}('sassscript/sheet'), ${load}('sassscript/template')];
    const brand = compileSheet('$brand: #036;', { importers: [(${load}('sassscript/node')).fileImporter()] }).run().get('brand');
    console.log(brand instanceof SassColor, evaluateToCss('$c', { variables: { c: color(brand).lighten(0.1) } }),
      renderTemplate('#{selector.nest(a, b)}'), (${load}('sassscript/postcss')).default().postcssPlugin);`;
  expect(node('--disallow-code-generation-from-strings', `--input-type=${type}`, '-e', program)).toBe(
    'true #004d99 a b sassscript',
  );
});

test('the types hold under strict settings', () => {
  writeFileSync(
    join(project, 'use.ts'),
    `import { createEvaluator, evaluate, parse, SassColor, SassError, SassNumber, type Value } from 'sassscript';
    import { color, type Color } from 'sassscript/color';
    import { fileImporter } from 'sassscript/node';
    import { compileSheet } from 'sassscript/sheet';
    import { renderTemplate } from 'sassscript/template';

    const value: Value = evaluate('1px');
    export const size: number = value.type === 'number' ? value.value : value.assertColor().channel('red');
    export const brand: Color = color(new SassColor({ hue: 1, saturation: 2, lightness: 3 })).lighten('10%');
    export const theme = createEvaluator({ functions: { 'twice($n)': ([n]) => new SassNumber(n.assertNumber('n').value * 2) } });
    export const all: ReadonlyMap<string, Value> = compileSheet('', { importers: [fileImporter()] }).run({ brand }).variables();
    export const text: string = renderTemplate('', { escape: 'html' });
    export const start: number = parse('1').span.start + new SassError('').line;
    // @ts-expect-error There is no such dialect.
    evaluate('1', { dialect: 'dart-9' });
    // @ts-expect-error Values are immutable.
    value.assertNumber().value = 2;`,
  );
  const flags = '--noEmit --strict --module nodenext --target es2022'.split(' ');
  expect(node(resolve('node_modules/typescript/bin/tsc'), ...flags, 'use.ts')).toBe('');
});
