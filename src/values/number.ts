import { abridge, fail } from '../../grammar/error.ts';
import { clamp, fuzzyEquals, fuzzyInRange, fuzzyInteger } from '../color/fuzzy.ts';
import { convertUnits, multiplyUnits, NO_UNITS, type Units, unitList, unitText } from './units.ts';
import { BaseValue, expected } from './value.ts';
import { describe } from './write.ts';

const frozen = (units: readonly string[]) =>
  units.length > 1 ? Object.freeze([...units]) : units[0] === undefined ? NO_UNITS : unitList(units[0]);

export class SassNumber extends BaseValue {
  readonly type = 'number';
  readonly value: number;
  readonly numeratorUnits: readonly string[];
  readonly denominatorUnits: readonly string[];
  /** @internal The two numbers of `1/2`, for as long as it may still be written that way. */
  declare slash?: { readonly left: SassNumber; readonly right: SassNumber; readonly footprint: number };

  /** Units that cancel each other are taken out. Pass another number to take its units. */
  constructor(value: number, units?: string | Partial<Units>) {
    super();
    if (typeof value !== 'number') throw new TypeError('A SassNumber is made from a number.');
    this.value = value;
    if (typeof units === 'string' || units === undefined) {
      this.numeratorUnits = units ? unitList(units) : NO_UNITS;
      this.denominatorUnits = NO_UNITS;
    } else if (units instanceof SassNumber) {
      this.numeratorUnits = units.numeratorUnits;
      this.denominatorUnits = units.denominatorUnits;
    } else {
      const above = { numeratorUnits: units.numeratorUnits ?? NO_UNITS, denominatorUnits: NO_UNITS };
      const below = { numeratorUnits: NO_UNITS, denominatorUnits: units.denominatorUnits ?? NO_UNITS };
      const reduced = multiplyUnits(value, above, below);
      this.value = reduced.value;
      this.numeratorUnits = frozen(reduced.numeratorUnits);
      this.denominatorUnits = frozen(reduced.denominatorUnits);
    }
  }

  get isInt(): boolean {
    return this.asInt !== null;
  }

  get asInt(): number | null {
    return fuzzyInteger(this.value) ?? null;
  }

  get hasUnits(): boolean {
    return this.numeratorUnits !== NO_UNITS || this.denominatorUnits !== NO_UNITS;
  }

  /** @internal Whether the units are more than CSS can write after digits. */
  get hasComplexUnits(): boolean {
    return this.denominatorUnits !== NO_UNITS || this.numeratorUnits.length > 1;
  }

  hasUnit(unit: string): boolean {
    return this.numeratorUnits[0] === unit && !this.hasComplexUnits;
  }

  compatibleWithUnit(unit: string): boolean {
    return convertUnits(1, this, new SassNumber(1, unit)) !== undefined;
  }

  assertInt(name?: string): number {
    return this.asInt ?? expected('a whole number', this, name);
  }

  /** The value, taken to the bound that it nearly equals. */
  assertInRange(min: number, max: number, name?: string): number {
    const { value } = this;
    if (!fuzzyInRange(value, min, max)) {
      const unit = abridge(unitText(this));
      expected(`a number from ${min}${unit} to ${max}${unit}`, this, name);
    }
    return fuzzyEquals(value, min) ? min : fuzzyEquals(value, max) ? max : clamp(value, min, max);
  }

  assertNoUnits(name?: string): SassNumber {
    return this.hasUnits ? expected('a number without units', this, name) : this;
  }

  assertUnit(unit: string, name?: string): SassNumber {
    return this.hasUnit(unit) ? this : expected(`a number in ${unit}`, this, name);
  }

  convert(numeratorUnits: readonly string[], denominatorUnits: readonly string[], name?: string): SassNumber {
    return this.convertToMatch(new SassNumber(1, { numeratorUnits, denominatorUnits }), name);
  }

  convertValue(numeratorUnits: readonly string[], denominatorUnits: readonly string[], name?: string): number {
    return this.convert(numeratorUnits, denominatorUnits, name).value;
  }

  convertToMatch(other: SassNumber, name?: string): SassNumber {
    return new SassNumber(this.convertValueToMatch(other, name), other);
  }

  convertValueToMatch(other: SassNumber, name?: string): number {
    const value = convertUnits(this.value, this, other);
    if (value !== undefined) return value;
    const target = other.hasUnits ? abridge(unitText(other)) : 'a number without units';
    return fail(`The units are incompatible: ${describe(this)} cannot be converted to ${target}.`, name);
  }

  /** Like `convert()`, but a number without units is compatible with every unit. */
  coerce(numeratorUnits: readonly string[], denominatorUnits: readonly string[], name?: string): SassNumber {
    return this.coerceToMatch(new SassNumber(1, { numeratorUnits, denominatorUnits }), name);
  }

  coerceValue(numeratorUnits: readonly string[], denominatorUnits: readonly string[], name?: string): number {
    return this.coerce(numeratorUnits, denominatorUnits, name).value;
  }

  coerceToMatch(other: SassNumber, name?: string): SassNumber {
    return new SassNumber(this.coerceValueToMatch(other, name), other);
  }

  coerceValueToMatch(other: SassNumber, name?: string): number {
    return this.hasUnits && other.hasUnits ? this.convertValueToMatch(other, name) : this.value;
  }
}
