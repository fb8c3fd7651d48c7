// A top-level node that is reused keeps its text too, as long as `@extend` has done the same as before.
import { COST } from '../../base/costs.ts';
import type { Context } from '../../functions/context.ts';
import type { RuleEvent } from '../extend/events.ts';
import type { CssNode, OutputStyle } from '../tree.ts';
import { Writer } from '../write.ts';
import type { Extensions } from './extensions.ts';

interface Written {
  readonly node: CssNode;
  /** The last node before it that is not left out. */
  readonly previous: CssNode | undefined;
  /** With what goes between the two. It is `undefined` for a node that is left out. */
  readonly text: string | undefined;
  readonly isAscii: boolean;
  readonly wasGuarded: boolean;
  readonly steps: number;
}

/** One stylesheet, node by node. */
export class Texts {
  private readonly written: Written[] = [];

  constructor(
    private readonly style: OutputStyle,
    private readonly extensions: Extensions,
  ) {}

  /** `last` has the texts of the render before. */
  write(nodes: readonly CssNode[], last: Texts | undefined, isGuarded: boolean, context: Context): string {
    const { style, extensions } = this;
    const earlier = last?.style === style && extensions.continues(last.extensions) ? last.written : [];
    const writer = new Writer(
      { style, isGuarded, selectorOf: (rule: RuleEvent) => extensions.selectorOf(rule) },
      context,
    );
    let previous: CssNode | undefined;

    const reuse = (node: CssNode, old: Written | undefined): Written | undefined => {
      if (old?.node !== node || old.previous !== previous || (isGuarded && !old.wasGuarded)) return undefined;
      if (context.spent + old.steps > context.limits.steps) return undefined;
      context.spend(old.steps);
      return old;
    };
    const write = (node: CssNode): Written => {
      const spentBefore = context.spent;
      context.spend(COST.node);
      const own = writer.node(node);
      const text = previous && own !== undefined ? writer.gap(previous, node) + own : own;
      const isAscii = !/[\u0080-\uffff]/.test(text ?? '');
      return { node, previous, text, isAscii, wasGuarded: isGuarded, steps: context.spent - spentBefore };
    };

    let css = '';
    let isAscii = true;
    for (const node of nodes) {
      const written = reuse(node, earlier[this.written.length]) ?? write(node);
      this.written.push(written);
      if (written.text === undefined) continue;
      css += written.text;
      context.checkSize(css.length);
      isAscii &&= written.isAscii;
      previous = node;
    }
    const charset = style === 'expanded' ? '@charset "UTF-8";\n' : '\ufeff';
    return (isAscii ? '' : charset) + css + (previous ? writer.end(previous) : '');
  }
}
