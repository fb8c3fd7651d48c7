// The plug-in beside the plug-ins that people use with it.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import postcss from 'postcss';
import each from 'postcss-each';
import mixins from 'postcss-mixins';
import mantine from 'postcss-preset-mantine';
import simpleVars from 'postcss-simple-vars';
import { describe, expect, onTestFinished, test } from 'vitest';
import sassscript from '../../src/postcss/index.ts';
import { hostileText, RUNS, skeleton } from './readers.js';

const squeeze = (css) =>
  css
    .replace(/\s+/g, ' ')
    .replace(/[; ]*}/g, ' }')
    .replace(/([{}]) ?/g, '$1 ')
    .trim();

function run(plugins, input) {
  const result = postcss(plugins).process(input, { from: 'in.css' });
  return { css: squeeze(result.css), warnings: result.warnings().map(({ text }) => text) };
}

describe.each([
  ['before', (ours, others) => [ours, ...others]],
  ['after', (ours, others) => [...others, ours]],
])('listed %s', (_, order) => {
  const check = (others, options) => (input, css) =>
    expect(run(order(sassscript(options), others), input)).toEqual({ css, warnings: [] });

  describe('postcss-mixins', () => {
    test.each([
      [
        '$gap: 4px; @define-mixin edge $c { border: $gap solid $c } a { @mixin edge #369 }',
        'a { border: 4px solid #369 }',
      ],
      [
        '$c: #036; @define-mixin m $a, $b: $c { b: lighten($a, 10%) $b } a { @mixin m lighten($c, 20%) }',
        'a { b: #0080ff #036 }',
      ],
      ['$g: 2px; @define-mixin m $n { b: $n * 2; c: $n/$n } a { @mixin m $g + 1 }', 'a { b: 6px; c: 3px/3px }'],
      [
        '@define-mixin m { b: $g } $g: 1; a { @mixin m } $g: 2; b { @mixin m } c { $g: 3; @mixin m }',
        'a { b: 1 } b { b: 2 } c { b: 3 }',
      ],
      [
        '@define-mixin m $n { $d: $n * 2; b: $d; c: if($n > 1, null, 0) } a { @mixin m 1; @mixin m 2 }',
        'a { b: 2; c: 0; b: 4 }',
      ],
      [
        '$g: 1px; @define-mixin a $n { b: $n * $g } @define-mixin b $n { $m: $n + 1; @mixin a $m } c { @mixin b 1; @mixin b 2 }',
        'c { b: 2px; b: 3px }',
      ],
      [
        '$g: 1px; @define-mixin up $w { @media (min-width: $w + $g) { @mixin-content } } @mixin up 9px { a { b: $g * 2 } }',
        '@media (min-width: 10px) { a { b: 2px } }',
      ],
      ['$n: home; @define-mixin m $i { .icon-$(i) { b: "$(i)" } } @mixin m $n;', '.icon-home { b: "home" }'],
      [
        '@define-mixin m { b: 1 / 2 calc(1px + 2px) rgb(0 0 0 / 50%) } a { @mixin m }',
        'a { b: 1 / 2 calc(1px + 2px) rgb(0 0 0 / 50%) }',
      ],
    ])('%s', check([mixins()]));

    test('with mixins from a directory, and from JavaScript', () => {
      const mixinsDir = mkdtempSync(join(tmpdir(), 'sassscript-'));
      onTestFinished(() => rmSync(mixinsDir, { recursive: true }));
      writeFileSync(join(mixinsDir, 'pad.css'), '@define-mixin pad $n { padding: $gap * $n }');
      const plugin = mixins({
        mixinsDir,
        mixins: { own: (rule, size) => ({ [rule.parent.selector]: size, top: '$gap' }) },
      });
      check([plugin])('$gap: 4px; a { @mixin pad 2; @mixin own $gap * 3 }', 'a { padding: 8px; a: 12px; top: 4px }');
    });

    test('reports a fault in a body at its line', () => {
      const input = '@define-mixin m {\n  b: $nope;\n}\na { @mixin m }';
      expect(() => run(order(sassscript(), [mixins()]), input)).toThrow(/in\.css:2:6: Undefined variable \$nope/);
    });

    test('stops a mixin that calls itself', () => {
      const plugins = order(sassscript({ limits: { nesting: 20 } }), [mixins()]);
      expect(() => run(plugins, '@define-mixin m { @mixin m } a { @mixin m }')).toThrow('limits.nesting');
    });

    test('never reads data as code', () => {
      const input = `@define-mixin m $a { b: c $a; d: "$(a)"; @mixin-content }
        a { @mixin m $x { e: unquote("#{$x}") } f: g }`;
      const functions = { 'leak()': () => 'SECRET' };
      const read = (x) =>
        postcss(order(sassscript({ variables: { x, secret: 'SECRET' }, functions }), [mixins()])).process(input, {
          from: undefined,
        }).css;
      const examples = [
        '$secret',
        '\\ ',
        '#{$secret}',
        'leak()',
        '"#{leak()}"',
        '$(secret)',
        'url("a" leak())',
        '\\$(secret)',
      ];
      const property = fc.property(hostileText, (x) => {
        const css = read(x);
        expect(css).not.toContain('SECRET');
        expect(skeleton(css), css).toMatch(/^{;{2,3}}$/);
      });
      fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns / 3, examples: examples.map((x) => [x]) });
    });
  });

  describe('postcss-each', () => {
    test.each([
      ['$g: 2px; @each $n in 1, 2 { .a-$n { padding: $g * $n } }', '.a-1 { padding: 2px } .a-2 { padding: 4px }'],
      ['$all: 1 2; @each $n in $all { a { b: $n * 4px } }', 'a { b: 4px } a { b: 8px }'],
      ['$m: (s: 1px, l: 2px); @each $k, $v in $m { .$(k) { b: $v } }', '.s { b: 1px } .l { b: 2px }'],
      ['$c: red; @each $k, $v in (a, b), ($c, darken($c, 10%)) { $(k) { b: $v } }', 'a { b: red } b { b: #cc0000 }'],
      [
        '$g: 1px; @each $a in 1, 2 { @each $b in 10, $a { a { b: $g * $b } } }',
        'a { b: 10px } a { b: 1px } a { b: 10px } a { b: 2px }',
      ],
    ])('%s', check([each()]));

    test('with postcss-mixins', () => {
      const input = '$g: 2px; @define-mixin m $n { b: $g * $n } @each $i in 1, 2 { a { @mixin m $i } }';
      check([each(), mixins()])(input, 'a { b: 2px } a { b: 4px }');
    });
  });

  describe('postcss-preset-mantine', () => {
    test.each([
      'a { @mixin smaller-than $bp { top: $gap } @mixin larger-than $bp { top: 0 } }',
      'a { @mixin hover { color: $c; @mixin dark { top: $gap } } }',
      'a { color: light-dark($c, white); padding: rem(16px) $gap }',
      'a { color: alpha(var(--c), 0.5); b: darken(var(--c), 0.1); c: lighten($c, 0.2) }',
      '@media (max-width: $bp) { a { &:hover { top: $gap } } }',
    ])('gives what postcss-simple-vars does for %s', (input) => {
      const variables = { bp: '48em', gap: '4px', c: '#036' };
      check([mantine()], { variables })(input, run([mantine(), simpleVars({ variables })], input).css);
    });
  });
});

