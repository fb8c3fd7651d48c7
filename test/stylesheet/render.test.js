// Whole stylesheets, byte for byte against the real compilers, in both styles.
import { SassError } from 'sassscript';
import { compileSheet } from 'sassscript/sheet';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../support/errors.js';
import { memory } from '../support/memory.js';
import { compileWith, PACKAGES } from '../support/oracle.js';

const FILES = {
  base: '/* base */ @import "fonts.css"; $c: red !default; %box { color: $c; } .base { top: 0.5px; }',
  card: '/* above */ @use "base"; .card { @extend %box; }',
  badge: '@use "base"; .badge { @extend %box, .base; }',
  relay: '@forward "base"; .relay { left: 0; }',
  members: '$local: 1; @mixin inner { a: $local; } @function twice($n) { @return 2 * $n; } b { c: d; }',
  late: '$c: blue; @forward "base";',
  slots: 'a { @if false { $slot: 1 !global; } }',
  rooted: '@use "slots"; @at-root b { c: d; }',
  hidden: '%-own { a: b; } .x { @extend %-own; }',
  'plain.css': 'a { b: rgb(1 2 3) lighten2(c); c { d: e; @media f { g: h; } } &:hover { i: calc(1px + 2px); } }',
  'indented.sass': '$w: 2px !default\n=edge\n  border: $w solid\n.i\n  +edge\n  &:hover\n    top: 0\n',
};

const SHEETS = {
  nesting: 'a, b { c: d; e & f, &-g { h: i; } > j { k: l; } m: n; }',
  'lone classes':
    '.a, .b { c: d; } @each $n in a, A_1, a-, -a, \\31 a, é { .#{$n} { c: d; } } .x { @extend .a, .A_1; }',
  'a rule that runs twice': '@mixin m { .a .b, .b { c: d; } } @include m; .b.e { @extend .a; } @include m;',
  'line breaks in selectors': 'a,\nb { c,\n d { e: f; } @media g { h: i; } }',
  'the value of &': '@use "sass:meta"; x { y: meta.inspect(&); } a b, c { d: &; #{&}-e { f: meta.type-of(&); } }',
  'an escaped space at the end': 'a\\  { b: c; } #{"d\\\\ "} { e: f; } @g h\\ ;',
  'nested properties': 'a { font: 12px { family: b; x: { y: z; } } margin: { top: 0; } }',
  'values that write nothing': 'a { b: null; c: (null null); d: #{""}; e: [null]; } f { g: null; }',
  'custom properties': '$x: 1; a {\n  --a:  b   $x #{$x};\n  --b: {\n      c: d;\n    e\n   };\n  --c:;\n  --d: e\n}',
  comments: '/* a */\n// b\nc { /* d #{1 + 1} */\n  e: f; /* g */\n    /*! h\n       i */ }\nj { /* k */ }\n/* l */',
  'source map comments': 'a { b: c; }\n/*# sourceMappingURL=a.map */\nd { e: f; }',
  'values in the compressed style': 'a { b: 0.5px, -0.25em #ff0000 #ffffff rgba(0, 0, 0, 0.5) calc(1px + 2%) #{0.5}; }',
  'text outside ASCII': 'a { b: "é"; }',
  'merged media queries': '@media screen, print { a { b: c; @media (min-width: #{1px + 1}) and (x) { d: e; } f: g; } }',
  'media queries that exclude each other':
    '@media screen { @media print { a { b: c; } } @media not print { d { e: f; } } }',
  'media queries that stay nested': '@media (a) or (b) { @media (c) { d { e: f; } } } @media not (a) { g { h: i; } }',
  'spaces in an interpolated query': '@media #{"(a:   b)  AND  (c)"} { d { e: f; } }',
  'an import that leaves its rule': 'a { b: c; @at-root { @import "d.css"; } } e { f: g; }',
  'rules after a lifted one': '@media a { b { c: d; } @media (e) { f { g: h; } } i { j: k; } l { m: n; } }',
  supports: '$p: gap; a { @supports ($p: calc(1px + 2px)) and (not (--x: y)) { b: c; } }',
  keyframes: 'a { @keyframes b { from, 50.5% { c: d; } #{to} { e: f; } } }',
  'other at-rules': '@layer a, b; c { @font-face { d: e; } @container (f > 1px) { g: h; } @i; } @j {}',
  'at-root': 'a { @at-root b & { c: d; } @media e { @supports (f: g) { @at-root (without: media) { h: i; } } } }',
  'at-root out of keyframes': '@keyframes a { from { @at-root (without: keyframes) { b { c: d; } } } }',
  'at-root with a list': '@media a { @supports (b: c) { d { @at-root (with: supports) { e { f: g; } } } } }',
  extend: '%a { b: c; } d.e f { g: h; } i { @extend %a, .e; } j { @extend k !optional; }',
  'CSS imports': '/* a */ b { c: d; } @import url(e) screen; @import "f.css" supports(g: h); i { @import "j.css"; }',
  '!global in a rule': '$a: 1; b { $a: 2 !global; $a: 3; c: $a; } d { e: $a; }',
  'a variable in a rule is local': '$a: 1; b { @if true { $a: 2; } c: $a; } d { e: $a; }',
  'members in a rule': 'a { @function f() { @return 1; } @mixin m { b: f(); } @include m; } c { d: f(); }',
  'content blocks': '@mixin m($a) { @media ($a) { & b { @content(1); } } } c { @include m(d) using ($n) { e: $n; } }',
  'modules once each': '/* first */ @use "card"; /* second */ @use "badge"; a { b: c; }',
  'a configured module': '@use "base" with ($c: blue); a { @extend %box; }',
  'load-css': '@use "sass:meta"; a { @include meta.load-css("card"); } @include meta.load-css("relay");',
  'an import that uses modules': 'a { b: c; } @import "card"; d { @extend .base; }',
  'a nested import': 'a { @import "members"; @include inner; e: twice(2); } f { g: twice(2); }',
  'a nested import that forwards': 'a { $c: blue; @import "relay"; b: $c; }',
  'an import is configured by the variables before it': '@import "late"; a { @extend %box; }',
  '!global declares a variable even if it never runs':
    '@use "sass:meta"; @use "slots"; b { c: meta.module-variables(slots) == (); }',
  '@at-root in an import that uses modules': 'a { @import "rooted"; }',
  'plain CSS': '@use "plain"; x { @extend a; }',
  'plain CSS in a rule': 'x { @import "plain"; }',
  'the indented syntax': '@use "indented" with ($w: 3px);',
};

