// Questions about how a selector is put together.
import { type Complex, type Compound, type SelectorList, type Simple, unprefixed } from '../../grammar/selector/ast.ts';
import { COST } from '../base/costs.ts';
import type { Budget } from '../base/limits.ts';

export const isPseudo = ({ sign }: Simple): boolean => sign === ':' || sign === '::';

/** Whether it is a type or universal selector. */
export const isElement = ({ sign }: Simple): boolean => sign === '' || sign === '*';

/** Whether it is a pseudo-class with one of these names, with or without a vendor prefix. */
export function isPseudoClass({ sign, name }: Simple, names: readonly string[]): boolean {
  return sign === ':' && names.includes(unprefixed(name));
}

export function only<Item>(items: readonly Item[] | undefined): Item | undefined {
  return items?.length === 1 ? items[0] : undefined;
}

/** The compound selector that is all there is to a complex one. */
export function soleCompound(complex: Complex | undefined): Compound | undefined {
  const component = only(complex?.components);
  return complex?.leading || component?.combinators ? undefined : component?.compound;
}

/** The simple selector that is all there is to a complex one. */
export const soleSimple = (complex: Complex): Simple | undefined => only(soleCompound(complex));

/** The last compound selector, which describes the element that is matched: `b.c` in `a > b.c`. */
export const subjectOf = ({ components }: Complex): Compound => components.at(-1)?.compound ?? [];

export const trailingOf = ({ components }: Complex): string => components.at(-1)?.combinators ?? '';

/** Tests the simple selectors of a complex one, but not those inside its pseudo selectors. */
export function someSimple({ components }: Complex, test: (simple: Simple) => unknown, budget: Budget): boolean {
  for (const { compound } of components) {
    budget.spend(compound.length * COST.copiedItem);
    if (compound.some(test)) return true;
  }
  return false;
}

/** The first simple selector, at any depth, that passes a test. */
export function findSimple(list: SelectorList, test: (simple: Simple) => unknown, budget: Budget): Simple | undefined {
  for (const { components } of list) {
    for (const { compound } of components) {
      budget.spend(compound.length * COST.copiedItem);
      for (const simple of compound) {
        const found = test(simple) ? simple : simple.selector && findSimple(simple.selector, test, budget);
        if (found) return found;
      }
    }
  }
  return undefined;
}

export const isParent = ({ sign }: Simple): boolean => sign === '&';
