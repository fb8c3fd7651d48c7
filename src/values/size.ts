// What the limits measure. Lists, maps and calculations keep their totals, so that asking is always quick.
import { COST } from '../base/costs.ts';
import { type Budget, limitError } from '../base/limits.ts';
import type { CalculationValue } from './calculation.ts';
import type { SassNumber } from './number.ts';
import type { Value } from './value.ts';
import { mayNeedEscapes } from './write/string.ts';

type Measurable = Value | CalculationValue;

const lengthOfAll = (units: readonly string[]) => units.reduce((sum, unit) => sum + unit.length, 0);

function numberFootprint(number: SassNumber): number {
  if (number.slash) return number.slash.footprint;
  // Sass writes no exponents, so a huge number takes up to 309 digits.
  const digits = Math.abs(number.value) < 1e21 ? 2 : 309;
  if (!number.hasComplexUnits) return digits + number.unit.length;
  return digits + lengthOfAll(number.numeratorUnits) + lengthOfAll(number.denominatorUnits);
}

/** Roughly the characters that a value takes to write. A part that occurs twice counts twice. */
export function footprintOf(value: Measurable): number {
  switch (value.type) {
    case 'string':
      return value.text.length;
    case 'number':
      return numberFootprint(value);
    case 'list':
    case 'map':
    case 'calculation':
    case 'operation':
      return value.footprint;
    case 'function':
    case 'mixin':
      return value.name.length;
    default:
      return value.type === 'color' ? 12 : 4;
  }
}

/** How many lists, maps and calculations lie inside each other. */
export function depthOf(value: Measurable): number {
  const { type } = value;
  return type === 'list' || type === 'map' || type === 'calculation' || type === 'operation' ? value.depth : 0;
}

/** The steps that it takes to go through a value. Text is scanned much faster than items are; a color may be converted. */
export function costOf(value: Value): number {
  if (value.type === 'color') return COST.colorConversion;
  return value.type === 'string'
    ? value.text.length * COST.scannedCharacter
    : footprintOf(value) * COST.visitedCharacter;
}

/** The steps that it takes to write a value, which for text depends on whether it needs escapes. */
export function costOfWriting(value: Value): number {
  if (value.type === 'string' && value.isWritten) return 0;
  return value.type === 'string' && !mayNeedEscapes(value.text)
    ? costOf(value)
    : footprintOf(value) * COST.writtenCharacter;
}

/** Lets a new value pass if it is within the limits, and counts its memory, since the run may keep it. */
export function admit<Admitted extends Measurable>(value: Admitted, budget: Budget): Admitted {
  const { type } = value;
  if (type === 'number') {
    budget.spend(value.hasComplexUnits || value.slash ? COST.scalar + COST.node : COST.scalar);
    budget.checkSize(numberFootprint(value));
  } else if (type !== 'boolean' && type !== 'null') {
    budget.spend(costOfKeeping(type));
    budget.checkSize(footprintOf(value));
    if (depthOf(value) > budget.limits.nesting) throw limitError(budget.limits, 'nesting');
  }
  return value;
}

/** Lists and maps pay as they are built, since they share parts. */
function costOfKeeping(type: Measurable['type']): number {
  if (type === 'list' || type === 'map') return 0;
  return type === 'color' ? COST.color : type === 'calculation' ? COST.list : COST.scalar;
}
