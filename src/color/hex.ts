import { clamp, fuzzyRound } from '../base/fuzzy.ts';
import { type Color, rgbOf } from './color.ts';
import { displayed } from './contrast.ts';
import { nameOf } from './names.ts';
import { RGB } from './spaces.ts';

const DIGITS = '0123456789abcdef';

/** The value of a hex digit, given as a character code. Any other character is negative enough to spoil its byte. */
function digitValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lowercase = code | 0x20;
  return lowercase >= 0x61 && lowercase <= 0x66 ? lowercase - 0x61 + 10 : -0x100;
}

/** Negative if a digit is not hex. */
function byteAt(text: string, index: number, width: number): number {
  const start = 1 + index * width;
  return digitValue(text.charCodeAt(start)) * 16 + digitValue(text.charCodeAt(start + width - 1));
}

/** Reads `#` and 3, 4, 6 or 8 hex digits. */
export function parseHex(text: string): Color | undefined {
  const digits = text.length - 1;
  if (text[0] !== '#' || !(digits === 6 || digits === 3 || digits === 8 || digits === 4)) return undefined;
  const width = digits > 4 ? 2 : 1;
  const red = byteAt(text, 0, width);
  const green = byteAt(text, 1, width);
  const blue = byteAt(text, 2, width);
  const alpha = digits === 4 * width ? byteAt(text, 3, width) : 255;
  return (red | green | blue | alpha) < 0
    ? undefined
    : { space: RGB, channels: [red, green, blue], alpha: alpha / 255 };
}

/** `#rrggbb` for whole numbers from 0 to 255. With `toString(16)`, a compiled `lighten()` takes a tenth longer. */
export function hexOf(red: number, green: number, blue: number): string {
  const high = (byte: number) => DIGITS.charCodeAt(byte >> 4);
  const low = (byte: number) => DIGITS.charCodeAt(byte & 15);
  return String.fromCharCode(0x23, high(red), low(red), high(green), low(green), high(blue), low(blue));
}

/** Red, green, blue and alpha from 0 to 255, for the nearest color that sRGB can show. */
export function bytesOf(color: Color): [number, number, number, number] {
  const [red, green, blue] = rgbOf(displayed(color));
  const byte = (value: number) => clamp(fuzzyRound(value), 0, 255);
  return [byte(red), byte(green), byte(blue), byte((color.alpha ?? 0) * 255)];
}

/** Writes any color in hex, with its alpha last as in CSS, first as in Qt and Android, or not at all. */
export function writeHex(color: Color, alphaPlace: 'last' | 'first' | 'none'): string {
  const [red, green, blue, alpha] = bytesOf(color);
  const hex = hexOf(red, green, blue);
  if (alphaPlace === 'none') return hex;
  const digits = alpha.toString(16).padStart(2, '0');
  return alphaPlace === 'last' ? hex + digits : `#${digits}${hex.slice(1)}`;
}

/** The CSS name of a color whose rounded channels have one. */
export function roundedNameOf(color: Color): string | undefined {
  const [red, green, blue, alpha] = bytesOf(color);
  if (alpha === 255) return nameOf(red, green, blue);
  return red + green + blue + alpha === 0 ? 'transparent' : undefined;
}
