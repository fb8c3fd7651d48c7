import type { BinaryOperator, Expression, OperationNode } from './ast.ts';

/** What stands between two operands: an operator, or the separator of a space or slash list. */
export type Joint = BinaryOperator | 'space' | 'slash';

export interface Link {
  readonly joint: Joint;
  readonly operand: Expression;
}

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

/** Told of each operation that starts a list item with slashes between numbers, and of how many there are. */
type SlashListener = (node: OperationNode, count: number) => void;

const maySitBesideSlash = ({ type }: Expression) => type === 'number' || type === 'call';

/** Whether a node is one of these operators, taken as a word for want of an operand. */
export const isOperatorWord = (node: Expression, ...words: string[]): boolean =>
  node.type === 'string' && !node.quoted && words.includes(node.parts[0] as string);

/** Arranges a flat run of operands into lists and operations, by precedence climbing. */
export function arrange(first: Expression, links: readonly Link[], onSlashes?: SlashListener): Expression {
  let next = 0;

  function climb(leftmost: Expression, minimum: number): Expression {
    const origin = next;
    let left = leftmost;
    for (let link = links[next]; link && PRECEDENCE[link.joint] >= minimum; ) {
      const { joint } = link;
      const level = PRECEDENCE[joint];
      const rest: OperationNode['rest'] = [];
      let end = 0;
      for (; link && PRECEDENCE[link.joint] === level; link = links[next]) {
        next++;
        const operand = climb(link.operand, level + 1);
        rest.push({ operator: link.joint as BinaryOperator, operand });
        end = operand.span.end;
      }
      const span = { start: left.span.start, end };
      if (joint === 'space' || joint === 'slash') {
        const items = [left];
        for (const { operand } of rest) items.push(operand);
        left = { type: 'list', items, separator: joint === 'space' ? ' ' : '/', bracketed: false, span };
      } else {
        left = { type: 'operation', first: left, rest, slashes: 0, span };
        const startsItem = origin === 0 || links[origin - 1]?.joint === 'space';
        if (joint === '/' && startsItem && maySitBesideSlash(leftmost)) onSlashes?.(left, countSlashes(links, origin));
      }
    }
    return left;
  }

  return climb(first, 0);
}

/** A slash stays only between numbers and calls, and only if no other operator comes right after it. */
function countSlashes(links: readonly Link[], from: number): number {
  let index = from;
  for (let link = links[index]; link?.joint === '/' && maySitBesideSlash(link.operand); link = links[++index]) {
    const next = links[index + 1];
    if (next && next.joint !== '/' && (next.joint !== 'space' || isOperatorWord(next.operand, '%'))) break;
  }
  return index - from;
}

/**
 * Decides which `/` between numbers stay slashes. Parentheses make them divide, until they turn out to hold
 * a list: `(1/2)` is 0.5, but `(1/2 3)` keeps its slash. So a refusal is provisional, and is kept to be undone.
 */
export class SlashRules {
  inParentheses = false;
  private readonly refused: [OperationNode, number][] = [];

  /** A point to go back to. */
  get mark(): number {
    return this.refused.length;
  }

  readonly decide: SlashListener = (node, count) => {
    if (this.inParentheses) this.refused.push([node, count]);
    else node.slashes = count;
  };

  /** The parentheses hold a list after all. */
  foundList(mark: number): void {
    this.inParentheses = false;
    for (const [node, count] of this.refused.splice(mark)) node.slashes = count;
  }

  /** Makes the refusals since the mark final. */
  settle(mark: number, inParentheses: boolean): void {
    if (this.refused.length > mark) this.refused.length = mark;
    this.inParentheses = inParentheses;
  }
}
