import type { Compound, SelectorList, Simple } from '../../grammar/selector/ast.ts';
import type { Budget } from '../base/limits.ts';
import { ALLOCATION } from './build.ts';
import { unifyCompounds } from './compound.ts';
import { only, sameList, soleCompound } from './inspect.ts';
import { trim } from './trim.ts';

/** Whether every browser that knows this pseudo-class knows `:is()` as well. */
export function impliesIs({ name }: Simple): boolean {
  return name === 'is' || name === 'where' || name === 'has';
}

/** Spreads each `:is()` that is a whole item of a pseudo-class's selector list into that list. */
export function spreadIs(pseudo: Simple, selector: SelectorList, budget: Budget): SelectorList {
  if (!impliesIs(pseudo)) return selector;
  return selector.flatMap((complex) => {
    const inner = only(soleCompound(complex));
    const spreads = inner?.name === 'is' || (inner?.name === 'where' && pseudo.name === 'where');
    const items = (spreads && inner.selector) || [complex];
    budget.spend(items.length);
    return items;
  });
}

/** Removes each `:is()` that is not needed. Gives back the same list when it finds nothing to rework. */
export function simplifyList(list: SelectorList, budget: Budget): SelectorList {
  let reworked = false;
  const simplified = list.map((complex) => ({
    ...complex,
    components: complex.components.map((component) => {
      const compound = simplifyCompound(component.compound, budget);
      if (!compound) return component;
      reworked = true;
      return { ...component, compound };
    }),
  }));
  return reworked ? simplified : list;
}

function simplifyCompound(compound: Compound, budget: Budget): Compound | undefined {
  budget.spend(2 * ALLOCATION + compound.length);
  let merged: Compound | undefined;
  const rest: Simple[] = [];
  for (const [index, simple] of compound.entries()) {
    const selector = simplifyArgument(simple, budget);
    if (!selector) {
      // Sass loses what directly follows an unwrapped `:is()`: `.a:is(.b).c` becomes `.a.b`.
      if (rest.length) rest.push(simple);
      continue;
    }
    merged ??= compound.slice(0, index);
    const inner = simple.name === 'is' ? soleCompound(only(selector)) : undefined;
    const unified: Compound | undefined = inner && merged.length ? unifyCompounds(merged, inner, budget) : inner;
    if (unified) merged = unified;
    else rest.push({ ...simple, selector });
  }
  return merged && unifyCompounds(merged, rest, budget);
}

/** Gives nothing when Sass would leave the simple selector, and its place in the compound, alone. */
function simplifyArgument(simple: Simple, budget: Budget): SelectorList | undefined {
  const { selector } = simple;
  if (!selector) return undefined;
  const simplified = simplifyList(selector, budget);
  if (simplified.length === 1 || !impliesIs(simple)) return simplified;
  const trimmed = trim(spreadIs(simple, simplified, budget), budget);
  return simplified === selector && sameList(trimmed, selector, budget) ? undefined : trimmed;
}
