import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, printed, run, SAVINGS } from './support.js';

const files = {
  'a.css': '/* Café */\na { color: #{tint($brand)}; content: "#{$label}" }\n',
  'a.json': '{\n  "brand": "#036",\n  "label": "Grüße"\n}\n',
  'a.scss': '// Café\n@function tint($color) {\n  @return mix(white, $color);\n}\n',
};
const args = ['render', 'a.css', '--vars', 'a.json', '--load', 'a.scss'];
const rendered = printed('/* Café */', 'a { color: #8099b3; content: "Grüße" }');

test('fills a template from a sheet and data', () => expect(run(args, { files })).toEqual(rendered));

test.for(Object.keys(SAVINGS))('reads files with %s', (saving) => {
  const saved = Object.entries(files).map(([name, text]) => [name, SAVINGS[saving](text)]);
  expect(run(args, { files: Object.fromEntries(saved) })).toEqual(rendered);
});

test.for(Object.keys(files))('says that %s cannot be decoded', (name) => {
  const { status, stderr } = run(args, { files: { ...files, [name]: Buffer.from(files[name], 'latin1') } });
  expect([status, stderr]).toEqual([1, expect.stringContaining(`${name} cannot be decoded`)]);
});

test('--var wins over --vars, and may use it', () => {
  expect(run([...args, '--var', 'label=$brand'], { files }).stdout).toContain('"#036"');
});

test.for([
  ['html', '&lt;b&gt; 1 + 1'],
  ['none', '<b> 1 + 1'],
])('data is text, which --escape %s writes as %s', ([mode, line]) => {
  const options = { input: '#{$a}\n', files: { 'a.json': '{"a": "<b> 1 + 1"}' } };
  expect(run(['render', '-', '--vars', 'a.json', '--escape', mode], options)).toEqual(printed(line));
});

test.for([
  ['{\n"a": 1\n"b": 2}', 'expected ",".\n  at a.json:3:1'],
  ['{\n"a": NaN\n}', 'needs double quotes around it.\n  at a.json:2:6'],
  ['{"a": 1} /* b', 'never closed'],
  ['', 'is empty'],
  ['[1]', 'must hold one JSON object'],
])('the data %j is refused', ([text, message]) => {
  const { status, stderr } = run(args, { files: { ...files, 'a.json': text } });
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});

test('--escape json keeps JSON valid', () => {
  const { stdout } = run(['render', '-', '--escape', 'json', '--var', `a='say "hi"'`], { input: '{"a": "#{$a}"}' });
  expect(JSON.parse(stdout)).toEqual({ a: 'say "hi"' });
});

test('data that is nested without end is refused', () => {
  const { status, stderr } = run(args, { files: { ...files, 'a.json': `{"a": ${'['.repeat(100_000)}` } });
  expect([status, stderr]).toEqual([1, 'Error: a.json is nested too deeply.\n']);
});

test('data may have comments and trailing commas, and keeps the order of its keys', () => {
  const input = '// Tokens\n{ "z": { "auto": 1, "10": 2, /* low */ "0": 3, "__proto__": 4, }, }';
  expect(run(['--vars', '-', 'map.values($z)'], { input })).toEqual(printed('1, 2, 3, 4'));
});

test('with --data css, a string that is no CSS value is pointed out', () => {
  const { status, stderr } = run(['--vars', '-', '--data', 'css', '1'], { input: '{\n"a": "red; top: 0"}' });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/\$a\b.*\n {2}at stdin:2:6/)]);
});

test('--out makes folders, follows a link and keeps permissions', () => {
  const cwd = folder(files);
  const target = join(cwd, 'new/out.css');
  expect(run([...args, '--out', 'new/out.css', '--var', 'label=old'], { cwd })).toEqual(printed());
  chmodSync(target, 0o640);
  symlinkSync(target, join(cwd, 'link.css'));
  expect(run([...args, '-o', 'link.css'], { cwd })).toEqual(printed());
  expect(readFileSync(target, 'utf8')).toBe(rendered.stdout);
  expect(statSync(target).mode & 0o777).toBe(0o640);
  expect(lstatSync(join(cwd, 'link.css')).isSymbolicLink()).toBe(true);
  expect(readdirSync(join(cwd, 'new'))).toEqual(['out.css']);
});

test('a failed render points into the template, and leaves the output as it was', () => {
  const cwd = folder({ ...files, 'out.css': 'old' });
  const { status, stderr } = run(['render', 'a.css', '--out', 'out.css'], { cwd });
  expect([status, stderr]).toEqual([1, expect.stringContaining('at a.css:2:19')]);
  expect(readFileSync(join(cwd, 'out.css'), 'utf8')).toBe('old');
});

test.for([
  ['./a.css', 2, 'would overwrite'],
  ['.', 1, 'Cannot write .: it is a directory.'],
  ['a.css/b', 1, 'Cannot write a.css/b: not a directory.'],
])('--out %s is refused', ([out, status, message]) => {
  expect(run([...args, '--out', out], { files })).toMatchObject({ status, stderr: expect.stringContaining(message) });
});
