import * as real from 'sass';
import {
  evaluate,
  evaluateToCss,
  fromJs,
  SassBoolean,
  SassCalculation,
  SassColor,
  SassList,
  SassMap,
  SassNumber,
  SassString,
  sassNull,
  toJs,
} from 'sassscript';
import { compileSheet } from 'sassscript/sheet';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../support/errors.js';

const ours = { SassColor, SassList, SassNumber, SassString };

/** Plain data for comparing: the sass package has collections of its own where we have arrays. */
function plain(result) {
  if (typeof result === 'number') return Number(result.toFixed(9));
  if (typeof result !== 'object' || result === null) return result;
  if (Symbol.iterator in result) return [...result].map(plain);
  return 'channelsOrNull' in result ? [result.space, plain(result.channelsOrNull), result.alpha] : String(result);
}

describe('members answer as those of the sass package do', () => {
  const inch = (api) => new api.SassNumber(1.5, 'in');
  const teal = (api) => new api.SassColor({ red: 0, green: 128.5, blue: 100, alpha: 0.5, space: 'rgb' });
  const vivid = (api) => new api.SassColor({ lightness: 0.7, chroma: 0.4, hue: 150, space: 'oklch' });
  test.each([
    (api) => [inch(api).numeratorUnits, inch(api).hasUnits, inch(api).isInt, inch(api).asInt, inch(api).hasUnit('in')],
    (api) => [
      inch(api).compatibleWithUnit('px'),
      inch(api).compatibleWithUnit('s'),
      inch(api).convertValue(['px'], []),
    ],
    (api) => [new api.SassNumber(2).coerce(['px'], []), inch(api).convertToMatch(new api.SassNumber(1, 'cm'))],
    (api) => new api.SassNumber(2, { numeratorUnits: ['in', 's'], denominatorUnits: ['px'] }),
    (api) => [
      inch(api).equals(new api.SassNumber(144, 'px')),
      inch(api).assertInRange(0, 2),
      inch(api).asList,
      inch(api).separator,
    ],
    (api) => [
      teal(api).channel('hue', { space: 'hsl' }),
      teal(api).channels,
      teal(api).isLegacy,
      teal(api).toSpace('lab'),
    ],
    (api) => [
      teal(api).change({ lightness: 20, space: 'hsl' }),
      teal(api).change({ alpha: 1 }),
      teal(api).isChannelMissing('red'),
    ],
    (api) => [vivid(api).isInGamut('srgb'), vivid(api).toGamut({ space: 'srgb', method: 'local-minde' })],
    (api) => vivid(api).interpolate(teal(api), { weight: 0.25, method: 'increasing' }),
    (api) => new api.SassColor({ hue: 10, saturation: 0, lightness: 5, space: 'hsl' }).isChannelPowerless('hue'),
    (api) => [
      new api.SassString('a😀b').sassLength,
      new api.SassString('a😀b').sassIndexToStringIndex(new api.SassNumber(-1)),
    ],
    (api) => [new api.SassString({ quotes: false }).hasQuotes, new api.SassString('a').hasQuotes],
    (api) => [new api.SassList([inch(api), inch(api)]).separator, new api.SassList({ brackets: true }).hasBrackets],
    (api) => [
      new api.SassList([inch(api)]).get(-1),
      new api.SassList([inch(api)]).sassIndexToListIndex(new api.SassNumber(-1)),
    ],
  ])('%#', (ask) => expect(plain(ask(ours))).toEqual(plain(ask(real))));
});

test('a type field tells the values apart', () => {
  const values = evaluate('1, red, a, [], (a: b), true, null, calc(a), get-function(mix)').asList;
  expect(values.map(({ type }) => type).join(' ')).toBe(
    'number color string list map boolean null calculation function',
  );
  expect(values.map(String)).toEqual(['1', 'red', 'a', '[]', '(a: b)', 'true', '', 'calc(a)', 'get-function("mix")']);
  expect(values[6]).toBe(sassNull);
  expect(values[5]).toBeInstanceOf(SassBoolean);
});

test('an assertion names its argument', () => {
  expect(errorOf(() => evaluate('a b').assertNumber('size')).message).toBe('$size: Expected a number, but got (a b).');
  expect(evaluate('()').assertMap().contents).toEqual([]);
});

test('equal values have equal hash codes', () => {
  const pairs = evaluate(
    '1in 96px, "a" a, red hsl(0 100% 50%), (a: 1, b: 2) (b: 2, a: 1), () map.remove((a: 1), a)',
  ).asList;
  for (const [first, second] of pairs.map(({ asList }) => asList)) {
    expect([first.equals(second), first.hashCode()]).toEqual([true, second.hashCode()]);
  }
});

