import fc from 'fast-check';
import { evaluate, evaluateToCss, sass } from 'sassscript';
import { color } from 'sassscript/color';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../support/errors.js';

describe('reading', () => {
  test.each([
    ' #F00 ',
    'RED',
    'RGB(255, 0, 0)',
    'rgb(100% 0 none / 1)',
    'hsla(1turn, 100%, 50%, 100%)',
    'hwb(0 0 0)',
    'color(srgb 1 0 0)',
    'oklch(62.8% 0.2577 29.23)',
    'lab(54.29 80.8 69.89)',
    { r: 300, g: 0, b: 0 },
    { h: 360, s: 100, l: 50 },
    { h: 0, w: 0, b: 0, alpha: 1 },
    { h: 0, s: 100, v: 100 },
    { red: 255, green: 0, blue: 0 },
    { hue: 0, saturation: 100, lightness: 50 },
    { hue: 0, whiteness: 0, blackness: 0 },
    { hue: 0, hsvSaturation: 100, hsvValue: 100 },
    evaluate('color(xyz 0.4124 0.2126 0.0193)'),
    color('red'),
  ])('%j is red', (input) => expect(color(input).toHex()).toBe('#ff0000'));

  test.each([
    '',
    'redd',
    '#ff',
    'rgb(1, 2)',
    'rgb(1 2 3 4)',
    'rgb(1px 2 3)',
    'hwb(1, 2%, 3%)',
    'constructor',
    'rgb (1 2 3)',
    'rgb(calc(1+2) 2 3)',
    'rgb(calc(10% + 2) 2 3)',
    'rgb(calc(1px) 2 3)',
    'rgb(calc(1, 2) 2 3)',
    'rgb(clamp(1, 2) 2 3)',
    'rgb(calc(1 2 3)',
    'rgb((1) 2 3)',
    'rgb(var(--r) 2 3)',
    'hsl(calc(1constructor) 2% 3%)',
    null,
    7,
    {},
    { r: 1, g: 2, b: Number.NaN },
    { r: 1, g: 2, b: 3, a: 0.5 },
  ])('%j is no color', (input) => {
    expect(color.tryParse(input)).toBeUndefined();
    errorOf(() => color(input));
  });

  // The answers are Chromium's.
  test.each([
    ['hsl(120,150%,50%)', 'rgb(0, 255, 0)'],
    ['hsl(120 150% 30%)', 'rgb(0, 153, 0)'],
    ['hsl(120 50% 130%)', 'rgb(255, 255, 255)'],
    ['hwb(100 -20% 30%)', 'rgb(60, 179, 0)'],
    ['hwb(0 150% 50%)', 'rgb(191, 191, 191)'],
    ['rgb(calc(100 + 2) 2 3)', 'rgb(102, 2, 3)'],
    ['rgb(calc(2 * (3 + 4) - 10 / 5), min(9, 8), clamp(1, 50, 7))', 'rgb(12, 8, 7)'],
    ['rgb(calc(infinity) 0 calc(100% / 5) / calc(1 / 4))', 'rgba(255, 0, 51, 0.25)'],
    ['hsl(calc(1turn / 3) 50% 50%)', 'rgb(64, 191, 64)'],
    ['rgb(10%20%30%)', 'rgb(26, 51, 77)'],
    ['rgb(1-2+3)', 'rgb(1, 0, 3)'],
    ['rgb(1/* red */2 3)', 'rgb(1, 2, 3)'],
  ])('%s is read as browsers read it', (text, rgb) => expect(color(text).toRgbString()).toBe(rgb));

  test('alpha comes first for fromArgb', () => {
    expect(['#806b717f', '#8123', '#6b717f'].map((text) => color.fromArgb(text).toHex())).toEqual([
      '#6b717f80',
      '#11223388',
      '#6b717f',
    ]);
    errorOf(() => color.fromArgb('red'));
  });

  test('a color beyond sRGB is mapped into it as Sass would', () => {
    expect(color('oklch(0.7 0.4 150)').toArgb({ alpha: true }).toUpperCase()).toBe(
      evaluateToCss('ie-hex-str(oklch(0.7 0.4 150))'),
    );
  });
});

