// Floating-point comparisons that ignore noise beyond the tenth decimal.
// https://github.com/sass/sass/blob/main/spec/types/number.md#fuzzy-equality

const EPSILON = 1e-11;

/** Numbers are fuzzily equal when they fall in the same bucket. */
export const fuzzyBucket = (number: number): number => roundHalfAway(number * 1e11);

export const fuzzyEquals = (a: number, b: number): boolean =>
  a === b || (Math.abs(a - b) <= EPSILON && fuzzyBucket(a) === fuzzyBucket(b));

export const fuzzyLess = (a: number, b: number): boolean => a < b && !fuzzyEquals(a, b);
export const fuzzyAtMost = (a: number, b: number): boolean => a < b || fuzzyEquals(a, b);

export const fuzzyInRange = (number: number, min: number, max: number): boolean =>
  fuzzyAtMost(min, number) && fuzzyAtMost(number, max);

/** The whole number that a number is, if it is one. */
export function fuzzyInteger(number: number): number | undefined {
  const rounded = Math.round(number);
  return Number.isFinite(number) && fuzzyEquals(number, rounded) ? rounded + 0 : undefined;
}

/** Halves go away from zero, and the result is never `-0`. */
export const roundHalfAway = (number: number): number =>
  number < 0 ? 0 - Math.round(-number) : Math.round(number) + 0;

/** Like `roundHalfAway`, but what is nearly a half counts as one. */
export function fuzzyRound(number: number): number {
  const size = Math.abs(number);
  const whole = Math.floor(size);
  const fraction = size - whole;
  // No branch on the fraction, which the processor could only guess.
  const rounded = whole + Number(fraction > 0.5 - EPSILON / 2);
  return number < 0 ? 0 - rounded : rounded;
}

/** As in CSS, NaN clamps to the minimum. */
export const clamp = (number: number, min: number, max: number): number => (number > min ? Math.min(number, max) : min);
