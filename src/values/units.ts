// https://drafts.csswg.org/css-values-4/#compatible-units

import { type ReadonlyList, readonlyList } from './arrays.ts';

export interface Units {
  readonly numeratorUnits: readonly string[];
  readonly denominatorUnits: readonly string[];
}

/** Per dimension, how many of each unit make up one and the same quantity. */
const DIMENSIONS: Record<string, number>[] = [
  { px: 96, in: 1, cm: 2.54, pc: 6, mm: 25.4, q: 101.6, pt: 72 },
  { deg: 360, grad: 400, rad: 2 * Math.PI, turn: 1 },
  { s: 1, ms: 1000 },
  { Hz: 1000, kHz: 1 },
  { dppx: 1, dpi: 96, dpcm: 96 / 2.54 },
];

/** Each convertible unit, with the first unit of its dimension. */
const CONVERTIBLE = new Map(
  DIMENSIONS.flatMap((counts) => {
    const [canonical = ''] = Object.keys(counts);
    return Object.entries(counts).map(([unit, count]) => [unit, { canonical, count }] as const);
  }),
);

export const NO_UNITS: ReadonlyList<string> = readonlyList([]);

// Making such a list is slow, so the units that people use share their lists.
const COMMON_UNITS = new Map(
  [...CONVERTIBLE.keys(), '%', 'em', 'rem', 'vw', 'vh', 'ch', 'fr'].map((unit) => [unit, readonlyList([unit])]),
);

export function unitList(units: readonly string[]): ReadonlyList<string> {
  if (units.length === 0) return NO_UNITS;
  return (units.length === 1 && COMMON_UNITS.get(units[0] as string)) || readonlyList(units);
}

/** The one unit that stands for all that convert to this one. */
export const canonicalUnit = (unit: string): string => CONVERTIBLE.get(unit)?.canonical ?? unit;

/** What to multiply by to go from one unit to another, if they are compatible. */
export function conversionFactor(from: string, to: string): number | undefined {
  if (from === to) return 1;
  const source = CONVERTIBLE.get(from);
  const target = CONVERTIBLE.get(to);
  return source && source.canonical === target?.canonical ? target.count / source.count : undefined;
}

/** Pairs each unit with the first free partner that it converts to, and gives back the units left on both sides. */
function pairUp(
  units: readonly string[],
  partners: readonly string[],
  onPair: (factorFromPartner: number) => void,
): [string[], string[]] {
  const waiting = new Map<string, number[]>();
  for (let index = partners.length - 1; index >= 0; index--) {
    const key = canonicalUnit(partners[index] ?? '');
    waiting
      .set(key, waiting.get(key) ?? [])
      .get(key)
      ?.push(index);
  }
  const taken = new Set<number>();
  const unpaired = units.filter((unit) => {
    const index = waiting.get(canonicalUnit(unit))?.pop();
    if (index === undefined) return true;
    taken.add(index);
    onPair(conversionFactor(partners[index] ?? '', unit) ?? 1);
    return false;
  });
  return [unpaired, partners.filter((_, index) => !taken.has(index))];
}

/** A value in other units, if they are compatible. */
export function convertUnits(value: number, from: Units, to: Units): number | undefined {
  const { numeratorUnits: above, denominatorUnits: below } = from;
  if (above === to.numeratorUnits && below === to.denominatorUnits) return value;
  if (above.length !== to.numeratorUnits.length || below.length !== to.denominatorUnits.length) return undefined;
  let result = value;
  const [strayAbove] = pairUp(to.numeratorUnits, above, (factor) => {
    result *= factor;
  });
  const [strayBelow] = pairUp(to.denominatorUnits, below, (factor) => {
    result /= factor;
  });
  return strayAbove.length + strayBelow.length === 0 ? result : undefined;
}

/** The units of a product, with those that cancel taken out, and its value in what remains. */
export function multiplyUnits(product: number, left: Units, right: Units): Units & { value: number } {
  let value = product;
  const cancel = (factor: number) => {
    value /= factor;
  };
  const [leftAbove, rightBelow] = pairUp(left.numeratorUnits, right.denominatorUnits, cancel);
  const [rightAbove, leftBelow] = pairUp(right.numeratorUnits, left.denominatorUnits, cancel);
  return { value, numeratorUnits: leftAbove.concat(rightAbove), denominatorUnits: leftBelow.concat(rightBelow) };
}

/** The units as `math.unit()` writes them. */
export function unitText({ numeratorUnits, denominatorUnits }: Units): string {
  const above = numeratorUnits.join('*');
  if (denominatorUnits.length === 0) return above;
  const below = denominatorUnits.length > 1 ? `(${denominatorUnits.join('*')})` : denominatorUnits[0];
  return above ? `${above}/${below}` : `${below}^-1`;
}
