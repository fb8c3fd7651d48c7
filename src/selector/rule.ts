// The selectors of style rules. Only stylesheets need this file, so the main entry does not import it.
import type { Complex, SelectorList, Simple } from '../../grammar/selector/ast.ts';
import { createSimple } from '../../grammar/selector/nodes.ts';
import { parseSelector, type SelectorSyntax } from '../../grammar/selector/parser.ts';
import { spell } from '../../grammar/selector/spelling.ts';
import { COST } from '../base/costs.ts';
import { abridge, fail } from '../base/error.ts';
import { isBeyondRepair, isBogus, isOmitted, STRAY_COMBINATOR } from './bogus.ts';
import { complexOf, fromCompound } from './combine.ts';
import type { SelectorContext } from './context.ts';
import { checkOutermost, nest } from './nest.ts';
import { findSimple, isParent, soleCompound, trailingOf } from './shape.ts';
import { refuse, SelectorWriter } from './write.ts';

export { parseKeyframeSelectors } from '../../grammar/selector/keyframes.ts';
export type { SelectorList };

function checkPlainCss(list: SelectorList, context: SelectorContext): void {
  const checkEnds = (selectors: SelectorList = []) => {
    for (const complex of selectors) {
      if (trailingOf(complex) || complex.components.length === 0) refuse(complex, STRAY_COMBINATOR, context);
    }
  };
  const check = ({ sign, name, text, selector }: Simple) => {
    if (sign === '%') fail(`Plain CSS has no placeholder selectors such as "${abridge(text)}".`);
    if (sign === '&' && name) fail(`In plain CSS, "&" cannot have a suffix such as "${abridge(name)}".`);
    checkEnds(selector);
  };
  checkEnds(list);
  findSimple(list, check, context);
}

/** Frameworks make thousands of selectors like `.mt-3`, which need no parser. */
const LONE_CLASS = /^\.[a-z][\w-]*$/i;

/** The selector of a style rule, which may hold `&`. Nothing changes the result, so it can serve every run of the rule. */
export function parseRuleSelector(text: string, context: SelectorContext, syntax: SelectorSyntax = 'sass') {
  if (LONE_CLASS.test(text)) return [fromCompound([createSimple({ sign: '.', name: text.slice(1) }, context)])];
  const list = parseSelector(text, context, syntax);
  if (syntax === 'css') checkPlainCss(list, context);
  const invalid = context.traits.bogusCombinators ? undefined : list.find((one) => isBeyondRepair(one, context));
  return invalid ? refuse(invalid, STRAY_COMBINATOR, context) : list;
}

/** What follows `@extend`: simple selectors, with commas between them. */
export function parseExtendTarget(text: string, context: SelectorContext): SelectorList {
  const list = parseRuleSelector(text, context);
  if (containsParent(list)) fail('@extend cannot take the parent selector "&".');
  for (const complex of list) {
    const compound = soleCompound(complex) ?? refuse(complex, 'has a combinator, so it cannot be extended', context);
    if (compound.length === 1) continue;
    const writer = new SelectorWriter(context);
    const mend = abridge(compound.map((simple) => writer.simple(simple)).join(', '));
    refuse(complex, `is a compound selector, which cannot be extended. Try "@extend ${mend}"`, context);
  }
  return list;
}

export function containsParent(list: SelectorList): boolean {
  const holdsParent = (simple: Simple) => isParent(simple) || (simple.selector && containsParent(simple.selector));
  return list.some(({ components }) => components.some(({ compound }) => compound.some(holdsParent)));
}

/** Extending tells equal selectors apart by the rule that they come from, so each run of a rule needs its own. */
export function copyOf(list: SelectorList, context: SelectorContext): SelectorList {
  const copySimple = (simple: Simple): Simple => {
    context.spend(COST.node);
    return simple.selector ? { ...simple, selector: copyOf(simple.selector, context) } : { ...simple };
  };
  return list.map(({ leading, components, lineBreak }) => {
    const copies = components.map(({ compound, combinators }) => ({ compound: compound.map(copySimple), combinators }));
    return complexOf(copies, leading, lineBreak);
  });
}

/** A rule's selector within its parent's. Without `implicit`, as under `@at-root`, only `&` brings the parent in. */
export function resolveParent(
  list: SelectorList,
  parent: SelectorList | undefined,
  context: SelectorContext,
  implicit = true,
): SelectorList {
  return parent ? nest(list, parent, context, implicit) : checkOutermost(list, context);
}

/** For a rule that has content of its own. A dialect without bogus combinators refuses `> a` and `a >` there. */
export function checkRuleSelector(list: SelectorList, context: SelectorContext, isNestedCss = false): void {
  if (context.traits.bogusCombinators || list.every((complex) => isOmitted(complex, context))) return;
  const bogus = list.find((complex) => isBogus(complex, context, isNestedCss));
  if (bogus) refuse(bogus, STRAY_COMBINATOR, context);
}

class ExpandedWriter extends SelectorWriter {
  constructor(
    context: SelectorContext,
    private readonly indentation: string,
  ) {
    super(context);
  }

  override list(list: SelectorList): string {
    return super.list(list.filter((complex) => !isOmitted(complex, this.context)));
  }

  protected override commaBefore({ lineBreak }: Complex): string {
    return lineBreak ? `,\n${this.indentation}` : ', ';
  }
}

class CompressedWriter extends ExpandedWriter {
  override complex({ leading, components }: Complex): string {
    let text = leading;
    let gap = '';
    for (const { compound, combinators } of components) {
      text += gap + this.compound(compound) + combinators;
      gap = combinators ? '' : ' ';
    }
    return text;
  }

  override simple(simple: Simple): string {
    const text = super.simple(simple);
    return simple.test ? spell(simple, true) : text;
  }

  protected override commaBefore(): string {
    return ',';
  }
}

/** Leaves out placeholders and bogus selectors, as Sass does. Gives `''` if nothing is left. */
export function writeRuleSelector(
  list: SelectorList,
  style: 'expanded' | 'compressed',
  indentation: string,
  context: SelectorContext,
): string {
  const Writer = style === 'compressed' ? CompressedWriter : ExpandedWriter;
  return new Writer(context, indentation).list(list);
}
