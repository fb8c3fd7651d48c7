import fc from 'fast-check';
import postcss from 'postcss';
import { compile, createEvaluator, css, evaluate, evaluateToCss, fromJs, SassError, toJs } from 'sassscript';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../support/errors.js';

const SEEDED = { seed: 3, numRuns: 300 };
const asCss = { data: 'css' };

describe('css()', () => {
  test.each([
    ['Georgia, serif', 'list'],
    ['"PT Serif", serif', 'list'],
    ['0 1px 2px #000', 'list'],
    ['12px/1.5 serif', 'list'],
    ['1 / span 2', 'list'],
    ['[a] 1fr [b c] repeat(2, minmax(0,1fr))', 'list'],
    ['url(//a.b/c;d) center/cover', 'list'],
    ['Rock and Roll, not this', 'list'],
    ['red !important', 'list'],
    ['16/9', 'number'],
    ['#fff', 'color'],
    ['calc(100% - 8px)', 'calculation'],
    ['calc(1em + calc(var(--a) * 2))', 'calculation'],
    ['var(--bg)', 'string'],
    ['darken(red, 10%)', 'string'],
    ['if(true, 1, 2)', 'string'],
    ['bold', 'string'],
    ['null', 'string'],
    ['"a;b"', 'string'],
    ['', 'string'],
  ])('%s is a %s, and is written as it was given', (text, type) => {
    expect(css(text).type).toBe(type);
    expect(evaluateToCss('$x', { variables: { x: css(text) } })).toBe(text);
    expect(evaluateToCss('$x', { variables: { x: text }, data: 'css', dialect: 'dart-2' })).toBe(text);
  });

  test('gives parts that Sass can work with', () => {
    const variables = { shadow: css('0 1px rgb(0 0 0 / 50%), 0 2px blue'), area: css('1 / span 2'), ratio: css('3/2') };
    const source = 'alpha(nth(nth($shadow, 1), 3)) list.separator($area) nth($area, 2) ($ratio * 2)';
    expect(evaluateToCss(source, { variables })).toBe('0.5 slash span 2 3');
  });

  test.each([
    ['red; color: blue', '";" would end the declaration'],
    ['a } b {', '"}" would end the declaration'],
    ['url(a")) ;x:y (("))', '")" would end the declaration'],
    ['f(a // );\n)', 'no "//" comments'],
    ['a /* b', 'never closed'],
    ['f($a)', 'no Sass variables'],
    ['"#{1}"', 'no interpolation'],
    ['1 + 2', 'only inside functions such as calc()'],
    ['math.div(1, 2)', 'Only Sass has math.div(1, 2)'],
    ['(a: 1)', 'Only Sass has (a: 1)'],
  ])('refuses %j', (text, reason) => {
    expect(errorOf(() => css(text)).message).toContain(reason);
  });

  test('accepts nothing that leaves its declaration', () => {
    const pieces = String.raw`a 1 ; : { } ( ) " ' \ / * /* */ // url( f( element( , ! #`.split(' ');
    const text = fc.array(fc.constantFrom(...pieces, ' ', '\n'), { maxLength: 7 }).map((parts) => parts.join(''));
    const written = fc.sample(text, { seed: 3, numRuns: 4000 }).flatMap((given) => {
      try {
        return String(css(given));
      } catch (error) {
        expect(error).toBeInstanceOf(SassError);
        return [];
      }
    });
    expect(written.length).toBeGreaterThan(200);
    for (const value of written) {
      const { nodes } = postcss.parse(`a { --b: ${value} ; c: d }`).first;
      expect(
        nodes.flatMap(({ prop }) => prop ?? []),
        value,
      ).toEqual(['--b', 'c']);
    }
  });
});

