import type { SelectorList } from '../../../grammar/selector/ast.ts';
import type { Budget } from '../../base/limits.ts';
import type { SelectorTraits } from '../../selector/context.ts';
import { extendList } from '../../selector/extend.ts';
import type { ModuleEvents, RuleEvent } from './events.ts';

export type { ExtendEvent, ModuleEvents, RuleEvent } from './events.ts';

/** The new selector of each rule that an `@extend` changes. Each module comes after those that it uses. */
export function applyExtensions(
  modules: readonly ModuleEvents[],
  context: Budget & { readonly traits: SelectorTraits },
): Map<RuleEvent, SelectorList> {
  const changed = new Map<RuleEvent, SelectorList>();
  const events = modules.flatMap((module) => module.events);
  for (const extend of events) {
    if (extend.type !== 'extend') continue;
    const targets = extend.target.flatMap(({ components }) => components.flatMap(({ compound }) => compound));
    const extenders = new Set(extend.rule.selector);
    for (const rule of events) {
      if (rule.type !== 'rule') continue;
      const list = changed.get(rule) ?? rule.selector;
      const { traits } = context;
      const originals = new Set(rule.selector);
      const result = extendList(list, { budget: context, traits, targets, extenders, replaces: false, originals });
      if (result !== list) changed.set(rule, result);
    }
  }
  return changed;
}
