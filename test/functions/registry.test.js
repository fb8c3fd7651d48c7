import { readFileSync } from 'node:fs';
import { createEvaluator, evaluate, evaluateToCss } from 'sassscript';
import { describe, expect, test } from 'vitest';
import { reference } from '../../scripts/reference.js';
import { compileWith, PACKAGES } from '../support/oracle.js';

const documented = [
  ...createEvaluator()
    .functions()
    .map((entry) => ({ ...entry, dialect: 'dart-1' })),
  ...createEvaluator({ dialect: 'ruby-3.7' })
    .functions()
    .filter(({ name }) => name.startsWith('counter'))
    .map((entry) => ({ ...entry, dialect: 'ruby-3.7' })),
];

test.each(documented)('$name has a summary, and its example holds', ({ summary, example, dialect }) => {
  expect(summary).toMatch(/^[A-Z].*\.$/);
  expect(String(evaluate(example.expression, { dialect }))).toBe(example.result);
});

describe.each(Object.keys(PACKAGES))('%s', (dialect) => {
  test.each(['math', 'color', 'list', 'map', 'string', 'meta', 'selector'])(
    'has the functions of sass:%s',
    (module) => {
      const keys = `map.keys(meta.module-functions(${module}))`;
      const uses = [...new Set(['map', 'meta', module])].map((name) => `@use "sass:${name}";`).join('');
      const theirs = /b: (.*);/.exec(compileWith(dialect, `${uses} a {b: ${keys}}`))[1];
      expect(evaluateToCss(keys, { dialect }).split(', ').sort()).toEqual(theirs.split(', ').sort());
    },
  );
});

test('the function reference is as `npm run docs` writes it', () => {
  expect(readFileSync('docs/functions.md', 'utf8').replaceAll('\r\n', '\n')).toBe(reference());
});

// Ruby Sass 3.2 runs on no current Ruby, so these come from its manual and not from a recording.
test.each([
  ['mix(#f00, #00f, 25%)', '#3f00bf'],
  ['mix($color-1: #f00, $color-2: #00f)', '#7f007f'],
  ['(1 / 3)', '0.33333'],
  ['index(a b, c)', 'false'],
  ['comparable($number-1: 2px, $number-2: 1in) round($value: 1.6)', 'true 2'],
  ['#F00', 'red'],
])('in ruby-3.2, %s is %s', (expression, css) => expect(evaluateToCss(expression, { dialect: 'ruby-3.2' })).toBe(css));

test.each(['rgb(256, 0, 0)', 'hsl(0, 101%, 50%)', 'rgba(0, 0, 0, 2)', '7px % 4px'])(
  'ruby-3.2 refuses %s',
  (expression) => {
    expect(() => evaluate(expression, { dialect: 'ruby-3.2' })).toThrow(/Expected a number/);
  },
);
