// Extends selectors. Each simple selector offers a choice between itself and its extenders; the choices are multiplied
// out, first within each compound selector and then along the complex one; and what is needless is pruned.
// https://github.com/sass/sass/blob/main/spec/at-rules/extend.md#extending-a-selector
// Each function here gives nothing when it finds nothing to change.
import type { Complex, Component, SelectorList, Simple } from '../../../grammar/selector/ast.ts';
import { keyOf } from '../../../grammar/selector/nodes.ts';
import { COST } from '../../base/costs.ts';
import { isBeyondRepair } from '../bogus.ts';
import { combinations, complexOf, fromCompound, withTrailing } from '../combine.ts';
import { chain, intersect } from '../intersect/index.ts';
import { someSimple } from '../shape.ts';
import { type Extender, type Plan, targetsIn } from './plan.ts';
import { type Candidate, LONGEST_PRUNED, prune } from './prune.ts';
import { nonEmpty, refill } from './pseudo.ts';
import { isModernPseudo } from './unwrap.ts';
import { extendWithIs } from './with-is.ts';

/** What may stand at one place in a compound selector. */
type Option = Simple | Extender;

const isKept = (option: Option): option is Simple => 'key' in option;
const isExtender = (option: Option): option is Extender => !isKept(option);

export function extendList(list: SelectorList, plan: Plan): SelectorList | undefined {
  const results = list.map((complex) => extendComplex(complex, plan));
  if (!results.some(Boolean)) return undefined;
  const { originals, pruned } = plan.protections;
  const wasPruned = pruned.delete(list);
  const candidates: Candidate[] = [];
  for (const [index, complex] of list.entries()) {
    const isSettled = wasPruned && !results[index];
    for (const selector of results[index] ?? [complex]) {
      candidates.push({ selector, isOriginal: originals.has(selector), isSettled });
    }
  }
  const extended = nonEmpty(prune(candidates, plan));
  if (candidates.length <= LONGEST_PRUNED) pruned.add(extended);
  return extended;
}

export function extendComplex(complex: Complex, plan: Plan): SelectorList | undefined {
  const { context, extenders, protections } = plan;
  const { leading, components, lineBreak } = complex;
  const mayChange = ({ key, selector }: Simple) => selector || extenders.has(key);
  if (!someSimple(complex, mayChange, context) || leading.length > 1) return undefined;
  const isOriginal = protections.originals.has(complex);
  const extended = components.map((component) => extendComponent(component, isOriginal, plan));
  if (!extended.some(Boolean)) return undefined;

  context.spend(components.length * COST.node);
  const choices = components.map((component, index) => extended[index] ?? [complexOf([component])]);
  if (leading) {
    const mayLead = (choices[0] ?? []).filter((option) => !option.leading || option.leading === leading);
    choices[0] = mayLead.map((option) => complexOf(option.components, leading, option.lineBreak));
  }
  const results = combinations(choices, context)
    .flatMap((pieces) => chain(pieces, context))
    .map((result) => (lineBreak && !result.lineBreak ? complexOf(result.components, result.leading, true) : result));
  if (results.length === 0 && context.traits.keepsUnreplaceable) return undefined;
  // The first result takes the original's place: it is the same, or `:not(.a)` has become `:not(.a):not(.b)`.
  if (isOriginal && results[0]) protections.originals.add(results[0]);
  return results;
}

/** The simple selectors that a pseudo selector becomes when the selector in it is extended. */
function extendInside(simple: Simple, plan: Plan): Simple[] | undefined {
  if (!simple.selector) return undefined;
  if (plan.context.traits.extendsWithIs && isModernPseudo(simple)) {
    const pseudo = extendWithIs(simple, plan);
    return pseudo && [pseudo];
  }
  const extended = extendList(simple.selector, plan);
  const simples = extended && refill(simple, simple.selector, extended, plan.context);
  return simples?.length ? simples : undefined;
}

function extendComponent({ compound, combinators }: Component, isOriginal: boolean, plan: Plan) {
  const { context, extenders, replaces } = plan;
  context.spend(COST.node + compound.length * COST.entry);
  const insides = compound.map((simple) => extendInside(simple, plan));
  const simples = compound.flatMap((simple, index) => insides[index] ?? simple);
  const found = targetsIn(simples, plan);
  if (plan.needsEveryTarget ? found < extenders.size : found === 0 && !insides.some(Boolean)) return undefined;

  const choices = simples.map((simple): Option[] => {
    const others = [...(extenders.get(simple.key)?.values() ?? [])];
    context.spend(others.length * COST.copiedItem);
    return replaces && others.length > 0 ? others : [simple, ...others];
  });
  const results = combinations(choices, context).flatMap((options, index) => {
    const merged = merge(options, plan).map((result) => withTrailing(result, combinators, context));
    const isAsWritten = index === 0 && !replaces && choices.length > 1;
    return isAsWritten ? merged : merged.filter((result) => !isBeyondRepair(result, context));
  });
  if (choices.length === 1) return results.length > 0 ? results : undefined;
  const originalKey = isOriginal && !replaces && results[0] && keyOf(results[0], context);
  const candidates = results.map((selector) => {
    return { selector, isOriginal: keyOf(selector, context) === originalKey, isSettled: false };
  });
  return prune(candidates, plan);
}

/** One option for each place, as selectors: `a` and `:hover`, kept, and the extender `.b .c` give `.b a.c:hover`. */
function merge(options: readonly Option[], plan: Plan): readonly Complex[] {
  const kept = options.filter(isKept);
  const used = options.filter(isExtender);
  const selectors = used.map(({ selector }) => selector);
  const merged = intersect(kept.length > 0 ? [fromCompound(kept), ...selectors] : selectors, plan.context);
  if (merged.length > 0) for (const extender of used) plan.onUse?.(extender);
  return merged;
}