test('nothing that a caller holds can change a value', () => {
  const items = [new SassNumber(1, 'px')];
  const list = new SassList(items);
  items.push(sassNull);
  expect(() => list.asList.push(sassNull)).toThrow(TypeError);
  expect(() => list.asList[0].numeratorUnits.push('em')).toThrow(TypeError);
  const map = new SassMap([[items[0], list]]);
  map.contents.length = 0;
  expect(String(map)).toBe('(1px: ((1px,)))');
});

test('lists and maps that grow from one another stay apart', () => {
  const theme = compileSheet(`
    $a: append(1, 2); $b: append($a, 3); $c: append($a, 4);
    $m: (); @for $i from 1 through 9 { $m: map.set($m, $i, 0); }
    $n: map.set($m, x, 1); $o: map.set($m, y, 2); $p: map.set($n, 1, 3); $q: map.set($p, z, 4); $r: map.set($n, z, 5);
  `).run();
  expect(theme.evaluateToCss('$a, $b, $c, nth($a, -1)')).toBe('1 2, 1 2 3, 1 2 4, 2');
  const row = (name) =>
    `"#{length($${name})}:#{map.get($${name}, 1) map.get($${name}, x) map.get($${name}, y) map.get($${name}, z)}"`;
  expect(theme.evaluateToCss([...'mnopqr'].map(row).join(' '))).toBe(
    '"9:0" "10:0 1" "10:0 2" "10:3 1" "11:3 1 4" "11:0 1 5"',
  );
});

test('calculations can be built and taken apart', () => {
  const [sum] = evaluate('calc(100% - 1px)').arguments;
  expect([sum.operator, String(sum.left), String(sum.right)]).toEqual(['-', '100%', '1px']);
  expect(String(SassCalculation.min([sum, new SassNumber(2, 'em')]))).toBe('min(100% - 1px, 2em)');
  errorOf(() => SassCalculation.calc(new SassString('quoted')));
});

describe('JavaScript data', () => {
  test.each([
    ['1.5rem', 'number', '1.5rem'],
    ['-.5e1%', 'number', '-5%'],
    ['#036', 'color', '#036'],
    ['Tomato', 'color', 'Tomato'],
    ['HSL(0 0% 9%)', 'color', 'hsl(0, 0%, 9%)'],
    ['rgb(1, 2, 3)', 'color', 'rgb(1, 2, 3)'],
    ['oklch(50% 0.1 none / 0.5)', 'color', 'oklch(50% 0.1 none / 0.5)'],
    ['1 + 1', 'string', '"1 + 1"'],
    ['1px 2px', 'string', '"1px 2px"'],
    [' 1px', 'number', '1px'],
    ['\n #4a9c6d ', 'color', '#4a9c6d'],
    [' a ', 'string', '" a "'],
    ['#{$a}', 'string', '"#{$a}"'],
    ['rgb($a, 0, 0)', 'string', '"rgb($a, 0, 0)"'],
    ['true', 'string', '"true"'],
    ['', 'string', '""'],
    ['constructor', 'string', '"constructor"'],
    [new SassString('007'), 'string', '"007"'],
    [[1, 'a', [true]], 'list', '1, "a", true'],
    [{ red: 'red' }, 'map', '("red": red)'],
    [new Map([[1, 2]]), 'map', '(1: 2)'],
    [undefined, 'null', ''],
  ])('%j is a %s', (data, type, text) => expect([fromJs(data).type, String(fromJs(data))]).toEqual([type, text]));

  test.each([() => {}, Symbol('a'), new Date(0)])('%o is refused', (data) => {
    expect(errorOf(() => fromJs({ data })).message).toMatch(/has no Sass value/);
  });

  test('comes back out, with every key as its own', () => {
    const data = toJs(evaluate('(a: 1, b: (2px true), c: null, d: "x", __proto__: red, 1: calc(a))'));
    expect(Object.entries(data)).toEqual([
      ['1', 'calc(a)'],
      ['a', 1],
      ['b', ['2px', true]],
      ['c', null],
      ['d', 'x'],
      ['__proto__', 'red'],
    ]);
    expect(evaluateToCss('map.get($data, __proto__)', { variables: { data } })).toBe('red');
  });
});

test('a long string is escaped as a short one is', () => {
  const piece = '\x01a\u{f0000}\n  bz';
  for (const quotes of [true, false]) {
    const write = (text) => String(new SassString(text, { quotes })).replaceAll('"', '');
    expect(write(piece.repeat(70_001)) === write(piece).repeat(70_001)).toBe(true);
  }
});
