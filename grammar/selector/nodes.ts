// Makes the nodes of selectors, with the keys by which they are compared.
import { COST } from '../../src/base/costs.ts';
import { type Budget, limitError } from '../../src/base/limits.ts';
import type { Complex, Component, Simple, SimpleParts } from './ast.ts';
import { spell } from './spelling.ts';

const ONE_COLON_ELEMENT = /^(?:after|before|first-line|first-letter)$/i;

/** Two runs of components are equal when their keys are. */
export function keyOfComponents(components: readonly Component[], budget: Budget): string {
  let key = '';
  for (const { compound, combinators } of components) {
    for (const simple of compound) key += simple.key;
    key += ` ${combinators}`;
    budget.spend(compound.length * COST.copiedItem);
    budget.checkSize(key.length);
  }
  budget.spend(COST.lookup + key.length * COST.scannedCharacter);
  return key;
}

/** Two complex selectors are equal when their keys are. */
export function keyOf({ leading, components }: Complex, budget: Budget): string {
  return leading + keyOfComponents(components, budget);
}

/** Nesting and extending make selectors too, so this is where their depth and size are held within the limits. */
export function createSimple(parts: SimpleParts, budget: Budget): Simple {
  const { sign, name, namespace, test, argument, selector } = parts;
  const text = spell(parts);
  budget.spend(COST.node + text.length * COST.outputCharacter);
  const isOldElement = sign === ':' && ONE_COLON_ELEMENT.test(name);
  let key = isOldElement ? `:${text}` : text;
  let depth = 0;
  if (selector) {
    key += `${selector.map((complex) => keyOf(complex, budget)).join()})`;
    for (const { components } of selector) {
      for (const { compound } of components) for (const inner of compound) depth = Math.max(depth, inner.depth);
    }
    if (++depth > budget.limits.nesting) throw limitError(budget.limits, 'nesting');
  }
  budget.checkSize(key.length);
  const isPseudoElement = isOldElement || sign === '::';
  return { sign, name, namespace, test, argument, selector, text, key, isPseudoElement, depth };
}
