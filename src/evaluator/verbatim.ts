// Ruby Sass 3.7 leaves `min()` and `max()` to the browser if their arguments are plain CSS. It only tidies them up:
// `min(1.50px+2px,4em)` gives `min(1.5px + 2px, 4em)`.
import type { CallNode, Expression, Parts, StringNode } from '../../grammar/expression/ast.ts';
import { childrenOf } from '../../grammar/expression/tree.ts';
import { blankEnd } from '../../grammar/scanner.ts';

const MIN_OR_MAX = /^m(?:in|ax)$/i;
const CSS_OPERATORS = new Set(['+', '-', '*', '/']);

/** Adds an expression to `parts`. Gives false if it is not plain CSS. */
function write(node: Expression, text: string, parts: Parts): boolean {
  const add = (part: Parts[number]) => parts.push(part) > 0;
  switch (node.type) {
    // A sign is an operator to Ruby Sass, so `min(-1px, 2px)` is Sass's function.
    case 'number':
      return !'+-'.includes(text.charAt(node.span.start)) && add(node);
    case 'parenthesized':
      return add('(') && write(node.expression, text, parts) && add(')');
    case 'operation':
      return (
        write(node.first, text, parts) &&
        node.rest.every(
          ({ operator, operand }) => CSS_OPERATORS.has(operator) && add(` ${operator} `) && write(operand, text, parts),
        )
      );
    case 'string': {
      const [first] = node.parts;
      return !node.quoted && (typeof first !== 'string' || first.startsWith('calc(')) && add(node);
    }
    case 'call':
      if (/^(?:var|env)$/i.test(node.name)) return add(asWritten(node, text));
      return writeMinOrMax(node, text, parts);
    default:
      return false;
  }
}

/** Whether the call was added to `parts`. A trailing comma, as in `min(1px,)`, makes it Sass's function. */
function writeMinOrMax({ name, arguments: args }: CallNode, text: string, parts: Parts): boolean {
  const last = args.positional.at(-1);
  if (!MIN_OR_MAX.test(name) || !last || args.keywords.length + args.spreads.length > 0) return false;
  if (text[blankEnd(text, last.span.end)] === ',') return false;
  for (const [index, argument] of args.positional.entries()) {
    parts.push(index === 0 ? `${name}(` : ', ');
    if (!write(argument, text, parts)) return false;
  }
  parts.push(')');
  return true;
}

/** The outermost strings in a node that hold interpolation. */
function interpolatedStrings(node: Expression): StringNode[] {
  if (node.type !== 'string') return childrenOf(node).flatMap(interpolatedStrings);
  return childrenOf(node).length > 0 ? [node] : [];
}

/** A call as it stands in the source, but for its interpolation. */
function asWritten(node: CallNode, text: string): StringNode {
  const parts: Parts = [];
  let offset = node.span.start;
  for (const hole of interpolatedStrings(node)) {
    const quote = hole.quoted ? text.charAt(hole.span.start) : '';
    parts.push(text.slice(offset, hole.span.start) + quote, hole, quote);
    offset = hole.span.end;
  }
  return { type: 'string', quoted: false, parts: [...parts, text.slice(offset, node.span.end)], span: node.span };
}

/** The call as text, if it is one that is left to the browser. */
export function verbatimMinOrMax(node: CallNode, text: string): StringNode | undefined {
  const parts: Parts = [];
  return writeMinOrMax(node, text, parts) ? { type: 'string', quoted: false, parts, span: node.span } : undefined;
}
