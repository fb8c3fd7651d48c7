// CSS has no HSV, so these convert to and from HWB, which describes the same cone. https://www.w3.org/TR/css-color-4/#the-hwb-notation

import { clamp } from '../base/fuzzy.ts';
import { balanceHwb, type Color, createColor, hwbOf } from './color.ts';
import type { Coordinates } from './cylindrical.ts';
import { HWB } from './spaces.ts';

/** The hue in degrees; saturation and value from 0 to 100. */
export function hsvOf(color: Color): Coordinates {
  const [hue, whiteness, blackness] = balanceHwb(hwbOf(color));
  const value = 100 - (blackness ?? 0);
  return [hue ?? 0, value === 0 ? 0 : 100 - ((whiteness ?? 0) / value) * 100, value];
}

/** An HWB color. Saturation and value are clamped. */
export function fromHsv([hue, saturation, value]: Coordinates, alpha: number): Color {
  const brightness = clamp(value, 0, 100);
  return createColor(HWB, [hue, ((100 - clamp(saturation, 0, 100)) * brightness) / 100, 100 - brightness], alpha);
}
