// Where in the tree the next node goes. A block that something was lifted out of goes on in a new part, so that the
// order of the source is kept: `a { b: c; d { e: f } g: h }` is `a { b: c } a d { e: f } a { g: h }`.
import { COST } from '../base/costs.ts';
import { limitError } from '../base/limits.ts';
import type { Context } from '../functions/context.ts';
import { isOmitted } from '../selector/bogus.ts';
import { type Container, type CssNode, emptyCopy } from './tree.ts';

function isVisible(node: CssNode, context: Context): boolean {
  if (node.type === 'at-rule' || !('children' in node)) return true;
  if (!node.children.some((child) => isVisible(child, context))) return false;
  return node.type !== 'style-rule' || node.rule.selector.some((complex) => !isOmitted(complex, context));
}

function haveSameHead(a: Container, b: CssNode): b is Container {
  if (a.type === 'media') return b.type === 'media' && a.text === b.text;
  if (a.type === 'supports') return b.type === 'supports' && a.condition === b.condition;
  if (a.type === 'at-rule') return b.type === 'at-rule' && a.name === b.name && a.prelude === b.prelude;
  return a.origin === b.origin;
}

/** An open block, and the ones around it. The top level has neither `node` nor `outer`. */
export class Cursor {
  readonly depth: number;
  /** The index of the first later sibling that is not known to be invisible. */
  private nextSibling: number;

  constructor(
    readonly children: CssNode[],
    readonly node?: Container,
    readonly outer?: Cursor,
  ) {
    this.depth = outer ? outer.depth + 1 : 0;
    this.nextSibling = outer?.children.length ?? 0;
  }

  /** Adds a block here, and gives the cursor inside it. */
  open(node: Container, context: Context): Cursor {
    if (this.depth >= context.limits.nesting) throw limitError(context.limits, 'nesting');
    context.spend(COST.node);
    this.children.push(node);
    return new Cursor(node.children, node, this);
  }

  /** The part that takes a declaration or a comment: a new one if anything has come after this block. */
  forLeaf(context: Context): Cursor {
    const { node, outer } = this;
    return !node || !outer || outer.children.at(-1) === node ? this : outer.open(emptyCopy(node), context);
  }

  /** The part that takes a block. Only what will be written interrupts here, and an equal block can be joined. */
  forBlock(context: Context): Cursor {
    const { node, outer } = this;
    if (!node || !outer || !this.isFollowed(outer.children, context)) return this;
    const last = outer.children.at(-1) as CssNode;
    return haveSameHead(node, last) ? new Cursor(last.children, last, outer) : outer.open(emptyCopy(node), context);
  }

  /** The nearest block, from this one outward, that the test does not lift out of. */
  above(isLeft: (node: Container) => boolean): Cursor {
    let cursor: Cursor = this;
    while (cursor.node && cursor.outer && isLeft(cursor.node)) cursor = cursor.outer;
    return cursor;
  }

  /** The open blocks, outermost first. */
  path(): Cursor[] {
    const path: Cursor[] = [];
    for (let cursor: Cursor = this; cursor.outer; cursor = cursor.outer) path.push(cursor);
    return path.reverse();
  }

  private isFollowed(siblings: readonly CssNode[], context: Context): boolean {
    for (; this.nextSibling < siblings.length; this.nextSibling++) {
      if (isVisible(siblings[this.nextSibling] as CssNode, context)) return true;
    }
    return false;
  }
}
