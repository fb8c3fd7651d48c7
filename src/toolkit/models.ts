// The four ways in which the toolkit describes a color by its channels.
import { clamp } from '../base/fuzzy.ts';
import { balanceHwb, type Color as ColorData, createColor, hslOf, hwbOf, rgbOf } from '../color/color.ts';
import type { Coordinates } from '../color/cylindrical.ts';
import { fromHsv, hsvOf } from '../color/hsv.ts';
import { HSL, HWB, RGB } from '../color/spaces.ts';

export interface Model {
  /** Each channel's short name and then its full one, which is also that of its getter. */
  readonly channels: readonly (readonly [letter: string, name: string])[];
  /** The upper bound of every channel but the hue. */
  readonly max: number;
  read(color: ColorData): Coordinates;
  write(values: Coordinates, alpha: number): ColorData;
}

export const MODELS: readonly Model[] = [
  {
    channels: Object.entries({ r: 'red', g: 'green', b: 'blue' }),
    max: 255,
    read: rgbOf,
    write: (values, alpha) => createColor(RGB, values, alpha),
  },
  {
    channels: Object.entries({ h: 'hue', s: 'saturation', l: 'lightness' }),
    max: 100,
    read: hslOf,
    write: (values, alpha) => createColor(HSL, values, alpha),
  },
  {
    channels: Object.entries({ h: 'hue', w: 'whiteness', b: 'blackness' }),
    max: 100,
    read: hwbOf,
    write: (values, alpha) => createColor(HWB, balanceHwb(values), alpha),
  },
  { channels: Object.entries({ h: 'hue', s: 'hsvSaturation', v: 'hsvValue' }), max: 100, read: hsvOf, write: fromHsv },
];

/** Keeps a channel in its range, so that the color stays one that a screen can show. A hue has no range. */
export const withinRange = (value: number, name: string, max: number): number =>
  name === 'hue' ? value : clamp(value, 0, max);
