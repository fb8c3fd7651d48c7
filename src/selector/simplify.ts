import type { Budget } from '../../grammar/limits.ts';
import type { Compound, SelectorList, Simple } from '../../grammar/selector/ast.ts';
import { unifyCompounds } from './compound.ts';
import { only, sameList, soleCompound } from './inspect.ts';
import { trim } from './trim.ts';

/** Removes each `:is()` that is not needed. Gives back the same list when it finds nothing to rework. */
export function simplifyList(list: SelectorList, budget: Budget): SelectorList {
  let changed = false;
  const simplified = list.map((complex) => ({
    ...complex,
    components: complex.components.map((component) => {
      const compound = simplifyCompound(component.compound, budget);
      if (!compound) return component;
      changed = true;
      return { ...component, compound };
    }),
  }));
  return changed ? simplified : list;
}

function simplifyCompound(compound: Compound, budget: Budget): Compound | undefined {
  budget.spend(4 + compound.length);
  let merged: Compound | undefined;
  let rest: Simple[] | undefined;
  for (const [index, simple] of compound.entries()) {
    const selector = simple.selector && simplifyArgument(simple.name, simple.selector, budget);
    if (!selector) {
      rest?.push(simple);
      continue;
    }
    merged ??= compound.slice(0, index);
    const inner = simple.name === 'is' && soleCompound(only(selector));
    const unified: Compound | false | undefined =
      inner && (merged.length ? unifyCompounds(merged, inner, budget) : inner);
    if (unified) merged = unified;
    else {
      rest ??= [];
      rest.push({ ...simple, selector });
    }
  }
  return merged && rest ? unifyCompounds(merged, rest, budget) : merged;
}

function simplifyArgument(name: string, selector: SelectorList, budget: Budget): SelectorList | undefined {
  const simplified = simplifyList(selector, budget);
  if (simplified.length === 1) return simplified;
  if (!MODERN.test(name)) return simplified;
  const trimmed = trim(flattenIs(name, simplified, budget), budget);
  return simplified === selector && sameList(trimmed, selector, budget) ? undefined : trimmed;
}

export const MODERN = /^(?:is|where|has)$/;

export function flattenIs(name: string, selector: SelectorList, budget: Budget): SelectorList {
  return selector.flatMap((complex) => {
    const inner = only(soleCompound(complex));
    if (
      !inner?.selector ||
      !MODERN.test(name) ||
      !(inner.name === 'is' || (inner.name === 'where' && name === 'where'))
    )
      return complex;
    budget.spend(inner.selector.length);
    return inner.selector;
  });
}
