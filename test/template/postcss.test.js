import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import postcss from 'postcss';
import scss from 'postcss-scss';
import { compileString, Logger } from 'sass';
import { describe, expect, test } from 'vitest';
import { DIALECTS } from '../../src/dialects.ts';
import { createEvaluator, SassError } from '../../src/index.ts';
import sassscript from '../../src/postcss/index.ts';
import { compileSheet } from '../../src/stylesheet/index.ts';
import { hostileText, postcssOutline, RUNS, skeleton } from './readers.js';

function run(input, options, syntax) {
  const result = postcss(sassscript(options)).process(input, {
    from: 'in.css',
    syntax,
    map: { prev: false, annotation: false, inline: false },
  });
  return { css: result.css, warnings: () => result.warnings() };
}

function errorOf(css, options, syntax) {
  try {
    run(css, options, syntax);
  } catch (error) {
    expect(error.name).toBe('CssSyntaxError');
    return error;
  }
  throw new Error('The file passed.');
}

const PLAIN = String.raw`
  grid-area: 1 / 2; font: 12px/1.5 'A B',serif; margin: -0.50px +.5E1px; color: #FFF; z-index: 1 + 2;
  color: rgb(0 0 0 / 50%); color: RGBA(0,0,0,.5); color: rgba(var(--a), .5); color: hsl(120deg,100%,50%);
  color: rgb(from red r g b / .5); color: oklch(.5 .1 20); color: color(display-p3 1 0 0); color: hwb(0 0% 0%);
  color: color-mix(in srgb, red 10%, blue); color: light-dark(#fff,#000); color: alpha(from red / .5);
  color: contrast-color(red); width: calc(1px + 2px); width: min(1px,2px); width: max(1px , 2px);
  width: clamp(1px,2px,3px); width: round(up,1.5px,1px); order: round(1.5); width: abs(-1px); width: mod(5px,2px);
  width: random(1px, 5px); width: calc-size(auto, size + 1px); order: pow(2,3); order: sibling-index();
  filter: invert(1) saturate(2) grayscale(.50) opacity(50%) contrast(2) hue-rotate(9deg); transform: scale(1.0);
  filter: alpha(opacity=50); filter: progid:DXImageTransform.Microsoft.alpha(opacity=50);
  width: expression(length($(a)) + 1); width: if(media(print): 1px; else: 2px); width: --double(1px);
  content: "$a lighten(red, 1%)"; content: "#{"; content: '#{a}'; content: counter(a,upper-roman) attr(b type(<length>));
  background: url(a$b.png); background: url($a.png?b); color: red /* $a */;
  font-family: \$a; unicode-range: U+0025-00FF; color: red\9; *zoom: 1; color: red!important;
  --a: 1/2; --b:; --c: { a: b }; --d: $5; --e: rgb(0,0,0); --f: "#{";`;

describe('plain CSS', () => {
  test.each(Object.keys(DIALECTS))('stays byte for byte under %s', (dialect) => {
    const css = `@import url(a$b.css);\r\n@layer a{}\r\n[a$=b], [c="#{d}"]{${PLAIN}}\r\na{}
      @media (400px<=width) and (aspect-ratio:16/9){a{b:c}}
      @supports (color:rgb(0 0 0/1)) and selector([a$=b]){a{b:c}}
      @function --double(--a){result:calc(2*var(--a))}`;
    const result = run(css, { dialect, variables: { a: 1 } });
    expect(result.css).toBe(css);
    expect(result.warnings()).toEqual([]);
  });

  test.each([
    'bootstrap/dist/css/bootstrap.css',
    'bootstrap/dist/css/bootstrap.rtl.min.css',
    'bulma/css/bulma.css',
    'bulma/css/bulma.min.css',
  ])('%s stays byte for byte', (path) => {
    const css = readFileSync(`node_modules/${path}`, 'utf8');
    const result = run(css);
    expect(result.css === css).toBe(true);
    expect(result.warnings()).toEqual([]);
  });
});

