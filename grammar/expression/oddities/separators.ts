// After the slash of a list, or the comma of one that has no parentheses of its own, Sass still expects an operator.
import { type IToken, tokenMatcher } from 'chevrotain';
import type { Reading } from '../../reading.ts';
import type { Expression } from '../ast.ts';
import type { Link } from '../precedence.ts';
import * as t from '../tokens.ts';
import { firstOperand, isBareList } from '../tree.ts';

/**
 * Whether a token is an operator there, although anywhere else it could start an item.
 *
 *     (a, and)  →  a, and
 *     a, and    →  an error
 *     a, %      →  an error
 */
export const isOperatorAfterSeparator = (token: IToken): boolean =>
  tokenMatcher(token, t.Operator) && !tokenMatcher(token, t.Sign);

const startsWithPlus = (item: Expression, { source }: Reading) =>
  source.text[item.span.start] === '+' && firstOperand(item).type === 'number';

/** Makes the sign of the number that a node starts with into a unary operator. */
function detachPlus(node: Expression): Expression {
  if (node.type === 'operation') return { ...node, first: detachPlus(node.first), slashes: 0 };
  if (isBareList(node)) return { ...node, items: node.items.map((item, i) => (i === 0 ? detachPlus(item) : item)) };
  return { type: 'unary', operator: '+', operand: node, span: node.span };
}

/**
 * An item that follows such a comma. A plus is an operator there, so a slash after its number divides.
 *
 *     +1/2, 0  →  1/2, 0
 *     0, +1/2  →  0, 0.5
 */
export function itemAfterComma(item: Expression, reading: Reading): Expression {
  return item.type !== 'number' && startsWithPlus(item, reading) ? detachPlus(item) : item;
}

/**
 * The links for an operand that follows the slash of a list. Each further slash leaves an empty place, which Sass fills
 * with a space.
 *
 *     list.length(1 / / 3)  →  3 in Dart Sass 2
 *     1 / / and             →  an error in Dart Sass 2
 */
export function linksAfterSlash(item: Expression, reading: Reading): Link[] {
  const links: Link[] = [];
  let operand = item;
  for (; operand.type === 'unary' && operand.operator === '/'; operand = operand.operand) {
    const span = { start: operand.span.start, end: operand.span.start };
    links.push({ operator: 'slash', operand: { type: 'string', quoted: false, parts: [' '], span } });
  }
  const word = operand.type === 'string' && !operand.quoted ? operand.parts[0] : undefined;
  if (word === '%' || word === 'and' || word === 'or') reading.fail('Expected an expression here.', operand.span);
  return [...links, { operator: 'slash', operand: startsWithPlus(operand, reading) ? detachPlus(operand) : operand }];
}
