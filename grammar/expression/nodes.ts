// The nodes that hold other expressions.
import { abridge } from '../../src/base/error.ts';
import type { Span } from '../../src/base/source.ts';
import type { Reading } from '../reading.ts';
import type { Arguments, Expression, MapNode, UnaryNode, UnaryOperator } from './ast.ts';
import { linksAfterSlash } from './oddities/separators.ts';
import { divideSlashes, keepSlashes } from './oddities/slashes.ts';
import { arrange, type Link } from './precedence.ts';
import { isBareList } from './tree.ts';

export function unaryNode(operator: UnaryOperator, start: number, operand: Expression): UnaryNode {
  return { type: 'unary', operator, operand, span: { start, end: operand.span.end } };
}

export function sequenceNode(first: Expression, links: Link[], reading: Reading): Expression {
  if (!reading.traits.slashDivides) {
    const expand = (link: Link) => (link.operator === 'slash' ? linksAfterSlash(link.operand, reading) : link);
    return arrange(first, links.flatMap(expand));
  }
  const node = arrange(first, links);
  keepSlashes(node);
  return node;
}

export function commaListNode(items: Expression[], span: Span): Expression {
  return { type: 'list', items, separator: ',', bracketed: false, span };
}

/** `inner` is what stood between the parentheses, if anything did. */
export function parenthesizedNode(inner: Expression | MapNode['entries'] | undefined, span: Span): Expression {
  if (Array.isArray(inner)) {
    divideSlashes(inner.flat());
    return { type: 'map', entries: inner, span };
  }
  if (inner) divideSlashes(isBareList(inner) && inner.separator === ',' ? inner.items : [inner]);
  const expression = inner ?? { type: 'list', items: [], separator: null, bracketed: false, span };
  return { type: 'parenthesized', expression, span };
}

export function bracketedNode(inner: Expression | undefined, span: Span): Expression {
  if (inner && isBareList(inner)) return { ...inner, bracketed: true, span };
  return { type: 'list', items: inner ? [inner] : [], separator: null, bracketed: true, span };
}

export type Argument =
  | { readonly kind: 'positional' | 'spread'; readonly value: Expression }
  | { readonly kind: 'keyword'; readonly name: string; readonly value: Expression };

/** Adds an argument to those of its kind, if it may stand after the ones before it. */
export function addArgument(args: Arguments, argument: Argument, reading: Reading): void {
  const { kind, value } = argument;
  const spreads = args.spreads.length;
  if (spreads > 1 || (spreads > 0 && kind !== 'spread' && !reading.traits.argumentsAfterSpread)) {
    reading.fail('No argument may follow the spread arguments.', value.span);
  }
  if (kind === 'keyword') args.keywords.push([argument.name, value]);
  else if (kind === 'spread') args.spreads.push(value);
  else if (args.keywords.length === 0) args.positional.push(value);
  else reading.fail('A positional argument cannot follow a keyword argument.', value.span);
}

export function checkDistinctKeywords({ keywords }: Arguments, reading: Reading): void {
  if (keywords.length < 2) return;
  const seen = new Set<string>();
  for (const [name, { span }] of keywords) {
    if (seen.has(name)) reading.fail(`$${abridge(name)} is passed twice.`, span);
    seen.add(name);
  }
}
