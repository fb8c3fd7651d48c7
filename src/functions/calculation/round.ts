// https://drafts.csswg.org/css-values-4/#round-func
import { fail } from '../../base/error.ts';
import { roundHalfAway } from '../../base/fuzzy.ts';
import { areCompatible } from '../../values/arithmetic.ts';
import type { CalculationValue } from '../../values/calculation.ts';
import { SassNumber } from '../../values/number.ts';
import { wholeBy } from '../math.ts';
import { isSubstitution } from '../plain-css.ts';
import { checkCompatible } from './simplify.ts';

const STRATEGIES = ['nearest', 'up', 'down', 'to-zero'];

function roundToStep(strategy: string, value: number, step: number): number {
  if (step === 0 || Number.isNaN(value) || Number.isNaN(step)) return Number.NaN;
  if (!Number.isFinite(value)) return Number.isFinite(step) ? value : Number.NaN;
  if (!Number.isFinite(step)) {
    if (value > 0) return strategy === 'up' ? Infinity : 0;
    return value === 0 ? value : strategy === 'down' ? -Infinity : -0;
  }
  if (strategy === 'nearest') return wholeBy(roundHalfAway, value / step) * step;
  const goesUp = strategy === 'to-zero' ? value < 0 : (strategy === 'up') === step > 0;
  return wholeBy(goesUp ? Math.ceil : Math.floor, value / step) * step;
}

/** `round(number)`, `round(number, step)` or `round(strategy, number, step)`. */
export function round(args: readonly CalculationValue[]): SassNumber | undefined {
  const [first] = args;
  if (args.length === 1)
    return first?.type === 'number' ? new SassNumber(wholeBy(roundHalfAway, first.value), first) : undefined;
  const strategy = first?.type === 'string' && STRATEGIES.includes(first.text) ? first.text : undefined;
  const [number, step] = args.slice(-2);
  if (args.length === 2 && strategy && step?.type !== 'string')
    fail(`round() needs a step after "${strategy}" and its number.`);
  if (args.length === 3 && !strategy) {
    if (first?.type === 'string' && isSubstitution(first)) return undefined;
    fail("Expected nearest, up, down or to-zero as the first of round()'s three arguments.");
  }
  if (number?.type !== 'number' || step?.type !== 'number') return undefined;
  checkCompatible([number, step]);
  if (!areCompatible(number, step)) return undefined;
  return new SassNumber(roundToStep(strategy ?? 'nearest', number.value, step.convertValueToMatch(number)), number);
}
