import type { Combinators, Complex, Component, Compound } from '../../grammar/selector/ast.ts';
import type { Budget } from '../base/limits.ts';

/** What a new node or array costs, in steps. */
export const ALLOCATION = 8;

export function complexOf(compound: Compound, combinators: Combinators = ''): Complex {
  return { leading: '', components: [{ compound, combinators }] };
}

/** `second` as a descendant of `first`, or joined to it by the combinators that the two have between them. */
export function concatenate(first: Complex, second: Complex, budget: Budget): Complex {
  const components = [...first.components, ...second.components];
  const joint = first.components.at(-1);
  const combinators = (joint?.combinators ?? first.leading) + second.leading;
  budget.spend(2 * ALLOCATION + components.length + combinators.length);
  if (joint && second.leading) components[first.components.length - 1] = { compound: joint.compound, combinators };
  return { leading: joint ? first.leading : combinators, components, lineBreak: first.lineBreak || second.lineBreak };
}

export function withTrailing(complex: Complex, combinators: Combinators, budget: Budget): Complex {
  return concatenate(complex, { leading: combinators, components: [] }, budget);
}

/** Every way to take one option from each choice, in Sass's order: the first choice varies fastest. */
export function paths<Option>(choices: readonly (readonly Option[])[], budget: Budget): Option[][] {
  const count = choices.reduce((product, { length }) => length && product * length, 1);
  budget.spend(count * (ALLOCATION + choices.length));
  return Array.from({ length: count }, (_, index) => {
    let rest = index;
    const path: Option[] = [];
    for (const options of choices) {
      const option = options[rest % options.length];
      if (option !== undefined) path.push(option);
      rest = Math.floor(rest / options.length);
    }
    return path;
  });
}

/** Joins runs of components into one. */
export function flatten(runs: readonly (readonly Component[])[], budget: Budget): Component[] {
  for (const { length } of runs) budget.spend(1 + length);
  return runs.flat();
}
