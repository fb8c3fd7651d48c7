// Reads what people pass to the toolkit: colors in their many forms, and amounts.

import { numberPattern } from '../../grammar/number-pattern.ts';
import { abridge, fail, place, SassError } from '../base/error.ts';
import { clamp } from '../base/fuzzy.ts';
import { type Color as ColorData, createClamped } from '../color/color.ts';
import type { Coordinates } from '../color/cylindrical.ts';
import { fromHsv } from '../color/hsv.ts';
import { parseColor } from '../color/parse.ts';
import { HSL, HWB, RGB } from '../color/spaces.ts';
import { SassColor } from '../values/color.ts';

type WithAlpha<Channels extends string> = Readonly<Record<Channels, number>> & { readonly alpha?: number };

/** RGB runs from 0 to 255, hues are degrees, alpha runs from 0 to 1 and the rest from 0 to 100. */
export type ChannelObject =
  WithAlpha<'r' | 'g' | 'b'> | WithAlpha<'h' | 's' | 'l'> | WithAlpha<'h' | 'w' | 'b'> | WithAlpha<'h' | 's' | 'v'>;

/** A fraction such as `0.1`, or a percentage such as `'10%'`. */
export type Amount = number | `${number}%`;

const percent = (value: number) => clamp(value, 0, 100);

const MODELS: [keys: string, build: (values: Coordinates, alpha: number) => ColorData][] = [
  ['rgb', (values, alpha) => createClamped(RGB, values, alpha)],
  ['hsl', ([h, s, l], alpha) => createClamped(HSL, [h, percent(s), percent(l)], alpha)],
  ['hwb', ([h, w, b], alpha) => createClamped(HWB, [h, percent(w), percent(b)], alpha)],
  ['hsv', (values, alpha) => fromHsv(values, clamp(alpha, 0, 1))],
];

function fromChannels(object: Record<string, unknown>): ColorData | undefined {
  const [keys, build] = MODELS.find(([names]) => [...names].every((name) => name in object)) ?? [];
  // Other libraries call the alpha `a`. Ignoring it would silently make the color opaque.
  if (!keys || !build || ('a' in object && !('alpha' in object))) return undefined;
  const values = [...[...keys].map((name) => object[name]), object.alpha ?? 1];
  return values.every(Number.isFinite) ? build(values.slice(0, 3) as Coordinates, values[3] as number) : undefined;
}

export function readColor(input: unknown): ColorData | undefined {
  if (typeof input === 'string') return parseColor(input.trim());
  if (input instanceof SassColor) return input.data;
  return typeof input === 'object' && input !== null ? fromChannels(input as Record<string, unknown>) : undefined;
}

export function refuseColor(input: unknown, what = 'a CSS color'): never {
  if (typeof input !== 'string') {
    return fail(
      'Expected a color: CSS text, or {r, g, b}, {h, s, l}, {h, w, b} or {h, s, v} with finite numbers and perhaps an alpha.',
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
