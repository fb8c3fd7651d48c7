import { isComputed } from '../../functions/live/numbers.ts';
import { isFormula } from '../../functions/live/relative-color.ts';
import type { CalculationValue } from '../../values/calculation.ts';
import { SassArgumentList } from '../../values/collections.ts';
import type { SassColor } from '../../values/color.ts';
import { givenText } from '../../values/given-text.ts';
import type { SassNumber } from '../../values/number.ts';
import type { Value } from '../../values/value.ts';

type Comparable = Value | CalculationValue;

export const haveSameItems = <Item>(
  a: readonly Item[],
  b: readonly Item[],
  isSame: (a: Item, b: Item) => boolean = Object.is,
) => a.length === b.length && a.every((item, index) => isSame(item, b[index] as Item));

function identicalNumbers(a: SassNumber, b: SassNumber): boolean {
  // Slashes can be chained without bound, and a variable holds one only inside a list.
  if (a.slash || b.slash) return false;
  return (
    Object.is(a.value, b.value) &&
    haveSameItems(a.numeratorUnits, b.numeratorUnits) &&
    haveSameItems(a.denominatorUnits, b.denominatorUnits)
  );
}

function identicalColors({ data: a, spelling }: SassColor, { data: b, spelling: other }: SassColor): boolean {
  return (
    spelling === other && a.space === b.space && Object.is(a.alpha, b.alpha) && haveSameItems(a.channels, b.channels)
  );
}

/** Where a value came from can decide a warning, or whether a formula is simplified. */
const haveSamePast = (a: Value, b: Value) =>
  givenText(a) === givenText(b) && isComputed(a) === isComputed(b) && !isFormula(a) && !isFormula(b);

/**
 * Whether no sheet can tell two values apart. Sass's `==` is too lax for that: to it, `1in` is `96px`, `red` is `#f00`
 * and `a` is `"a"`. In doubt the answer is no, which only costs time.
 */
export function identical(a: Comparable | undefined, b: Comparable | undefined): boolean {
  if (a === b) return true;
  if (!a || !b || a.constructor !== b.constructor) return false;
  if (a.type !== 'operation' && b.type !== 'operation' && !haveSamePast(a, b)) return false;
  switch (a.type) {
    case 'string':
      return b.type === 'string' && a.text === b.text && a.hasQuotes === b.hasQuotes;
    case 'number':
      return b.type === 'number' && identicalNumbers(a, b);
    case 'color':
      return b.type === 'color' && identicalColors(a, b);
    case 'list':
      if (b.type !== 'list' || a instanceof SassArgumentList) return false;
      return (
        a.separator === b.separator && a.hasBrackets === b.hasBrackets && haveSameItems(a.items, b.items, identical)
      );
    case 'map':
      return b.type === 'map' && haveSameItems(a.parts, b.parts, identical);
    case 'calculation':
      return b.type === 'calculation' && a.name === b.name && haveSameItems(a.terms, b.terms, identical);
    case 'operation':
      return b.type === 'operation' && identicalOperations(a, b);
    default:
      return false;
  }
}

/** Walks the left operands in a loop, since a long sum is as deep on that side as it is long. */
function identicalOperations(first: CalculationValue, second: CalculationValue): boolean {
  let [a, b] = [first, second];
  for (; a.type === 'operation' && b.type === 'operation'; [a, b] = [a.left, b.left]) {
    if (a.operator !== b.operator || !identical(a.right, b.right)) return false;
  }
  return identical(a, b);
}

/** Whether a value holds a function, a mixin or a module. Those belong to one render, or may be the caller's code. */
export function holdsReference(value: Value): boolean {
  if (value.type === 'map') return value.parts.some(holdsReference);
  if (value instanceof SassArgumentList && value.keywordNames.length > 0) return true;
  if (value.type === 'list') return value.items.some(holdsReference);
  return value.type === 'function' || value.type === 'mixin' || value.type === 'module';
}
