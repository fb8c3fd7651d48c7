// Plain JavaScript data as Sass values. Data is never read as code.
import { numberPattern } from '../../grammar/number-pattern.ts';
import { COST } from '../base/costs.ts';
import { fail, SassError } from '../base/error.ts';
import { type Budget, limitError } from '../base/limits.ts';
import { parseColor } from '../color/parse.ts';
import { listOf, type SassList, SassMap } from './collections.ts';
import { spelledColor } from './color.ts';
import { sassBoolean, sassNull } from './constants.ts';
import { fromForeign, isForeign } from './foreign.ts';
import { freeze } from './freeze.ts';
import { withGivenText } from './given-text.ts';
import { SassNumber } from './number.ts';
import { TO_SASS } from './protocol.ts';
import { admit } from './size.ts';
import { SassString } from './string.ts';
import { isValue, type Value } from './value.ts';

const NUMBER = numberPattern('%|[a-z]*');
/** Most numbers are written as they were given, and so need not remember their text. */
const USUAL_NUMBER = /^[1-9]\d{0,9}[a-z%]*$/;

/** The number or color that a text wholly is, apart from the white space around it. */
export const scalarFromText = (text: string): Value | undefined =>
  exactScalar(text) ?? (text === text.trim() ? undefined : exactScalar(text.trim()));

function exactScalar(text: string): Value | undefined {
  const number = text[0] === '#' ? null : NUMBER.exec(text);
  if (number) {
    const value = new SassNumber(Number(number[1]), number[2]);
    if (!Number.isFinite(value.value)) return undefined;
    return USUAL_NUMBER.test(text) ? value : withGivenText(value, text);
  }
  const data = parseColor(text);
  const color = data && spelledColor(data, text);
  return color && !(text[0] === '#' && color.spelling === text) ? withGivenText(color, text) : color;
}

const quotedText = (text: string) => withGivenText(new SassString(text), text);

/** The number or color that a text wholly is, or else a quoted string. */
export const fromText = (text: string): Value => scalarFromText(text) ?? quotedText(text);

/** How the parts of data are read that can be read in several ways. */
export interface DataRules {
  text(text: string, budget: Budget): Value;
  /** The name of an object's property. */
  key(name: string, budget: Budget): Value;
  list(items: Value[]): SassList;
}

export const PLAIN_RULES: DataRules = { text: fromText, key: quotedText, list: (items) => listOf(items, ',') };

/** Sees each object before it is converted, and gives what to convert in its place. */
export type Unwrap = (data: object) => unknown;

export interface Conversion {
  readonly budget: Budget;
  readonly rules: DataRules;
  readonly unwrap?: Unwrap | undefined;
  /** With the name of a variable, a property that has no Sass value, such as a `Date`, is an error only when it is used. */
  readonly variable?: string;
}

/** Tells data without a Sass value from data that passes a limit. */
class UnsupportedData extends SassError {
  constructor(kind: string) {
    super(`A JavaScript ${kind} has no Sass value; pass plain data.`);
  }
}

/** `fromJs` within the limits of an evaluation. `ancestors` are the objects that hold this data. */
export function dataToValue(given: unknown, conversion: Conversion, ancestors: readonly object[] = []): Value {
  const { budget, rules, unwrap } = conversion;
  const data = unwrap && typeof given === 'object' && given && !isValue(given) ? unwrap(given) : given;
  if (typeof data === 'string') return admit(rules.text(data, budget), budget);
  if (typeof data === 'number' || typeof data === 'bigint') return new SassNumber(Number(data));
  if (typeof data === 'boolean') return sassBoolean(data);
  if (data === null || data === undefined) return sassNull;
  if (typeof data !== 'object') throw new UnsupportedData(typeof data);
  return admit(fromObject(data, conversion, ancestors), budget);
}

function isPlainObject(data: object): boolean {
  const prototype = Object.getPrototypeOf(data);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function fromObject(data: object, conversion: Conversion, ancestors: readonly object[]): Value {
  const { budget, rules, variable } = conversion;
  if (isValue(data)) return freeze(admit(data, budget));
  if (TO_SASS in data) return (data as { [TO_SASS](): Value })[TO_SASS]();
  if (ancestors.includes(data)) fail('This JavaScript data contains itself, so it would pass limits.nesting.');
  if (ancestors.length >= budget.limits.nesting) throw limitError(budget.limits, 'nesting');
  const path = [...ancestors, data];
  const convert = (item: unknown) => {
    budget.spend(COST.dataItem);
    return dataToValue(item, conversion, path);
  };
  if (Array.isArray(data) || data instanceof Set) {
    budget.spend(COST.list);
    return rules.list(Array.from(data, convert));
  }
  if (!(data instanceof Map) && !isPlainObject(data)) {
    if (isForeign(data)) return fromForeign(data, convert);
    throw new UnsupportedData(data.constructor?.name || 'object');
  }
  budget.spend(COST.map);
  const map = new SassMap();
  for (const [name, item] of data instanceof Map ? data : Object.entries(data)) {
    let key = data instanceof Map ? convert(name) : rules.key(name, budget);
    // Read as CSS, `gray` and `grey` are one color. The second stays a string, so that its value is not lost.
    if (typeof name === 'string' && !(data instanceof Map) && map.keyLike(key, budget)) key = quotedText(name);
    try {
      map.fill(key, convert(item), budget);
    } catch (error) {
      if (!(error instanceof UnsupportedData) || variable === undefined) throw error;
      map.fillWithError(key, `In $${variable}, at the key ${key}: ${error.message}`, budget);
    }
  }
  return map;
}