const FAULTS = {
  'a declaration outside a rule': '@mixin m { a: b; } @include m;',
  'a map as a value': 'a { b: (c: d); }',
  'an empty list as a value': 'a { b: (); }',
  'a suffix without a parent': '&-a { b: c; }',
  'a bad selector': '#{"a["} { b: c; }',
  'a bad media query': '@media #{"(a) and"} { b { c: d; } }',
  'a bad at-root query': 'a { @at-root (#{"inside"}: media) { b: c; } }',
  'a rule in nested properties': '@mixin m { c { d: e; } } a { b: { @include m; } }',
  'a rule in a keyframe': '@keyframes a { to { b { c: d; } } }',
  '@extend outside a rule': '@mixin m { @extend a; } @include m;',
  '@extend without a target': 'a { @extend b; }',
  '@extend across media': 'a { b: c; } @media d { e { @extend a; } }',
  "@extend of another module's private placeholder": '@use "hidden"; a { @extend %-own; }',
  'a keyword that a mixin never reads': '@mixin m($args...) { a { b: c; } } @include m($d: 1);',
  'a nested import of nothing': 'a { @import "nowhere"; }',
};

describe.each(Object.keys(PACKAGES))('as the real %s', (dialect) => {
  const importers = [memory(FILES)];
  const ours = (source) => compileSheet(source, { dialect, importers, colors: 'exact' });

  test.each(Object.entries(SHEETS))('%s', (_, source) => {
    const sheet = ours(source);
    for (const style of ['expanded', 'compressed'])
      expect(sheet.render({}, { style }).css).toBe(compileWith(dialect, source, { importers, style, charset: true }));
  });

  test.each(Object.entries(FAULTS))('refuses %s', (_, source) => {
    expect(() => compileWith(dialect, source, { importers })).toThrow();
    expect(errorOf(() => ours(source).render()).excerpt).not.toBe('');
  });
});

