// The selectors of style rules, and `@extend`.
import { compileSheet } from 'sassscript/sheet';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../support/errors.js';
import { render, renderWithSass } from './support.js';

const filled = (text) => text.replaceAll('{}', '{x: y}');
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(' ');

const refusalOf = (files, options) => errorOf(() => render(files.map(filled), options));

describe.each(['dart-1', 'dart-2'])('%s', (dialect) => {
  test.each([
    'a,\nb { c,\nd {} & e,\n& + & {} }',
    '@media print { a,\nb:is(c,\nd) {} }',
    'a > b, c ~ :nth-child( 2N + 1 of d, e), [f="g h" i], [i="j" s], [k="\\e000"] {}',
    ':is(%a, b), :not(%a), c:not(%a, d), :has(%a) {}',
    'a > { b {} } & c {}',
    '@keyframes a { FROM, To, +1E2%, .5% {} }',
    '.a {} .b { @extend .a } .c { @extend .a } .a:hover {}',
    '.a .b {} .c .d { @extend .b } .e { @extend .d }',
    '.x .a {} .a.b { @extend .a } :not(.a) {}',
    ':is(.a) {} :is(.a) .x {} :has(.y > .a) {} .a.b { @extend .a }',
    '@mixin m { .b { @extend .a } } #p { @include m } .q { @include m } .r .a, .r .s .b {}',
    `%a {} %a:hover {} ${times(120, (i) => `.b${i} { @extend %a }`)} .c { @extend .b7 }`,
  ])('writes %j as Sass does', (source) => {
    for (const style of ['expanded', 'compressed']) {
      const wanted = renderWithSass([filled(source)], { dialect, style });
      expect(wanted).toContain('y');
      expect(render([filled(source)], { dialect, style })).toBe(wanted);
    }
  });
});

test.each(['a > + b', 'a >', ':is(> a)'])('"%s" is left out in dart-1, and refused in dart-2', (selector) => {
  expect(render([`${selector}, c {x: y}`], { style: 'compressed' })).toBe('c{x:y}');
  expect(refusalOf([`${selector}, c {}`], { dialect: 'dart-2' }).message).toContain('without a selector on each side');
});

test('plain CSS may have & anywhere in a compound selector', () => {
  expect(render(['a { b& {x: y} }'], { syntax: 'css', style: 'compressed' })).toBe('a{b&{x:y}}');
});

test.each([
  ['%a {}', 'no placeholder selectors'],
  ['a { &-b {} }', 'cannot have a suffix'],
  ['a > { b {} }', 'without a selector on each side'],
])('plain CSS refuses %j', (source, message) => {
  expect(refusalOf([source], { syntax: 'css' }).message).toContain(message);
});

test.each([
  [['\na { b& {} }'], 'only be at the start'],
  [['\n&-a {}'], 'no parent for "&-a"'],
  [['@keyframes a {\n50 {} }'], 'not a keyframe selector'],
  [['a {\n@extend b c }'], '"b c" has a combinator'],
  [['a {\n@extend b.c }'], 'Try "@extend b, .c"'],
  [['a {\n@extend & }'], 'cannot take the parent selector'],
  [['a {\n@extend .b }'], 'write "@extend .b !optional"'],
  [['%-a {}', '@use "m0"; b {\n@extend %-a }'], 'to which it is private'],
  [['a {\n@extend b }', '@use "m0"; b {}'], 'No rule has "b" in this module or those that it uses'],
  [['b {} @media print { a {\n@extend b } }'], 'cannot extend "b" outside that query'],
  [['@media print { a { @extend b !optional } } @media screen { a {\n@extend b !optional } }'], 'already extends'],
])('%j is an error on line 2', (files, message) => {
  expect(refusalOf(files)).toMatchObject({ message: expect.stringContaining(message), line: 2 });
});

test('a second render extends the same rules afresh', () => {
  const sheet = compileSheet('$name: b !default; .a {x: y} .#{$name} { @extend .a }');
  const cssFor = (variables) => sheet.render(variables, { style: 'compressed' }).css.trimEnd();
  expect([cssFor({}), cssFor({ name: 'c' }), cssFor({})]).toEqual(['.a,.b{x:y}', '.a,.c{x:y}', '.a,.b{x:y}']);
});

test('the steps for many extenders of one placeholder grow in line with their number', () => {
  const css = render([`%icon {x: y} ${times(2000, (i) => `.a${i} { @extend %icon }`)}`], { limits: { steps: 1e6 } });
  expect(css.split(', ')).toHaveLength(2000);
});

test.each([
  ['one target many times', `${'.a '.repeat(40)} {} .b { @extend .a }`],
  [
    'many targets in a compound',
    `${times(40, (i) => `.a${i}`).replaceAll(' ', '')} {} ${times(40, (i) => `.b${i} { @extend .a${i} }`)}`,
  ],
  ['negations of themselves', times(30, (i) => `:not(.a.b${i}) { @extend .a }`)],
  ['nested lists', `${'a, b {'.repeat(40)}${'}'.repeat(40)}`],
  ['doubled parents', `a {${'& & {'.repeat(60)}${'}'.repeat(61)}`],
])('the limits stop %s', (_, source) => {
  expect(refusalOf([source], { limits: { steps: 200_000 } }).message).toContain('limits.steps');
});
