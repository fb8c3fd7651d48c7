// Values in compressed CSS, against the real compiler.
import fc from 'fast-check';
import { compileSheet } from 'sassscript/sheet';
import { expect, test } from 'vitest';
import { compileWith, PRELUDE } from '../support/oracle.js';

const compress = (source, options) => compileSheet(source, options).render({}, { style: 'compressed' }).css;

const FIXED = String.raw`
  0.5 -0.5 0.1234567891 -0.123456789012 0.99999999999 0.5/0.25 | a, b | [a, b] | list.slash(a, 0.5) | transparent
  #FFF | #f00 | fuchsia | aqua | #ff000080 | hsl(120, 150%, 50%) | hwb(120 20% 20% / 0.5) | rgb(none 0.5 3 / 0.5)
  hsl(10 none 20% / 0.5) | lab(50% 0.5 -0.5 / 0.5) | oklch(50% 0.1 20) | color(srgb 0.5 0.1 0.2 / 0.5)
  color.change(lab(50% 1 2), $lightness: 120%) | color.change(lch(50% none 2), $lightness: 120%)
  calc(0.5px * var(--a) / 2 + 0.5%) | min(0.5px, 1%) | math.div(0.5px, 1em) | calc(infinity * 1px)
  f(0.5, #ffffff) | "#{0.5} #{(a, b)}" | "\e000 a\a b"
`
  .trim()
  .split(/ \| |\n */);

const step = (max, size) => fc.nat(max / size).map((count) => count * size);
const alpha = fc.constantFrom(1, 1, 0.5, 0.25);
const GENERATED = fc.oneof(
  fc.tuple(fc.integer({ min: -999, max: 999 }), fc.nat(14)).map(([digits, shift]) => `${digits}e-${shift}px`),
  fc.tuple(step(255, 25.5), step(255, 17), step(255, 51), alpha).map((channels) => `rgba(${channels})`),
  fc.tuple(step(360, 30), step(100, 25), step(100, 10), alpha).map(([h, s, l, a]) => `hsla(${h}, ${s}%, ${l}%, ${a})`),
);

test.each(['dart-1', 'dart-2'])('%s', (dialect) => {
  const values = [...FIXED, ...fc.sample(GENERATED, { seed: 1, numRuns: 300 })];
  const source = `${PRELUDE} a { ${values.map((value) => `b: ${value};`).join('\n')} }`;
  const declarationsOf = (text) => text.replace('\ufeff', '').trim().split(';');
  const expected = declarationsOf(compileWith(dialect, source, { style: 'compressed' }));
  expect(expected).toHaveLength(values.length);
  expect(declarationsOf(compress(source, { dialect, colors: 'exact' }))).toEqual(expected);
});

test('the colors option still applies', () => {
  const source = 'a { b: mix(#f00, #00f, 25%) white }';
  expect(compress(source).trim()).toBe('a{b:#4000bf #fff}');
  expect(compress(source, { colors: 'hex' }).trim()).toBe('a{b:#4000bf #ffffff}');
});
