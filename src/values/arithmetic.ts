import { fuzzyAtMost, fuzzyLess } from '../base/fuzzy.ts';
import { SassNumber } from './number.ts';
import { footprintOf } from './size.ts';
import { multiplyUnits, type Units } from './units.ts';
import type { Value } from './value.ts';

/** Whether one converts to the other's units. */
export const areCompatible = (a: SassNumber, b: SassNumber): boolean => a.valueIn(b) !== undefined;

/** Whether they can be added and compared, which a number without units always can. */
export const areComparable = (a: SassNumber, b: SassNumber): boolean =>
  !a.hasUnits || !b.hasUnits || areCompatible(a, b);

const withUnitsOfEither = (value: number, a: SassNumber, b: SassNumber) => new SassNumber(value, a.hasUnits ? a : b);

export const add = (a: SassNumber, b: SassNumber): SassNumber =>
  withUnitsOfEither(a.value + b.coerceValueToMatch(a), a, b);

export const subtract = (a: SassNumber, b: SassNumber): SassNumber =>
  withUnitsOfEither(a.value - b.coerceValueToMatch(a), a, b);

export const modulo = (a: SassNumber, b: SassNumber): SassNumber =>
  withUnitsOfEither(flooredModulo(a.value, b.coerceValueToMatch(a)), a, b);

export const isNegative = (number: number): boolean => number < 0 || Object.is(number, -0);

/** The remainder with the divisor's sign. https://drafts.csswg.org/css-values-4/#funcdef-mod */
export function flooredModulo(dividend: number, divisor: number): number {
  if (Math.abs(divisor) === Infinity) {
    return Number.isFinite(dividend) && isNegative(dividend) === divisor < 0 ? dividend : Number.NaN;
  }
  const remainder = dividend % divisor;
  if (remainder === 0) return 0;
  const positive = remainder < 0 ? remainder + Math.abs(divisor) : remainder;
  return divisor < 0 ? positive + divisor : positive;
}

function product(value: number, a: Units, b: Units): SassNumber {
  const result = multiplyUnits(value, a, b);
  return new SassNumber(result.value, result);
}

export function multiply(a: SassNumber, b: SassNumber): SassNumber {
  const value = a.value * b.value;
  return a.hasUnits && b.hasUnits ? product(value, a, b) : withUnitsOfEither(value, a, b);
}

export function divide(a: SassNumber, b: SassNumber): SassNumber {
  const value = a.value / b.value;
  if (!b.hasUnits) return new SassNumber(value, a);
  if (a.hasUnit(b.unit) && !b.hasComplexUnits) return new SassNumber(value);
  return product(value, a, { numeratorUnits: b.denominatorUnits, denominatorUnits: b.numeratorUnits });
}

export const isLess = (a: SassNumber, b: SassNumber): boolean => fuzzyLess(a.value, b.coerceValueToMatch(a));
export const isAtMost = (a: SassNumber, b: SassNumber): boolean => fuzzyAtMost(a.value, b.coerceValueToMatch(a));
export const isGreater = (a: SassNumber, b: SassNumber): boolean => fuzzyLess(b.coerceValueToMatch(a), a.value);
export const isAtLeast = (a: SassNumber, b: SassNumber): boolean => fuzzyAtMost(b.coerceValueToMatch(a), a.value);

/** The quotient, which is written as `a/b` until something uses it. */
export function slashed(a: SassNumber, b: SassNumber, isCss = false): SassNumber {
  const quotient = divide(a, b);
  quotient.slash = { left: a, right: b, footprint: footprintOf(a) + footprintOf(b), isCss };
  return quotient;
}

export function withoutSlash(value: Value): Value {
  return value.type === 'number' && value.slash && !value.slash.isCss ? new SassNumber(value.value, value) : value;
}
