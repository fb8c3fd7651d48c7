import { compile, createEvaluator, css, evaluate, evaluateToCss, SassString, sass, toJs } from 'sassscript';
import { compileSheet } from 'sassscript/sheet';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../support/errors.js';

const variables = { color: 'red', size: '1px' };

describe('an error says what is wrong, and where', () => {
  test.each([
    ['1 + $colr', '$colr', 'Undefined variable $colr; did you mean $color?'],
    ['lighten($colr: red, $amount: 1%)', null, 'lighten() has no parameter $colr; did you mean $color?'],
    ['lighen($color: red)', null, 'lighen() is plain CSS, which has no keyword arguments; did you mean lighten()?'],
    ['a lighten(1px, 10%)', '1px', '$color: Expected a color, but got 1px.'],
    ['lighten(red, 120%)', '120%', '$amount: Expected a number from 0% to 100%, but got 120%.'],
    ['lighten(red)', null, 'lighten() is missing its argument $amount.'],
    ['red(a, b)', null, 'red() takes at most 1 argument, but got 2.'],
    ['mix(red, blue, $color1: red)', null, 'mix() got $color1 twice, by position and by name.'],
    [
      'color.adjust(red, $lightnes: 1%)',
      '1%',
      '$lightnes: The rgb space has no such channel; did you mean $lightness?',
    ],
    ['color.to-space(red, oklhc)', 'oklhc', '$space: There is no color space named oklhc; did you mean oklch?'],
    [
      'color.lighten(red, 1%)',
      null,
      'The color module has no lighten(); use color.adjust($color, $lightness: $amount).',
    ],
    ['maht.div(1, 2)', null, 'There is no module named maht; did you mean math?'],
    ['math.dvi(1, 2)', null, 'Undefined function math.dvi(); did you mean math.div()?'],
    [
      '0 1px + 1em',
      '1px + 1em',
      'The units are incompatible: 1em cannot be converted to px. To leave it to the browser, write calc(1px + 1em).',
    ],
    ['1px - 1s', null, 'The units are incompatible: 1s cannot be converted to px.'],
    ['nth(a b, 0)', '0', '$n: Index 0 is not valid: Sass lists start at 1.'],
    ['$theme.colors.primary', '.', 'Did not expect "." here. To read a map, write map.get($theme, colors, primary).'],
    ['nth(a b, 3)', '3', '$n: There is no item 3 in a list of 2.'],
    ['(a: 1, b: 2, a: 3)', 'a', 'The key a occurs twice in this map.'],
    ['(a: 1)', null, 'The map (a: 1) has no CSS form; inspect() can show it.'],
    ['calc(1px+2px)', '+', 'In a calculation, "+" and "-" need a space on both sides.'],
    ['mix(red, blue', '', 'Expected ")", but the input ends here.'],
    ['1 + * 2', '*', 'Expected an expression, but found "*".'],
    ['"abc', '', 'Expected a closing quote, but the input ends here.'],
    ['a /* b', '/', 'This comment is never closed.'],
    ['#12345', '#', 'A hex color has 3, 4, 6 or 8 digits.'],
    ['1;', ';', 'Did not expect ";" here.'],
    ['', '', 'Expected an expression, but the input ends here.'],
  ])('%s', (source, underlined, message) => {
    const error = errorOf(() => evaluateToCss(source, { variables }));
    expect(error.message).toBe(message);
    expect(source.slice(error.span.start, error.span.end)).toBe(underlined ?? source);
  });

  test('by line and column, with the line as its excerpt', () => {
    expect(errorOf(() => evaluate('1 +\r\n\t"語" $nope 2\n3'))).toMatchObject({
      line: 2,
      column: 6,
      excerpt: ' "語" $nope 2\n      ^^^^^',
    });
  });

  test('briefly, and without control characters', () => {
    const error = errorOf(() => evaluate(`${'a '.repeat(999)}red("\x1b[2J${'b'.repeat(9999)}")`));
    expect(String(error).length).toBeLessThan(500);
    expect(String(error)).not.toContain('\x1b');
  });
});

describe('a common slip is told its mend', () => {
  test('the tag called as a function', () => {
    expect(() => sass('1+1')).toThrow(
      new TypeError("sass is a tag, as in sass`1 + 1`. To evaluate a string, call evaluate('1 + 1')."),
    );
  });

  test('a hole in a URL without quotes', () => {
    for (const run of [() => sass`url(img/${'a'}.png)`, () => sass`1 url(/img/${'a'})`])
      expect(errorOf(run).message).toContain('only inside quotes');
    expect(String(sass`url(${'a'}) url("b/${'a'}") unquote("url(c/${'a'})")`)).toBe('url("a") url("b/a") url(c/a)');
  });

  test('a function without a signature, or one that takes its array for a value', () => {
    expect(errorOf(() => evaluate('1', { functions: { f: () => 1 } })).message).toContain('as in "f($value)"');
    const functions = { 'f($n)': (n) => n.assertNumber() };
    expect(errorOf(() => evaluate('f(1)', { functions })).message).toContain('gets one array');
  });

  test('a member without its namespace', () => {
    const importer = {
      canonicalize: (url) => new URL(`test:${url}`),
      load: () => ({ contents: '$primary: red; @function to-rem($px) { @return 1rem; }', syntax: 'scss' }),
    };
    const warnings = [];
    const onWarning = ({ message }) => warnings.push(message);
    const theme = compileSheet('@use "variables";', { importers: [importer], onWarning }).run();
    expect(errorOf(() => theme.evaluate('$primary')).message).toBe(
      'Undefined variable $primary; write variables.$primary, or load the module with @use … as *.',
    );
    theme.evaluate('to-rem(1px)');
    expect(warnings).toEqual([expect.stringContaining('write variables.to-rem()')]);
  });
});

