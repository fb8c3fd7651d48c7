import type { CalculationOperation, CalculationOperator, CalculationValue } from '../calculation.ts';
import { type Notation, optionalSpace } from './format.ts';
import { writeCalculated } from './number.ts';
import { writeUnquoted } from './string.ts';

const isSum = (operator: CalculationOperator) => operator === '+' || operator === '-';

function needsParentheses({ operator, right }: CalculationOperation): boolean {
  if (right.type === 'operation') return operator === '/' || (operator !== '+' && isSum(right.operator));
  // Such a number is itself written as a product.
  return (
    operator === '/' &&
    right.type === 'number' &&
    (Number.isFinite(right.value) ? right.hasComplexUnits : right.hasUnits)
  );
}

/** Walks the left operands in a loop, since a long sum is as deep on that side as it is long. */
function writeOperation(operation: CalculationOperation, notation: Notation): string {
  let opening = '';
  let tail = '';
  let current: CalculationValue = operation;
  while (current.type === 'operation') {
    const { operator, left }: CalculationOperation = current;
    const right = writeTerm(current.right, notation);
    const space = isSum(operator) ? ' ' : optionalSpace(notation);
    tail = `${space}${operator}${space}${needsParentheses(current) ? `(${right})` : right}${tail}`;
    if (left.type === 'operation' && isSum(left.operator) && !isSum(operator)) {
      opening += '(';
      tail = `)${tail}`;
    }
    current = left;
  }
  return opening + writeTerm(current, notation) + tail;
}

export function writeTerm(value: CalculationValue, notation: Notation): string {
  switch (value.type) {
    case 'number':
      return writeCalculated(value.value, value, notation);
    case 'string':
      return writeUnquoted(value.text, notation.isCompressed);
    case 'operation':
      return writeOperation(value, notation);
    case 'calculation':
      return `${value.name}(${value.terms.map((argument) => writeTerm(argument, notation)).join(`,${optionalSpace(notation)}`)})`;
  }
}

/** A part of a calculation, as it stands in text that Sass makes. */
export const writeCalculationValue = (value: CalculationValue, precision: number): string =>
  writeTerm(value, { precision, isCompressed: false });
