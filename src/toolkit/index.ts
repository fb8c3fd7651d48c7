import { parseHex } from '../color/hex.ts';
import { Color, type ColorInput, toColor, tryParse } from './color.ts';
import { refuseColor } from './input.ts';

export type { ChannelFactors, ChannelValues } from './channels.ts';
export type { AmountOptions, WriteOptions } from './color.ts';
export type { Amount, ChannelObject } from './input.ts';
export type { Color, ColorInput };

/** Reads a color from CSS text, a `SassColor` or an object of channels. */
export function color(input: ColorInput): Color {
  return toColor(input);
}

/** Like `color()`, but gives `undefined` for what is no color. */
color.tryParse = (input: unknown): Color | undefined => tryParse(input);

/** Reads hex digits with the alpha first, as Qt and Android write them: `#aarrggbb` or `#argb`. The alpha is optional. */
color.fromArgb = (text: string): Color => {
  const hex = typeof text === 'string' ? text.trim() : '';
  const alphaEnd = hex.length === 9 ? 3 : hex.length === 5 ? 2 : 1;
  const data = parseHex(hex.slice(0, 1) + hex.slice(alphaEnd) + hex.slice(1, alphaEnd));
  return data ? new Color(data) : refuseColor(String(text), 'a color in #aarrggbb form');
};
