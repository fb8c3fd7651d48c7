// Colors whose RGB channels are whole numbers after every step, as in Ruby Sass. A color made in HSL keeps its
// exact HSL, and is rounded whenever its RGB is asked for. A channel often falls exactly on a half, so the order of
// the floating-point operations below decides how it is rounded.

import { fuzzyRound } from '../base/fuzzy.ts';
import { type Color, coordinatesOf, rgbOf } from './color.ts';
import { type Coordinates, hueOf } from './cylindrical.ts';
import { HSL, RGB } from './spaces.ts';

export function wholeRgb(color: Color, isFuzzy: boolean): Color {
  return {
    space: RGB,
    channels: rgbOf(color).map(isFuzzy ? fuzzyRound : Math.round) as Coordinates,
    alpha: color.alpha,
  };
}

export function exactHsl([hue, saturation, lightness]: Coordinates, alpha: number | null): Color {
  const turned = hue % 360 || 0;
  return { space: HSL, channels: [turned < 0 ? turned + 360 : turned, saturation, lightness], alpha };
}

export function hslOfWhole(color: Color, isFuzzy: boolean): Color {
  if (color.space === HSL) return color;
  const [red, green, blue] = coordinatesOf(wholeRgb(color, isFuzzy)).map((value) => value / 255) as Coordinates;
  const max = Math.max(red, green, blue);
  const min = Math.min(red, green, blue);
  const lightness = (max + min) / 2;
  const saturation = max === min ? 0 : (max - min) / (lightness < 0.5 ? 2 * lightness : 2 - 2 * lightness);
  return exactHsl([hueOf(red, green, blue, max, max - min, 0), saturation * 100, lightness * 100], color.alpha);
}