describe('gives what Sass does', () => {
  const squeeze = (css) =>
    css
      .replace(/\s+/g, ' ')
      .replace(/[; ]*}/g, '}')
      .trim();
  const NESTED_PROPERTIES = [
    '$s: 12px; $f: serif; a { font: $s { family: $f } top: 0 }',
    '$a: 1px; a { border: { $a: 2px; top: $a { style: solid; color: if(true, red, 0) } left: { width: $a } } top: $a }',
    'a { font: bold { size: 1px } }',
  ];
  const compare = (syntax) => (source) => {
    const sass = compileString(source, { logger: Logger.silent }).css;
    expect(squeeze(run(source, { colors: 'exact' }, syntax).css)).toBe(squeeze(sass));
  };

  test.each([
    '$a: 2px; $b_c: $a * 2; a { b: $b-c -$a; c: calc($a + 1%); d: $a !important }',
    'a { b: lighten(#036, 10%); c: rgba(#036, .5); d: saturate(#855, 20%); e: invert(red); f: grayscale(rgb(9, 0, 0)) }',
    'a { b: round(1.5px); c: if(true, 1, 2); d: if(sass(false): 1; else: 2); e: percentage(.5); f: -floor(1.5) }',
    '@use "sass:math"; a { b: math.div(1, 4); c: math.$pi; e: translate(math.abs(-1px)) }',
    '$a: 1; $a: 2 !default; $b: null; $b: 3 !default; $c: 4!default; $c: $nope !default; a { b: $a $b $c }',
    '$a: 1; a { $a: 2; b: $a } c { d: $a }',
    '$a: 1; a { $a: 2; $a: 3 !global; b: $a } c { d: $a }',
    '$a: null; a { $a: 2; $a: 3 !global !default; b: $a } c { d: $a }',
    '@media print { $a: 1; a { $a: 2; b: $a } c { d: $a } }',
    'a { $a: 1; b: global-variable-exists(a) variable-exists(a) }',
    '$a: null; a { b: $a; c: d } e { f: $a } @media print { g { h: $a } }',
    '$a: 1px !important; $b: 1/2; a { b: $a; c: $b }',
    '$m: (\n  a: 1px,\n  b: (c: 2px), /* d */\n) !default /* e */; a { b: map-get($m, b, c) /* f */ 1px }',
    '$a: "b.png"; a { b: url($a); c: url("#{$a}"); d: "#{1 + 1}"; e: calc(#{1 + 1} * 1px); f: url(a/#{$a}) }',
    `$a: red; a { b: $a url("data:image/svg+xml,<svg fill='#{$a}'></svg>"); c: attr(d type(<color>), $a) url(a\\ b.png) }`,
    '$a: 1px; a { b: if(media(width > 1px): calc(2 * ($a + 1%)); else: $a) }',
    '$a: red; a { --b: #{$a} 1/2; --c: "#{$a}" }',
    '$a: 600px; @media screen and (min-width: $a + 1) and (1px < width <= $a) { a { b: c } }',
    '$a: "b"; @supports (not (content: $a)) or (c: lighten(red, 10%)) { a { b: c } }',
    '$a: 1px;\r\na {\r\n  b: $a\r\n    $a }',
    '@use "sass:math" as m; @use "sass:list" as *; a { b: m.div(1, 4) m.$pi; c: slash(1, 2) }',
    '@use "sass:math" as *; a { b: div(1, 4) $pi }',
    '$v: "1.2"; /* v#{$v} */ a { /* #{1 + 1} */ b: c }',
    ...NESTED_PROPERTIES,
  ])('%s', compare(undefined));

  test.each([
    '$a: b; .c-#{$a}:hover { #{$a}-top: #{1 + 1}px; --#{$a}: 1 }',
    '$a: "screen and (a: b)"; $n: c; @media #{$a} { a { b: c } } @keyframes #{$n} { to { a: b } }',
    '$a: 1px;\n$m: (\n  a: 1, // two\n  b: 2\n);\na { b: $a map-get($m, b) }',
    '$v: 1; /* v#{$v} */ a { b: c }',
    '$a: top; b { margin: { #{$a}: 1px } #{$a}: 0 { c: d } }',
    ...NESTED_PROPERTIES,
  ])('with postcss-scss: %s', compare(scss));
});

