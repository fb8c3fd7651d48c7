// Conversions between each cylindrical space and the rectangular one it is a view of.
// RGB channels run from 0 to 1 here; hues are degrees and the other channels percentages.
import { fuzzyAtMost, fuzzyEquals } from '../base/fuzzy.ts';

export type Coordinates = [number, number, number];

/** A channel is `null` when it is missing, as a gray's hue is. */
export type Channels = readonly [number | null, number | null, number | null];

/** One RGB channel, for a hue given in turns. https://www.w3.org/TR/css-color-3/#hsl-color */
function channelAt(low: number, high: number, turns: number): number {
  const hue = turns < 0 ? turns + 1 : turns > 1 ? turns - 1 : turns;
  if (hue < 1 / 6) return low + (high - low) * hue * 6;
  if (hue < 1 / 2) return high;
  return hue < 2 / 3 ? low + (high - low) * (2 / 3 - hue) * 6 : low;
}

function spread(low: number, high: number, hue: number): Coordinates {
  const turns = hue / 360;
  return [channelAt(low, high, turns + 1 / 3), channelAt(low, high, turns), channelAt(low, high, turns - 1 / 3)];
}

export function hslToRgb(hue: number, saturation: number, lightness: number): Coordinates {
  const s = saturation / 100;
  const l = lightness / 100;
  const high = l <= 0.5 ? l * (s + 1) : l + s - l * s;
  return spread(l * 2 - high, high, hue);
}

/** https://drafts.csswg.org/css-color-4/#hwb-to-rgb */
export function hwbToRgb(hue: number, whiteness: number, blackness: number): Coordinates {
  const total = Math.max(1, whiteness / 100 + blackness / 100);
  const white = whiteness / 100 / total;
  const pure = 1 - white - blackness / 100 / total;
  const [red, green, blue] = spread(0, 1, hue);
  return [red * pure + white, green * pure + white, blue * pure + white];
}

/** The hue in degrees, not yet within [0, 360). Red is at `redHue`, 0 or 360, which affects the last digits. */
export function hueOf(red: number, green: number, blue: number, max: number, range: number, redHue = 360): number {
  if (range === 0) return 0;
  if (max === red) return (60 * (green - blue)) / range + redHue;
  return max === green ? (60 * (blue - red)) / range + 120 : (60 * (red - green)) / range + 240;
}

/** A gray's hue is meaningless, and a color out of gamut may get a negative saturation. https://drafts.csswg.org/css-color-4/#rgb-to-hsl */
export function rgbToRawHsl(red: number, green: number, blue: number): Coordinates {
  const max = Math.max(red, green, blue);
  const min = Math.min(red, green, blue);
  const lightness = (min + max) / 2;
  const saturation =
    lightness === 0 || lightness === 1 ? 0 : (100 * (max - lightness)) / Math.min(lightness, 1 - lightness);
  return [hueOf(red, green, blue, max, max - min), saturation, lightness * 100];
}

export function rgbToHsl(red: number, green: number, blue: number): Channels {
  const hsl = rgbToRawHsl(red, green, blue);
  return fuzzyEquals(hsl[1], 0) ? [null, hsl[1], hsl[2]] : hsl;
}

/** https://drafts.csswg.org/css-color-4/#rgb-to-hwb */
export function rgbToHwb(red: number, green: number, blue: number): Channels {
  const max = Math.max(red, green, blue);
  const min = Math.min(red, green, blue);
  const whiteness = min * 100;
  const blackness = 100 - max * 100;
  return [
    fuzzyAtMost(100, whiteness + blackness) ? null : hueOf(red, green, blue, max, max - min),
    whiteness,
    blackness,
  ];
}

/** https://drafts.csswg.org/css-color-4/#lch-to-lab */
export function lchToLab(lightness: number, chroma: number, hue: number): Coordinates {
  const radians = (hue * Math.PI) / 180;
  return [lightness, chroma * Math.cos(radians), chroma * Math.sin(radians)];
}

/** https://drafts.csswg.org/css-color-4/#lab-to-lch */
export function labToLch(lightness: number, a: number, b: number): Channels {
  const chroma = Math.sqrt(a ** 2 + b ** 2);
  const hue = (Math.atan2(b, a) * 180) / Math.PI;
  return [lightness, chroma, fuzzyEquals(chroma, 0) ? null : hue < 0 ? hue + 360 : hue];
}
