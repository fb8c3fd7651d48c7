import { clamp } from '../base/fuzzy.ts';
import { type Color, convert, convertForOutput, coordinatesOf, createColor, hslOf, normalHue } from './color.ts';
import { type Coordinates, hslToRgb, rgbToRawHsl } from './cylindrical.ts';
import { type Channel, HSL, OKLCH, RGB } from './spaces.ts';

/** The HSL of an RGB color that is no gray. The general conversion would make `lighten()` a tenth slower. */
function quickHslOf({ space, channels }: Color): Coordinates | undefined {
  const red = channels[0];
  const green = channels[1];
  const blue = channels[2];
  if (space !== RGB || red === null || green === null || blue === null) return undefined;
  const hsl = rgbToRawHsl(red / 255, green / 255, blue / 255);
  hsl[0] = normalHue(hsl[0]);
  return hsl[1] > 1e-9 && hsl[1] < Infinity ? hsl : undefined;
}

/** Adds to an HSL channel. Saturation and lightness stay between 0 and 100. */
export function shiftHsl(color: Color, channel: 'hue' | 'saturation' | 'lightness', amount: number): Color {
  const hsl = quickHslOf(color) ?? hslOf(color);
  const hue = channel === 'hue' ? hsl[0] + amount : hsl[0];
  const saturation = channel === 'saturation' ? clamp(hsl[1] + amount, 0, 100) : hsl[1];
  const lightness = channel === 'lightness' ? clamp(hsl[2] + amount, 0, 100) : hsl[2];
  const alpha = color.alpha ?? 0;
  if (color.space !== RGB) return convert(createColor(HSL, [hue, saturation, lightness], alpha), color.space);
  const rgb = hslToRgb(normalHue(hue), saturation, lightness);
  return { space: RGB, channels: [rgb[0] * 255, rgb[1] * 255, rgb[2] * 255], alpha };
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
  const sum = value + amount || 0;
  if (clamps !== 'none' && sum < min) return Math.max(sum, Math.min(value, min));
  return clamps === 'both' && sum > max ? Math.min(sum, Math.max(value, max)) : sum;
}

/** Moves a channel toward its maximum or minimum by a factor from -1 to 1. */
export function scaleChannel(value: number, factor: number, { min, max }: Pick<Channel, 'min' | 'max'>): number {
  if (factor > 0) return value >= max ? value : value + (max - value) * factor;
  return factor === 0 || value <= min ? value : value + (value - min) * factor;
}