test('call() in Ruby Sass has $name, and needs no arguments for plain CSS', () => {
  expect(evaluateToCss('call($name: abs, $number: -1) call(a)', { dialect: 'ruby-3.7' })).toBe('1 a()');
  expect(evaluateToCss('call($function: abs, $number: -1)')).toBe('1');
});

describe('a warning', () => {
  function warningsOf(source, options) {
    const warnings = [];
    evaluateToCss(source, { variables, onWarning: (warning) => warnings.push(warning), ...options });
    return warnings;
  }

  test('suggests the function that was meant', () => {
    expect(evaluateToCss('lighen(red, 10%)')).toBe('lighen(red, 10%)');
    expect(warningsOf('a\n lighen(red, 10%)')).toEqual([
      { message: expect.stringContaining('did you mean lighten()?'), line: 2, column: 2 },
    ]);
    expect(warningsOf('math-div(1, 2)')[0].message).toContain('math.div()');
  });

  test("is never about CSS's own functions, or about a deprecation", () => {
    const names =
      'attr blur brightness color-mix contrast counter env image inset minmax path ray rect repeat scale sepia steps translate var';
    expect(warningsOf(`${names.replace(/\S+/g, '$&(a)')} lighten(red, 1%) (1/2) RGB(1, 2, 3)`)).toEqual([]);
  });

  test('in dart-2 gives the replacement for what was removed', () => {
    const messages = (source) => warningsOf(source, { dialect: 'dart-2' }).map(({ message }) => message);
    expect(messages('darken(red, 10%)')).toEqual([
      expect.stringContaining('color.adjust($color, $lightness: -$amount)'),
    ]);
    expect(messages('saturate(red, 10%)')).toHaveLength(1);
    for (const source of ['(1px / 2)', '$size / 2', '($size / 2)', '1 + 2 / 3'])
      expect(messages(source)).toEqual([expect.stringContaining('math.div()')]);
    for (const source of ['12px/1.5 serif', '1 / 3', 'saturate(2)', 'rgb(0 0 0 / 50%)', 'calc($size / 2)'])
      expect(messages(source)).toEqual([]);
  });

  const messagesOf = (source, options) => warningsOf(source, options).map(({ message }) => message);

  test('gives what Sass has for the functions of other tools, once', () => {
    expect(messagesOf('spin(red, 10) spin(red, 20)')).toEqual([expect.stringContaining('color.adjust($color, $hue:')]);
    const [, recipe] = /use (.*)\.$/.exec(messagesOf('hsv(1, 2%, 3%)')[0]);
    const hsv = { hue: 210, saturation: '100%', value: '40%' };
    expect(evaluateToCss(recipe, { variables: hsv, colors: 'hex' })).toBe('#003366');
  });

  test.each([
    'Georgia, serif',
    '0 1px 2px #000',
    'var(--bg)',
    'calc(100% - 8px)',
    'bold',
    '1px solid red',
    '0 auto',
    'Inter, Arial',
  ])('tells that the text %j is written in quotes', (x) => {
    expect(messagesOf('$x a $x', { variables: { x } })).toEqual([expect.stringMatching(/css\(\).*data: 'css'/)]);
    for (const meant of [css(x), new SassString(x)]) expect(messagesOf('$x', { variables: { x: meant } })).toEqual([]);
    expect(messagesOf('#{$x} unquote($x) quote($x) url($x)', { variables: { x } })).toEqual([]);
  });

  test.each(['Inter', 'Open Sans', 'Hello, world', 'Save 20%', '3 item(s)', 'Read more (PDF)', 'img/a.png', '→'])(
    'is not about the label %j',
    (x) => expect(messagesOf('$x', { variables: { x } })).toEqual([]),
  );

  test('tells that a key of JavaScript data has another type', () => {
    const variables = { grey: { 100: '#ddd', red: 1 } };
    expect(messagesOf('map-get($grey, 100)', { variables })).toEqual([
      'The map has no key 100, but JavaScript data gave it the string "100". Ask for "100", or set data: \'css\'.',
    ]);
    expect(messagesOf('map.get($grey, "red")', { variables, data: 'css' })).toEqual([
      expect.stringContaining('red without quotes'),
    ]);
    expect(messagesOf('map.get($grey, 200) map.get($grey, "100") map.get(("1": a), 1)', { variables })).toEqual([]);
  });

  test('tells of NaN from a custom function that was not given one', () => {
    const functions = { 'wrong($n)': (n) => n * 2, 'right($n)': ([n]) => n.value * 2 };
    expect(messagesOf('wrong(2px)', { functions })).toEqual([
      expect.stringMatching(/^wrong\(\) returned NaN.*one array/),
    ]);
    expect(messagesOf('right(2px) right(calc(NaN))', { functions })).toEqual([]);
  });

  test('tells of an option that does not exist, wherever options are taken', () => {
    const warnings = [];
    const options = { color: 'exact', onWarning: ({ message }) => warnings.push(message) };
    evaluate('1', options);
    compile('1', options).toCss();
    toJs(evaluate('1'), options);
    const evaluator = createEvaluator(options);
    evaluator.evaluate('1');
    evaluator.evaluate('1', { color: 'exact' });
    expect(warnings).toEqual(Array(5).fill('There is no option "color", so it is ignored; did you mean "colors"?'));
  });

  test('comes from a compiled expression when it runs', () => {
    const warnings = [];
    const compiled = compile('if($on, lighen(red), 1)', { onWarning: (warning) => warnings.push(warning) });
    compiled.toCss({ on: false });
    expect(warnings).toHaveLength(0);
    compiled.toCss({ on: true });
    expect(warnings).toHaveLength(1);
  });
});
