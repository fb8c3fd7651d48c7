// The text of live formulas. test/browser/live.test.js checks what a browser makes of them.
import { readFileSync } from 'node:fs';
import { compile, css, evaluate, evaluateToCss } from 'sassscript';
import { compileSheet } from 'sassscript/sheet';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../support/errors.js';

const live = (expression, options) => evaluateToCss(expression, { live: true, ...options });

test.each([
  ['darken(var(--c), 10%)', 'hsl(from var(--c) h s max(0, l - 10))'],
  ['lighten($amount: 10%, $color: var(--c, #036))', 'hsl(from var(--c, #036) h s min(100, l + 10))'],
  ['desaturate(currentColor, 5%)', 'hsl(from currentColor h max(0, s - 5) l)'],
  ['saturate(light-dark(red, blue), 5%)', 'hsl(from light-dark(red, blue) h min(100, s + 5) l)'],
  ['adjust-hue(rgb(var(--rgb)), 0.25turn)', 'hsl(from rgb(var(--rgb)) calc(h + 90) s l)'],
  ['fade-out(var(--c), 0.25)', 'rgb(from var(--c) r g b / max(0, alpha - 0.25))'],
  ['color.complement(var(--c), oklch)', 'oklch(from var(--c) l c calc(h + 180))'],
  ['color.invert(var(--c))', 'rgb(from var(--c) calc(255 - r) calc(255 - g) calc(255 - b))'],
  ['invert(var(--c), 50%)', 'rgb(from var(--c) 127.5 127.5 127.5)'],
  ['color.grayscale(var(--c))', 'hsl(from var(--c) h 0 l)'],
  ['color.scale(var(--c), $lightness: 20%)', 'hsl(from var(--c) h s calc(l * 0.8 + 20))'],
  ['color.adjust(var(--c), $lightness: 10%, $space: oklch)', 'oklch(from var(--c) min(1, l + 0.1) c h)'],
  ['change-color(var(--c), $red: 50%, $space: display-p3)', 'color(from var(--c) display-p3 0.5 g b)'],
  ['rgba(currentColor, 0.5)', 'rgb(from currentColor r g b / 0.5)'],
  ['rgba(currentColor, var(--a))', 'rgb(from currentColor r g b / var(--a))'],
  ['mix(var(--a), var(--b), 25%)', 'color-mix(in srgb, var(--a) 25%, var(--b))'],
  ['mix(var(--a), mix(red, blue), $method: lab)', 'color-mix(in lab, var(--a) 50%, rgb(50%, 0%, 50%))'],
  ['mix(var(--a), red, 0%) mix(var(--a), red, 100%)', 'red var(--a)'],
  ['meta.call(meta.get-function(darken), var(--c), 1%)', 'hsl(from var(--c) h s max(0, l - 1))'],
  ['var(--gap) * 2', 'calc(var(--gap) * 2)'],
  ['2px + var(--gap)', 'calc(var(--gap) + 2px)'],
  ['1px - (var(--a) + var(--b))', 'calc(1px - (var(--a) + var(--b)))'],
  ['-var(--gap)', 'calc(var(--gap) * -1)'],
  ['0 - var(--gap)', 'calc(var(--gap) * -1)'],
  ['var(--gap) % 4px', 'mod(var(--gap), 4px)'],
  ['calc(100% - 1px) * 2', 'calc((100% - 1px) * 2)'],
  ['math.div(var(--gap), 2)', 'calc(var(--gap) / 2)'],
  ['math.max(var(--gap) * 2, 1px)', 'max(var(--gap) * 2, 1px)'],
  ['math.clamp(1px, env(a), 3px)', 'clamp(1px, env(a), 3px)'],
  ['math.floor(var(--n)) math.log(var(--n), 2)', 'round(down, var(--n), 1) log(var(--n), 2)'],
  ['percentage(var(--n))', 'calc(var(--n) * 100%)'],
])('%s is %s', (expression, formula) => {
  expect(live(expression)).toBe(formula);
  expect(compile(expression, { live: true }).toCss()).toBe(formula);
});

test.each([
  ['darken(darken(var(--c), 10%), 5%)', 'hsl(from var(--c) h s max(0, l - 15))'],
  ['rgba(complement(darken(var(--c), 10%)), 0.5)', 'hsl(from var(--c) calc(h + 180) s max(0, l - 10) / 0.5)'],
  ['opacify(transparentize(var(--c), 0.3), 0.2)', 'rgb(from var(--c) r g b / clamp(0.2, alpha - 0.1, 1))'],
  ['color.invert(color.invert(var(--c)))', 'var(--c)'],
  ['2 * var(--gap) * 3 / 4', 'calc(var(--gap) * 1.5)'],
  ['var(--gap) + 1px - 3px', 'calc(var(--gap) - 2px)'],
  ['math.div(var(--gap) * 2, 2) + 0', 'var(--gap)'],
])('the steps of %s are merged', (expression, formula) => expect(live(expression)).toBe(formula));

test('steps are not merged where a color may have lost its hue between them', () => {
  expect(live('lighten(darken(var(--c), 30%), 5%)')).toBe(
    'hsl(from rgb(from hsl(from var(--c) h s max(0, l - 30)) r g b) h s min(100, l + 5))',
  );
});