test("listed before Mantine's preset, it evaluates the arguments of the preset's functions", () => {
  const input = '$gap: 8px; a { top: rem($gap * 2); color: lighten(#036, 10%); b: alpha(darken(red, 10%), 0.5) }';
  expect(run([sassscript(), mantine()], input).css).toBe(
    'a { top: calc(1rem * var(--mantine-scale)); color: #004d99; b: color-mix(in srgb, #cc0000, transparent 50%) }',
  );
  expect(run([sassscript(), mantine()], '$gap: 8px; a { top: calc(rem($gap) + $gap) }').css).toBe(
    'a { top: calc(calc(0.5rem * var(--mantine-scale)) + 8px) }',
  );
});

test("Mantine's functions work in mixins and loops", () => {
  const input = `@define-mixin m $c { color: light-dark(lighten($c, 10%), $c) }
    @each $n in 1, 2 { @each $u in 16px { a { top: rem($n * $u) } } } b { @mixin m #036 }`;
  expect(run([sassscript(), each(), mantine()], input)).toEqual({
    css:
      'a { top: calc(1rem * var(--mantine-scale)) } a { top: calc(2rem * var(--mantine-scale)) } ' +
      "b { color: #004d99 } [data-mantine-color-scheme='dark'] b { color: #036 }",
    warnings: [],
  });
});

