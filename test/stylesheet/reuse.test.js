// Reuse between renders must be invisible: each render equals that of a sheet that has never been rendered.
import fc from 'fast-check';
import { css, evaluate, SassError, SassFunction } from 'sassscript';
import { compileSheet } from 'sassscript/sheet';
import { expect, test } from 'vitest';
import { memory } from '../support/memory.js';
import { compileWith } from '../support/oracle.js';

const FILES = {
  lib: `$a: 1 !default; $count: 0; %base { a: $a; } .lib { a: $a; }
    @function get() { @return $a; } @mixin bump { $count: $count + 1 !global; }
    @if $a == 2 { $extra: 1 !global; }`,
  part: '$p: $b !default; .part { p: $p; } @function f($x) { @return imported $x; }',
  relay: '@forward "lib"; .relay { @extend .lib; }',
  loaded: '$w: 0 !default; .loaded { w: $w; } @each $i in 1, 2 { .loaded-#{$i} { w: $w; } }',
};

const HEADS = ['@use "lib";', '@use "lib"; @use "relay" as *;', '@use "relay" as lib;'];

const PRELUDE = `$a: 1 !default; $b: x !default; $c: red !default; $g: 0; $list: (); $map: (k: 1); $fn: null !default;
  @function f($x) { @return $x $g; }
  @function count() { $g: $g + 1 !global; @return $g; }
  @function slowly($x) { @for $i from 1 through 30 {} @return $x; }
  @function reading($x: $c) { @return slowly($x $g f($a)); }
  @function writing() { @return slowly(count()); }
  @function placed() { @return slowly(1) inspect(&); }
  @function impure() { @return slowly(1) random(9) tick(); }
  @mixin leaves($x) { l: $x; g: $g; }
  @mixin query { @media screen { q: 1; } }
  @mixin wrap($x) { .w { @content($x); } }
  @mixin m($x) { .m { x: $x; @content; } }`;

const VALUES = [
  '$a',
  '$b',
  '$c',
  '$g',
  '$list',
  'inspect($map)',
  'f($a)',
  'f(1)',
  'lib.get()',
  'lib.$count',
  'count()',
];
VALUES.push('random(1000)', 'unique-id()', 'tick()', 'call(get-function(f), $b)', 'variable-exists(late)');
VALUES.push('inspect($c)', 'inspect(meta.module-variables(lib))', 'if($fn, call($fn), 0)', 'lighen(red, 1%)');

VALUES.push('reading() reading()', 'reading($b) reading($b)', 'writing() writing()', 'placed() placed()');
VALUES.push('impure() impure() impure()', 'slowly($a) slowly($a)', 'inspect(slowly(1in) slowly(1in) slowly(96px))');

const statementsWith = (value, name) => [
  `.${name} { v: ${value}; }`,
  `.${name} { .n { v: ${value}; } @media (w: $a) { w: 1; } }`,
  `.s-#{str-length(inspect(${value}))} { v: 1; }`,
  `.${name} { @extend .s-1 !optional; @extend %base; }`,
  `.e-#{str-length(inspect(${value}))} { @extend .p !optional; }`,
  `.${name} { $g: str-length(inspect(${value})) !global; }`,
  `$b: ${value};`,
  `$list: append($list, ${value});`,
  `$map: map-merge($map, (${name}: ${value}));`,
  `$late: ${value} !default;`,
  '$held: (get-function(f),); .held { v: call(nth($held, 1), 1); }',
  `@include m(${value}) { y: $c; }`,
  '@include lib.bump;',
  `lib.$a: ${value};`,
  `/* #{inspect(${value})} */`,
  `@warn ${value};`,
  `@if $a == 3 { @error "three"; }`,
  `@if $b == y { .${name} { v: ${value}; } } @else { $g: 5; }`,
  `@each $i in $a, $b { $local: ${value}; .each { i: $i; l: $local; $local: 0; } .after { l: $local; } }`,
  `@for $i from 0 through str-length(inspect($a)) { @include m($i) { y: ${value}; } }`,
  '@function f($x) { @return again $x; }',
  '@import "part";',
  `.${name} { @import "part"; }`,
  '@import "relay";',
  `.n-#{$a} { u: $b; $local: ${value}; v: $local; .in { w: $c; x: &; /* #{$a} */ } y: 1; @include leaves($local); }`,
  `.${name} { @each $i in $a, 2 { i: $i ${value}; } font-#{$a}: { size: $c; } @include leaves(1); @extend %base; }`,
  `@media (m: $a) { .k { v: ${value}; @media (n) { w: $c; } @include query; z: $b; } }`,
  `@media #{if($a == 1, screen, print)} { .k { @include query; z: $c; } }`,
  `.${name} { @function local() { @return ${value}; } a: local(); b: $c; @at-root .r { c: $a; } d: 1; }`,
  `@include wrap($c) using ($p) { @import "part"; }`,
  '.l { @include meta.load-css("loaded"); c: $c; }',
  '@if $a == 1 { @include meta.load-css("loaded"); }',
  '@if $b == y { @import url(late.css); }',
];

const statement = fc
  .tuple(fc.constantFrom(...VALUES), fc.constantFrom('p', 'q'), fc.nat())
  .map(([value, name, index]) => statementsWith(value, name).at(index % statementsWith('', '').length));

const source = fc
  .tuple(fc.constantFrom(...HEADS), fc.array(statement, { minLength: 3, maxLength: 10 }))
  .map(([head, statements]) => [head, PRELUDE, ...statements].join('\n'));

