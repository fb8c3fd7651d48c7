// Dart Sass 2 takes off each `:is()` that is not needed: `.a:is(.b)` is `.a.b`, and `:has(:is(a, b), c)` is
// `:has(a, b, c)`. Each function here gives back the same object when it finds nothing to change.
import type { Complex, Compound, SelectorList, Simple } from '../../../grammar/selector/ast.ts';
import { COST } from '../../base/costs.ts';
import type { Budget } from '../../base/limits.ts';
import { complexOf, withSelector } from '../combine.ts';
import { covers } from '../covers.ts';
import { intersectCompounds } from '../intersect/compounds.ts';
import { only, soleCompound, soleSimple } from '../shape.ts';
import { LONGEST_PRUNED } from './prune.ts';
import { specificityOf, specificityOfSimple } from './specificity.ts';

export const isModernPseudo = ({ text }: Simple): boolean => text === ':is(' || text === ':where(' || text === ':has(';

/** Opens each `:is()` that stands alone in a list, and each such `:where()` in a `:where()`. */
export function flatten(list: SelectorList, outer: Simple): SelectorList {
  return list.flatMap((complex) => {
    const inner = soleSimple(complex);
    const opens = inner?.text === ':is(' || (inner?.text === ':where(' && outer.text === ':where(');
    return (opens && inner.selector) || complex;
  });
}

/** `needed` is the specificity that it has to keep: `:is(.a, .a.b)` becomes `.a` only if one class is enough. */
export function unwrap(complex: Complex, needed: number, budget: Budget): Complex {
  let spare = specificityOf(complex, budget) - needed;
  const unwrapSimple = (simple: Simple) => {
    if (!simple.selector) return simple;
    const before = specificityOfSimple(simple, budget);
    const result = unwrapInside(simple, simple.selector, before - spare, budget);
    spare -= before - specificityOfSimple(result, budget);
    return result;
  };
  const components = complex.components.map((component) => {
    const compound = rebuild(component.compound, component.compound.map(unwrapSimple), budget);
    return compound === component.compound ? component : { compound, combinators: component.combinators };
  });
  return isUnchanged(components, complex.components)
    ? complex
    : complexOf(components, complex.leading, complex.lineBreak);
}

function isUnchanged<Item>(items: readonly Item[], before: readonly Item[]): boolean {
  return items.length === before.length && items.every((item, index) => item === before[index]);
}

/** Only a modern pseudo selector that holds several selectors can come through as the same object. */
function unwrapInside(pseudo: Simple, written: SelectorList, neededByPseudo: number, budget: Budget): Simple {
  const needed =
    pseudo.text === ':where(' ? 0 : neededByPseudo - specificityOfSimple({ ...pseudo, selector: [] }, budget);
  const options = [...written];
  let specificEnough = options.filter((option) => specificityOf(option, budget) >= needed).length;
  for (const [index, option] of written.entries()) {
    // A pseudo selector is as specific as its most specific selector, so one that is specific enough frees the others.
    if (specificityOf(option, budget) >= needed) specificEnough--;
    const unwrapped = unwrap(option, specificEnough > 0 ? 0 : needed, budget);
    if (specificityOf(unwrapped, budget) >= needed) specificEnough++;
    options[index] = unwrapped;
  }
  if (!isModernPseudo(pseudo) || written.length === 1) return withSelector(pseudo, options, budget);
  const list = withoutNeedless(flatten(options, pseudo), needed, budget);
  return isUnchanged(list, written) ? pseudo : withSelector(pseudo, list, budget);
}

/** Drops each selector that another covers, from the last to the first, as long as enough specificity is left. */
function withoutNeedless(list: SelectorList, needed: number, budget: Budget): SelectorList {
  if (list.length > LONGEST_PRUNED) return list;
  const remaining = [...list];
  for (const [index, option] of [...list.entries()].reverse()) {
    budget.spend(remaining.length * COST.copiedItem);
    const others = remaining.filter((_, position) => position !== index);
    if (!others.some((other) => covers(other, option, budget))) continue;
    const least = Math.min(needed, specificityOf(option, budget));
    if (others.some((other) => specificityOf(other, budget) >= least)) remaining.splice(index, 1);
  }
  return remaining;
}

/** Like `intersectCompounds()`, except that what is added to nothing stays as it is written. */
export function addTo(start: Compound, more: Compound, budget: Budget): Compound | undefined {
  return start.length > 0 ? intersectCompounds(start, more, budget) : more;
}

/**
 * From the first change on, the compound is put together anew, which sorts it: `:not(a).b` becomes `.b:not(a)`. Dart
 * Sass 2.1 loses what follows an `:is()` that it takes off, unless it has changed something else: `:is(.a).b` is `.a`.
 */
function rebuild(compound: Compound, simples: Compound, budget: Budget): Compound {
  budget.spend(COST.node + compound.length * COST.copiedItem);
  const first = simples.findIndex((simple, index) => simple !== compound[index]);
  if (first < 0) return compound;
  let start: Compound = compound.slice(0, first);
  const rest: Simple[] = [];
  for (const [index, simple] of simples.entries()) {
    const isChanged = simple !== compound[index];
    const inner = isChanged && simple.text === ':is(' ? soleCompound(only(simple.selector)) : undefined;
    const opened = inner && addTo(start, inner, budget);
    if (opened) start = opened;
    else if (isChanged || rest.length > 0) rest.push(simple);
  }
  return intersectCompounds(start, rest, budget) ?? compound;
}
