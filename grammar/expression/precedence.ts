import type { BinaryOperator, Expression, OperationNode } from './ast.ts';

/** What stands between two operands: an operator, or the separator of a space or slash list. */
export type Joint = BinaryOperator | 'space' | 'slash';

/** An operand with the joint before it. Those with an operator end up in the tree as they are. */
export interface Link {
  readonly operator: Joint;
  operand: Expression;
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
export function arrange(first: Expression, links: Link[], onSlashes?: SlashListener): Expression {
  return new Climber(links, onSlashes).climb(first, 0);
}

class Climber {
  private next = 0;
  /** The precedence of the next link, or -1 after the last. */
  private level: number;

  constructor(
    private readonly links: Link[],
    private readonly onSlashes: SlashListener | undefined,
  ) {
    this.level = this.levelAt(0);
  }

  private levelAt(index: number): number {
    return index < this.links.length ? PRECEDENCE[(this.links[index] as Link).operator] : -1;
  }

  /** Joins an operand with all that follows it at a precedence or above. */
  climb(leftmost: Expression, minimum: number): Expression {
    const { links, next: origin } = this;
    let left = leftmost;
    while (this.level >= minimum) {
      const rest = this.takeLevel();
      const { operator } = rest[0] as Link;
      const span = { start: left.span.start, end: (rest[rest.length - 1] as Link).operand.span.end };
      if (operator === 'space' || operator === 'slash') {
        const items = [left];
        for (const { operand } of rest) items.push(operand);
        left = { type: 'list', items, separator: operator === 'space' ? ' ' : '/', bracketed: false, span };
      } else {
        left = { type: 'operation', first: left, rest: rest as OperationNode['rest'], slashes: 0, span };
        const startsItem = origin === 0 || links[origin - 1]?.operator === 'space';
        if (operator === '/' && startsItem && maySitBesideSlash(leftmost))
          this.onSlashes?.(left, countSlashes(links, origin));
      }
    }
    return left;
  }

  /** The links up to the next one of lower precedence. Those of a higher one become part of their operands. */
  private takeLevel(): Link[] {
    const { level } = this;
    const taken = [this.take(level)];
    while (this.level === level) taken.push(this.take(level));
    return taken;
  }

  private take(level: number): Link {
    const link = this.links[this.next] as Link;
    this.level = this.levelAt(++this.next);
    if (this.level > level) link.operand = this.climb(link.operand, level + 1);
    return link;
  }
}

/** A slash stays only between numbers and calls, and only if no other operator comes right after it. */
function countSlashes(links: readonly Link[], from: number): number {
  let index = from;
  for (let link = links[index]; link?.operator === '/' && maySitBesideSlash(link.operand); link = links[++index]) {
    const next = links[index + 1];
    if (next && next.operator !== '/' && (next.operator !== 'space' || isOperatorWord(next.operand, '%'))) break;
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
