// Before Sass understood calculations, it left `min()` and `max()` alone if their arguments were plain CSS.
import type { CallNode, Expression, Parts, StringNode } from '../../grammar/expression/ast.ts';

/** Collects the nodes that are more than literal text. Gives false if the expression is no plain CSS. */
function collect(node: Expression, found: Expression[]): boolean {
  switch (node.type) {
    // To that Sass a sign was an operator of its own.
    case 'number':
      return Number(node.value) >= 0;
    case 'parenthesized':
      return collect(node.expression, found);
    case 'operation':
      return (
        collect(node.first, found) &&
        node.rest.every(({ operator, operand }) => '+-*/'.includes(operator) && collect(operand, found))
      );
    case 'string': {
      const [first] = node.parts;
      return !node.quoted && (typeof first !== 'string' || first.startsWith('calc(')) && found.push(node) > 0;
    }
    case 'call': {
      const { positional, keywords, spreads } = node.arguments;
      if (/^(?:var|env)$/i.test(node.name)) return found.push(node) > 0;
      const isMinOrMax =
        /^m(?:in|ax)$/i.test(node.name) && positional.length > 0 && keywords.length + spreads.length === 0;
      return isMinOrMax && positional.every((argument) => collect(argument, found));
    }
    default:
      return false;
  }
}

/** The call as text, if it is one that stays as it is written. */
export function verbatimMinOrMax(node: CallNode, text: string): StringNode | undefined {
  const found: Expression[] = [];
  if (!/^m(?:in|ax)$/i.test(node.name) || !collect(node, found)) return undefined;
  const parts: Parts = [];
  let offset = node.span.start;
  for (const inner of found) {
    parts.push(text.slice(offset, inner.span.start), inner);
    offset = inner.span.end;
  }
  return { type: 'string', quoted: false, parts: [...parts, text.slice(offset, node.span.end)], span: node.span };
}
