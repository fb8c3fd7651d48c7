// Generates sheets that keep everything that they make, in loops and in recursion.
import fc from 'fast-check';

export const PRELUDE = `
  $color: #123456; $text: "é語"; $sum: calc(1% + 1px); $small: (a: 1, b: 2);
  $blanks: "" ""; $wide: ();
  @for $n from 1 through 5 { $blanks: join($blanks, $blanks); }
  @for $n from 1 through 40 { $wide: map.set($wide, $n, ""); $text: $text + "語語語"; }
  @function named($args...) { @return keywords($args); }
  @function rest($args...) { @return $args; }
`;

/** Expressions that each make a new value from the number `$i`. */
export const MAKERS = `
  $i + 0.5 | -$i | $i * 1px * 1em | $i * 1foo | 1/2/3 $i | math.div($i, 3px) | $i == 1
  a + $i | a#{$i} | "#{$text}#{$text}#{$text}" | $text + $text | $text/$text | f($text, $text) | f($i) | -$text
  str-slice($text, 2) | str-insert($text, a, 9) | to-upper-case($text + a) | quote($text) | unique-id() | inspect($wide)
  string.split($text, "") | str-length($text + $text) | if(a($i): $text; b(): $text) | type-of($i) | unit($i)
  [$i] | [[[$i]]] | $i $i | append($i, 1) | append($blanks, 1) | append($wide, 1) | join($blanks, $blanks)
  join($wide, $wide) | set-nth($blanks, 1, $i) | zip($blanks, $blanks) | zip($wide) | nth($wide, 1) | list.slash($i, 1)
  ($i: 1) | ((($i == 1: 1): 1): 1) | map.set($small, a, $i) | map.set($small, $i, 1) | map.set($wide, 1, $i)
  map.set($wide, k, $i) | map.set($small, a, b, c, $i) | map.merge($wide, $wide) | map.deep-merge((), $wide)
  map.remove($wide, 1) | map.remove($small, a) | map.keys($wide) | map.values($wide) | meta.module-functions(list)
  rest() | rest($i) | rest($blanks...) | named($small...) | get-function(rest) | get-function(a, $css: true)
  rgba($color, 0.5) | lighten($color, 1%) | hsl($i, 1%, 1%) | color.to-space($color, oklch) | red($color)
  calc($sum * $i) | min($sum, $i * 1%) | calc($sum + $sum + $sum) | calc(a + #{$text}) | meta.calc-args($sum)
  selector.parse("a b, c#{$i}") | selector.nest("a, b", "c, d") | simple-selectors("a.b.c")
`
  .trim()
  .split(/ \| |\n */);

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const maker = fc
  .tuple(fc.constantFrom(...MAKERS), fc.constantFrom('(X)', '(X)', '[(X)]', '(k: (X))', 'rest((X))'))
  .map(([made, wrapper]) => wrapper.replace('X', () => made));

/** Ways to hold on to values without end. Each spreads them over many calls, so that no one value gets too large. */
const HOARDS = [
  (made) => `@function f($kept) {
    $list: ();
    @for $i from 1 through 500 { $list: append($list, (${many(20, () => made).join(', ')})); }
    @return f($list);
  }`,
  (made) => `@function f($kept) {
    $map: ();
    @for $i from 1 through 5000 { $map: map.set($map, $i, ${made}); }
    @return f($map);
  }`,
  (made) => `@function f($i) { ${many(2000, (index) => `$v${index}: ${made};`).join('')} @return f($i); }`,
  (made) => `@function f($i) { @return g(${many(2000, () => made).join(', ')}, f($i)); }`,
];

/** A sheet that only a limit can stop. */
export const hoardingSheet = fc
  .tuple(fc.constantFrom(...HOARDS), maker)
  .map(([hoard, made]) => `${PRELUDE} ${hoard(made)} $result: f(1);`);
