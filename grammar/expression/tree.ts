// Ways to find the parts of an expression's tree.
import type { Arguments, Condition, Expression, ListNode, OperationNode, Parts } from './ast.ts';

/** Whether a node is a list without brackets, and so is not an operand by itself. */
export const isBareList = (node: Expression): node is ListNode => node.type === 'list' && !node.bracketed;

/** The operand that a node starts with: the `1` of `1 * 2 + 3 4`. */
export function firstOperand(node: Expression): Expression {
  if (node.type === 'operation') return firstOperand(node.first);
  return isBareList(node) && node.items[0] ? firstOperand(node.items[0]) : node;
}

/** The innermost operation that an operation starts with: the `1 * 2` of `1 * 2 + 3`. */
export const firstOperation = (node: OperationNode): OperationNode =>
  node.first.type === 'operation' ? firstOperation(node.first) : node;

/** All operands from left to right, whatever their precedence: `1`, `2` and `3` for `1 + 2 * 3`. */
export function operandsOf(node: Expression, found: Expression[] = []): Expression[] {
  if (node.type !== 'operation') found.push(node);
  else for (const child of childrenOf(node)) operandsOf(child, found);
  return found;
}

const interpolationsOf = (parts: Parts) => parts.filter((part) => typeof part !== 'string');

const argumentsOf = ({ positional, keywords, spreads }: Arguments) =>
  [...positional, ...keywords.map(([, value]) => value), ...spreads].sort((a, b) => a.span.start - b.span.start);

function expressionsIn(condition: Condition): Expression[] {
  switch (condition.type) {
    case 'sass-condition':
      return [condition.expression];
    case 'css-condition':
      return interpolationsOf(condition.parts);
    case 'condition-chain':
      return [condition.first, ...condition.rest.map(({ operand }) => operand)].flatMap(expressionsIn);
    default:
      return expressionsIn(condition.condition);
  }
}

/** The expressions directly inside a node, in the order of the source. */
export function childrenOf(node: Expression): Expression[] {
  switch (node.type) {
    case 'string':
      return interpolationsOf(node.parts);
    case 'list':
      return node.items;
    case 'map':
      return node.entries.flat();
    case 'parenthesized':
      return [node.expression];
    case 'unary':
      return [node.operand];
    case 'operation':
      return [node.first, ...node.rest.map(({ operand }) => operand)];
    case 'call':
      return argumentsOf(node.arguments);
    case 'interpolated-call':
      return [...interpolationsOf(node.name), ...argumentsOf(node.arguments)];
    case 'if':
      return node.branches.flatMap(({ condition, value }) => [...(condition ? expressionsIn(condition) : []), value]);
    case 'number':
    case 'color':
    case 'boolean':
    case 'null':
    case 'parent':
    case 'variable':
      return [];
  }
}
