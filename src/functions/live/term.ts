// The formula for one channel of a relative color.
import { fail } from '../../base/error.ts';
import { writeDigits } from '../../values/write/number.ts';

/**
 * `clamp(min, base * scale + offset, max)`. Adding, scaling or clamping such a formula gives another of the same shape,
 * so many steps can be written as one: `darken()` by 10% and then by 5% is `max(0, l - 15)`.
 */
export interface Term {
  /** A channel's keyword such as `l`, or a call, a product or a parenthesized sum of such keywords. */
  readonly base: string;
  readonly scale: number;
  readonly offset: number;
  readonly min: number;
  readonly max: number;
}

export const termOf = (base: string): Term => ({ base, scale: 1, offset: 0, min: -Infinity, max: Infinity });

const within = (value: number, min: number, max: number) => Math.max(min, Math.min(value, max));

/** `term * scale + offset`. */
export function linear(term: Term, scale: number, offset: number): Term {
  if (scale === 0) return { ...termOf(term.base), scale, offset };
  const ends = [term.min * scale + offset, term.max * scale + offset];
  return {
    base: term.base,
    scale: term.scale * scale,
    offset: term.offset * scale + offset,
    min: Math.min(...ends),
    max: Math.max(...ends),
  };
}

export const clamped = (term: Term, min: number, max: number): Term => ({
  ...term,
  min: within(term.min, min, max),
  max: within(term.max, min, max),
});

/** One term after another: the result of `first` takes the place of the base of `second`. */
export const composed = (first: Term, { scale, offset, min, max }: Term): Term =>
  clamped(linear(first, scale, offset), min, max);

/** What a term gives for a value of its base. */
export const valueAt = ({ scale, offset, min, max }: Term, base: number): number =>
  within(base * scale + offset, min, max);

export const digits = (number: number): string =>
  Number.isFinite(number) ? writeDigits(number + 0, 10) : fail(`A live color needs finite amounts, but got ${number}.`);

/** `l * 0.5 + 50`, without the bounds. */
export function writeSum({ base, scale, offset }: Term): string {
  if (scale === 0) return digits(offset);
  if (scale === -1) return `${digits(offset)} - ${base}`;
  const product = scale === 1 ? base : `${base} * ${digits(scale)}`;
  return offset === 0 ? product : `${product} ${offset < 0 ? '-' : '+'} ${digits(Math.abs(offset))}`;
}

export function writeTerm(term: Term): string {
  const { scale, min, max } = term;
  if (scale === 0 || min === max) return digits(valueAt(term, 0));
  const sum = writeSum(term);
  if (min > -Infinity)
    return max < Infinity ? `clamp(${digits(min)}, ${sum}, ${digits(max)})` : `max(${digits(min)}, ${sum})`;
  if (max < Infinity) return `min(${digits(max)}, ${sum})`;
  if (sum !== term.base) return `calc(${sum})`;
  return sum.startsWith('(') ? `calc${sum}` : sum;
}
