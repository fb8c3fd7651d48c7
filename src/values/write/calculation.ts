import type { CalculationOperation, CalculationOperator, CalculationValue } from '../calculation.ts';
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
function writeOperation(operation: CalculationOperation, precision: number): string {
  let opening = '';
  let tail = '';
  let current: CalculationValue = operation;
  while (current.type === 'operation') {
    const { operator, left }: CalculationOperation = current;
    const right = writeCalculationValue(current.right, precision);
    tail = ` ${operator} ${needsParentheses(current) ? `(${right})` : right}${tail}`;
    if (left.type === 'operation' && isSum(left.operator) && !isSum(operator)) {
      opening += '(';
      tail = `)${tail}`;
    }
    current = left;
  }
  return opening + writeCalculationValue(current, precision) + tail;
}

export function writeCalculationValue(value: CalculationValue, precision: number): string {
  switch (value.type) {
    case 'number':
      return writeCalculated(value.value, value, precision);
    case 'string':
      return writeUnquoted(value.text);
    case 'operation':
      return writeOperation(value, precision);
    case 'calculation':
      return `${value.name}(${value.arguments.map((argument) => writeCalculationValue(argument, precision)).join(', ')})`;
  }
}
