// Puts selectors together, and pays for what that makes.
import type { Combinators, Complex, Component, Compound, SelectorList, Simple } from '../../grammar/selector/ast.ts';
import { createSimple } from '../../grammar/selector/nodes.ts';
import { COST } from '../base/costs.ts';
import type { Budget } from '../base/limits.ts';

export function complexOf(components: readonly Component[], leading: Combinators = '', lineBreak = false): Complex {
  return { leading, components, lineBreak };
}

export function fromCompound(compound: Compound, combinators: Combinators = ''): Complex {
  return complexOf([{ compound, combinators }]);
}

/** A pseudo selector with another selector in its parentheses. */
export function withSelector(pseudo: Simple, selector: SelectorList, budget: Budget): Simple {
  return createSimple({ sign: pseudo.sign, name: pseudo.name, argument: pseudo.argument, selector }, budget);
}

/** `second` as a descendant of `first`, or joined to it by the combinators that the two have between them. */
export function join(first: Complex, second: Complex, budget: Budget): Complex {
  const components = first.components.concat(second.components);
  const joint = first.components.at(-1);
  const combinators = (joint?.combinators ?? first.leading) + second.leading;
  budget.spend(COST.node + (components.length + combinators.length) * COST.writtenCharacter);
  if (joint && second.leading) components[first.components.length - 1] = { compound: joint.compound, combinators };
  return complexOf(components, joint ? first.leading : combinators, first.lineBreak || second.lineBreak);
}

export function withTrailing(complex: Complex, combinators: Combinators, budget: Budget): Complex {
  return combinators ? join(complex, complexOf([], combinators), budget) : complex;
}

/** Every way to take one option from each choice. The first choice varies fastest: `a|b` `c|d` gives ac bc ad bd. */
export function combinations<Option>(choices: readonly (readonly Option[])[], budget: Budget): Option[][] {
  const count = choices.reduce((product, { length }) => length && product * length, 1);
  budget.spend(count * (COST.list + choices.length * COST.copiedItem));
  const results: Option[][] = [];
  for (let number = 0; number < count; number++) {
    // Each digit of the number picks one option.
    let digits = number;
    const picked: Option[] = [];
    for (const options of choices) {
      const option = options[digits % options.length];
      if (option !== undefined) picked.push(option);
      digits = Math.floor(digits / options.length);
    }
    results.push(picked);
  }
  return results;
}