test("listed after Mantine's preset, it warns of a rem() that the preset has dropped", () => {
  const { warnings } = run([mantine(), sassscript()], '$gap: 8px; a { top: rem($gap); left: rem(8px) $gap }');
  expect(warnings).toEqual([expect.stringContaining('List sassscript before the preset')]);
});

describe('the syntax of postcss-simple-vars', () => {
  const variables = { name: 'fade', dir: '/img', font: '"Source Sans 3", serif', zip: '02134' };

  test.each([
    '$n: spin; @keyframes $n { to { top: 0 } } @keyframes $name { to { top: 0 } } @keyframes $(n)-in { to { top: 0 } }',
    '$v: 10px; $s: "a b"; @value w: $v; @import $s; @layer $name, b;',
    '$side: top; .pad-$(side), .is-$side > .$name { margin-$(side): 0; $(side): 0; --$(side): $(side) }',
    '$n: 4; $s: "a b"; a { top: $(n)px; content: $(s); b: "$(name)"; c: url($(dir)/a.png); d: url("$(dir)/a.png") }',
    '$size: 12px; a { font: $(size)/1.5 $(font); grid-area: $(zip) / $(zip); top: calc($(size) + 1px) }',
    '$s: "a b"; [title=$s] { top: 0 }',
    '$bp: 40em; @media (min-width: $(bp)) { a { top: 0 } }',
    '$v: 2; /* version <<$(v)>>, $v */',
  ])('is filled as that fills it: %s', (input) => {
    expect(run([sassscript({ variables })], input)).toEqual(run([simpleVars({ variables })], input));
  });

  test('may stand in an expression', () => {
    const input =
      '$c: #036; $n: 2; $w: $(n)px; a { color: lighten($(c), 10%); b: rgba($(c), .5); top: $(n)px $n * 2 $w }';
    expect(run([sassscript()], input).css).toBe('a { color: #004d99; b: rgba(0, 51, 102, 0.5); top: 2px 4 2px }');
  });

  test('is left to that plug-in where it names an unknown variable', () => {
    const input = '@define-mixin m $a { top: $a } .$theirs { b: rgb(0 0 0) $(theirs); @mixin m $theirs }';
    expect(run([sassscript(), simpleVars({ variables: { theirs: 'a' } }), mixins()], input)).toEqual({
      css: '.a { b: rgb(0 0 0) a; top: a }',
      warnings: [],
    });
  });
});

describe('what no plug-in takes', () => {
  test.each([
    ['a { @include pad($by: 1px) }', 'No plug-in took this @include'],
    ['@use "./colors";', 'name it in the load option'],
    ['a { @extend b }', 'No plug-in took this @extend'],
    ['@keyframes $nope { to { top: 0 } }', 'There is no variable for $nope'],
    ['a { top: $(nope) }', 'There is no variable for $(nope)'],
    ['/* #{$nope} */', 'There is no variable $nope'],
    ['@each $n in 1, 2 { a { top: $n } }', '@each is left as it is'],
  ])('%s stays, with a warning', (input, text) => {
    expect(run([sassscript({ variables: { by: 1 } })], input)).toEqual({
      css: squeeze(input),
      warnings: [expect.stringContaining(text)],
    });
  });

  test('is no cause for a warning once one does', () => {
    const taker = { postcssPlugin: 'taker', AtRule: { include: (rule) => void rule.remove() } };
    expect(run([sassscript(), taker], 'a { @include b; c: d }')).toEqual({ css: 'a { c: d }', warnings: [] });
  });

  test('a warning in a loop comes once', () => {
    const { warnings } = run([sassscript(), each()], '$c: red; @each $n in 1, 2 { a { b: lighen($c, $n) } }');
    expect(warnings).toEqual([expect.stringContaining('did you mean lighten()')]);
  });
});
