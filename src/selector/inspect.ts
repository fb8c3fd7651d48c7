import type { Complex, Component, Compound, SelectorList, Simple } from '../../grammar/selector/ast.ts';
import type { Budget } from '../base/limits.ts';

export function isPseudo({ kind }: Simple): boolean {
  return kind === ':' || kind === '::';
}

/** Counts the four pseudo-elements that CSS lets have one colon. */
export function isPseudoElement({ kind, name }: Simple): boolean {
  return kind === '::' || (kind === ':' && /^(?:after|before|first-l(?:ine|etter))$/i.test(name));
}

/** Whether it is a type or universal selector. */
export function isElement({ kind }: Simple): boolean {
  return kind === '' || kind === '*';
}

export function only<Item>(items: readonly Item[] | undefined): Item | undefined {
  return items?.length === 1 ? items[0] : undefined;
}

/** The compound selector that is all there is to a complex one. */
export function soleCompound(complex: Complex | undefined): Compound | undefined {
  const component = only(complex?.components);
  return complex?.leading || component?.combinators ? undefined : component?.compound;
}

export function trailing(complex: Complex): string {
  return complex.components.at(-1)?.combinators ?? '';
}

/** Tests the outermost simple selectors. */
function someSimple({ components }: Complex, test: (simple: Simple) => unknown, budget: Budget): boolean {
  for (const { compound } of components) {
    budget.spend(compound.length);
    if (compound.some(test)) return true;
  }
  return false;
}

/** The first `&`, at any depth. */
export function findParent(list: SelectorList, budget: Budget): Simple | undefined {
  let parent: Simple | undefined;
  const test = (simple: Simple) => {
    parent = simple.kind === '&' ? simple : simple.selector && findParent(simple.selector, budget);
    return parent;
  };
  list.some((complex) => someSimple(complex, test, budget));
  return parent;
}

/** Whether no nesting could make it valid CSS: it has combinators in a row, or a bogus selector inside. */
export function isUseless(complex: Complex, budget: Budget): boolean {
  budget.spend(1 + complex.components.length);
  return (
    complex.leading.length > 1 ||
    complex.components.some(({ combinators }) => combinators.length > 1) ||
    someSimple(
      complex,
      ({ name, selector, generated }) =>
        !generated && selector?.some((inner) => isBogus(inner, budget, name === 'has')),
      budget,
    )
  );
}

/** Whether it is not valid CSS as it stands. */
export function isBogus(complex: Complex, budget: Budget, mayLead = false): boolean {
  return (
    !complex.components.length || !!trailing(complex) || (!mayLead && !!complex.leading) || isUseless(complex, budget)
  );
}

/** Whether Sass would leave it out of a style rule, as it does with placeholders. */
export function isInvisible(list: SelectorList, budget: Budget): boolean {
  const hides = ({ kind, name, selector }: Simple) =>
    kind === '%' || (selector && name !== 'not' && isInvisible(selector, budget));
  return list.every((complex) => isBogus(complex, budget, true) || someSimple(complex, hides, budget));
}

function sameItems<Item>(
  first: readonly Item[],
  second: readonly Item[],
  same: (first: Item, second: Item, budget: Budget) => boolean,
  budget: Budget,
): boolean {
  budget.spend(1);
  return (
    first.length === second.length &&
    first.every((item, index) => {
      const other = second[index];
      return other !== undefined && same(item, other, budget);
    })
  );
}

/** Counts the work of comparing or scanning a simple selector's own text. */
export function visit({ name, namespace, argument = '' }: Simple, budget: Budget): void {
  budget.spend(1 + ((name.length + (namespace?.length ?? 0) + argument.length) >> 6));
}

export function sameSimple(first: Simple, second: Simple, budget: Budget): boolean {
  visit(first, budget);
  return (
    first.name === second.name &&
    (first.kind === second.kind || (isPseudoElement(first) && isPseudoElement(second))) &&
    first.namespace === second.namespace &&
    first.operator === second.operator &&
    first.argument === second.argument &&
    first.modifier === second.modifier &&
    (first.selector === second.selector || sameList(first.selector ?? [], second.selector ?? [], budget))
  );
}

export function includes(compound: Compound, simple: Simple, budget: Budget): boolean {
  return compound.some((other) => sameSimple(simple, other, budget));
}

function sameComponent(first: Component, second: Component, budget: Budget): boolean {
  return first.combinators === second.combinators && sameItems(first.compound, second.compound, sameSimple, budget);
}

export function sameComponents(first: readonly Component[], second: readonly Component[], budget: Budget): boolean {
  return sameItems(first, second, sameComponent, budget);
}

export function sameComplex(first: Complex, second: Complex, budget: Budget): boolean {
  return sameComponents(first.components, second.components, budget) && first.leading === second.leading;
}

export function sameList(first: SelectorList, second: SelectorList, budget: Budget): boolean {
  return sameItems(first, second, sameComplex, budget);
}
