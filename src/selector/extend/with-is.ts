// Dart Sass 2 does not multiply out inside `:is()`, `:where()` and `:has()`. A browser that reads those also reads
// `:is()`, so each target is replaced where it stands: `:has(a > .b)` becomes `:has(a > :is(.b, .c))`.
import type { Complex, Component, Compound, SelectorList, Simple } from '../../../grammar/selector/ast.ts';
import { createSimple } from '../../../grammar/selector/nodes.ts';
import { COST } from '../../base/costs.ts';
import { complexOf, fromCompound, withSelector } from '../combine.ts';
import { findSimple, only, soleCompound } from '../shape.ts';
import { type Plan, targetsIn } from './plan.ts';
import { pruneList } from './prune.ts';
import { addTo, flatten, isModernPseudo } from './unwrap.ts';

const anyOf = (selector: SelectorList, { context }: Plan) => createSimple({ sign: ':', name: 'is', selector }, context);

/** Whether extending a list comes to this file. */
export function needsIs(list: SelectorList, { context, extenders }: Plan): boolean {
  const holdsTarget = (simple: Simple) =>
    isModernPseudo(simple) && findSimple(simple.selector ?? [], ({ key }) => extenders.has(key), context);
  return context.traits.extendsWithIs && !!findSimple(list, holdsTarget, context);
}

/** Gives nothing when there is no target in the pseudo selector. */
export function extendWithIs(pseudo: Simple, plan: Plan): Simple | undefined {
  const written = pseudo.selector ?? [];
  const results = written.map((complex) => inComplex(complex, plan));
  if (!results.some(Boolean)) return undefined;
  const list = written.map((complex, index) => results[index] ?? complex);
  const pruned = pruneList(list, plan);
  return withSelector(pseudo, isModernPseudo(pseudo) ? flatten(pruned, pseudo) : pruned, plan.context);
}

function inComplex({ leading, components, lineBreak }: Complex, plan: Plan): Complex | undefined {
  const results = components.map(({ compound }) => inCompound(compound, plan));
  const first = results.findIndex(Boolean);
  if (first < 0) return undefined;
  // Dart Sass 2.1 loses the combinator after a compound that it changes, and wraps a longer start in an `:is()`.
  const changed = components.map((component, index): Component => {
    const compound = results[index];
    return compound ? { compound, combinators: '' } : component;
  });
  if (first > 1) {
    const start = anyOf([complexOf(components.slice(0, first), leading)], plan);
    changed.splice(0, first, { compound: [start], combinators: '' });
  }
  return complexOf(changed, leading, lineBreak);
}

/** The new `:is()` selectors go last. A compound that its replacements cannot be merged into stays as it is. */
function inCompound(compound: Compound, plan: Plan): Compound | undefined {
  const { context, extenders } = plan;
  context.spend(compound.length * COST.lookup);
  const simples = compound.map((simple) => extendWithIs(simple, plan) ?? simple);
  const first = simples.findIndex((simple, index) => simple !== compound[index] || extenders.has(simple.key));
  if (first < 0 || (plan.needsEveryTarget && targetsIn(simples, plan) < extenders.size)) return undefined;
  let start: Compound | undefined = simples.slice(0, first);
  const wrapped: Simple[] = [];
  for (const simple of simples.slice(first)) {
    const options = optionsFor(simple, plan);
    const sole = soleCompound(only(options));
    if (sole) start &&= addTo(start, sole, context);
    else wrapped.push(anyOf(options, plan));
  }
  return start && addTo(start, wrapped, context);
}

function optionsFor(simple: Simple, plan: Plan): SelectorList {
  const extenders = [...(plan.extenders.get(simple.key)?.values() ?? [])];
  plan.context.spend(extenders.length * COST.copiedItem);
  const others = extenders.map(({ selector }) => selector);
  return plan.replaces && others.length > 0 ? others : [fromCompound([simple]), ...others];
}
