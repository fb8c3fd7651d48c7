// Reads what people pass to the toolkit: colors in their many forms, and amounts.

import { numberPattern } from '../../grammar/number-pattern.ts';
import { abridge, fail, place, SassError } from '../base/error.ts';
import { clamp } from '../base/fuzzy.ts';
import { type Color as ColorData, coordinatesOf } from '../color/color.ts';
import type { Coordinates } from '../color/cylindrical.ts';
import { SassColor } from '../values/color.ts';
import { parseCssText } from './css-text.ts';
import { MODELS, type Model, withinRange } from './models.ts';

type WithAlpha<Channels extends string> = Readonly<Record<Channels, number>> & { readonly alpha?: number };

/**
 * A color by its channels, with short names or full ones. RGB runs from 0 to 255, hues are degrees, the alpha runs
 * from 0 to 1 and the rest from 0 to 100.
 */
export type ChannelObject =
  | WithAlpha<'r' | 'g' | 'b'>
  | WithAlpha<'h' | 's' | 'l'>
  | WithAlpha<'h' | 'w' | 'b'>
  | WithAlpha<'h' | 's' | 'v'>
  | WithAlpha<'red' | 'green' | 'blue'>
  | WithAlpha<'hue' | 'saturation' | 'lightness'>
  | WithAlpha<'hue' | 'whiteness' | 'blackness'>
  | WithAlpha<'hue' | 'hsvSaturation' | 'hsvValue'>;

/** A fraction such as `0.1`, or a percentage such as `'10%'`. */
export type Amount = number | `${number}%`;

function clamped({ channels, max, write }: Model, values: readonly number[], alpha: number): ColorData {
  const inRange = channels.map(([, name], index) => withinRange(values[index] ?? 0, name, max));
  return write(inRange as Coordinates, clamp(alpha, 0, 1));
}

function fromChannels(object: Record<string, unknown>): ColorData | undefined {
  const model = MODELS.find(({ channels }) => channels.every((names) => names.some((name) => name in object)));
  // Other libraries call the alpha `a`. Ignoring it would silently make the color opaque.
  if (!model || ('a' in object && !('alpha' in object))) return undefined;
  const values = [...model.channels.map(([letter, name]) => object[letter] ?? object[name]), object.alpha ?? 1];
  return values.every(Number.isFinite) ? clamped(model, values as number[], values[3] as number) : undefined;
}

/** Browsers clamp the channels of `hsl(120, 150%, 50%)`, where Sass would keep a color that is out of gamut. */
function fromText(text: string): ColorData | undefined {
  const color = parseCssText(text);
  const model = MODELS.find(({ channels }) => channels.map(([letter]) => letter).join('') === color?.space.name);
  return color && model ? clamped(model, coordinatesOf(color), color.alpha ?? 0) : color;
}

export function readColor(input: unknown): ColorData | undefined {
  if (typeof input === 'string') return fromText(input.trim());
  if (input instanceof SassColor) return input.data;
  return typeof input === 'object' && input !== null ? fromChannels(input as Record<string, unknown>) : undefined;
}

export function refuseColor(input: unknown, what = 'a CSS color'): never {
  if (typeof input !== 'string') {
    return fail(
      'Expected CSS text or an object of finite numbers: {r, g, b}, {h, s, l}, {h, w, b} or {h, s, v}, and an optional "alpha".',
    );
  }
  throw place(new SassError(`"${abridge(input)}" is not ${what}.`), { text: input }, { start: 0, end: input.length });
}

const PERCENTAGE = numberPattern('%');

export const isPercentage = (amount: unknown): amount is `${number}%` =>
  typeof amount === 'string' && PERCENTAGE.test(amount);

export const shown = (value: unknown): string =>
  typeof value === 'string' ? `'${abridge(value)}'` : typeof value === 'number' ? String(value) : typeof value;

/** An amount in percent, from `min` to 100. `usage` writes a call around an amount, for the message. */
export function percentOf(amount: unknown, usage: (amount: string) => string, min = 0): number {
  const value =
    typeof amount === 'number' ? amount * 100 : isPercentage(amount) ? Number.parseFloat(amount) : Number.NaN;
  if (value >= min && value <= 100) return value;
  const meant = typeof amount === 'number' && amount >= min && amount <= 100 ? amount : 10;
  const spellings = `${usage(String(Number((meant / 100).toPrecision(12))))} or ${usage(`'${meant}%'`)}`;
  return fail(`${usage(shown(amount))} needs a fraction from ${min / 100} to 1 or a percentage, as in ${spellings}.`);
}

export function finite(value: unknown, name: string): number {
  return typeof value === 'number' && Number.isFinite(value)
    ? value
    : fail(`${name} must be a finite number, but is ${shown(value)}.`);
}
