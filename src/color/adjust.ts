import { type Color, convert, convertForOutput, coordinatesOf, createColor, hslOf } from './color.ts';
import { clamp } from './fuzzy.ts';
import { type Channel, HSL, OKLCH } from './spaces.ts';

/** Adds to an HSL channel. Saturation and lightness stay between 0 and 100. */
export function shiftHsl(color: Color, channel: 'hue' | 'saturation' | 'lightness', amount: number): Color {
  const hsl = hslOf(color);
  if (channel === 'hue') hsl[0] += amount;
  else if (channel === 'saturation') hsl[1] = clamp(hsl[1] + amount, 0, 100);
  else hsl[2] = clamp(hsl[2] + amount, 0, 100);
  return convert(createColor(HSL, hsl, color.alpha ?? 0), color.space);
}

export function withAlpha(color: Color, alpha: number): Color {
  return createColor(color.space, coordinatesOf(color), clamp(alpha, 0, 1));
}

export const shiftAlpha = (color: Color, amount: number): Color => withAlpha(color, (color.alpha ?? 0) + amount);

export function grayscale(color: Color): Color {
  const space = color.space.isLegacy ? HSL : OKLCH;
  const [first, , third] = convert(color, space).channels;
  return convertForOutput(createColor(space, [first, 0, third], color.alpha ?? 0), color.space);
}

/** Adds to a channel. The sum stops where CSS would clamp it, or where the value already was beyond that. */
export function adjustChannel(value: number, amount: number, { clamps, min, max }: Channel): number {
  const sum = value + amount;
  if (clamps !== 'none' && sum < min) return Math.max(sum, Math.min(value, min));
  return clamps === 'both' && sum > max ? Math.min(sum, Math.max(value, max)) : sum;
}

/** Moves a channel toward its maximum or minimum by a factor from -1 to 1. */
export function scaleChannel(value: number, factor: number, { min, max }: Pick<Channel, 'min' | 'max'>): number {
  if (factor > 0) return value >= max ? value : value + (max - value) * factor;
  return factor === 0 || value <= min ? value : value + (value - min) * factor;
}

export function invertChannel(value: number, { unit, min, max }: Channel): number {
  if (unit === 'deg') return (value + 180) % 360;
  return min < 0 ? -value : max - value;
}
