// CSS's math functions: https://drafts.csswg.org/css-values-4/#math
import { fail } from '../../base/error.ts';
import type { Traits } from '../../dialects.ts';
import * as arithmetic from '../../values/arithmetic.ts';
import { type CalculationValue, SassCalculation } from '../../values/calculation.ts';
import { SassNumber } from '../../values/number.ts';
import type { Documentation } from '../builtin.ts';
import type { FunctionDescription } from '../context.ts';
import { cssAbsolute, degreesFrom, hypotenuse } from '../math.ts';
import { radiansOf } from '../parameters.ts';
import { round } from './round.ts';
import { checkCompatible, unwrap } from './simplify.ts';

type Result = SassNumber | SassCalculation;

/** Gives nothing where only the browser can work the result out. */
type Simplify = (args: readonly CalculationValue[], traits: Traits) => Result | undefined;

export interface Calculation extends Documentation {
  readonly name: string;
  /** As the reference shows them: `[]` marks an optional one, and `...` any number. */
  readonly parameters: string;
  readonly minArguments: number;
  readonly maxArguments: number;
  /** Sass had a function of this name before CSS did. Calls that CSS would not allow still go to that one. */
  readonly shadowsBuiltin: boolean;
  readonly simplify: Simplify;
}

function calculation(signature: string, summary: string, example: [string, string], simplify: Simplify): Calculation {
  const [name = '', parameters = ''] = signature.split(/[()]/);
  const list = parameters.split(', ');
  return {
    name,
    parameters,
    summary,
    example: [`${name}(${example[0]})`, example[1]],
    minArguments: list.filter((parameter) => !parameter.startsWith('[')).length,
    maxArguments: parameters.endsWith('...') ? Infinity : list.length,
    shadowsBuiltin: ['min', 'max', 'round', 'abs'].includes(name),
    simplify,
  };
}

type Numbers = [SassNumber, SassNumber, SassNumber];

const areNumbers = (args: readonly CalculationValue[]): args is Numbers => args.every(({ type }) => type === 'number');

/** For a function that can be worked out as soon as all of its arguments are numbers. */
const ofNumbers =
  (compute: (numbers: Numbers, traits: Traits) => Result | undefined): Simplify =>
  (args, traits) =>
    areNumbers(args) ? compute(args, traits) : undefined;

/** For a function whose arguments must measure the same thing. */
const ofCompatible =
  (compute: (numbers: Numbers) => Result | undefined): Simplify =>
  (args) => {
    checkCompatible(args);
    return areNumbers(args) && args.every((number) => arithmetic.areCompatible(args[0], number))
      ? compute(args)
      : undefined;
  };

const plain = (number: SassNumber) => number.assertNoUnits().value;
const ofUnitless = (compute: (...values: number[]) => number) =>
  ofNumbers((numbers) => new SassNumber(compute(...numbers.map(plain))));
const ofAngle = (compute: (radians: number) => number) =>
  ofNumbers(([angle]) => new SassNumber(compute(radiansOf(angle))));
const toAngle = (compute: (ratio: number) => number) => ofNumbers(([ratio]) => degreesFrom(compute(plain(ratio))));

/** Only the browser knows the sign of `10%`, since it may be a percentage of a negative length. */
const isPercentage = (number: SassNumber) => number.hasUnit('%');

function extreme(isWorse: typeof arithmetic.isLess): Simplify {
  return (args) => {
    let best: SassNumber | undefined;
    for (const number of args) {
      if (number.type !== 'number' || (best && !arithmetic.areComparable(best, number)))
        return void checkCompatible(args);
      if (!best || isWorse(best, number)) best = number;
    }
    return best;
  };
}

const clamp: Simplify = (args) => {
  if (!areNumbers(args) || !args.every((number) => arithmetic.areCompatible(args[0], number)))
    return void checkCompatible(args);
  const [min, value, max] = args;
  return arithmetic.isAtMost(value, min) ? min : arithmetic.isAtLeast(value, max) ? max : value;
};

/** The remainder with the dividend's sign. */
function remainder([dividend, divisor]: Numbers): SassNumber {
  const result = arithmetic.modulo(dividend, divisor);
  if (arithmetic.isNegative(dividend.value) === arithmetic.isNegative(divisor.value)) return result;
  if (Math.abs(divisor.value) === Infinity) return dividend;
  return result.value === 0 ? new SassNumber(-0, result) : arithmetic.subtract(result, divisor);
}