test('the getters', () => {
  const { red, green, blue, alpha, hue, saturation, lightness, whiteness, blackness, hsvSaturation, hsvValue, name } =
    color('#369');
  const channels = [red, green, blue, alpha, hue, saturation, lightness, whiteness, blackness, hsvSaturation, hsvValue];
  expect(channels.map(Math.round)).toEqual([51, 102, 153, 1, 210, 50, 40, 20, 40, 67, 60]);
  expect([name, color('#0ff').name, color('#0000').name]).toEqual([undefined, 'aqua', 'transparent']);
});

test('alpha is written when it is below 1, or on request', () => {
  const writers = ['toHex', 'toArgb', 'toRgbString', 'toHslString', 'toHwbString'];
  const written = (input, options) => writers.map((writer) => color(input)[writer](options)).join(' ');
  expect(written('red')).toBe('#ff0000 #ff0000 rgb(255, 0, 0) hsl(0, 100%, 50%) hwb(0 0% 0%)');
  expect(written('red', { alpha: true })).toBe(
    '#ff0000ff #ffff0000 rgba(255, 0, 0, 1) hsla(0, 100%, 50%, 1) hwb(0 0% 0% / 1)',
  );
  expect(written('#f003')).toBe('#ff000033 #33ff0000 rgba(255, 0, 0, 0.2) hsla(0, 100%, 50%, 0.2) hwb(0 0% 0% / 0.2)');
  expect(written('#f003', { alpha: false })).toBe(written('red'));
});

test('a mistaken amount shows both spellings', () => {
  expect(errorOf(() => color('red').lighten(10)).message).toMatch(/lighten\(0\.1\) or lighten\('10%'\)/);
  for (const amount of [-0.1, '10', '110%', Number.NaN, null]) errorOf(() => color('red').darken(amount));
});

test('adjust, change and scale work in any one model', () => {
  const base = color('#369');
  expect(base.change({ hsvValue: 100, alpha: '50%' }).toHex()).toBe('#55aaff80');
  expect(base.adjust({ lightness: 99 }).name).toBe('white');
  expect(base.scale({ hsvSaturation: -1 }).toHex()).toBe('#999999');
  expect(errorOf(() => base.adjust({ red: 1, hue: 1 })).message).toMatch(/different color models/);
  expect(errorOf(() => base.change({ value: 1 })).message).toMatch(/no channel "value"/);
  expect(base.toHex()).toBe('#336699');
});

test('contrastText picks among candidates', () => {
  expect(color('gold').contrastText().name).toBe('black');
  expect(color('gold').contrastText('white', 'navy').name).toBe('navy');
  expect(color('gold').contrastText(['white', 'teal']).name).toBe('teal');
});

test('a color can be a variable', () => {
  expect(evaluateToCss('darken($brand, 10%)', { variables: { brand: color('#036').lighten(0.1) } })).toBe('#003366');
  expect(String(sass`alpha(${color('red').withAlpha(0.5)})`)).toBe('0.5');
});