describe('beyond Sass', () => {
  test('keeps the layout around what it changes', () => {
    expect(run('$a: 1px;\r\n\r\na {\r\n  $b: 2;\r\n  *b : $a*$b ;\r\n  c:d\r\n}').css).toBe(
      'a {\r\n  *b : 2px;\r\n  c:d\r\n}',
    );
    expect(run('\ufeff$a: 1px;\na { b: $a }').css).toMatch(/^\ufeff?a { b: 1px }$/);
  });

  test('evaluates custom properties and a variable as a query', () => {
    const css = '$a: red; $q: "print"; @media $q { a { --b: $a; --c: darken($a, 10%); } }';
    expect(run(css).css).toBe('@media print { a { --b: red; --c: #cc0000; } }');
  });

  test('evaluates nothing in a // comment, and keeps a value inside a loud one', () => {
    expect(run('// #{$nope}\na { b: c }', {}, scss).css).toBe('// #{$nope}\na { b: c }');
    expect(run('/* #{$a} */', { variables: { a: '*/ b {}' } }).css).toBe('/* *\\2f  b {} */');
  });

  test('a namespace ends with its file', () => {
    const processor = postcss(sassscript());
    const process = (css) => processor.process(css, { from: undefined }).css;
    expect(process('@use "sass:math" as m; a { b: m.abs(-1) }')).toBe('a { b: 1 }');
    expect(() => process('a { b: m.$pi }')).toThrow('no module named m');
  });

  test("takes data: 'css', colors: 'hex' and live", () => {
    const variables = { font: '"Source Sans 3", serif', gray: { 100: '#eee' }, bg: 'var(--bg)' };
    const css = 'a { font: 1em $font; color: lighten(map.get($gray, 100), 20%); background: darken($bg, 10%) }';
    const result = run(css, { variables, data: 'css', colors: 'hex', live: true });
    expect(result.css).toMatch(
      /^a { font: 1em "Source Sans 3", serif; color: #ffffff; background: hsl\(from var\(--bg\) /,
    );
    expect(result.warnings()).toEqual([]);
  });

  test('takes variables that win over !default, and changes none of them', () => {
    const evaluator = createEvaluator({ variables: { a: 1 } });
    const processor = postcss(sassscript({ evaluator, variables: { b: 2 }, functions: { 'min($a)': () => 9 } }));
    const process = (css) => processor.process(css, { from: undefined }).css;
    expect(process('$a: 3; $b: 4 !default; $c: 5; a { b: $a $b; c: min(1) }')).toBe('a { b: 3 2; c: 9 }');
    expect(process('a { b: $a variable-exists(c) }')).toBe('a { b: 1 false }');
  });

  test("works among a sheet's members", () => {
    const evaluator = compileSheet(
      '@use "sass:math" as m; $gap: 4px; @function space($n) { @return $n * $gap; }',
    ).run();
    expect(run('a { b: space(2); c: m.div(1, 2); d: $gap }', { evaluator }).css).toBe('a { b: 8px; c: 0.5; d: 4px }');
  });

  test('can be used without a call, and before a plug-in that visits nodes', () => {
    const upper = {
      postcssPlugin: 'upper',
      Declaration: (node) => void node.assign({ prop: node.prop.toUpperCase() }),
    };
    expect(postcss([sassscript, upper]).process('$a: 1; a { b: $a }', { from: undefined }).css).toBe('a { B: 1 }');
  });

  test('keeps hostile text inside its declaration', () => {
    const css = '@media (a: $x) { a { b: c $x; d: e unquote("#{$x}"); f: url($x); --g: h #{$x}; i: j } }';
    const read = (x) => {
      const output = run(css, { variables: { x } }).css;
      return [skeleton(output), postcssOutline(output), /<\/style/i.test(output)];
    };
    const expected = read('a');
    fc.assert(
      fc.property(hostileText, (x) => void expect(read(x)).toEqual(expected)),
      RUNS,
    );
  });
});

describe('errors and warnings', () => {
  test.each([
    ['a {\n  b: 1px $nope;\n}', 2, 10, 'Undefined variable $nope'],
    ['a {\r\n  *b :\r\n /* c */ 1 /* d */ $nope }', 3, 20, 'Undefined variable'],
    ['\ufeff$a: 1 +;', 1, 8, 'Expected an expression'],
    ['$a: ;', 1, 5, 'Expected an expression'],
    ['a { b: lighten(1px, 1%) }', 1, 16, '$color'],
    ['a { $a: 1 } b { c: $a }', 1, 20, 'Undefined variable $a'],
    ['\n@media (min-width: $nope) {}', 2, 20, 'Undefined variable'],
    ['a { --b: 1 #{$nope} }', 1, 14, 'Undefined variable'],
    ['$m: (a: 1); a { b: $m }', 1, 20, 'no CSS form'],
    ['math.$pi: 3;', 1, 1, 'Only a name'],
  ])('%j fails at %i:%i', (css, line, column, reason) => {
    const error = errorOf(css);
    expect(error).toMatchObject({ line, column, plugin: 'sassscript', reason: expect.stringContaining(reason) });
    expect(error.file).toMatch(/in\.css$/);
    expect(error.cause).toBeInstanceOf(SassError);
  });

  test("an error in a sheet's function is reported at the call", () => {
    const evaluator = compileSheet('\n\n@function f() { @error "No."; }').run();
    const error = errorOf('a { b: f() }', { evaluator });
    expect(error).toMatchObject({ line: 1, column: 8, reason: expect.stringMatching(/No\..*3:17/) });
  });

  test.each([
    ['a {\n  b: 1\n   lighen($a, 1%) }', 3, 4, 'did you mean lighten()'],
    ['a { --b: $a + }', 1, 10, 'not a valid expression'],
    ['a { --b: $nope }', 1, 10, 'There is no variable $nope'],
    ['a {}\n@if $b { $a: 1 } @else { a { b: $c } }', 2, 1, '@if is left as it is'],
  ])('%j warns at %i:%i', (css, line, column, text) => {
    const heard = [];
    const result = run(css, { variables: { a: 'red' }, onWarning: (warning) => heard.push(warning) });
    expect(result.warnings()).toMatchObject([{ line, column, text: expect.stringContaining(text) }]);
    expect(heard).toMatchObject([{ line, column, file: expect.stringMatching(/in\.css$/) }]);
  });

  test('text that looks like CSS but is written in quotes warns once, except as content', () => {
    const options = { variables: { font: 'Inter, sans-serif', label: 'bold' } };
    const { warnings } = run('a { content: $label; font-family: $font } b { font: 1em $font }', options);
    expect(warnings()).toMatchObject([{ column: 35, text: expect.stringMatching(/Inter.*css\(\).*data: 'css'/) }]);
  });

  test('an unknown option warns once', () => {
    const heard = [];
    const processor = postcss(sassscript({ color: 'exact', onWarning: ({ message }) => heard.push(message) }));
    const texts = ['a {}', 'b {}'].flatMap((css) => processor.process(css, { from: undefined }).warnings());
    expect(texts).toMatchObject([{ plugin: 'sassscript', text: expect.stringContaining('did you mean "colors"?') }]);
    expect(heard).toEqual([texts[0].text]);
  });

  test('a file has one budget', () => {
    const css = `$a: "abcdefgh"; a { ${'b: $a;'.repeat(20)} }`;
    expect(errorOf(css, { limits: { size: 100 } }).reason).toContain('limits.size');
    expect(errorOf(`$a: "a"; ${'$a: $a + $a;'.repeat(40)}`).reason).toContain('limits.size');
    expect(errorOf(`${'a{'.repeat(300)}${'}'.repeat(300)}`).reason).toContain('limits.nesting');
  });

  test('bad options are refused at once', () => {
    expect(() => sassscript({ dialect: 'less' })).toThrow(TypeError);
    expect(() => sassscript({ escape: 'js' })).toThrow(TypeError);
    expect(() => sassscript({ load: 'a.scss' })).toThrow('needs Node');
  });
});