const ALL = [
  calculation(
    'calc(sum)',
    'Works out as much of a sum as it can, and leaves the rest to the browser.',
    ['100% - 2 * 8px', 'calc(100% - 16px)'],
    ([value]) => (value?.type === 'number' || value?.type === 'calculation' ? value : undefined),
  ),
  calculation(
    'calc-size(basis, sum)',
    'A sum over an intrinsic size.',
    ['auto, size + 2 * 1px', 'calc-size(auto, size + 2px)'],
    () => undefined,
  ),
  calculation('min(values...)', 'The smallest value.', ['1in, 90px', '90px'], extreme(arithmetic.isGreater)),
  calculation('max(values...)', 'The largest value.', ['1rem, 2vw', 'max(1rem, 2vw)'], extreme(arithmetic.isLess)),
  calculation('clamp(min, value, max)', 'Keeps a value between two bounds.', ['1px, 5px, 3px', '3px'], clamp),
  calculation(
    'round([strategy], value, [step])',
    'Rounds to a multiple of the step: nearest, up, down or to-zero.',
    ['up, 13px, 4px', '16px'],
    round,
  ),
  calculation(
    'mod(dividend, divisor)',
    "The remainder, with the divisor's sign.",
    ['-7px, 3px', '2px'],
    ofCompatible(([a, b]) => arithmetic.modulo(a, b)),
  ),
  calculation(
    'rem(dividend, divisor)',
    "The remainder, with the dividend's sign.",
    ['-7px, 3px', '-1px'],
    ofCompatible(remainder),
  ),
  calculation(
    'abs(value)',
    'A value without its sign.',
    ['-2px', '2px'],
    ofNumbers(([number], traits) => cssAbsolute(number, traits)),
  ),
  calculation(
    'sign(value)',
    'The sign, as -1, 0 or 1.',
    ['-5', '-1'],
    ofNumbers(([number]) =>
      isPercentage(number) && number.value ? undefined : new SassNumber(Math.sign(number.value), number),
    ),
  ),
  calculation(
    'hypot(values...)',
    'The length of a vector.',
    ['3px, 4px', '5px'],
    ofCompatible((sides) => (isPercentage(sides[0]) ? undefined : hypotenuse(sides, sides[0]))),
  ),
  calculation('sqrt(number)', 'The square root.', ['9', '3'], ofUnitless(Math.sqrt)),
  calculation('pow(base, exponent)', 'Raises a number to a power.', ['2, 10', '1024'], ofUnitless(Math.pow)),
  calculation(
    'exp(number)',
    'Raises e to a power.',
    ['0', '1'],
    ofUnitless((exponent) => Math.E ** exponent),
  ),
  calculation(
    'log(number, [base])',
    'The logarithm to a base, or the natural one.',
    ['8, 2', '3'],
    ofUnitless((number, base = Math.E) => Math.log(number) / Math.log(base)),
  ),
  calculation('sin(angle)', 'The sine.', ['30deg', '0.5'], ofAngle(Math.sin)),
  calculation('cos(angle)', 'The cosine.', ['60deg', '0.5'], ofAngle(Math.cos)),
  calculation('tan(angle)', 'The tangent.', ['45deg', '1'], ofAngle(Math.tan)),
  calculation('asin(number)', 'The angle that has this sine.', ['0.5', '30deg'], toAngle(Math.asin)),
  calculation('acos(number)', 'The angle that has this cosine.', ['0.5', '60deg'], toAngle(Math.acos)),
  calculation('atan(number)', 'The angle that has this tangent.', ['1', '45deg'], toAngle(Math.atan)),
  calculation(
    'atan2(y, x)',
    'The angle of the point (x, y).',
    ['1px, -1px', '135deg'],
    ofCompatible(([y, x]) =>
      isPercentage(y) ? undefined : degreesFrom(Math.atan2(y.value, x.convertValueToMatch(y))),
    ),
  ),
];

/** By lowercase name. */
export const CALCULATIONS: ReadonlyMap<string, Calculation> = new Map(ALL.map((entry) => [entry.name, entry]));

function checkCount({ name, maxArguments }: Calculation, count: number, minArguments: number): void {
  if (count >= minArguments && count <= maxArguments) return;
  const [bound, limit] = count < minArguments ? ['at least', minArguments] : ['at most', maxArguments];
  fail(`${name}() takes ${bound} ${limit} argument${limit === 1 ? '' : 's'}, but got ${count}.`);
}

export function calculate(calculation: Calculation, values: readonly CalculationValue[], traits: Traits): Result {
  const { name, minArguments } = calculation;
  // Sass keeps the inner `calc()` of `pow(calc(var(--a)), 2)`, and takes it off in every other function.
  const args = name === 'pow' ? values : values.map(unwrap);
  // Text may stand for several arguments, as in `clamp(var(--range))`. In `calc-size()`, text inside `calc()` may not.
  const hasText = (name === 'calc-size' ? values : args).some(({ type }) => type === 'string');
  checkCount(calculation, args.length, hasText ? 1 : minArguments);
  return calculation.simplify(args, traits) ?? new SassCalculation(name, args);
}

/** The call as it was written, which is what `@supports` asks the browser about. */
export function unsimplified(
  calculation: Calculation,
  writtenName: string,
  values: readonly CalculationValue[],
): SassCalculation {
  checkCount(calculation, values.length, 1);
  return new SassCalculation(writtenName, values);
}

export function describeCalculation({ name, parameters, summary, example }: Calculation): FunctionDescription {
  return {
    name,
    signatures: [`${name}(${parameters})`],
    keywords: [],
    summary,
    example: example && { expression: example[0], result: example[1] },
  };
}
