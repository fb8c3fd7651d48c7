import type { State } from './state.ts';

const PALETTE = `(
  base: $brand,
  hover: mix(black, $brand, $step),
  soft: color.scale($brand, $lightness: 75%),
  accent: color.adjust($brand, $hue: -140deg),
)`;

const SHEET = `@use "sass:color";
@use "sass:map";
@use "sass:math";

$primary: #7c3aed !default;
$danger: #dc2626 !default;
$radius: 6px !default;

// A tint below step 500, and a shade above it.
@function tone($color, $step) {
  $toward: white;
  @if $step > 500 { $toward: black; }
  $weight: math.abs($step - 500) * 0.2%;
  @return color.mix($toward, $color, $weight);
}

$link-hover: tone($primary, 650);
$accent: color.adjust($primary, $hue: 70deg);
$alert: tone($danger, 80);

$tones: ();
@each $step in 100, 300, 500, 700, 900 {
  $tones: map.set($tones, $step, tone($primary, $step));
}

$radius-large: $radius * 2;
$focus-ring: 0 0 0 math.div($radius, 2);

// Bootstrap reads this too, like $primary and $danger.
$border-radius: $radius;

.banner {
  background: linear-gradient(100deg, $primary, $accent);
  &.slim { height: 4px; }
}
`;

export const SAMPLE: State = {
  view: 'expression',
  dialect: 'dart-1',
  colors: 'rounded',
  expression: PALETTE,
  variables: [
    ['brand', '#c6538c'],
    ['step', '25%'],
    ['gap', '1.5rem'],
  ],
  live: false,
  properties: [],
  sheet: SHEET,
  overrides: [],
  probe: 'tone($accent, 200)',
  search: '',
  grammar: 'expression',
};

const LIVE_PALETTE = `(
  hover: darken(var(--brand), 12%),
  soft: color.scale(var(--brand), $lightness: 75%),
  accent: adjust-hue(var(--brand), -140deg),
)`;

/** The examples use only the sample's variables. */
export const EXAMPLES: readonly (readonly [title: string, expression: string, live?: boolean])[] = [
  ['Palette', PALETTE],
  ['CSS variable', LIVE_PALETTE, true],
  ['Lighten', 'lighten($brand, $step)'],
  ['Oklch', 'color.mix($brand, teal, $method: oklch)'],
  ['Units', '1in + 24px, math.div($gap, 7)'],
  ['Calculation', 'clamp(1rem, $gap * 2 + 1vw, 10rem - 2 * $gap)'],
  ['Selector', 'selector.nest(".card, .panel", "&:hover > a")'],
  ['Color sum', '#102030 + #405060'],
  ['A typo', 'lighen($brand, 10%)'],
];
