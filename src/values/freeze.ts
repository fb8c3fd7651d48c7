// Values are shared: a compiled expression keeps its constants, and a sheet's runs keep its literals. So a value is
// frozen before users' code sees it. Freezing is slow, which is why the values that stay inside are left as they are.
import type { CalculationValue } from './calculation.ts';
import type { Value } from './value.ts';

type Part = Value | CalculationValue;

function partsOf(value: Part): readonly Part[] {
  switch (value.type) {
    case 'list':
    case 'map':
      return value.parts;
    case 'calculation':
      return value.terms;
    case 'operation':
      return [value.left, value.right];
    default:
      return [];
  }
}

/** Freezes a value and every value in it. What is frozen already is passed over. */
export function freeze<Frozen extends Value>(value: Frozen): Frozen {
  // No recursion, since a long sum is as deep as it is long.
  const waiting: Part[] = [];
  for (let next: Part | undefined = value; next; next = waiting.pop()) {
    if (Object.isFrozen(next)) continue;
    for (const part of partsOf(next)) waiting.push(part);
    Object.freeze(next);
  }
  return value;
}
