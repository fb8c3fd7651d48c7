// https://github.com/sass/sass/blob/main/spec/types/calculation.md#simplifying-a-calculationvalue
import { fail } from '../../base/error.ts';
import { fuzzyLess } from '../../base/fuzzy.ts';
import { add, areComparable, areCompatible, divide, multiply, subtract } from '../../values/arithmetic.ts';
import { CalculationOperation, type CalculationOperator, type CalculationValue } from '../../values/calculation.ts';
import { SassNumber } from '../../values/number.ts';
import { unquoted } from '../../values/string.ts';
import { describe } from '../../values/write/value.ts';

/** The units that CSS defines, by what they measure. An unknown unit may turn out to be any of these. */
const DIMENSIONS = [
  /^(?:r?(?:em|ex|cap|ch|ic|lh)|[lsd]?v(?:[whib]|min|max)|cq(?:[whib]|min|max)|cm|mm|q|in|pt|pc|px)$/i,
  /^(?:deg|grad|rad|turn)$/i,
  /^m?s$/i,
  /^k?hz$/i,
  /^dp(?:i|cm|px)$/i,
];

/** Refuses numbers that no browser could ever add or compare. */
export function checkCompatible(values: readonly CalculationValue[]): void {
  let first: SassNumber | undefined;
  let known: { number: SassNumber; dimension: RegExp } | undefined;
  for (const number of values) {
    if (number.type !== 'number') continue;
    if (number.hasComplexUnits) fail(`CSS cannot add or compare ${describe(number)}, which has several units.`);
    first ??= number;
    const dimension = DIMENSIONS.find((units) => units.test(number.unit));
    if (dimension) known ??= { number, dimension };
    const rival =
      first.hasUnits !== number.hasUnits ? first : dimension && dimension !== known?.dimension && known?.number;
    if (rival) fail(`The units of ${describe(rival)} and ${describe(number)} are incompatible.`);
  }
}

/** Takes the `calc()` off an argument. Text that may hold an operator keeps parentheses: `(var(--sum))`. */
export function unwrap(value: CalculationValue): CalculationValue {
  if (value.type !== 'calculation' || value.name !== 'calc') return value;
  const [inner = value] = value.terms;
  return inner.type === 'string' && /^var\(|[ \t\n\r\f/*]/i.test(inner.text) ? unquoted(`(${inner.text})`) : inner;
}

/** With `allowsUnitless`, a number without units can be added to one with them, as in Sass's own arithmetic. */
export function operate(
  operator: CalculationOperator,
  a: CalculationValue,
  b: CalculationValue,
  allowsUnitless: boolean,
): CalculationValue {
  const left = unwrap(a);
  const right = unwrap(b);
  if (left.type === 'number' && right.type === 'number') {
    if (operator === '*') return multiply(left, right);
    if (operator === '/') return divide(left, right);
    if ((allowsUnitless ? areComparable : areCompatible)(left, right))
      return (operator === '+' ? add : subtract)(left, right);
  }
  if (operator === '*' || operator === '/') return new CalculationOperation(operator, left, right);
  checkCompatible([left, right]);
  if (right.type !== 'number' || !fuzzyLess(right.value, 0)) return new CalculationOperation(operator, left, right);
  return new CalculationOperation(operator === '+' ? '-' : '+', left, new SassNumber(-right.value, right));
}
