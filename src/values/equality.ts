import { fuzzyBucket, fuzzyEquals } from '../base/fuzzy.ts';
import type { Budget } from '../base/limits.ts';
import { colorsEqual, coordinatesOf, rgbOf } from '../color/color.ts';
import type { CalculationValue } from './calculation.ts';
import type { SassMap } from './collections.ts';
import type { SassNumber } from './number.ts';
import { canonicalUnit, conversionFactor, convertUnits } from './units.ts';
import type { Value } from './value.ts';

type Comparable = Value | CalculationValue;

/** Sass's `==`. The budget pays for looking up the keys of maps. */
export function equals(a: Comparable, b: Comparable, budget?: Budget): boolean {
  switch (a.type) {
    case 'string':
      return b.type === 'string' && a.text === b.text;
    case 'number':
      return b.type === 'number' && numbersEqual(a, b);
    case 'color':
      return b.type === 'color' && colorsEqual(a.data, b.data);
    case 'boolean':
      return b.type === 'boolean' && a.value === b.value;
    case 'list':
      if (b.type === 'map') return a.length + b.length === 0;
      if (b.type !== 'list' || a.length !== b.length) return false;
      return a.separator === b.separator && a.hasBrackets === b.hasBrackets && allEqual(a.items, b.items, budget);
    case 'map':
      return b.type === 'map' ? mapsEqual(a, b, budget) : b.type === 'list' && a.length + b.length === 0;
    case 'calculation':
      return b.type === 'calculation' && a.name === b.name && allEqual(a.terms, b.terms);
    case 'operation':
      return b.type === 'operation' && operationsEqual(a, b);
    case 'null':
      return b.type === 'null';
    default:
      return a.type === b.type && a.target === b.target;
  }
}

function numbersEqual(a: SassNumber, b: SassNumber): boolean {
  const value = b.valueIn(a);
  return value !== undefined && fuzzyEquals(a.value, value);
}

function allEqual(a: readonly Comparable[], b: readonly Comparable[], budget?: Budget): boolean {
  return a.length === b.length && a.every((item, index) => equals(item, b[index] as Comparable, budget));
}

function mapsEqual(a: SassMap, b: SassMap, budget?: Budget): boolean {
  if (a.length !== b.length) return false;
  return a.entries.every(([key, value]) => {
    const other = b.find(key, budget);
    return other !== undefined && equals(value, other, budget);
  });
}

/** Walks the left operands in a loop, since a long sum is as deep on that side as it is long. */
function operationsEqual(first: CalculationValue, second: CalculationValue): boolean {
  let [a, b] = [first, second];
  for (; a.type === 'operation' && b.type === 'operation'; [a, b] = [a.left, b.left]) {
    if (a.operator !== b.operator || !equals(a.right, b.right)) return false;
  }
  return equals(a, b);
}

const combine = (hash: number, more: number) => (Math.imul(hash, 0x01000193) + more) | 0;

export function hashText(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = combine(hash, text.charCodeAt(index));
  return hash;
}

function hashNumber(number: number): number {
  const bucket = fuzzyBucket(number);
  return Math.abs(bucket) < 2 ** 63 ? combine(bucket / 2 ** 32, bucket % 2 ** 32) : hashText(String(number));
}

/** A 32-bit number that is the same for equal values. */
export function hashOf(value: Comparable): number {
  switch (value.type) {
    case 'string':
      return hashText(value.text);
    case 'number': {
      if (!value.hasComplexUnits) {
        const unit = canonicalUnit(value.unit);
        return combine(hashText(unit), hashNumber(value.value * (conversionFactor(value.unit, unit) ?? 1)));
      }
      const numeratorUnits = value.numeratorUnits.map(canonicalUnit);
      const denominatorUnits = value.denominatorUnits.map(canonicalUnit);
      const canonical = convertUnits(value.value, value, { numeratorUnits, denominatorUnits }) ?? 0;
      return numeratorUnits.reduce((sum, unit) => (sum + hashText(unit)) | 0, hashNumber(canonical));
    }
    case 'color': {
      const channels = value.isLegacy ? rgbOf(value.data) : coordinatesOf(value.data);
      return channels.map(hashNumber).reduce(combine, hashNumber(value.alpha));
    }
    case 'list':
      return value.items.map(hashOf).reduce(combine, 0);
    case 'map':
      return value.entries.reduce((sum, [key, item]) => (sum + combine(hashOf(key), hashOf(item))) | 0, 0);
    case 'calculation':
      return value.terms.map(hashOf).reduce(combine, hashText(value.name));
    case 'operation':
      return combine(hashOf(value.right), value.left.type === 'operation' ? 0 : hashOf(value.left));
    case 'boolean':
      return value.value ? 1 : 2;
    default:
      return 3;
  }
}
