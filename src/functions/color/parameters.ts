import { abridge, fail } from '../../base/error.ts';
import { clamp } from '../../base/fuzzy.ts';
import type { Color } from '../../color/color.ts';
import { type Channel, HSL, HWB, type Space, spaceNamed, spaceNames } from '../../color/spaces.ts';
import type { Traits } from '../../dialects.ts';
import { SassColor } from '../../values/color.ts';
import type { SassNumber } from '../../values/number.ts';
import { conversionFactor } from '../../values/units.ts';
import { expected, type Value } from '../../values/value.ts';
import { describe } from '../../values/write/value.ts';
import { keywordText, kind } from '../parameters.ts';
import { didYouMean } from '../suggest.ts';

export function assertLegacy(value: Value, name: string): SassColor {
  const color = value.assertColor(name);
  return color.data.space.isLegacy ? color : expected('an RGB, HSL or HWB color', color, name);
}

/** The data of a legacy color. `remedy` is the argument with which the function would take any color. */
export function requireLegacy(color: SassColor, name: string, remedy: string): Color {
  return color.isLegacy
    ? color.data
    : fail(`To use a color in the ${color.space} space here, also pass $${remedy}, as in $${remedy}: oklch.`, name);
}

/** CSS has not settled what changing a missing channel means, so Sass refuses to. */
export function present(value: number | null, name: string, color: Color): number {
  return value ?? fail(`This channel is none in ${describe(new SassColor(color))}, so it cannot be changed.`, name);
}

/** A weight as a fraction. Dart Sass 2 insists on its `%`, but only in a call that names no color space. */
export function weightOf(weight: SassNumber, namesSpace: boolean, { lenientUnits }: Traits): number {
  return (namesSpace || lenientUnits ? weight : weight.assertUnit('%', 'weight')).assertInRange(0, 100, 'weight') / 100;
}

/** The items of a list such as `1 2 3`. A single value counts as a list of one. */
export function spacedItems(value: Value, name: string): readonly Value[] {
  const isSpaced = !value.hasBrackets && value.separator !== ',' && value.separator !== '/';
  return isSpaced ? value.items : expected('a list separated by spaces, without brackets', value, name);
}

export function spaceOf(value: Value, name: string): Space {
  const text = keywordText(value, name);
  return (
    spaceNamed(text) ?? fail(`There is no color space named ${abridge(text)}${didYouMean(text, spaceNames())}`, name)
  );
}

export const isNone = (value: Value): boolean =>
  value.type === 'string' && !value.hasQuotes && /^none$/i.test(value.text);

/** In degrees. If `isLenient`, a unit that is no angle is ignored. */
function degreesOf(angle: SassNumber, name: string, isLenient: boolean): number {
  if (!angle.hasUnits) return angle.value;
  const factor = angle.hasComplexUnits ? undefined : conversionFactor(angle.unit, 'deg');
  if (factor !== undefined) return angle.value * factor;
  return isLenient ? angle.value : expected('an angle', angle, name);
}

/** A plain number as it is, or a percentage of `max`. */
export function fractionOf(number: SassNumber, max: number, name: string): number {
  if (!number.hasUnits) return number.value;
  return number.hasUnit('%')
    ? (max * number.value) / 100
    : expected('a percentage or a number without units', number, name);
}

export const alphaValue = (value: Value, name: string): number =>
  clamp(fractionOf(value.assertNumber(name), 1, name), 0, 1);

/** The value that a number gives a channel. */
export function channelValue(number: SassNumber, channel: Channel, space: Space, { lenientUnits }: Traits): number {
  const { name, unit, max } = channel;
  if (unit === 'deg') return degreesOf(number, name, lenientUnits && space.isLegacy);
  if (space === HSL && lenientUnits) return (max * number.value) / 100;
  return fractionOf(space === HSL || space === HWB ? number.assertUnit('%', name) : number, max, name);
}

export const color = kind((value, name) => value.assertColor(name));
export const legacyColor = kind(assertLegacy);
export const space = kind(spaceOf);
export const degrees = kind((value, name, { traits }) =>
  degreesOf(value.assertNumber(name), name, traits.lenientUnits),
);
export const percentage = kind((value, name) => fractionOf(value.assertNumber(name), 100, name));
export const alpha = kind(alphaValue);
