import fc from 'fast-check';
import {
  evaluate,
  evaluateToCss,
  fromJs,
  SassColor,
  SassList,
  SassMap,
  SassNumber,
  SassString,
  sassNull,
  toJs,
} from 'sassscript';
import { expect, test } from 'vitest';

const SEEDED = { seed: 2, numRuns: 400 };
const exact = { colors: 'exact' };

const finite = fc.double({ min: -1e25, max: 1e25, noNaN: true });
const number = fc
  .tuple(finite, fc.constantFrom('', 'px', '%', 'deg'))
  .map(([value, unit]) => new SassNumber(value, unit));
// CSS has no way to write U+0000.
const text = fc.string({ unit: 'binary' }).filter((string) => !string.includes('\0') && !string.includes('#{'));
const string = text.map((content) => new SassString(content));
const byte = fc.nat(255);
const color = fc
  .oneof(
    fc.record({ red: byte, green: byte, blue: byte, alpha: fc.nat(100).map((n) => n / 100) }),
    fc.record({
      space: fc.constant('lch'),
      lightness: fc.nat(100),
      chroma: fc.option(byte),
      hue: fc.option(fc.nat(359)),
    }),
  )
  .map((options) => new SassColor(options));
const scalar = fc.oneof(number, string, color, fc.boolean().map(fromJs), fc.constant(sassNull));

const { value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, scalar, tie('list'), tie('map')),
  list: fc
    .tuple(fc.array(tie('value'), { minLength: 2, maxLength: 3 }), fc.constantFrom(' ', ','), fc.boolean())
    .map(([items, separator, brackets]) => new SassList(items, { separator, brackets })),
  map: fc.array(fc.tuple(scalar, tie('value')), { minLength: 1, maxLength: 12 }).map((entries) => new SassMap(entries)),
}));

test('evaluating inspect(x) gives x', () => {
  const property = fc.property(value, (x) =>
    evaluate(evaluate('inspect($x)', { ...exact, variables: { x } }).text).equals(x),
  );
  fc.assert(property, SEEDED);
});

test('the CSS of a string, a number or a color is its own CSS', () => {
  const property = fc.property(fc.oneof(number, string, color), (x) => {
    const css = evaluateToCss('$x', { variables: { x } });
    expect(evaluateToCss(css)).toBe(css);
  });
  fc.assert(property, SEEDED);
});

test('a color read from data is the one that the same text evaluates to', () => {
  fc.assert(
    fc.property(color, (x) => fromJs(String(x)).equals(evaluate(String(x)))),
    SEEDED,
  );
});

test('data comes back from its Sass value', () => {
  const word = fc.string().map((string) => `text ${string}`);
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 3 },
      finite,
      word,
      fc.boolean(),
      fc.constant(null),
      fc.array(tie('data')),
      fc.dictionary(fc.string(), tie('data')),
    ),
  }));
  fc.assert(
    fc.property(data, (x) => void expect(toJs(fromJs(x))).toEqual(x)),
    SEEDED,
  );
});
