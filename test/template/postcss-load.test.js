// The plug-in's `load` option, which reads a Sass file.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import postcss from 'postcss';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { createEvaluator } from '../../src/index.ts';
import sassscript from '../../src/node/postcss.ts';

let directory;
const path = (name) => join(directory, name);

function write(name, text) {
  mkdirSync(dirname(path(name)), { recursive: true });
  writeFileSync(path(name), text);
}

function processorFor(options) {
  const processor = postcss(sassscript({ load: path('theme.scss'), ...options }));
  return (input) => {
    const result = processor.process(input, { from: path('app.css') });
    return { css: result.css, messages: result.messages, warnings: () => result.warnings() };
  };
}

beforeEach(() => {
  directory = realpathSync(mkdtempSync(join(tmpdir(), 'sassscript-')));
  write('_colors.scss', '$brand: #036 !default;');
  write('theme.scss', '@use "colors"; $gap: 4px !default; $wide: $gap * 4; @function space($n) { @return $n * $gap; }');
});

afterEach(() => rmSync(directory, { recursive: true }));

test("gives the file's variables, functions and namespaces, and names each file as a dependency", () => {
  const result = processorFor()('a { margin: $wide space(2); color: colors.$brand }');
  expect(result.css).toBe('a { margin: 16px 8px; color: #036 }');
  expect(result.messages).toEqual(
    ['theme.scss', '_colors.scss'].map((name) => ({
      type: 'dependency',
      plugin: 'sassscript',
      file: path(name),
      parent: path('app.css'),
    })),
  );
});

test('runs the file once, and again after an edit to any file that it loads', async () => {
  let runs = 0;
  write('theme.scss', '@use "colors"; $run: count();');
  await setTimeout(40);
  const process = processorFor({ functions: { 'count()': () => ++runs } });
  const read = () => process('a { b: colors.$brand $run }').css;
  expect([read(), read()]).toEqual(['a { b: #036 1 }', 'a { b: #036 1 }']);
  write('_colors.scss', '$brand: #f00 !default;');
  expect(read()).toBe('a { b: #f00 2 }');
});

test('reports an error at its place in the Sass file, and recovers', () => {
  const process = processorFor();
  write('_colors.scss', '\n$brand: $nope;');
  expect(() => process('a {}')).toThrow(
    expect.objectContaining({ name: 'CssSyntaxError', file: path('_colors.scss'), line: 2, column: 9 }),
  );
  write('_colors.scss', '$brand: red;');
  expect(process('a { b: colors.$brand }').css).toBe('a { b: red }');
});

test("variables configure the file, and may be the CSS's alone", () => {
  const result = processorFor({ variables: { gap: '1px', own: 7 } })('a { b: $wide $own }');
  expect(result.css).toBe('a { b: 4px 7 }');
  expect(result.warnings()).toEqual([]);
});

test("passes on the file's warnings", () => {
  write('theme.scss', '$a: lighen(red, 1%);');
  expect(processorFor()('a {}').warnings()).toMatchObject([
    { text: expect.stringMatching(/lighten.*theme\.scss:1:5/) },
  ]);
});

test('takes loadPaths and aliases', () => {
  write('lib/_a.scss', '$a: 1;');
  write('src/_b.scss', '$b: 2;');
  write('theme.scss', '@forward "a"; @forward "@/b";');
  const result = processorFor({ loadPaths: [path('lib')], aliases: { '@': path('src') } })('a { b: $a $b }');
  expect(result.css).toBe('a { b: 1 2 }');
  expect(result.warnings()).toEqual([]);
});

test('refuses a missing file, and bad options', () => {
  expect(() => processorFor({ load: path('nope.scss') })('a {}')).toThrow('nope.scss');
  expect(() => sassscript({ load: 1 })).toThrow(TypeError);
  expect(() => sassscript({ load: 'a.scss', evaluator: createEvaluator() })).toThrow('either load or evaluator');
});
