import type { BinaryOperator, Expression, OperationNode } from './ast.ts';

/** What stands between two operands: an operator, or the separator of a space or slash list. */
export type Joint = BinaryOperator | 'space' | 'slash';

/** An operand with the joint before it. */
export interface Link {
  readonly operator: Joint;
  readonly operand: Expression;
}

/** A higher number binds more tightly. */
const PRECEDENCE: Record<Joint, number> = {
  slash: 0,
  space: 1,
  '=': 2,
  or: 3,
  and: 4,
  '==': 5,
  '!=': 5,
  '<': 6,
  '<=': 6,
  '>': 6,
  '>=': 6,
  '+': 7,
  '-': 7,
  '*': 8,
  '/': 8,
  '%': 8,
};

/** The list or operation of links that all have one precedence. */
function join(first: Expression, rest: Link[]): Expression {
  const { operator } = rest[0] as Link;
  const span = { start: first.span.start, end: (rest.at(-1) as Link).operand.span.end };
  if (operator !== 'space' && operator !== 'slash') {
    return { type: 'operation', first, rest: rest as OperationNode['rest'], slashes: 0, span };
  }
  const items = [first];
  for (const { operand } of rest) items.push(operand);
  return { type: 'list', items, separator: operator === 'space' ? ' ' : '/', bracketed: false, span };
}

/** Arranges a flat run of operands into lists and operations: `1 + 2 * 3 4` becomes `(1 + (2 * 3)) 4`. */
export function arrange(first: Expression, links: readonly Link[]): Expression {
  let next = 0;
  const nextLevel = () => (next < links.length ? PRECEDENCE[(links[next] as Link).operator] : -1);

  /** Joins an operand with the links after it that have at least the given precedence. */
  function climb(leftmost: Expression, minimum: number): Expression {
    let left = leftmost;
    for (let level = nextLevel(); level >= minimum; level = nextLevel()) {
      const rest: Link[] = [];
      while (nextLevel() === level) {
        const { operator, operand } = links[next++] as Link;
        rest.push({ operator, operand: climb(operand, level + 1) });
      }
      left = join(left, rest);
    }
    return left;
  }
  return climb(first, 0);
}
