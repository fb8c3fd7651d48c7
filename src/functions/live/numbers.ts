// Arithmetic on numbers that only the browser knows, written with CSS's math functions.
import { add, areCompatible, divide, multiply, subtract } from '../../values/arithmetic.ts';
import { type CalculationOperator, type CalculationValue, SassCalculation } from '../../values/calculation.ts';
import { SassNumber } from '../../values/number.ts';
import { unquoted } from '../../values/string.ts';
import { expected, type Value } from '../../values/value.ts';
import { type Overload, overload } from '../builtin.ts';
import { checkCompatible, operate, unwrap } from '../calculation/simplify.ts';
import { each, kind } from '../parameters.ts';
import type { Formula, Formulas } from './formula.ts';
import { isUnknownNumber } from './unknown.ts';

export type Numeric = Exclude<CalculationValue, { type: 'operation' }>;

export const isNumeric = (value: Value): value is Numeric => value.type === 'number' || isUnknownNumber(value);

const [ZERO, ONE, MINUS_ONE] = [new SassNumber(0), new SassNumber(1), new SassNumber(-1)];

const OPERATIONS = { '+': add, '-': subtract, '*': multiply, '/': divide };

const isSum = (operator: string) => operator === '+' || operator === '-';

/** Merges the two numbers of `x * 2 / 4` or `x + 1px - 3px`, and leaves out a `* 1` or a `+ 0`. */
function withNumber(operator: CalculationOperator, left: CalculationValue, number: SassNumber): CalculationValue {
  const inner = unwrap(left);
  if (inner.type === 'operation' && inner.right.type === 'number' && isSum(inner.operator) === isSum(operator)) {
    const earlier = OPERATIONS[inner.operator](isSum(operator) ? ZERO : ONE, inner.right);
    if (!isSum(operator) || areCompatible(earlier, number))
      return withNumber(isSum(operator) ? '+' : '*', inner.left, OPERATIONS[operator](earlier, number));
  }
  const changesNothing = isSum(operator) ? number.value === 0 : number.equals(ONE);
  return changesNothing ? left : operate(operator, left, number, false);
}

function simplified(operator: CalculationOperator, left: Numeric, right: Numeric): CalculationValue {
  if (right.type === 'number') return withNumber(operator, left, right);
  if (left.type === 'number' && (operator === '+' || operator === '*')) return withNumber(operator, right, left);
  // CSS cannot subtract a length from a `0` without units.
  return operator === '-' && left.equals(ZERO)
    ? withNumber('*', right, MINUS_ONE)
    : operate(operator, left, right, false);
}

const results = new WeakSet<Value>();

/** Whether a value stands for a number that Sass would have worked out. Beside such a value, a slash divides. */
export const isComputed = (value: Value): boolean => results.has(value);

function computed(result: Value): Value {
  results.add(result);
  return result;
}

function cssMath(name: string, args: readonly (CalculationValue | undefined)[]): Value {
  return computed(
    new SassCalculation(
      name,
      args.flatMap((argument) => (argument ? unwrap(argument) : [])),
    ),
  );
}

export function arithmetic(operator: CalculationOperator | '%', left: Numeric, right: Numeric): Value {
  if (operator === '%') return cssMath('mod', [left, right]);
  const result = simplified(operator, left, right);
  return result.type === 'string' && isUnknownNumber(result)
    ? computed(unquoted(result.text))
    : cssMath('calc', [result]);
}

export const negated = (value: Numeric): Value => arithmetic('*', value, MINUS_ONE);

const numeric = kind((value, name) => (isNumeric(value) ? value : expected('a number', value, name)));

const ofNumbers = (overload: Overload): Formula => ({
  applies: (slots) => slots.some((slot) => slot?.items.some(isUnknownNumber)),
  overload,
});

/** A function of `sass:math` that CSS has under the same name. */
function twin(name: string, ...parameters: string[]): [string, Formula] {
  const declared = parameters.map((parameter) => numeric(parameter));
  return [`math.${name}`, ofNumbers(overload(declared, (...args) => cssMath(name, args.slice(0, -1) as Numeric[])))];
}

function ofAll(name: string): [string, Formula] {
  const run = (numbers: Numeric[]) => {
    checkCompatible(numbers);
    return cssMath(name, numbers);
  };
  return [`math.${name}`, ofNumbers(overload([each(numeric('numbers'))], run))];
}

const number = numeric('number');

const rounding = (strategy?: string) =>
  ofNumbers(overload([number], (value) => cssMath('round', [strategy ? unquoted(strategy) : undefined, value, ONE])));

export const mathFormulas = (): Formulas => ({
  ...Object.fromEntries([
    ...['abs', 'sqrt', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'].map((name) => twin(name, 'number')),
    ...['min', 'max', 'hypot'].map(ofAll),
    twin('pow', 'base', 'exponent'),
    twin('atan2', 'y', 'x'),
    twin('clamp', 'min', 'number', 'max'),
  ]),
  abs: twin('abs', 'number')[1],
  'math.log': ofNumbers(overload([number, numeric('base').orNull()], (value, base) => cssMath('log', [value, base]))),
  'math.round': rounding(),
  'math.ceil': rounding('up'),
  'math.floor': rounding('down'),
  'math.percentage': ofNumbers(overload([number], (value) => arithmetic('*', value, new SassNumber(100, '%')))),
  'math.div': ofNumbers(
    overload([numeric('number1'), numeric('number2')], (left, right) => arithmetic('/', left, right)),
  ),
});
