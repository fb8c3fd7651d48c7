import { fuzzyEquals } from '../base/fuzzy.ts';
import { type Color, convert, convertForOutput, createColor, mapChannels, rgbOf } from './color.ts';
import { RGB, type Space } from './spaces.ts';
import type { HueMethod } from './vocabulary.ts';

/** How much of the first color's channels a classic mix takes: the more opaque color counts for more. */
function firstShare(weight: number, firstAlpha: number, secondAlpha: number): number {
  const bias = weight * 2 - 1;
  const alphaBias = firstAlpha - secondAlpha;
  return ((bias * alphaBias === -1 ? bias : (bias + alphaBias) / (1 + bias * alphaBias)) + 1) / 2;
}

/** Sass's classic mix, in RGB. `weight` is the first color's part, from 0 to 1. */
export function mix(first: Color, second: Color, weight: number): Color {
  const firstAlpha = first.alpha ?? 0;
  const secondAlpha = second.alpha ?? 0;
  const share = firstShare(weight, firstAlpha, secondAlpha);
  const rest = 1 - share;
  const a = rgbOf(first);
  const b = rgbOf(second);
  return createColor(
    RGB,
    [a[0] * share + b[0] * rest, a[1] * share + b[1] * rest, a[2] * share + b[2] * rest],
    firstAlpha * weight + secondAlpha * (1 - weight),
  );
}

/** The turns to add to each of two hues, given how far the second lies past the first. */
const HUE_FIXUPS: Record<HueMethod, (gap: number) => [number, number]> = {
  shorter: (gap) => [Number(gap > 180), Number(gap < -180)],
  // CSS adds the turn to the other hue of the two, but this is what Sass does.
  longer: (gap) => [Number(gap <= 0 && gap > -180), Number(gap > 0 && gap < 180)],
  increasing: (gap) => [0, Number(gap < 0)],
  decreasing: (gap) => [Number(gap > 0), 0],
};

export const isHueMethod = (name: string): name is HueMethod => Object.hasOwn(HUE_FIXUPS, name);

/** Mixes as CSS does, and gives the result in the first color's space. https://drafts.csswg.org/css-color-4/#interpolation */
export function interpolate(
  first: Color,
  second: Color,
  weight: number,
  space: Space,
  hues: HueMethod = 'shorter',
): Color {
  if (fuzzyEquals(weight, 0)) return second;
  if (fuzzyEquals(weight, 1)) return first;
  const firstPart = (first.alpha ?? 1) * weight;
  const secondPart = (second.alpha ?? 1) * (1 - weight);
  const alpha = blend(first.alpha, second.alpha, (a, b) => a * weight + b * (1 - weight));
  const others = convert(second, space).channels;
  const channels = mapChannels(space, convert(first, space).channels, (value, _, index) =>
    blend(value, others[index] ?? null, (a, b) => {
      if (index !== space.hueIndex) return (a * firstPart + b * secondPart) / (alpha ?? 1) || 0;
      const [turnsA, turnsB] = HUE_FIXUPS[hues](b - a);
      return (a + turnsA * 360) * weight + (b + turnsB * 360) * (1 - weight);
    }),
  );
  return convertForOutput(createColor(space, channels, alpha), first.space);
}

/** A missing value takes the other's, and stays missing if both are. */
function blend(a: number | null, b: number | null, combine: (a: number, b: number) => number): number | null {
  const either = a ?? b;
  return either === null ? null : combine(either, b ?? either);
}
