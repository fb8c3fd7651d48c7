// A color as a formula over one that only the browser knows: `hsl(from var(--brand) h s max(0, l - 10))`.
// https://drafts.csswg.org/css-color-5/#relative-colors
import { ALPHA, type Channel, HWB, RGB, type Space } from '../../color/spaces.ts';
import { type SassString, unquoted } from '../../values/string.ts';
import type { Value } from '../../values/value.ts';
import { composed, type Term, termOf, valueAt, writeTerm } from './term.ts';
import { isUnknownColor } from './unknown.ts';

export interface RelativeColor {
  /** The CSS of the color that the terms read. */
  readonly origin: string;
  readonly space: Space;
  /** The formula of each channel that has changed, which may include the alpha. */
  readonly terms: ReadonlyMap<Channel, Term>;
  /** Whether the color is sure to lie within sRGB, given that the unknown color does. Formulas are then shorter. */
  readonly isInGamut: boolean;
}

/** A channel as it is in the origin. CSS calls it by its first letter. */
export const unchanged = (channel: Channel): Term => termOf(channel === ALPHA ? 'alpha' : channel.name.charAt(0));

export const colorAt = (origin: string, isInGamut = true): RelativeColor => ({
  origin,
  space: RGB,
  terms: new Map(),
  isInGamut,
});

/** To Sass a formula is a string. This finds the formula again when the string is passed to the next function. */
const formulas = new WeakMap<Value, RelativeColor>();

export const isFormula = (value: Value | undefined): boolean => value !== undefined && formulas.has(value);

export const relativeColorOf = (value: Value): RelativeColor | undefined =>
  formulas.get(value) ?? (isUnknownColor(value) ? colorAt(value.text) : undefined);

export function writeRelative({ origin, space, terms }: RelativeColor): string {
  if (terms.size === 0) return origin;
  const channels = space.channels.map((channel) => writeTerm(terms.get(channel) ?? unchanged(channel))).join(' ');
  const alpha = terms.get(ALPHA);
  const start = space.isPredefined ? `color(from ${origin} ${space.name}` : `${space.name}(from ${origin}`;
  return `${start} ${channels}${alpha ? ` / ${writeTerm(alpha)}` : ''})`;
}

export function toValue(color: RelativeColor): SassString {
  const value = unquoted(writeRelative(color));
  formulas.set(value, color);
  return value;
}

/**
 * The color's CSS, for the browser to read in `space`. Sass goes back to RGB after each step, so a color that has
 * become black, white or gray forgets its hue. A browser that stays in one space would remember it.
 */
export function originIn(space: Space, color: RelativeColor): string {
  const text = writeRelative(color);
  return color.space === space && space.hueIndex >= 0 ? `rgb(from ${text} r g b)` : text;
}

const changes = ([channel, term]: [Channel, Term]) => writeTerm(term) !== unchanged(channel).base;

const channelsIn = (terms: ReadonlyMap<Channel, Term>) => [...terms].filter(([channel]) => channel !== ALPHA);

/** Whether `first` moves a channel toward one of its bounds, and `second` leaves it there once it has arrived. */
function continues(first: Term, second: Term, { min, max }: Channel): boolean {
  const middle = (min + max) / 2;
  const shift = valueAt(first, middle) - middle;
  const bound = shift > 0 ? max : min;
  return shift !== 0 && first.scale > 0 && valueAt(second, bound) === bound;
}

/** Whether one formula can do the work of the color's own and then of `steps`, with exactly the same result. */
function canMerge(color: RelativeColor, space: Space, steps: ReadonlyMap<Channel, Term>): boolean {
  const [before, after] = [channelsIn(color.terms), channelsIn(steps)];
  if (after.some(([channel, { base }]) => base !== unchanged(channel).base)) return false;
  if (before.length === 0 || after.length === 0) return true;
  if (color.space !== space) return false;
  if (space.hueIndex < 0) return true;
  // A merged `lighten(darken($c, 100%), 10%)` would bring back the hue that black has lost; see `originIn`.
  return after.every(
    ([channel, step]) =>
      channel.kind === 'hue' ||
      (space !== HWB && before.every(([other, term]) => other === channel && continues(term, step, channel))),
  );
}

function keepsInGamut(space: Space, [{ kind, min, max }, step]: [Channel, Term]): boolean {
  const ends = [valueAt(step, min), valueAt(step, max)];
  return space.model === RGB.model && (kind === 'hue' || ends.every((end) => end >= min && end <= max));
}

/** Applies one function to a color. `change` gives each channel's formula, or nothing to leave the channel as it is. */
export function withChannels(
  color: RelativeColor,
  space: Space,
  change: (channel: Channel, value: Term, index: number) => Term | undefined,
): RelativeColor {
  const steps = new Map<Channel, Term>();
  [...space.channels, ALPHA].forEach((channel, index) => {
    const step = change(channel, unchanged(channel), index);
    if (step && changes([channel, step])) steps.set(channel, step);
  });
  const isInGamut = color.isInGamut && channelsIn(steps).every((step) => keepsInGamut(space, step));
  if (!canMerge(color, space, steps)) return { origin: originIn(space, color), space, terms: steps, isInGamut };
  const terms = new Map(color.terms);
  for (const [channel, step] of steps) terms.set(channel, composed(terms.get(channel) ?? unchanged(channel), step));
  const merged = new Map([...terms].filter(changes));
  return { origin: color.origin, space: channelsIn(steps).length > 0 ? space : color.space, terms: merged, isInGamut };
}
