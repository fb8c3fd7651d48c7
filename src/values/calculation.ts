import { fail } from '../base/error.ts';
import { type ReadonlyList, readonlyList } from './arrays.ts';
import { equals, hashOf } from './equality.ts';
import type { SassNumber } from './number.ts';
import { depthOf, footprintOf } from './size.ts';
import type { SassString } from './string.ts';
import { BaseValue, expected } from './value.ts';
import { writeCalculationValue } from './write/calculation.ts';
import { DEFAULT_FORMAT } from './write/format.ts';

/** The operators of CSS. */
export type CalculationOperator = '+' | '-' | '*' | '/';

/** A string here is unquoted. */
export type CalculationValue = SassNumber | SassString | SassCalculation | CalculationOperation;

function checked(value: CalculationValue): CalculationValue {
  if (value.type === 'string' ? !value.hasQuotes : ['number', 'calculation', 'operation'].includes(value.type))
    return value;
  return expected('a number, a calculation or an unquoted string', value as SassString);
}

/** An operation that only the browser can finish, such as `100% - 1px`. It occurs only inside a calculation. */
export class CalculationOperation {
  readonly type = 'operation';
  /** @internal */
  readonly footprint: number;
  /** @internal A left operand adds no depth, since everything walks those in a loop. */
  readonly depth: number;

  constructor(
    readonly operator: CalculationOperator,
    readonly left: CalculationValue,
    readonly right: CalculationValue,
  ) {
    if (!/^[-+*/]$/.test(operator)) throw new TypeError('The operator must be "+", "-", "*" or "/".');
    this.footprint = footprintOf(checked(left)) + footprintOf(checked(right)) + 3;
    this.depth = Math.max(depthOf(left), right.type === 'operation' ? right.depth + 1 : depthOf(right));
  }

  equals(other: unknown): boolean {
    return isOperation(other) && equals(this, other);
  }

  hashCode(): number {
    return hashOf(this);
  }

  toString(): string {
    return writeCalculationValue(this, DEFAULT_FORMAT.precision);
  }
}

// The class does not name itself in its own body, since the bundler would then rename it to `_CalculationOperation`.
const isOperation = (data: unknown): data is CalculationOperation => data instanceof CalculationOperation;

/** A CSS math function that could not be worked out to a number. The factories do not simplify. */
export class SassCalculation extends BaseValue {
  readonly type = 'calculation';
  readonly name: string;
  /** @internal `arguments` without the cost of preparing them for users. */
  readonly terms: readonly CalculationValue[];
  /** @internal */
  readonly footprint: number;
  /** @internal */
  readonly depth: number;

  /** @internal */
  constructor(name: string, args: Iterable<CalculationValue>) {
    super();
    this.name = name;
    this.terms = Array.from(args, checked);
    if (this.terms.length === 0) fail(`${name}() needs an argument.`);
    this.footprint = this.terms.reduce((sum, argument) => sum + footprintOf(argument) + 2, name.length);
    this.depth = 1 + this.terms.reduce((deepest, argument) => Math.max(deepest, depthOf(argument)), 0);
  }

  get arguments(): ReadonlyList<CalculationValue> {
    return readonlyList(this.terms);
  }

  static calc(argument: CalculationValue): SassCalculation {
    return calculationOf('calc', [argument]);
  }

  static min(args: Iterable<CalculationValue>): SassCalculation {
    return calculationOf('min', args);
  }

  static max(args: Iterable<CalculationValue>): SassCalculation {
    return calculationOf('max', args);
  }

  /** Arguments may be left out only where a string, such as `var(--range)`, can stand for them. */
  static clamp(min: CalculationValue, value?: CalculationValue, max?: CalculationValue): SassCalculation {
    const args = [min, value, max].filter((argument) => argument !== undefined);
    if (args.length < 3 && !args.some(({ type }) => type === 'string')) fail('clamp() needs three arguments.');
    return calculationOf('clamp', args);
  }
}

// The class does not name itself in its own body, since the bundler would then rename it to `_SassCalculation`.
const calculationOf = (name: string, args: Iterable<CalculationValue>) => new SassCalculation(name, args);
