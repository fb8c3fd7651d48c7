// What the operators do with each kind of value. `and` and `or` are the evaluator's, since they are lazy.

import type { UnaryOperator } from '../../grammar/expression/ast.ts';
import { COST } from '../base/costs.ts';
import { abridge, fail } from '../base/error.ts';
import type { Budget } from '../base/limits.ts';
import * as arithmetic from './arithmetic.ts';
import { combineChannels, roundedColorsEqual } from './color-arithmetic.ts';
import { sassBoolean } from './constants.ts';
import { equals } from './equality.ts';
import { SassNumber } from './number.ts';
import { costOf, costOfWriting } from './size.ts';
import { quotedLike, type SassString, unquoted } from './string.ts';
import type { Value } from './value.ts';
import type { Format } from './write/format.ts';
import { describe, toCss, writtenColorName } from './write/value.ts';

export interface Workspace extends Budget {
  readonly format: Format;
}

type Operate = (left: Value, right: Value, workspace: Workspace) => Value;

function undefinedFor(operator: string, left: Value, right: Value): never {
  const hint = left.type === 'calculation' || right.type === 'calculation' ? '; wrap it all in calc()' : '';
  return fail(
    `There is no ${left.type} ${operator} ${right.type}, as in ${describe(left)} ${operator} ${describe(right)}${hint}.`,
  );
}

/** A value's CSS, with the work of writing it counted. */
export function cssOf(value: Value, workspace: Workspace): string {
  workspace.spend(costOfWriting(value));
  return toCss(value, workspace.format);
}

/** What a value adds to a string. */
const textOf = (value: Value, workspace: Workspace) =>
  value.type === 'string' ? value.text : (writtenColorName(value, workspace.format) ?? cssOf(value, workspace));

function written(css: string): SassString {
  const string = unquoted(css);
  string.isWritten = true;
  return string;
}

const joined = (left: Value, operator: string, right: Value, workspace: Workspace) =>
  written(cssOf(left, workspace) + operator + cssOf(right, workspace));

const isNumeric = ({ type }: Value) => type === 'number' || type === 'color';

/** A color with a number or another color: an error, unless the dialect works channel by channel. */
function onColors(operator: '+' | '-' | '*' | '/' | '%', left: Value, right: Value, { format }: Workspace): Value {
  const result = format.traits.colorArithmetic ? combineChannels(operator, left, right, format.traits) : undefined;
  return result ?? undefinedFor(operator, left, right);
}

function checkOperands(operator: string, left: Value, right: Value, { format }: Workspace): void {
  if (!format.traits.nullOperands && (left.type === 'null' || right.type === 'null'))
    undefinedFor(operator, left, right);
}

/** Units that a browser cannot add to a length either. */
const NOT_A_LENGTH = /^(?:deg|g?rad|turn|m?s|k?hz|dp(?:i|cm|px))$/i;

function sum(operator: '+' | '-', left: SassNumber, right: SassNumber): SassNumber {
  if (left.unit !== right.unit && !arithmetic.areComparable(left, right)) {
    const isForBrowser = [left, right].every((number) => !number.hasComplexUnits && !NOT_A_LENGTH.test(number.unit));
    const calculation = `calc(${describe(left)} ${operator} ${describe(right)})`;
    if (isForBrowser)
      fail(
        `The units are incompatible: ${describe(right)} cannot be converted to ${abridge(left.unit)}. To leave it to the browser, write ${calculation}.`,
      );
  }
  return operator === '+' ? arithmetic.add(left, right) : arithmetic.subtract(left, right);
}

function plus(left: Value, right: Value, workspace: Workspace): Value {
  if (left.type === 'number' && right.type === 'number') return sum('+', left, right);
  checkOperands('+', left, right, workspace);
  if (left.type === 'string') return quotedLike(left, left.text + textOf(right, workspace));
  if (right.type === 'string') return quotedLike(right, textOf(left, workspace) + right.text);
  if (isNumeric(left) && isNumeric(right)) return onColors('+', left, right, workspace);
  if (left.type === 'calculation' || right.type === 'calculation') undefinedFor('+', left, right);
  return joined(left, '', right, workspace);
}