test.each([
  'rgba(var(--rgb), 0.5)',
  'grayscale(var(--x)) saturate(var(--x)) invert(var(--x)) opacity(var(--x))',
  'var(--size)/1.5 var(--a) / var(--b) calc(1px + 1%) / 2',
  'var(--a) + px, "a" + var(--a), var(--a) + unquote(" + ") + var(--b)',
  'var(--a) == null, var(--a) != auto, var(--a) == 0, var(--a) == var(--a)',
  'null or var(--a), meta.type-of(var(--a))',
  'darken(#036, 10%) 1px + 2px 12px/1.5',
])('%s is what it is without the option', (expression) => expect(live(expression)).toBe(evaluateToCss(expression)));

test.each([
  ['1px < var(--x)', 1],
  ['var(--x) == red', 1],
  ['var(--x) != 1px', 1],
  ['if(var(--x), a, b)', 4],
  ['not (var(--x))', 6],
  ['var(--x) and 1', 1],
  ['lightness(var(--x)) > 50%', 11],
  ['color.channel(darken(var(--x), 1%), "red")', 15],
  ['darken(red, var(--x))', 13],
  ['color.adjust(red, $hue: var(--x))', 25],
  ['extra.contrast-text(red, var(--x))', 1],
  ['math.unit(var(--x) * 2)', 11],
])('%s is refused, with the value and its place', (expression, column) => {
  const error = errorOf(() => live(expression));
  expect(error.message).toContain('Only the browser knows');
  expect(error.message).toContain('var(--x)');
  expect(error.column).toBe(column);
});

test.each([
  ['darken(var(--c), 200%)', '$amount: Expected a number from 0% to 100%'],
  ['color.adjust(var(--c), $chroma: 0.1)', '$space'],
  ['adjust-hue(var(--c), calc(infinity))', 'finite'],
  ['darken(unquote("var(--a) var(--b)"), 1%)', 'Expected a color'],
  ['darken("var(--a)", 1%)', 'Expected a color'],
])('%s is a mistake', (expression, message) => expect(errorOf(() => live(expression)).message).toContain(message));

test.each([
  'darken(var(--c), 10%)',
  'mix(red, currentColor)',
  'color.adjust(var(--c), $red: 1)',
  'var(--gap) * 2',
  '-(calc(1px + 1%))',
  'math.abs(var(--gap))',
])('without the option, the error for %s mentions it', (expression) => {
  expect(errorOf(() => evaluate(expression)).message).toContain('live: true');
});

test('the option is not suggested where it would not help', () => {
  for (const expression of ['red(var(--c))', 'darken(a, 10%)', 'a * 2'])
    expect(errorOf(() => evaluate(expression)).message).not.toContain('live');
});

test.each(['dart-2', 'ruby-3.7', 'ruby-3.2'])('%s has the formulas too', (dialect) => {
  expect(live('adjust-color(var(--c), $hue: 30) var(--gap) * 2', { dialect })).toBe(
    'hsl(from var(--c) calc(h + 30) s l) calc(var(--gap) * 2)',
  );
});

describe('in a sheet', () => {
  const functions = readFileSync('node_modules/bootstrap/scss/_functions.scss', 'utf8');
  const sheet = compileSheet(`${functions} $brand: #0d6efd !default; $gap: 1rem !default;`, { live: true });
  const theme = () => sheet.run({ brand: css('var(--brand)'), gap: css('var(--gap)') });

  test("Bootstrap's functions give formulas", () => {
    expect(theme().evaluateToCss('shade-color($brand, 50%)')).toBe(
      'rgb(from var(--brand) calc(r * alpha * 0.5) calc(g * alpha * 0.5) calc(b * alpha * 0.5) / calc(alpha * 0.5 + 0.5))',
    );
    expect(theme().evaluateToCss('shift-color($brand, -20%)')).toBe(live('mix(white, var(--brand), 20%)'));
    expect(theme().evaluateToCss('add($gap * 2, 1px)')).toBe('calc(calc(var(--gap) * 2) + 1px)');
  });

  test('a condition is refused in @if too, but a variable that holds a var() is set', () => {
    const run = (source) => compileSheet(source, { live: true }).run();
    expect(errorOf(() => run('@if var(--dark) { $a: 1; }')).message).toContain('knows var(--dark)');
    expect(run('$a: var(--a); @if $a { $a: $a * 2; }').evaluateToCss('$a')).toBe('calc(var(--a) * 2)');
  });

  test('a function that needs a channel is refused where it asks for it', () => {
    const error = errorOf(() => theme().evaluate('to-rgb($brand)'));
    expect(error.message).toContain('var(--brand)');
    expect(error.excerpt).toContain('red($value)');
  });

  test.each(['mix($c, $c)', 'darken(lighten($c, 1%), 2%)'])('the limits end a formula that grows by %s', (step) => {
    const source = `$c: var(--c); @while true { $c: ${step}; }`;
    const limits = { steps: 100_000 };
    expect(errorOf(() => compileSheet(source, { live: true, limits }).run()).message).toContain('limits.');
  });
});
