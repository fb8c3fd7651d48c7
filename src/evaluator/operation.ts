import type { Expression, OperationNode, UnaryNode } from '../../grammar/expression/ast.ts';
import { COST } from '../base/costs.ts';
import { CALCULATIONS } from '../functions/calculation/functions.ts';
import type { Context } from '../functions/context.ts';
import { slashed } from '../values/arithmetic.ts';
import { applyUnary, BINARY_OPERATORS } from '../values/operators.ts';
import { admit } from '../values/size.ts';
import type { Value } from '../values/value.ts';
import { type Compiler, type Operand, type Run, resolve } from './compiler.ts';

export function compileUnary({ operator, operand, span }: UnaryNode, compiler: Compiler): Run {
  const run = compiler.compile(operand);
  return compiler.at(span, (context) => {
    context.spend(COST.operator);
    return applyUnary(operator, run(context), context);
  });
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

function slashOperator(operands: Expression[]): Operate {
  return (left, right, context) =>
    left.type === 'number' && right.type === 'number' && operands.every((operand) => keepsSlash(operand, context))
      ? slashed(left, right)
      : BINARY_OPERATORS['/'](left, right, context);
}

export function compileOperation({ first, rest, slashes, span }: OperationNode, compiler: Compiler): Run {
  const start = compiler.operand(first);
  const kind = rest[0]?.operator;
  if (kind === 'and' || kind === 'or') {
    return compileLogical(
      start,
      rest.map(({ operand }) => compiler.operand(operand)),
      kind === 'or',
    );
  }
  const steps = rest.map(({ operator, operand }, index) => ({
    operate:
      index < slashes
        ? slashOperator(index === 0 ? [first, operand] : [operand])
        : (BINARY_OPERATORS[operator as keyof typeof BINARY_OPERATORS] as Operate),
    operand: compiler.operand(operand),
    end: operand.span.end,
  }));
  return (context) => {
    let value = resolve(start, context);
    for (const { operate, operand, end } of steps) {
      const right = resolve(operand, context);
      try {
        context.spend(stepsFor(value) + stepsFor(right));
        value = admit(operate(value, right, context), context);
      } catch (error) {
        throw compiler.placed(error, { start: span.start, end });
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
