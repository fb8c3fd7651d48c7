// Functions and values that were written for the `sass` package.
import { createRequire } from 'node:module';
import * as ours from 'sassscript';
import { expect, test } from 'vitest';
import { errorOf } from '../support/errors.js';
import { compileWith } from '../support/oracle.js';

const require = createRequire(import.meta.url);
const theirs = require('sass');

/** Each takes the package whose classes it uses. */
const functionsFor = (sass) => ({
  'size($list)': ([list]) => new sass.SassNumber(list.asList.size),
  'ends($list)': ([{ asList }]) => new sass.SassList([asList.get(0), asList.get(-1), asList.first(), asList.last()]),
  'empty($list)': ([list]) => (list.asList.isEmpty() ? sass.sassTrue : sass.sassFalse),
  'reversed($list)': ([list]) => new sass.SassList(list.asList.toArray().reverse(), { separator: ' ', brackets: true }),
  'find($map, $key)': ([{ contents }, key]) =>
    contents.has(key) ? contents.get(key) : new sass.SassNumber(contents.size),
  'first-unit($n)': ([n]) => new sass.SassString(n.numeratorUnits.get(0), { quotes: false }),
  'speed()': () => new sass.SassNumber(2, { numeratorUnits: ['px'], denominatorUnits: ['s'] }),
  'light($color)': ([color]) =>
    new sass.SassColor({ space: 'oklch', lightness: color.channels.get(0) / 255, chroma: 0.1, hue: null, alpha: 0.5 }),
  'less($n)': ([n]) =>
    sass.SassCalculation.calc(
      new sass.CalculationOperation('-', new sass.SassNumber(100, '%'), new sass.SassNumber(n.value, 'px')),
    ),
  'nothing()': () => sass.sassNull,
});

const SOURCE =
  'size(a b c) ends(a b c) empty(()) empty(a) reversed(a b) find((a: 1px), a) find((a: 1px), b) first-unit(2em) ' +
  'speed() light(#300) less(8) nothing()';

test('a function gives what it gives in sass, with the classes of either package', () => {
  const expected = /b: (.*);/.exec(compileWith('dart-1', `a { b: ${SOURCE} }`, { functions: functionsFor(theirs) }))[1];
  expect(ours.evaluateToCss(SOURCE, { functions: functionsFor(ours) })).toBe(expected);
  const withTheirs = SOURCE.replace(/ends\(.*?\)|reversed\(.*?\)/g, '');
  expect(ours.evaluateToCss(withTheirs, { functions: functionsFor(theirs) })).toBe(
    ours.evaluateToCss(withTheirs, { functions: functionsFor(ours) }),
  );
});

// sass-embedded fails when it is to hand a calculation to a function.
test.each([
  ['sass', 'min(1% + 2px, var(--a))'],
  ['sass-embedded', '1'],
])('a value that %s made can be a variable', (name, more) => {
  const source = `(a: [1px "b"], c: (true, null), red: ${more}, d: (), e: hsl(1, 2%, 3%))`;
  let value;
  const keep = ([given]) => {
    value = given;
    return require(name).sassNull;
  };
  require(name).compileString(`$_: keep(${source});`, { functions: { 'keep($value)': keep } });
  expect(ours.evaluateToCss(`$value == ${source}`, { variables: { value } })).toBe('true');
});

test('a function value of sass is refused', () => {
  const value = new theirs.SassFunction('f()', () => theirs.sassNull);
  expect(errorOf(() => ours.fromJs(value)).message).toContain('make a SassFunction instead');
});

test('the collections are still plain arrays', () => {
  const map = ours.evaluate('(a: 1px)');
  expect(map.contents).toStrictEqual([[ours.evaluate('a'), ours.evaluate('1px')]]);
  expect(map.contents[0][1].numeratorUnits).toStrictEqual(['px']);
});
