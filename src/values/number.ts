import { abridge, fail } from '../base/error.ts';
import { clamp, fuzzyEquals, fuzzyInRange, fuzzyInteger } from '../base/fuzzy.ts';
import type { ReadonlyList } from './arrays.ts';
import { conversionFactor, convertUnits, multiplyUnits, NO_UNITS, type Units, unitList, unitText } from './units.ts';
import { BaseValue, expected } from './value.ts';
import { describe } from './write/value.ts';

/** @internal */
export interface Slash {
  readonly left: SassNumber;
  readonly right: SassNumber;
  readonly footprint: number;
  /** Sass divides `16/9` as soon as it is stored or passed. One that was read as CSS stays until it is calculated with. */
  readonly isCss: boolean;
}

/** A number with its units. */
export class SassNumber extends BaseValue {
  readonly type = 'number';
  readonly value: number;
  /** @internal The first of the numerator's units, which is mostly all there is. Empty for none. */
  readonly unit: string;
  /** @internal All the units, where they are more than that one. */
  private readonly compound: Record<keyof Units, ReadonlyList<string>> | undefined;
  /** @internal The two numbers of `1/2`, for as long as it may still be written that way. */
  declare slash?: Slash;

  /** Units that cancel each other are taken out. Pass another number to take its units. */
  constructor(value: number, units?: string | Partial<Units>) {
    super();
    if (typeof value !== 'number') throw new TypeError('A SassNumber is made from a number.');
    this.value = value;
    if (typeof units === 'string' || units === undefined) {
      this.unit = units ?? '';
      this.compound = undefined;
    } else if (isNumber(units)) {
      this.unit = units.unit;
      this.compound = units.compound;
    } else {
      const above = { numeratorUnits: [...(units.numeratorUnits ?? [])], denominatorUnits: NO_UNITS };
      const below = { numeratorUnits: NO_UNITS, denominatorUnits: [...(units.denominatorUnits ?? [])] };
      const { value: reduced, numeratorUnits, denominatorUnits } = multiplyUnits(value, above, below);
      this.value = reduced;
      this.unit = numeratorUnits[0] ?? '';
      this.compound =
        numeratorUnits.length > 1 || denominatorUnits.length > 0
          ? { numeratorUnits: unitList(numeratorUnits), denominatorUnits: unitList(denominatorUnits) }
          : undefined;
    }
  }

  get numeratorUnits(): ReadonlyList<string> {
    return this.compound?.numeratorUnits ?? (this.unit === '' ? NO_UNITS : unitList([this.unit]));
  }

  get denominatorUnits(): ReadonlyList<string> {
    return this.compound?.denominatorUnits ?? NO_UNITS;
  }

  get isInt(): boolean {
    return this.asInt !== null;
  }

  get asInt(): number | null {
    return fuzzyInteger(this.value) ?? null;
  }

  get hasUnits(): boolean {
    return this.unit !== '' || this.hasComplexUnits;
  }

  /** @internal Whether the units are more than CSS can write after digits. */
  get hasComplexUnits(): boolean {
    return this.compound !== undefined;
  }

  hasUnit(unit: string): boolean {
    return this.unit === unit && unit !== '' && !this.hasComplexUnits;
  }

  compatibleWithUnit(unit: string): boolean {
    return this.valueIn(numberOf(1, unit)) !== undefined;
  }

  /** @internal The value in another number's units, if they are compatible. */
  valueIn(other: SassNumber): number | undefined {
    if (this.hasComplexUnits || other.hasComplexUnits) return convertUnits(this.value, this, other);
    const factor = conversionFactor(this.unit, other.unit);
    return factor === undefined ? undefined : this.value * factor;
  }

  assertInt(name?: string): number {
    return this.asInt ?? expected('a whole number', this, name);
  }

  /** The value, taken to the bound that it nearly equals. */
  assertInRange(min: number, max: number, name?: string): number {
    const { value } = this;
    if (value - min > 1e-9 && max - value > 1e-9) return value;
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
    return this.convertToMatch(numberOf(1, { numeratorUnits, denominatorUnits }), name);
  }

  convertValue(numeratorUnits: readonly string[], denominatorUnits: readonly string[], name?: string): number {
    return this.convert(numeratorUnits, denominatorUnits, name).value;
  }

  convertToMatch(other: SassNumber, name?: string): SassNumber {
    return numberOf(this.convertValueToMatch(other, name), other);
  }

  convertValueToMatch(other: SassNumber, name?: string): number {
    const value = this.valueIn(other);
    if (value !== undefined) return value;
    const target = other.hasUnits ? abridge(unitText(other)) : 'a number without units';
    return fail(`The units are incompatible: ${describe(this)} cannot be converted to ${target}.`, name);
  }

  /** Like `convert()`, but a number without units is compatible with every unit. */
  coerce(numeratorUnits: readonly string[], denominatorUnits: readonly string[], name?: string): SassNumber {
    return this.coerceToMatch(numberOf(1, { numeratorUnits, denominatorUnits }), name);
  }

  coerceValue(numeratorUnits: readonly string[], denominatorUnits: readonly string[], name?: string): number {
    return this.coerce(numeratorUnits, denominatorUnits, name).value;
  }

  coerceToMatch(other: SassNumber, name?: string): SassNumber {
    return numberOf(this.coerceValueToMatch(other, name), other);
  }

  coerceValueToMatch(other: SassNumber, name?: string): number {
    return this.hasUnits && other.hasUnits ? this.convertValueToMatch(other, name) : this.value;
  }
}

// The class does not name itself in its own body, since the bundler would then rename it to `_SassNumber`.
const numberOf = (value: number, units: string | Partial<Units>) => new SassNumber(value, units);
const isNumber = (units: Partial<Units>): units is SassNumber => units instanceof SassNumber;
