// Goes through the syntax tree of an expression.
import type { Arguments, Condition, Expression, Parts } from '../../grammar/expression/ast.ts';

/** A node of an expression, or of a condition in CSS's `if()`. */
export type TreeNode = Expression | Condition;

/** The expressions among the parts of a string. */
export const holesIn = (parts: Parts): Expression[] => parts.filter((part) => typeof part !== 'string');

const valuesOf = ({ positional, keywords, spreads }: Arguments): Expression[] => [
  ...positional,
  ...keywords.map(([, value]) => value),
  ...spreads,
];

/** The nodes that are directly inside a node. */
export function childrenOf(node: TreeNode): readonly TreeNode[] {
  switch (node.type) {
    case 'string':
    case 'css-condition':
      return holesIn(node.parts);
    case 'list':
      return node.items;
    case 'map':
      return node.entries.flat();
    case 'parenthesized':
    case 'sass-condition':
      return [node.expression];
    case 'unary':
      return [node.operand];
    case 'operation':
    case 'condition-chain':
      return [node.first, ...node.rest.map(({ operand }) => operand)];
    case 'call':
    case 'interpolated-call':
      return valuesOf(node.arguments);
    case 'if':
      return node.branches.flatMap(({ condition, value }) => (condition ? [condition, value] : [value]));
    case 'not-condition':
    case 'parenthesized-condition':
      return [node.condition];
    default:
      return [];
  }
}