test('every pair of media queries merges as in Sass', () => {
  const queries = [
    '(a)',
    '(a) and (b)',
    '(a) or (b)',
    'not (a)',
    'all',
    'ALL and (b)',
    'screen',
    'only SCREEN and (a)',
  ];
  queries.push(
    'print',
    'not screen',
    'NOT screen and (a)',
    'not screen and (b)',
    'not all and (a)',
    'screen and not (b)',
  );
  const source = queries.flatMap((a) => queries.map((b) => `@media ${a} { @media ${b} { x { y: z; } } }`)).join('\n');
  expect(compileSheet(source).render().css).toBe(compileWith('dart-1', source));
});

test('the Ruby dialects give their own values in the same frame', () => {
  const sheet = compileSheet('a { b { c: #010203 + #040506; d: (1 / 3); } }', { dialect: 'ruby-3.2' });
  expect(sheet.render().css).toBe('a b {\n  c: #050709;\n  d: 0.33333;\n}');
});

test('a theme is an evaluator that sees what rules set, and run() still steps over them', () => {
  const sheet = compileSheet('$n: 1 !default; a { $n: $n + 1 !global; b: $n; }');
  expect(sheet.render({ n: 5 }).evaluateToCss('$n * 2')).toBe('12');
  expect(sheet.run({ n: 5 }).evaluateToCss('$n * 2')).toBe('10');
  const faulty = compileSheet('$n: 1; a { b: $nothing; }');
  expect(faulty.run().evaluateToCss('$n')).toBe('1');
  expect(() => faulty.render()).toThrow(SassError);
});

test('an error names its file, its line and the calls that led there', () => {
  const importers = [memory({ lib: '@mixin m {\n  a {\n    b: 1px + 1s;\n  }\n}' })];
  const error = errorOf(() =>
    compileSheet('@use "lib";\n@include lib.m;', { importers, url: new URL('memory:main') }).render(),
  );
  expect([error.file, error.line, error.sassStack]).toEqual(['memory:lib', 3, ['m() at memory:main:2:1']]);
});

test('after a render, loadedUrls has every file that is named, even in a branch that was not taken', () => {
  const source =
    '@use "sass:meta"; @use "base"; a { @import "members"; } @if false { @include meta.load-css("hidden"); }';
  const sheet = compileSheet(source, { importers: [memory(FILES)] });
  expect(sheet.loadedUrls.map(String)).toEqual(['memory:base']);
  sheet.render();
  expect(sheet.loadedUrls.map(String)).toEqual(['memory:base', 'memory:members', 'memory:hidden']);
});

test('loadedUrls has such a file also behind a module, and under a name with an escape', () => {
  const files = { ...FILES, outer: '@use "inner";', inner: '@mixin unused { @include meta.l\\6f ad-css("hidden"); }' };
  const sheet = compileSheet('@use "outer";', { importers: [memory(files)] });
  sheet.render();
  expect(sheet.loadedUrls.map(String)).toEqual(['memory:outer', 'memory:inner', 'memory:hidden']);
});

test('a wrong style is refused, and an option that belongs elsewhere gets a warning', () => {
  const warnings = [];
  const sheet = compileSheet('a { b: c; }', { onWarning: ({ message }) => warnings.push(message) });
  expect(() => sheet.render({}, { style: 'nested' })).toThrow('style must be "expanded" or "compressed"');
  sheet.render({}, { colors: 'hex' });
  expect(warnings).toEqual([expect.stringContaining('render() has no option "colors"')]);
});

test('text that looks like CSS but is written in quotes gets one warning in each render, and a label none', () => {
  const warnings = [];
  const source = 'a { font-family: $font; content: $label; } b { font-family: $font; }';
  const sheet = compileSheet(source, { onWarning: ({ message }) => warnings.push(message) });
  for (let turn = 0; turn < 2; turn++) sheet.render({ font: 'Georgia, serif', label: 'bold' });
  expect(warnings).toEqual(Array(2).fill(expect.stringMatching(/"Georgia, serif" looks like CSS.*css\(\)/)));
});

test("a font stack that reaches a custom property in quotes, as Bootstrap's does, gets the warning too", () => {
  const warnings = [];
  const sheet = compileSheet(':root { --font: #{inspect($font)}; }', {
    onWarning: ({ message }) => warnings.push(message),
  });
  sheet.render({ font: 'Inter, sans-serif' });
  expect(warnings).toEqual([expect.stringContaining('"Inter, sans-serif" looks like CSS')]);
});
