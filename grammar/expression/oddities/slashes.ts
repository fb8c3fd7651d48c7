// What `/` means. In Dart Sass 2 it separates a list. Before that it divides, except where it looks like the slash of
// CSS's `font: 12px/1.5`. These functions work on finished trees, so the rules need not know any of this.
// A test checks each example in this folder against the real compilers.
import type { Expression, ListNode, OperationNode } from '../ast.ts';
import { childrenOf, firstOperand, firstOperation, isBareList, operandsOf } from '../tree.ts';

const maySitBesideSlash = ({ type }: Expression) => type === 'number' || type === 'call';

const isPercentSign = (node: Expression) => node.type === 'string' && !node.quoted && node.parts[0] === '%';

/**
 * Marks the slashes that stay as they are written, in an expression that has no commas.
 * They must start a list item, stand between numbers or calls, and have no other operator right after them.
 *
 *     12px/1.5 serif  →  12px/1.5 serif
 *     1/2/3           →  1/2/3
 *     1/(2)           →  0.5
 *     1 + 1/2         →  1.5
 *     1/2 + 1         →  1.5
 *     1/2 %           →  0.5 %
 */
export function keepSlashes(sequence: Expression): void {
  const items = isBareList(sequence) ? sequence.items : [sequence];
  items.forEach((item, index) => {
    if (item.type !== 'operation') return;
    const operation = firstOperation(item);
    if (!maySitBesideSlash(operation.first)) return;
    const { rest } = operation;
    const stop = rest.findIndex(({ operator, operand }) => operator !== '/' || !maySitBesideSlash(operand));
    const count = stop < 0 ? rest.length : stop;
    const nextItem = items[index + 1];
    const meetsOperator =
      stop < 0
        ? operation !== item || (nextItem && isPercentSign(firstOperand(nextItem)))
        : rest[stop]?.operator !== '/';
    operation.slashes = meetsOperator ? Math.max(0, count - 1) : count;
  });
}

/**
 * Makes slashes divide inside a pair of parentheses or a map, given the expressions directly inside.
 * That reaches into calls, brackets and interpolation, but only as far as the first space-separated list.
 *
 *     (1/2)            →  0.5
 *     (1/2, 3/4)       →  0.5, 0.75
 *     (f(1/2))         →  f(0.5)
 *     (1/2, a b, 3/4)  →  0.5, a b, 3/4
 */
export function divideSlashes(contents: readonly Expression[]): void {
  const dividing: OperationNode[] = [];
  contents.every((node) => findDividing(node, dividing));
  for (const operation of dividing) operation.slashes = 0;
}

/** Adds the operations whose slashes divide to `found`. Gives false once it has met a space-separated list. */
function findDividing(node: Expression, found: OperationNode[]): boolean {
  const visit = (child: Expression) => findDividing(child, found);
  // These have already seen to their own slashes.
  if (node.type === 'parenthesized' || node.type === 'map') return true;
  if (node.type === 'list' && node.separator !== null) return findInList(node, found);
  if (node.type !== 'operation') return childrenOf(node).every(visit);
  // Sass decides when it has read two operands: `(1/f(a b))` keeps its slash, but `(1/2/f(a b))` does not.
  const operands = operandsOf(node);
  if (!operands.slice(0, 2).every(visit)) return false;
  found.push(firstOperation(node));
  return operands.slice(2).every(visit);
}

/**
 * A list keeps its slashes, unless the parentheses are its own and it has commas. Sass learns that it is in a list only
 * after the first item, and spares that item only if it is one operand, or two with a slash between them.
 *
 *     (1/2 3/4)         →  1/2 3/4
 *     ([1/2, 3/4])      →  [1/2, 3/4]
 *     (f(1/2) 3/4)      →  f(1/2) 3/4
 *     (1/2/4 3/4)       →  0.125 3/4
 *     (f(1/2) + a 3/4)  →  f(0.5)a 3/4
 *
 * What a comma-separated list holds has no effect past its end.
 *
 *     ([a b], 1/2)     →  [a b], 1/2
 *     ([a b, c], 1/2)  →  [a b, c], 0.5
 */
function findInList({ items, separator }: ListNode, found: OperationNode[]): boolean {
  const [first, second] = items as [Expression, Expression | undefined];
  const isSpared = first.type !== 'operation' || (operandsOf(first).length === 2 && first.rest[0]?.operator === '/');
  const before = found.length;
  if (!findDividing(first, found)) return separator === ',';
  if (isSpared && found.at(-1) === first) found.pop();
  // A space shows itself only through the operand after it, which Sass therefore reads first.
  if (separator === ' ' && second && !findDividing(firstOperand(second), found)) return false;
  if (isSpared) found.length = before;
  return separator === ',';
}
