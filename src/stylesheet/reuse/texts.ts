// A top-level node that is reused keeps its text too, unless `@extend` has changed a selector in it.
import { COST } from '../../base/costs.ts';
import type { Context } from '../../functions/context.ts';
import type { SelectorList } from '../../selector/rule.ts';
import type { RuleEvent } from '../extend/events.ts';
import type { CssNode, OutputStyle } from '../tree.ts';
import { Writer } from '../write.ts';
import type { Extensions } from './extensions.ts';

interface Written {
  /** `undefined` for a node that is left out. */
  readonly text: string | undefined;
  readonly isAscii: boolean;
  readonly wasGuarded: boolean;
  readonly selectors: readonly (readonly [RuleEvent, SelectorList])[];
  readonly steps: number;
}

/** Writes stylesheets in one style. */
export class Texts {
  private readonly written = new WeakMap<CssNode, Written>();

  constructor(private readonly style: OutputStyle) {}

  stylesheet(nodes: readonly CssNode[], extensions: Extensions, isGuarded: boolean, context: Context): string {
    let selectors: [RuleEvent, SelectorList][] = [];
    const selectorOf = (rule: RuleEvent) => {
      const selector = extensions.selectorOf(rule);
      selectors.push([rule, selector]);
      return selector;
    };
    const writer = new Writer({ style: this.style, isGuarded, selectorOf }, context);

    const write = (node: CssNode): Written => {
      const spentBefore = context.spent;
      context.spend(COST.node);
      selectors = [];
      const text = writer.node(node);
      const isAscii = !/[\u0080-\uffff]/.test(text ?? '');
      const written = { text, isAscii, wasGuarded: isGuarded, selectors, steps: context.spent - spentBefore };
      this.written.set(node, written);
      return written;
    };
    const reuse = (node: CssNode): Written | undefined => {
      const old = this.written.get(node);
      if (!old || (isGuarded && !old.wasGuarded) || context.spent + old.steps > context.limits.steps) return undefined;
      if (old.selectors.some(([rule, selector]) => extensions.selectorOf(rule) !== selector)) return undefined;
      context.spend(old.steps);
      return old;
    };

    let css = '';
    let needsCharset = false;
    let previous: CssNode | undefined;
    for (const node of nodes) {
      const { text, isAscii } = reuse(node) ?? write(node);
      if (text === undefined) continue;
      css += previous ? writer.gap(previous, node) + text : text;
      context.checkSize(css.length);
      needsCharset ||= !isAscii;
      previous = node;
    }
    const charset = this.style === 'expanded' ? '@charset "UTF-8";\n' : '\ufeff';
    return (needsCharset ? charset : '') + css + (previous ? writer.end(previous) : '');
  }
}
