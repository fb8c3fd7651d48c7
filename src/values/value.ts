import { fail } from '../base/error.ts';
import { printable } from '../base/source.ts';
import { type ReadonlyList, readonlyList } from './arrays.ts';
import type { SassCalculation } from './calculation.ts';
import type { SassList, SassMap } from './collections.ts';
import type { SassColor } from './color.ts';
import type { SassBoolean, SassNull } from './constants.ts';
import { equals, hashOf } from './equality.ts';
import type { SassNumber } from './number.ts';
import type { SassFunction, SassMixin, SassModule } from './references.ts';
import type { SassString } from './string.ts';
import { DEFAULT_FORMAT } from './write/format.ts';
import { describe, inspect, toText } from './write/value.ts';

/** Any Sass value. Its `type` field narrows it. */
export type Value =
  | SassNumber
  | SassColor
  | SassString
  | SassList
  | SassMap
  | SassBoolean
  | SassNull
  | SassCalculation
  | SassFunction
  | SassMixin
  | SassModule;

/** `null` is for a list of fewer than two items that has not been given a separator. */
export type ListSeparator = ' ' | ',' | '/' | null;

/** What all values can do. In each `assert…()`, `name` is the argument to blame, without its `$`. */
export abstract class BaseValue {
  abstract readonly type: Value['type'];

  /** All values but `false` and `null` are truthy. */
  get isTruthy(): boolean {
    return true;
  }

  /** JavaScript's `null` for Sass's, and otherwise the value itself. */
  get realNull(): Value | null {
    return this.self;
  }

  /** The value as a list: a map is a list of pairs, and any other single value a list of itself. */
  get asList(): ReadonlyList<Value> {
    return readonlyList(this.items);
  }

  get separator(): ListSeparator {
    return null;
  }

  get hasBrackets(): boolean {
    return false;
  }

  /** @internal `asList` without the cost of preparing it for users. */
  get items(): readonly Value[] {
    return [this.self];
  }

  /** @internal The length of `items`, without making them. */
  get length(): number {
    return 1;
  }

  private get self(): Value {
    return this as unknown as Value;
  }

  /** The item of `asList` at an index counted from 0, or from the end if it is negative. */
  get(index: number): Value | undefined {
    return this.items.at(index);
  }

  /** Turns an index as Sass counts, from 1 or from -1, into one for `asList`. */
  sassIndexToListIndex(sassIndex: Value, name?: string): number {
    const index = sassIndex.assertNumber(name).assertInt(name);
    const { length } = this;
    if (index === 0) fail('Index 0 is not valid: Sass lists start at 1.', name);
    if (Math.abs(index) > length) fail(`There is no item ${index} in a list of ${length}.`, name);
    return index < 0 ? length + index : index - 1;
  }

  /** The value as a map, which an empty list also is. */
  tryMap(): SassMap | null {
    return null;
  }

  assertBoolean(name?: string): SassBoolean {
    return this.self.type === 'boolean' ? this.self : expected('a boolean', this.self, name);
  }

  assertCalculation(name?: string): SassCalculation {
    return this.self.type === 'calculation' ? this.self : expected('a calculation', this.self, name);
  }

  assertColor(name?: string): SassColor {
    return this.self.type === 'color' ? this.self : expected('a color', this.self, name);
  }

  assertFunction(name?: string): SassFunction {
    return this.self.type === 'function' ? this.self : expected('a function', this.self, name);
  }

  assertMap(name?: string): SassMap {
    return this.tryMap() ?? expected('a map', this.self, name);
  }

  assertMixin(name?: string): SassMixin {
    return this.self.type === 'mixin' ? this.self : expected('a mixin', this.self, name);
  }

  assertNumber(name?: string): SassNumber {
    return this.self.type === 'number' ? this.self : expected('a number', this.self, name);
  }

  assertString(name?: string): SassString {
    return this.self.type === 'string' ? this.self : expected('a string', this.self, name);
  }

  /** Sass's `==`. */
  equals(other: unknown): boolean {
    return isValue(other) && equals(this.self, other);
  }

  /** The same for equal values. */
  hashCode(): number {
    return hashOf(this.self);
  }

  /** The value's CSS with the default options, or its `inspect()` text if it has none. */
  toString(): string {
    return toText(this.self, DEFAULT_FORMAT);
  }

  /** The same text, for `JSON.stringify()`. `toJs()` gives data instead. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal What `console.log()` shows in Node, in place of the inner fields. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this.constructor.name}(${printable(inspect(this.self, DEFAULT_FORMAT))})`;
  }
}

export const isValue = (data: unknown): data is Value => data instanceof BaseValue;

/** Refuses a value of the wrong kind. */
export function expected(what: string, value: Value, name?: string): never {
  return fail(`Expected ${what}, but got ${describe(value)}.`, name);
}
