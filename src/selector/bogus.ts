// Selectors that Sass reads but CSS does not. https://github.com/sass/sass/blob/main/spec/selectors.md#bogus-selector
import type { Complex, Simple } from '../../grammar/selector/ast.ts';
import type { Budget } from '../base/limits.ts';
import type { SelectorContext } from './context.ts';
import { someSimple, trailingOf } from './shape.ts';

export const STRAY_COMBINATOR = 'has a combinator without a selector on each side';

/** Whether no nesting could make it valid CSS: `a > + b`, or `:is(a >)`. */
export function isBeyondRepair(complex: Complex, budget: Budget): boolean {
  if (complex.leading.length > 1 || complex.components.some(({ combinators }) => combinators.length > 1)) return true;
  const holdsBogus = ({ name, selector }: Simple) => selector?.some((inner) => isBogus(inner, budget, name === 'has'));
  return someSimple(complex, holdsBogus, budget);
}

/** Whether it is not valid CSS as it stands. With `mayLead`, as inside `:has()`, `> a` is valid. */
export function isBogus(complex: Complex, budget: Budget, mayLead = false): boolean {
  const hasOpenEnd = complex.components.length === 0 || trailingOf(complex) || (complex.leading && !mayLead);
  return !!hasOpenEnd || isBeyondRepair(complex, budget);
}

function needsPlaceholder(complex: Complex, budget: Budget): boolean {
  const matchesNothing = ({ sign, name, selector }: Simple) =>
    sign === '%' || (selector && name !== 'not' && selector.every((inner) => needsPlaceholder(inner, budget)));
  return someSimple(complex, matchesNothing, budget);
}

/** Whether Sass leaves it out of a style rule: it can match only through a placeholder, or is bogus where that passes. */
export function isOmitted(complex: Complex, context: SelectorContext): boolean {
  return needsPlaceholder(complex, context) || (context.traits.bogusCombinators && isBogus(complex, context, true));
}