describe("data: 'css'", () => {
  test('reads keys as CSS too', () => {
    const variables = { map: { 100: '#ddd', red: 1, 'font size': 2, 'a;': 3, gray: 4, grey: 5, null: 6 } };
    const gets = ['100', 'red', '"font size"', '"a;"', 'gray', '"grey"', 'null'].map((key) => `map.get($map, ${key})`);
    expect(evaluateToCss(gets.join(' '), { ...asCss, variables })).toBe('#ddd 1 2 3 4 5 6');
  });

  test('reaches every way in', () => {
    const functions = { 'stack()': () => 'a, b' };
    const evaluator = createEvaluator({ ...asCss, functions, variables: { a: '0 auto' } });
    evaluator.set('b', 'bold');
    expect(evaluator.evaluateToCss('$a $b $c stack()', { variables: { c: 'var(--c)' } })).toBe(
      '0 auto bold var(--c) a, b',
    );
    expect(compile('$a', asCss).toCss({ a: 'a b' })).toBe('a b');
    expect(String(fromJs(['a b', 'c'], asCss))).toBe('a b, c');
    expect(evaluator.evaluateToCss('$c', { data: 'plain', variables: { c: 'a b' } })).toBe('"a b"');
  });

  test('names the variable that is not CSS', () => {
    expect(errorOf(() => evaluate('1 $font', { ...asCss, variables: { font: 'a; b' } }))).toMatchObject({
      message: '$font: "a; b" is not a CSS value. Its ";" would end the declaration.',
      column: 3,
    });
  });

  test.each([
    [
      '(a: 4px 8px, b: (4px, 8px), z: 10, on: true, no: null)',
      { a: '4px 8px', b: '4px, 8px', z: 10, on: true, no: null },
    ],
    ['0 1px red, 0 2px blue', '0 1px red, 0 2px blue'],
    ['"Source Sans 3", serif', '"Source Sans 3", serif'],
    ['Inter, (Arial, serif)', 'Inter, Arial, serif'],
    ['("a": "b", 100: c)', { a: '"b"', 100: 'c' }],
    ['((a: 1), 2px 3px)', [{ a: 1 }, '2px 3px']],
    ['(("<", "%3c"), (">", "%3e"))', ['"<", "%3c"', '">", "%3e"']],
    ['()', []],
  ])('%s goes out as %j', (source, data) => {
    expect(toJs(evaluate(source), asCss)).toEqual(data);
  });

  test('toJs and fromJs still serve as callbacks of map()', () => {
    expect(['a b', '1px', 2].map(fromJs).map(toJs)).toEqual(['a b', '1px', 2]);
  });

  test('what goes out comes back in equal', () => {
    const quoted = fc.string({ unit: 'binary', maxLength: 6 }).filter((text) => !text.includes('\0'));
    const single = fc.oneof(
      fc.tuple(fc.integer(), fc.constantFrom('', 'px', '%', 'rem')).map(([n, unit]) => `${n / 1000}${unit}`),
      fc
        .oneof(quoted, fc.constantFrom('#{', 'a;b', '"\'\\'))
        .map((text) => `"${[...text].map((c) => `\\${c.codePointAt(0).toString(16)} `).join('')}"`),
      fc.constantFrom(
        ...'bold|-x|var(--a, 1px)|url(a;b)|a/b|red|#12345678|mix(red, blue)|hsl(1, 2%, 3%)|oklch(50% 0.1 none)'.split(
          '|',
        ),
        ...'calc(1% + 2px * var(--a))|min(1em, 2px)|calc(1px * 1em)|calc(infinity)|f(1, 2)'.split('|'),
      ),
    );
    const several = (item) => fc.array(item, { minLength: 2, maxLength: 4 });
    const spaced = fc.oneof(
      single,
      several(single).map((items) => `(${items.map((item) => `(${item})`).join(' ')})`),
    );
    const list = fc.oneof(
      spaced,
      several(spaced).map((items) => `(${items.join(', ')})`),
      several(spaced).map((items) => `[${items.join(', ')}]`),
      several(spaced).map((items) => `list.slash(${items.join(', ')})`),
    );
    const key = fc.constantFrom(...'a|"b c"|100|2px|red|null|"null"|true|"\'"|"a;"|""'.split('|'));
    const { source } = fc.letrec((tie) => ({
      source: fc.oneof({ maxDepth: 2 }, list, fc.constantFrom('null', 'true', '()'), tie('map'), tie('maps')),
      map: fc
        .uniqueArray(fc.tuple(key, tie('source')), { minLength: 1, maxLength: 4, selector: ([name]) => name })
        .map((entries) => `(${entries.map((entry) => entry.join(': ')).join(', ')})`),
      maps: several(tie('map')).map((items) => `(${items.join(', ')})`),
    }));
    const options = { data: 'css', colors: 'exact', precision: 20 };
    const property = fc.property(source, (text) => {
      const value = evaluate(text);
      return fromJs(JSON.parse(JSON.stringify(toJs(value, options))), options).equals(value);
    });
    fc.assert(property, SEEDED);
  });
});

describe('an object that also holds what has no Sass value', () => {
  const variables = { theme: { brand: '#036', made: new Date(0), more: { log() {} } } };

  test('gives its other keys', () => {
    expect(evaluateToCss('map.get($theme, brand)', { variables })).toBe('#036');
    expect(evaluateToCss('map.get(map.merge($theme, (a: 1)), brand)', { variables })).toBe('#036');
  });

  test.each(['map.get($theme, made)', 'map.values($theme)', 'inspect($theme)', 'nth($theme, 2)'])(
    'refuses %s',
    (source) => {
      expect(errorOf(() => evaluate(source, { variables })).message).toBe(
        'In $theme, at the key "made": A JavaScript Date has no Sass value; pass plain data.',
      );
    },
  );
});

describe("colors: 'hex'", () => {
  test.each([
    ['lighten(#eee, 20%)', '#ffffff'],
    ['red #ABC transparent', '#ff0000 #aabbcc #00000000'],
    ['hsl(210, 100%, 20%) hwb(120 20% 20%) color(srgb 1 0 0.5)', '#003366 #33cc33 #ff0080'],
    ['rgba(0, 0, 0, 0.5)', '#00000080'],
    ['hsl(120, 150%, 50%)', '#00ff00'],
    ['linear-gradient(white, rgb(1, 2, 3))', 'linear-gradient(#ffffff, #010203)'],
    ['"#{lighten(#eee, 20%)}"', '"#ffffff"'],
    ['oklch(50% 0.1 20)', 'oklch(50% 0.1 20deg)'],
    ['text-#{red} "a-" + red', 'text-red "a-red"'],
    ['Arial Black, serif', 'Arial Black, serif'],
  ])('%s is %s', (source, expected) => {
    expect(evaluateToCss(source, { colors: 'hex' })).toBe(expected);
  });

  test('applies to data, but not to its keys', () => {
    expect(toJs(evaluate('(red: red)'), { colors: 'hex' })).toEqual({ red: '#ff0000' });
  });
});
