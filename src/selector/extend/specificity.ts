// https://drafts.csswg.org/selectors-4/#specificity-rules, as one number with three digits for each column.
import { type Complex, type Simple, unprefixed } from '../../../grammar/selector/ast.ts';
import { COST } from '../../base/costs.ts';
import type { Budget } from '../../base/limits.ts';
import { findSimple } from '../shape.ts';

const TYPE = 1;
const CLASS = 1000;
const ID = 1_000_000;

export function specificityOfSimple({ sign, name, selector, isPseudoElement }: Simple, budget: Budget): number {
  if (sign === '*') return 0;
  if (sign === '#') return ID;
  if (sign === '' || isPseudoElement) return TYPE;
  if (!selector) return CLASS;
  const highest = selector.reduce((most, inner) => Math.max(most, specificityOf(inner, budget)), 0);
  switch (unprefixed(name)) {
    case 'where':
      return 0;
    case 'is':
    case 'matches':
    case 'not':
    case 'has':
      return highest;
    case 'nth-child':
    case 'nth-last-child':
      return CLASS + highest;
    default:
      return CLASS;
  }
}

export function specificityOf({ components }: Complex, budget: Budget): number {
  let sum = 0;
  for (const { compound } of components) {
    budget.spend(compound.length * COST.copiedItem);
    for (const simple of compound) sum += specificityOfSimple(simple, budget);
  }
  return sum;
}

/** Notes the specificity of a selector for each simple selector in it that has none noted yet. */
export function setFloors(floors: Map<Simple, number>, complex: Complex, budget: Budget): void {
  const specificity = specificityOf(complex, budget);
  const note = (simple: Simple) => {
    if (!floors.has(simple)) floors.set(simple, specificity);
  };
  findSimple([complex], note, budget);
}
