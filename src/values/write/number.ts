import { fuzzyInteger } from '../../base/fuzzy.ts';
import type { Traits } from '../../dialects.ts';
import type { SassNumber } from '../number.ts';
import type { Units } from '../units.ts';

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

const WHOLES = Array.from({ length: 1000 }, (_, whole) => String(whole));
const TRIPLES = WHOLES.map((digits) => digits.padStart(3, '0'));
/** The last three decimals of a number, without their trailing zeros. */
const LAST_TRIPLES = TRIPLES.map((text, digits) => text.slice(0, digits % 10 > 0 ? 3 : digits % 100 > 0 ? 2 : 1));

/** For a whole number below a million that is not negative. */
export const writeWhole = (whole: number): string =>
  whole < 1000 ? (WHOLES[whole] as string) : `${WHOLES[(whole / 1000) | 0]}${TRIPLES[whole % 1000]}`;

/**
 * Ten decimals, three at a time, which takes a fraction of the time that turning a double into text does.
 * It declines a number so near a tie that scaling could have moved it across.
 */
function tenDecimals(number: number): string | undefined {
  const scaled = number * 1e10;
  const rounded = Math.round(scaled);
  if (!(number < 1e4 && Math.abs(scaled - rounded) < 0.45)) return undefined;
  const whole = Math.floor(rounded / 1e10) | 0;
  let rest = rounded - whole * 1e10;
  if (rest === 0) return writeWhole(whole);
  let text = `${writeWhole(whole)}.`;
  for (;;) {
    const digits = Math.floor(rest / 1e7) | 0;
    rest = (rest - digits * 1e7) * 1000;
    if (rest === 0) return text + LAST_TRIPLES[digits];
    text += TRIPLES[digits];
  }
}

/** A finite number with at most `precision` decimals. */
export function writeDigits(number: number, precision: number): string {
  if (Object.is(number, -0)) return '-0';
  const size = Math.abs(number);
  const digits =
    (precision === 10 && tenDecimals(size)) || roundDigits(plainDigits(fuzzyInteger(size) ?? size), precision);
  return number < 0 && digits !== '0' ? `-${digits}` : digits;
}

/** A number as it stands inside `calc()`, where infinity and any product of units can be written. */
export function writeCalculated(value: number, units: Units, precision: number): string {
  const { numeratorUnits, denominatorUnits } = units;
  const hasDigits = Number.isFinite(value);
  let text = hasDigits
    ? writeDigits(value, precision) + (numeratorUnits[0] ?? '')
    : String(value).replace('Infinity', 'infinity');
  for (const unit of numeratorUnits.slice(hasDigits ? 1 : 0)) text += ` * 1${unit}`;
  for (const unit of denominatorUnits) text += ` / 1${unit}`;
  return text;
}

/** A value with at most one unit. */
export function writeQuantity(value: number, unit: string, precision: number): string {
  if (Number.isFinite(value)) return writeDigits(value, precision) + unit;
  return `calc(${writeCalculated(value, { numeratorUnits: unit ? [unit] : [], denominatorUnits: [] }, precision)})`;
}

export function writeNumber(number: SassNumber, precision: number): string {
  let denominators = '';
  let head = number;
  for (; head.slash; head = head.slash.left)
    denominators = `/${writeNumber(head.slash.right, precision)}${denominators}`;
  if (head.hasComplexUnits) return `calc(${writeCalculated(head.value, head, precision)})${denominators}`;
  return writeQuantity(head.value, head.unit, precision) + denominators;
}

/** For dialects without calculations, which know no `-0` and write infinity as a word. */
export function writeEarlyNumber(number: SassNumber, precision: number, traits: Traits): string {
  const { value, unit, slash, hasComplexUnits } = number;
  if (slash || hasComplexUnits) return writeNumber(number, precision);
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NaN' : `${value}${unit}`;
  const digits = writeDigits(traits.writesNegativeZero ? value : value + 0, precision);
  const onlyRoundsToWhole = traits.marksRoundedWholes && !Number.isInteger(value) && !digits.includes('.');
  return `${digits}${onlyRoundsToWhole ? '.0' : ''}${unit}`;
}
