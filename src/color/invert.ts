// The negative of a color. https://github.com/sass/sass/blob/main/spec/built-in-modules/color.md#invert
import { fuzzyEquals } from '../base/fuzzy.ts';
import { type Color, convert, convertForOutput, createColor, mapChannels } from './color.ts';
import { interpolate, mix } from './mix.ts';
import { type Channel, HWB, RGB, type Space } from './spaces.ts';

/**
 * What a channel becomes in the negative. A hue moves to the other side of the wheel, whiteness and blackness trade
 * places, saturation and chroma stay, and every other channel is mirrored in its range: a red of 55 becomes 200.
 */
export function inversionOf(channel: Channel, space: Space): 'turn' | 'trade' | 'stay' | 'mirror' {
  if (channel.kind === 'hue') return 'turn';
  if (space === HWB) return 'trade';
  return channel.kind === 'chroma' ? 'stay' : 'mirror';
}

/** The negative in the color's own space. */
export function negative({ space, channels, alpha }: Color): Color {
  const inverted = mapChannels(space, channels, (value, channel, index) => {
    const inversion = inversionOf(channel, space);
    if (inversion === 'trade') return channels[3 - index] ?? null;
    if (inversion === 'stay' || value === null) return value;
    return inversion === 'turn' ? (value + 180) % 360 : channel.min + channel.max - value;
  });
  return createColor(space, inverted, alpha ?? 0);
}

/** A color's negative in RGB, mixed with the color as `mix()` does. `weight` is the negative's part, from 0 to 1. */
export const invertInRgb = (color: Color, weight: number): Color =>
  convert(mix(negative(convert(color, RGB)), color, weight), color.space);

/** A color's negative in any space, mixed with the color as CSS does in that space. */
export function invertIn(space: Space, color: Color, weight: number): Color {
  const opposite = negative(convert(color, space));
  return fuzzyEquals(weight, 1)
    ? convertForOutput(opposite, color.space)
    : interpolate(color, opposite, 1 - weight, space);
}
