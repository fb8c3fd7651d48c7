import type { Expression, OperationNode, UnaryNode } from '../../grammar/expression/ast.ts';
import { COST } from '../base/costs.ts';
import { CALCULATIONS } from '../functions/calculation/functions.ts';
import type { Context } from '../functions/context.ts';
import { applyLiveUnary, liveOperator, refuseUnknown, suggestingLive } from '../functions/live/operators.ts';
import { slashed } from '../values/arithmetic.ts';
import { applyUnary, BINARY_OPERATORS } from '../values/operators.ts';
import { admit } from '../values/size.ts';
import type { Value } from '../values/value.ts';
import { type Compiler, type Operand, type Run, resolve } from './compiler.ts';

/**
 * With `live`, gives a closure that refuses `var(--dark)` as a condition. A variable that holds a `var()` is let
 * through, since `@if $color` is how Sass code asks whether a value is set at all.
 */
export function refuseAsCondition(node: Expression, compiler: Compiler): Run | undefined {
  if (node.type === 'parenthesized') return refuseAsCondition(node.expression, compiler);
  if (!compiler.settings.live || node.type !== 'call' || !/^(?:var|env|attr)$/i.test(node.name)) return undefined;
  const run = compiler.compile(node);
  return compiler.at(node.span, (context) => refuseUnknown(run(context), 'a condition'));
}

const compileCondition = (node: Expression, compiler: Compiler) =>
  refuseAsCondition(node, compiler) ?? compiler.operand(node);

export function compileUnary({ operator, operand, span }: UnaryNode, compiler: Compiler): Run {
  const compiled = operator === 'not' ? compileCondition(operand, compiler) : compiler.operand(operand);
  const { live } = compiler.settings;
  return (context) => {
    const value = resolve(compiled, context);
    try {
      context.spend(COST.operator);
      return live ? applyLiveUnary(operator, value, context) : applyUnary(operator, value, context);
    } catch (error) {
      throw compiler.placed(live ? error : suggestingLive(error, operator, value, value), span);
    }
  };
}

/** `and` stops at the first falsy operand, and `or` at the first truthy one. */
function compileLogical(first: Operand, rest: Operand[], stopsAt: boolean): Run {
  return (context) => {
    let value = resolve(first, context);
    for (const operand of rest) {
      if (value.isTruthy === stopsAt) break;
      context.spend(COST.operand);
      value = resolve(operand, context);
    }
    return value;
  };
}

/**
 * Whether a slash beside this operand may stay a slash. A call makes it divide, so `abs(1)/2` is `0.5`. The exception
 * is a math function that only CSS has: `calc(1)/2` is `1/2`.
 */
function keepsSlash(node: Expression, { scope }: Context): boolean {
  if (node.type !== 'call') return true;
  return (
    node.namespace === null &&
    CALCULATIONS.get(node.name.toLowerCase())?.shadowsBuiltin === false &&
    !scope.function(node.name)
  );
}

type Operate = (left: Value, right: Value, context: Context) => Value;

function slashOperator(operands: Expression[], divide: Operate): Operate {
  return (left, right, context) =>
    left.type === 'number' && right.type === 'number' && operands.every((operand) => keepsSlash(operand, context))
      ? slashed(left, right)
      : divide(left, right, context);
}

export function compileOperation({ first, rest, slashes, span }: OperationNode, compiler: Compiler): Run {
  const kind = rest[0]?.operator;
  if (kind === 'and' || kind === 'or') {
    return compileLogical(
      compileCondition(first, compiler),
      // The last operand is only a result, as in `$gap or var(--gap)`.
      rest.map(({ operand }, index) =>
        index < rest.length - 1 ? compileCondition(operand, compiler) : compiler.operand(operand),
      ),
      kind === 'or',
    );
  }
  const { live } = compiler.settings;
  const start = compiler.operand(first);
  const steps = rest.map(({ operator, operand }, index) => {
    const symbol = operator as keyof typeof BINARY_OPERATORS;
    const operate: Operate = live ? liveOperator(symbol) : BINARY_OPERATORS[symbol];
    return {
      operator,
      operate: index < slashes ? slashOperator(index === 0 ? [first, operand] : [operand], operate) : operate,
      operand: compiler.operand(operand),
      end: operand.span.end,
    };
  });
  return (context) => {
    let value = resolve(start, context);
    for (const { operator, operate, operand, end } of steps) {
      const right = resolve(operand, context);
      try {
        context.spend(stepsFor(value) + stepsFor(right));
        value = admit(operate(value, right, context), context);
      } catch (error) {
        throw compiler.placed(live ? error : suggestingLive(error, operator, value, right), { start: span.start, end });
      }
    }
    return value;
  };
}

/** An operand with several units costs more, since each of them may be converted or canceled. */
function stepsFor(operand: Value): number {
  return operand.type === 'number' && operand.hasComplexUnits
    ? COST.unit * (operand.numeratorUnits.length + operand.denominatorUnits.length)
    : COST.operand;
}
