import { fuzzyInteger } from '../../base/fuzzy.ts';
import type { SassNumber } from '../number.ts';
import type { Units } from '../units.ts';
import { type Format, type Notation, optionalSpace } from './format.ts';

/** JavaScript's shortest text for a positive number, but never with an exponent. */
function plainDigits(number: number): string {
  const text = String(number);
  if (number >= 1e-6 && number < 1e21) return text;
  const [mantissa = '', exponent = '0'] = text.split('e');
  const digits = mantissa.replace('.', '');
  const shift = Number(exponent);
  return shift < 0 ? `0.${'0'.repeat(-shift - 1)}${digits}` : digits.padEnd(shift + 1, '0');
}

/** Rounds the text rather than the binary number, so that a written 5 always rounds up. */
function roundDigits(text: string, precision: number): string {
  const point = text.indexOf('.');
  let end = point + 1 + precision;
  if (point < 0 || text.length <= end) return text;
  const roundsUp = text.charAt(end) >= '5';
  const dropped = roundsUp ? '9' : '0';
  while (end > point + 1 && text[end - 1] === dropped) end--;
  if (end === point + 1) return roundsUp ? String(Number(text.slice(0, point)) + 1) : text.slice(0, point);
  return roundsUp ? text.slice(0, end - 1) + (Number(text[end - 1]) + 1) : text.slice(0, end);
}

/** A finite number with at most `precision` decimals. */
export function writeDigits(number: number, precision: number): string {
  if (Object.is(number, -0)) return '-0';
  if (Number.isSafeInteger(number)) return String(number);
  const size = Math.abs(number);
  const digits = roundDigits(plainDigits(fuzzyInteger(size) ?? size), precision);
  return number < 0 && digits !== '0' ? `-${digits}` : digits;
}

/**
 * Compressed CSS drops the zero before a point, but Sass misses some. It drops it from a number that it had to round,
 * and from a positive one with decimals to spare: `.5` and `-.3333333333`, but `-0.5` and `0.1234567891`.
 */
function digitsIn(number: number, { precision, isCompressed }: Notation): string {
  const digits = writeDigits(number, precision);
  if (!isCompressed || !/^-?0\./.test(digits)) return digits;
  const decimals = plainDigits(Math.abs(number)).length - '0.'.length;
  return decimals > precision || (number > 0 && decimals < precision) ? digits.replace('0.', '.') : digits;
}

/** A number as it stands inside `calc()`, where infinity and any product of units can be written. */
export function writeCalculated(value: number, units: Units, notation: Notation): string {
  const { numeratorUnits, denominatorUnits } = units;
  const space = optionalSpace(notation);
  const hasDigits = Number.isFinite(value);
  let text = hasDigits
    ? digitsIn(value, notation) + (numeratorUnits[0] ?? '')
    : String(value).replace('Infinity', 'infinity');
  for (const unit of numeratorUnits.slice(hasDigits ? 1 : 0)) text += `${space}*${space}1${unit}`;
  for (const unit of denominatorUnits) text += `${space}/${space}1${unit}`;
  return text;
}

/** A value with at most one unit. */
export function writeQuantity(value: number, unit: string, notation: Notation): string {
  if (Number.isFinite(value)) return digitsIn(value, notation) + unit;
  return `calc(${writeCalculated(value, { numeratorUnits: unit ? [unit] : [], denominatorUnits: [] }, notation)})`;
}

export function writeNumber(number: SassNumber, format: Format): string {
  let denominators = '';
  let head = number;
  for (; head.slash; head = head.slash.left) denominators = `/${writeNumber(head.slash.right, format)}${denominators}`;
  return writeWithoutSlash(head, format) + denominators;
}

function writeWithoutSlash(number: SassNumber, format: Format): string {
  const { value, unit } = number;
  const { traits } = format;
  if (number.hasComplexUnits) return `calc(${writeCalculated(value, number, format)})`;
  if (!Number.isFinite(value)) {
    if (traits.infinityAsCalculation) return writeQuantity(value, unit, format);
    return Number.isNaN(value) ? 'NaN' : `${value}${unit}`;
  }
  const digits = digitsIn(value === 0 && !traits.writesNegativeZero ? 0 : value, format);
  const isMarked = traits.marksRoundedWholes && !Number.isInteger(value) && !digits.includes('.');
  return isMarked ? `${digits}.0${unit}` : digits + unit;
}
