// A variable given to render() may come from a stranger, and must stay inside the place where the sheet puts it.
import { tokenize } from '@csstools/css-tokenizer';
import fc from 'fast-check';
import { css, SassError, SassNumber, SassString } from 'sassscript';
import { compileSheet } from 'sassscript/sheet';
import { expect, test } from 'vitest';
import { errorOf } from '../support/errors.js';

const PLACES = [
  'a { b: $x; }',
  'a { b: #{$x}; }',
  'a { b: "#{$x}"; }',
  'a { --b: #{$x}; }',
  'a { --b: "#{$x}"; }',
  'a { --b-#{$x}: c; }',
  'a { b: url(#{$x}); }',
  'a { b: url(/#{$x}#{$x}); }',
  'a { b: to-upper-case(unquote($x + "")); }',
  'a { b: calc(1px + #{$x}); }',
  '.a-#{$x} { b: c; }',
  'a:b(#{$x}) { b: c; }',
  'a[b="#{$x}"] { b: c; }',
  '@media (#{$x}) { a { b: c; } }',
  '@supports (a: #{$x}) { a { b: c; } }',
  '@a #{$x} { b: c; }',
  '@import url(#{$x});',
  '/*! #{$x} */',
];

/** The braces and semicolons that a browser acts on, and the comments that stand as nodes. */
function skeletonOf(text) {
  const closers = [];
  let skeleton = '';
  let isCustomProperty = false;
  for (const [type, raw] of tokenize({ css: text })) {
    if (type === 'ident-token' && raw.startsWith('--b') && closers.length === 0) isCustomProperty = true;
    if (type === '(-token' || type === 'function-token') closers.push(')-token');
    else if (type === '[-token') closers.push(']-token');
    else if (type === '{-token' && (closers.length > 0 || isCustomProperty)) closers.push('}-token');
    else if (type === closers.at(-1)) closers.pop();
    else if (closers.length === 0 && /^(?:[{}]|semicolon)-token$/.test(type)) {
      skeleton += raw;
      isCustomProperty = false;
    }
  }
  return skeleton;
}

const PIECES = [...';{}()[]"\'\\\n\r\f/*a: ', '/*', '*/', 'url(', '\\75rl(', '</style>', '#{', '@a', '\\\n', 'é'];
const text = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 }).map((pieces) => pieces.join(''));
const value = fc.oneof(
  text,
  text.map((each) => new SassString(`a${each}`, { quotes: false })),
  text.map((each) => new SassNumber(1, each)),
  text.map((each) => ['a', each]),
);

test.each(PLACES)('no value changes the structure of %s', (place) => {
  const sheet = compileSheet(`${place} z { y: x; }`);
  let accepted = 0;
  const holds = (x, style) => {
    const expected = skeletonOf(sheet.render({ x: 'a' }, { style }).css);
    let output;
    try {
      output = sheet.render({ x }, { style }).css.replace(/^@charset "UTF-8";/, '');
    } catch (error) {
      return void expect(error).toBeInstanceOf(SassError);
    }
    accepted++;
    // A value that writes nothing drops its declaration, which is no way out.
    if (output.startsWith('z')) return;
    expect(skeletonOf(output), output).toBe(expected);
    expect(output).not.toMatch(/<\/style/i);
  };
  fc.assert(fc.property(value, fc.constantFrom('expanded', 'compressed'), holds), { seed: 13, numRuns: 300 });
  expect(accepted).toBeGreaterThan(5);
});

test('the error shows the text and the place', () => {
  const error = errorOf(() => compileSheet('a {\n  --brand: #{$x};\n}').render({ x: 'red; } body { display: none' }));
  expect([error.line, error.message]).toEqual([2, expect.stringMatching(/red; } body.*has a ";", which would end it/)]);
});

test('text that stays in its place passes', () => {
  const sheet = compileSheet('a { content: $label; --font: #{meta.inspect($font)}; b: url(#{$url}); }');
  const variables = { label: "it's; {fine}", font: css('"PT Serif", serif'), url: 'data:image/png;base64,AA==' };
  expect(sheet.render(variables, { style: 'compressed' }).css).toBe(
    'a{content:"it\'s; {fine}";--font: "PT Serif", serif;b:url(data:image/png;base64,AA==)}',
  );
});

test("a sheet's own text may end a declaration, as in Sass, even after a render that was checked", () => {
  const sheet = compileSheet('a { b: #{"c; d: e"}; f: $x; }');
  expect(sheet.render({ x: 1 }).css).toContain('b: c; d: e;');
  expect(() => sheet.render({ x: ';' })).toThrow(SassError);
  expect(sheet.render({ x: 2 }).css).toContain('b: c; d: e;');
});