function minus(left: Value, right: Value, workspace: Workspace): Value {
  if (left.type === 'number' && right.type === 'number') return sum('-', left, right);
  checkOperands('-', left, right, workspace);
  if (left.type === 'calculation' || right.type === 'calculation') undefinedFor('-', left, right);
  const isText =
    !isNumeric(left) || !isNumeric(right) || (left.type === 'number' && workspace.format.traits.numberMinusColorIsText);
  return isText ? joined(left, '-', right, workspace) : onColors('-', left, right, workspace);
}

function times(left: Value, right: Value, workspace: Workspace): Value {
  return left.type === 'number' && right.type === 'number'
    ? arithmetic.multiply(left, right)
    : onColors('*', left, right, workspace);
}

function dividedBy(left: Value, right: Value, workspace: Workspace): Value {
  if (left.type === 'number' && right.type === 'number') return arithmetic.divide(left, right);
  checkOperands('/', left, right, workspace);
  const isText =
    !isNumeric(left) || !isNumeric(right) || (left.type === 'number' && workspace.format.traits.numberOverColorIsText);
  return isText ? joined(left, '/', right, workspace) : onColors('/', left, right, workspace);
}

function modulo(left: Value, right: Value, workspace: Workspace): Value {
  if (left.type !== 'number' || right.type !== 'number') return onColors('%', left, right, workspace);
  return arithmetic.modulo(left, workspace.format.traits.moduloByUnits ? right : right.assertNoUnits());
}

export function areEqual(left: Value, right: Value, workspace: Workspace): boolean {
  const { traits } = workspace.format;
  if (
    traits.unitlessEqualsAnyUnit &&
    left.type === 'number' &&
    right.type === 'number' &&
    left.hasUnits !== right.hasUnits
  ) {
    return equals(left, right.coerceToMatch(left));
  }
  if (traits.channelRounding !== 'none' && left.type === 'color' && right.type === 'color')
    return roundedColorsEqual(left, right, traits);
  // Lists and maps of different lengths are unequal at once. Comparing two texts may copy both.
  if (left.type === right.type && left.length === right.length)
    workspace.spend((left.type === 'string' ? 2 : 1) * Math.min(costOf(left), costOf(right)));
  return equals(left, right, workspace);
}

function comparison(operator: string, compare: (left: SassNumber, right: SassNumber) => boolean): Operate {
  return (left, right) =>
    left.type === 'number' && right.type === 'number'
      ? sassBoolean(compare(left, right))
      : undefinedFor(operator, left, right);
}

export const BINARY_OPERATORS = {
  '+': plus,
  '-': minus,
  '*': times,
  '/': dividedBy,
  '%': modulo,
  '==': (left, right, workspace) => sassBoolean(areEqual(left, right, workspace)),
  '!=': (left, right, workspace) => sassBoolean(!areEqual(left, right, workspace)),
  '<': comparison('<', arithmetic.isLess),
  '<=': comparison('<=', arithmetic.isAtMost),
  '>': comparison('>', arithmetic.isGreater),
  '>=': comparison('>=', arithmetic.isAtLeast),
  '=': (left, right, workspace) => joined(left, '=', right, workspace),
} satisfies Record<string, Operate>;

export function applyUnary(operator: UnaryOperator, operand: Value, workspace: Workspace): Value {
  if (operator === 'not') return sassBoolean(!operand.isTruthy);
  workspace.spend(COST.scalar);
  if (operator !== '/') {
    // Sass negates a number with several units only as text.
    if (operand.type === 'number' && (operator === '+' || !operand.hasComplexUnits))
      return operator === '+' ? operand : new SassNumber(-operand.value, operand);
    if (operand.type === 'calculation')
      fail(`A calculation takes no sign; multiply ${describe(operand)} inside calc().`);
  }
  return written(operator + cssOf(operand, workspace));
}