describe('the toolkit and the built-ins agree', () => {
  const literal = fc.oneof(
    fc.nat(2 ** 31 - 1).map((bits) => `#${((bits * 2) | 1).toString(16).replace('-', '').padStart(8, 'f')}`),
    fc.tuple(fc.nat(359), fc.integer({ min: 1, max: 100 }), fc.nat(100)).map(([h, s, l]) => `hsl(${h} ${s}% ${l}%)`),
  );
  const percent = fc.nat(200).map((halves) => halves / 2);

  test.each([
    ['lighten($a, $p)', (a, _, p) => a.lighten(p)],
    ['darken($a, $p)', (a, _, p) => a.darken(p)],
    ['saturate($a, $p)', (a, _, p) => a.saturate(p)],
    ['desaturate($a, $p)', (a, _, p) => a.desaturate(p)],
    ['opacify($a, math.div($p, 100%))', (a, _, p) => a.fadeIn(p)],
    ['transparentize($a, math.div($p, 100%))', (a, _, p) => a.fadeOut(p)],
    ['color.scale($a, $lightness: -$p)', (a, _, p) => a.darken(p, { scale: true })],
    ['color.scale($a, $red: $p, $alpha: -$p)', (a, _, p) => a.scale({ red: p, alpha: `-${p}` })],
    ['color.adjust($a, $green: $p)', (a, _, p) => a.adjust({ green: p })],
    ['color.change($a, $whiteness: $p)', (a, _, p) => a.change({ whiteness: p })],
    ['adjust-hue($a, math.div($p, 1%))', (a, _, p) => a.spin(Number.parseFloat(p))],
    ['complement($a)', (a) => a.complement()],
    ['grayscale($a)', (a) => a.greyscale()],
    ['invert($a, $p)', (a, _, p) => a.negative(p)],
    ['mix($a, $b, $p)', (a, b, p) => a.mix(b, p)],
    ['rgba($a, 1)', (a) => a.opaque()],
    ['extra.over($a, $b)', (a, b) => a.over(b)],
    ['extra.contrast-text($a)', (a) => a.contrastText()],
    ['extra.hsv(extra.hsv-hue($a), extra.hsv-saturation($a), $p, alpha($a))', (a, _, p) => a.change({ hsvValue: p })],
    ['extra.contrast($a, $b)', (a, b) => a.contrast(b)],
    ['extra.luminance($a)', (a) => a.luminance()],
  ])('%s', (expression, chain) => {
    const property = fc.property(literal, literal, percent, (a, b, amount) => {
      const p = `${amount}%`;
      const expected = evaluate(expression, { variables: { a, b, p } });
      const actual = chain(color(a), b, p);
      if (typeof actual === 'number') expect(actual).toBe(expected.value);
      else expect(actual.toHex()).toBe(evaluateToCss('extra.hex($expected)', { variables: { expected } }));
    });
    fc.assert(property, { seed: 4, numRuns: 150 });
  });
});

test('a channel goes by its letter or by its name', () => {
  const base = color('#369');
  expect(base.adjust({ r: 1 }).toHex()).toBe('#346699');
  expect(base.change({ b: 0 }).toHex()).toBe('#336600');
  expect(base.change({ w: 0, b: 0 }).toHex()).toBe('#0080ff');
  expect(base.change({ s: 100, v: 100 }).toHex()).toBe('#0080ff');
  expect(base.adjust({ h: 30, lightness: 10 }).toHslString()).toBe('hsl(240, 50%, 50%)');
  expect(base.scale({ g: -1 }).toHex()).toBe('#330099');
  expect(errorOf(() => base.adjust({ r: 1, red: 1 })).message).toContain('the same channel');
  expect(errorOf(() => base.scale({ h: 0.5 })).message).toContain('adjustHue()');
});

test('precision limits the decimals, and leaves the alpha two', () => {
  const wine = color('#931c2d4d');
  expect(wine.toHslString()).toBe('hsla(351.4285714286, 68%, 34.3137254902%, 0.3019607843)');
  expect(wine.toHslString({ precision: 1 })).toBe('hsla(351.4, 68%, 34.3%, 0.3)');
  expect(wine.toHwbString({ precision: 0 })).toBe('hwb(351 11% 42% / 0.3)');
  expect(wine.toRgbString({ precision: 3 })).toBe('rgba(147, 28, 45, 0.302)');
  expect(errorOf(() => wine.toHslString({ precision: -1 })).message).toContain('precision must be');
});