let ticks = 0;
const tick = () => ++ticks;

// Several of these are equal to Sass's `==`, and yet are written differently.
const overrides = fc.record(
  {
    a: fc.constantFrom(1, 2, 3, '1in', '96px'),
    b: fc.constantFrom('y', css('y'), 'bold', css('"bold"'), 'a;b', css('1 2'), css('1, 2'), css('calc(1px + 1%)')),
    c: fc.constantFrom('red', '#f00', evaluate('rgb(255 0 0)'), evaluate('hsl(0 100% 50%)'), 'blue'),
    fn: fc.constant(new SassFunction('tick()', tick)),
  },
  { requiredKeys: [] },
);

function observed(text, limits) {
  let warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const sheet = compileSheet(text, {
    importers: [memory(FILES)],
    functions: { 'tick()': tick },
    seed: 1,
    limits,
    onWarning,
  });
  return (variables, style) => {
    warnings = [];
    ticks = 0;
    try {
      const theme = sheet.render(variables, { style });
      return { css: theme.css, variables: [...theme.variables()].map(String), warnings, ticks };
    } catch (error) {
      if (!(error instanceof SassError)) throw error;
      return { error: String(error), warnings, ticks };
    }
  };
}

test('any sequence of renders gives what fresh sheets give', () => {
  const renders = fc.array(fc.tuple(overrides, fc.constantFrom('expanded', 'expanded', 'compressed')), {
    minLength: 4,
    maxLength: 8,
  });
  const outcomes = { css: 0, error: 0 };
  const property = fc.property(source, renders, (text, sequence) => {
    const reused = observed(text);
    for (const [variables, style] of sequence) {
      const fresh = observed(text)(variables, style);
      expect(reused(variables, style)).toEqual(fresh);
      outcomes[fresh.error ? 'error' : 'css']++;
    }
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 16), numRuns: Number(process.env.RUNS ?? 200) });
  expect(outcomes.error).toBeGreaterThan(10);
  expect(outcomes.css).toBeGreaterThan(outcomes.error * 2);
});

test('reused work counts against the limits as it did the first time', () => {
  const text =
    '$n: 1 !default; @for $i from 1 through $n { .a { b: $i; } } .z { @for $i from 1 through 500 { c: $i; } }';
  const limits = { steps: 20_000 };
  const reused = observed(text, limits);
  const outcomes = [1, 100, 200, 400, 800, 1600, 1].map((n) => [reused({ n }), observed(text, limits)({ n })]);
  for (const [again, fresh] of outcomes) expect(again).toEqual(fresh);
  expect(new Set(outcomes.map(([{ error }]) => error === undefined))).toEqual(new Set([true, false]));
});

test("what is done to one theme's evaluator reaches no other theme", () => {
  const sheet = compileSheet('$n: 1 + 1; @function bump() { $n: $n + 1 !global; @return $n; } a { b: $n; }');
  const first = sheet.render();
  first.evaluate('bump()');
  first.set('secret', 1);
  const second = sheet.render();
  expect([second.css, [...second.variables()].join(' ')]).toEqual([first.css, 'n,2']);
});

test('a custom function may render the same sheet', () => {
  const functions = { 'inner($n)': ([n]) => (n.value > 0 ? sheet.render({ n: n.value - 1 }).css.length : 0) };
  const sheet = compileSheet('a { b: $n; } c { d: inner($n); } e { f: $n; }', { functions });
  const first = sheet.render({ n: 2 }).css;
  expect(first).toMatch(/b: 2;.*f: 2;/s);
  expect(sheet.render({ n: 2 }).css).toBe(first);
});

// Calls are repeated within one render too, so here the judge is Sass.
test.each([
  'a { b: slow(1in) slow(1in) slow(96px) slow("a") slow(a) slow(red) slow(#f00); }',
  '$g: 1; @function f() { @return slow($g); } a { b: f() f(); $g: 2 !global; c: f() f(); }',
  '$g: 1; @function f() { $g: $g + slow(1) !global; @return $g; } a { b: f() f() f(); $g: 2 !global; c: f() $g; }',
  '@function f() { @return slow(1) &; } a { b: f() f() f(); } c { d: f(); }',
  '@function f() { @return slow(1) g(); } a { b: f() f(); } @function g() { @return 2; } c { d: f(); }',
  '@function f() { @return slow(1) mixin-exists(m); } a { b: f() f(); } @mixin m {} c { d: f(); }',
  '@function f() { @return slow(1) calc(1px + 2px); } a { b: f() f(); } @supports (c: f()) { d { e: f(); } }',
  '@function f($a: 1, $b: 2) { @return slow($a $b); } a { b: f(3) f(3) f($b: 3) f(3, 2) f(); }',
])('repeated calls in %s', (text) => {
  const source = `@function slow($x) { @for $i from 1 through 30 {} @return $x; } ${text}`;
  expect(compileSheet(source).render().css).toBe(compileWith('dart-1', source));
});

test('a repeated call still meets limits.callDepth', () => {
  const source = `@function deep($n) { @for $i from 1 through 30 {} @return if($n > 0, deep($n - 1), 0); }
    a { b: deep(5) deep(5) deep(5); c: deep(9); }`;
  expect(() => compileSheet(source, { limits: { callDepth: 8 } }).render()).toThrow('limits.callDepth');
});
