import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CSS, INTERPOLATED_CSS, SCSS, Scanner } from '../../grammar/scanner.ts';
import { SheetSkipper } from '../../grammar/sheet/skipper.ts';
import { isReservedFunctionName, specialSyntaxOf } from '../../grammar/special-functions.ts';
import { DEFAULT_LIMITS } from '../../src/base/limits.ts';
import { DIALECTS } from '../../src/dialects.ts';
import { compileWith } from '../support/oracle.js';

function piecesOf(scanner, text) {
  const pieces = [];
  for (let start = 0; start < text.length; ) {
    const { kind, end } = scanner.read(text, start);
    pieces.push([kind, text.slice(start, end)]);
    start = end;
  }
  return pieces;
}

function openAfter(extensions, ...texts) {
  const scanner = new Scanner(extensions);
  for (const text of texts) piecesOf(scanner, text);
  return scanner.open.join(' ');
}

test('text is cut into pieces by kind', () => {
  expect(piecesOf(new Scanner(SCSS), 'a\\(1 "b" url(//c)// d')).toEqual([
    ['name', 'a\\(1'],
    ['space', ' '],
    ['string', '"'],
    ['string', 'b'],
    ['string', '"'],
    ['space', ' '],
    ['url', 'url('],
    ['url', '//c'],
    ['url', ')'],
    ['comment', '// d'],
  ]);
});

test.each([
  ['f([{', '( [ {', '( [ {'],
  ['(]', '(', '('],
  ['"a\\" (', '"', '"'],
  ['"a\n(', '(', '('],
  ['"a\\\n(', '"', '"'],
  ['"#{(', '" #{ (', '"'],
  ['// (', '', '('],
  ['/* ) */ ( /*/', '( /*', '( /*'],
  ['U\\52L( a', 'url(', 'url('],
  ['url( "a', '( "', '( "'],
  ['url($a', '(', 'url('],
  ['url(a#{', 'url( #{', 'url('],
  ['curl(a', '(', '('],
  ['#url(a', 'url(', '('],
])('after %j, what is open is %j in SCSS and %j in CSS', (text, inScss, inCss) => {
  expect([openAfter(SCSS, text), openAfter(CSS, text)]).toEqual([inScss, inCss]);
});

test('what is open carries over to the next text', () => {
  expect(openAfter(SCSS, '( /* a', ') */ [')).toBe('( [');
  expect(openAfter(CSS, 'url(a', '/*)"', "'")).toBe('"');
});

test('the pieces of any text are not empty, and make up that text', () => {
  const unit = fc.constantFrom(...'()[]{}"\'\\/*#$ \na', 'url(', '#{', '\r\n');
  const property = fc.property(fc.string({ unit }), fc.constantFrom(SCSS, CSS, INTERPOLATED_CSS), (text, syntax) => {
    const scanner = new Scanner(syntax);
    for (let start = 0; start < text.length; ) {
      const { end } = scanner.read(text, start);
      if (end <= start || end > text.length) return false;
      start = end;
    }
    return true;
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each(['a (;) [;] ";" /*;*/ \\; b', 'url(a;//b) // ;\n', 'url(#{";"} + ";")', '"#{"};"}"', '{ --a: //b; }'])(
  'the skipper steps over %j',
  (text) => {
    expect(new SheetSkipper({ text: `${text}; c;` }, DEFAULT_LIMITS).until(0, ';')).toBe(text.length);
  },
);

test.each([
  ['URL', 'url', 'url'],
  ['-a-url', 'url', undefined],
  ['-moz-\\65lement', 'text', 'text'],
  ['-a-type', undefined, undefined],
  ['calc', undefined, undefined],
  ['-webkit-calc', 'text', 'text'],
  ['progid', 'filter', 'filter'],
])('%s takes %s in Dart Sass 1, and %s in Dart Sass 2', (name, ...syntaxes) => {
  expect(['dart-1', 'dart-2'].map((dialect) => specialSyntaxOf(name, DIALECTS[dialect]))).toEqual(syntaxes);
});

test.each(['dart-1', 'dart-2'])('the names that @function refuses are those that %s refuses', (dialect) => {
  const names = ['url', 'expression', 'element', 'type', 'calc', 'progid', 'and', 'not'].flatMap((name) => [
    name,
    name.toUpperCase(),
    `-a-${name}`,
    `-A-${name}`,
  ]);
  const isRefused = (name) => {
    try {
      compileWith(dialect, `@function ${name}() { @return 1; }`);
      return false;
    } catch {
      return true;
    }
  };
  expect(names.filter((name) => isReservedFunctionName(name, DIALECTS[dialect]))).toEqual(names.filter(isRefused));
});
