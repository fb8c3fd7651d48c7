import { abridge, fail } from '../../base/error.ts';
import { clamp } from '../../base/fuzzy.ts';
import { type Channel, HSL, HWB, type Space, spaceNamed, spaceNames } from '../../color/spaces.ts';
import type { Traits } from '../../dialects.ts';
import type { SassColor } from '../../values/color.ts';
import type { SassNumber } from '../../values/number.ts';
import { conversionFactor } from '../../values/units.ts';
import { expected, type Value } from '../../values/value.ts';
import { keywordText, kind } from '../parameters.ts';
import { didYouMean } from '../suggest.ts';

export function assertLegacy(value: Value, name: string): SassColor {
  const color = value.assertColor(name);
  return color.data.space.isLegacy ? color : expected('an RGB, HSL or HWB color', color, name);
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
export const alpha = kind((value, name) => clamp(fractionOf(value.assertNumber(name), 1, name), 0, 1));
