// The selectors of style rules. Only stylesheets need this file, so the main entry does not import it.
import type { SelectorList } from '../../grammar/selector/ast.ts';
import { parseSelector } from '../../grammar/selector/parser.ts';
import { abridge, fail } from '../base/error.ts';
import { Budget, DEFAULT_LIMITS } from '../base/limits.ts';
import type { SelectorTraits } from './context.ts';
import { findParent, isBogus, isInvisible, soleCompound } from './inspect.ts';
import { nestWithin } from './nest.ts';
import { writeComplex } from './write.ts';

export type { SelectorList };

type Context = Budget & { readonly traits: SelectorTraits };

export function parseRuleSelector(text: string, context: Context, _syntax: 'sass' | 'css' = 'sass'): SelectorList {
  return parseSelector(text, 'selector', context);
}

export function parseExtendTarget(text: string, context: Context): SelectorList {
  const list = parseSelector(text, 'selector', context);
  if (containsParent(list) || list.some((complex) => soleCompound(complex)?.length !== 1)) {
    fail('Only simple selectors can be extended.');
  }
  return list;
}

export function parseKeyframeSelectors(text: string, _context: Context): string[] {
  return text.split(',').map((item) => {
    const selector = item.trim().toLowerCase();
    if (/^(?:from|to|\+?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?%)$/.test(selector)) return selector;
    return fail(`"${abridge(selector)}" is not a keyframe selector: write "from", "to" or a percentage.`);
  });
}

export function containsParent(list: SelectorList): boolean {
  return !!findParent(list, new Budget(DEFAULT_LIMITS));
}

export function resolveParent(
  list: SelectorList,
  parent: SelectorList | undefined,
  context: Context,
  implicit = true,
): SelectorList {
  if (parent) return nestWithin(list, parent, { budget: context, traits: context.traits }, implicit);
  if (findParent(list, context)?.name) fail('A top-level selector has no parent to add a suffix to.');
  return list;
}

export function checkRuleSelector(list: SelectorList, context: Context, isNestedCss = false): void {
  if (!context.traits.bogusCombinators && list.some((complex) => isBogus(complex, context, isNestedCss))) {
    fail('This selector has a combinator without a selector on each side.');
  }
}

export function writeRuleSelector(
  list: SelectorList,
  style: 'expanded' | 'compressed',
  indentation: string,
  context: Context,
): string {
  const comma = (lineBreak?: boolean) => (style === 'compressed' ? ',' : lineBreak ? `,\n${indentation}` : ', ');
  return list
    .filter((complex) => !isInvisible([complex], context))
    .map((complex, index) => (index ? comma(complex.lineBreak) : '') + writeComplex(complex, context))
    .join('');
}
