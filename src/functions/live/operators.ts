// What the operators do with `live: true`.
import type { UnaryOperator } from '../../../grammar/expression/ast.ts';
import { fail } from '../../base/error.ts';
import { applyUnary, BINARY_OPERATORS } from '../../values/operators.ts';
import { costOf } from '../../values/size.ts';
import type { Value } from '../../values/value.ts';
import { describe } from '../../values/write/value.ts';
import type { Context } from '../context.ts';
import { arithmetic, isComputed, isNumeric, type Numeric, negated } from './numbers.ts';
import { isUnknown, isUnknownNumber, SUGGEST_LIVE, withAdvice } from './unknown.ts';

type Operator = keyof typeof BINARY_OPERATORS;

const isArithmetic = (operator: string) => operator === '+' || operator === '-' || operator === '*' || operator === '%';

function asFormula(left: Value, right: Value): [Numeric, Numeric] | undefined {
  return (left.type !== 'number' || right.type !== 'number') && isNumeric(left) && isNumeric(right)
    ? [left, right]
    : undefined;
}

export const refuseUnknown = (value: Value, use: string): never =>
  fail(`Only the browser knows ${describe(value)}, so it cannot be ${use}.`);

/**
 * Whether the answer of `==` depends on an unknown value. Functions check their arguments with `$x == null`,
 * `$x == auto` or `$x == 0`, and those keep Sass's answer, which is that the text `var(--a)` is none of these.
 */
const isUndecided = (unknown: Value, other: Value) =>
  isUnknown(unknown) &&
  (other.type === 'number'
    ? other.value !== 0
    : other.type === 'color' || (isUnknown(other) && !other.equals(unknown)));

function checkComparison(operator: Operator, left: Value, right: Value): void {
  const isEquality = operator === '==' || operator === '!=';
  if (!isEquality && operator[0] !== '<' && operator[0] !== '>') return;
  if (isEquality ? isUndecided(left, right) : isUnknown(left)) refuseUnknown(left, 'compared');
  if (isEquality ? isUndecided(right, left) : isUnknown(right)) refuseUnknown(right, 'compared');
}

export function liveOperator(operator: Operator): (left: Value, right: Value, context: Context) => Value {
  return (left, right, context) => {
    context.spend(costOf(left) + costOf(right));
    const operands = asFormula(left, right);
    if (operands && (isArithmetic(operator) || (operator === '/' && (isComputed(left) || isComputed(right)))))
      return arithmetic(operator, ...operands);
    checkComparison(operator, left, right);
    return BINARY_OPERATORS[operator](left, right, context);
  };
}

export function applyLiveUnary(operator: UnaryOperator, operand: Value, context: Context): Value {
  context.spend(costOf(operand));
  if ((operator !== '-' && operator !== '+') || !isUnknownNumber(operand))
    return applyUnary(operator, operand, context);
  return operator === '-' ? negated(operand) : operand;
}

/** Without the option: mentions it in the error of an operation that it would have turned into `calc()`. */
export function suggestingLive(error: unknown, operator: string, left: Value, right: Value): unknown {
  return isArithmetic(operator) && asFormula(left, right) ? withAdvice(error, SUGGEST_LIVE) : error;
}
