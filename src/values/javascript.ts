// Plain JavaScript data to Sass values and back. Data is never read as code.

import { numberPattern } from '../../grammar/number-pattern.ts';
import { COST } from '../base/costs.ts';
import { fail } from '../base/error.ts';
import { Budget, DEFAULT_LIMITS, limitError } from '../base/limits.ts';
import { parseColor } from '../color/parse.ts';
import { listOf, type MapEntry, mapOf } from './collections.ts';
import { spelledColor } from './color.ts';
import { sassBoolean, sassNull } from './constants.ts';
import { SassNumber } from './number.ts';
import { TO_SASS } from './protocol.ts';
import { admit } from './size.ts';
import { SassString } from './string.ts';
import { isValue, type Value } from './value.ts';
import { DEFAULT_FORMAT, type Format } from './write/format.ts';
import { toText } from './write/value.ts';

export type JsValue = number | string | boolean | null | JsValue[] | { [key: string]: JsValue };

/** How JavaScript's strings are read and written: as text, or as CSS. */
export type DataMode = 'plain' | 'css';

const NUMBER = numberPattern('%|[a-z]*');

/** The number or color that a text wholly is, or else a quoted string. */
export function fromText(text: string): Value {
  const number = text[0] === '#' ? null : NUMBER.exec(text);
  if (number) {
    const value = Number(number[1]);
    return Number.isFinite(value) ? new SassNumber(value, number[2]) : new SassString(text);
  }
  const color = parseColor(text);
  return color ? spelledColor(color, text) : Object.assign(new SassString(text), { isData: true as const });
}

function isPlainObject(data: object): boolean {
  const prototype = Object.getPrototypeOf(data);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function fromObject(data: object, budget: Budget, ancestors: object[]): Value {
  if (isValue(data)) return data;
  if (TO_SASS in data) return (data as { [TO_SASS](): Value })[TO_SASS]();
  if (ancestors.includes(data)) fail(`This JavaScript data contains itself, so it would pass limits.nesting.`);
  if (ancestors.length >= budget.limits.nesting) throw limitError(budget.limits, 'nesting');
  const path = [...ancestors, data];
  const convert = (item: unknown) => {
    budget.spend(COST.dataItem);
    return dataToValue(item, budget, path);
  };
  if (Array.isArray(data) || data instanceof Set) return listOf(Array.from(data, convert), ',');
  if (data instanceof Map)
    return mapOf(
      Array.from(data, ([key, item]): MapEntry => [convert(key), convert(item)]),
      budget,
    );
  if (!isPlainObject(data))
    fail(`A JavaScript ${data.constructor?.name || 'object'} has no Sass value; pass plain data.`);
  return mapOf(
    Object.entries(data).map(([key, item]): MapEntry => [new SassString(key), convert(item)]),
    budget,
  );
}

/** `fromJs` within the limits of an evaluation. */
export function dataToValue(data: unknown, budget: Budget, ancestors: object[] = []): Value {
  if (typeof data === 'string') return admit(fromText(data), budget);
  if (typeof data === 'number' || typeof data === 'bigint') return new SassNumber(Number(data));
  if (typeof data === 'boolean') return sassBoolean(data);
  if (data === null || data === undefined) return sassNull;
  if (typeof data === 'object') return admit(fromObject(data, budget, ancestors), budget);
  return fail(`A JavaScript ${typeof data} has no Sass value; pass plain data.`);
}

/**
 * The Sass value for plain data. A string that is wholly one number or one CSS color becomes that, and any other
 * a quoted string. An array becomes a comma list, and an object a map with its keys as strings.
 */
export function fromJs(data: unknown): Value {
  return dataToValue(data, new Budget(DEFAULT_LIMITS));
}

/** `toJs` with a choice of how values are written. */
export function valueToData(value: Value, format: Format, mode: DataMode = 'plain'): JsValue {
  if (mode === 'css') return valueToCssData(value, format);
  switch (value.type) {
    case 'number':
      return value.hasUnits || value.slash ? toText(value, format) : value.value;
    case 'string':
      return value.text;
    case 'boolean':
      return value.value;
    case 'null':
      return null;
    case 'list':
      return value.items.map((item) => valueToData(item, format));
    case 'map':
      return Object.fromEntries(value.contents.map(([key, item]) => [keyText(key, format), valueToData(item, format)]));
    default:
      return toText(value, format);
  }
}

const holdsMap = (value: Value): boolean =>
  value.type === 'map' || (value.type === 'list' && value.items.some(holdsMap));

function valueToCssData(value: Value, format: Format): JsValue {
  if (value.type === 'map')
    return Object.fromEntries(
      value.contents.map(([key, item]) => [keyText(key, format), valueToCssData(item, format)]),
    );
  if (holdsMap(value)) return value.items.map((item) => valueToCssData(item, format));
  return value.type === 'string' || value.type === 'list' ? toText(value, format) : valueToData(value, format);
}

export const keyText = (key: Value, format: Format): string =>
  key.type === 'string' ? key.text : key.type === 'null' ? 'null' : toText(key, format);

/** Plain data for a Sass value. What JavaScript has no type for, such as `2px` or a color, becomes its CSS. */
export function toJs(value: Value): JsValue {
  if (!isValue(value)) throw new TypeError('toJs() takes a Sass value.');
  return valueToData(value, DEFAULT_FORMAT);
}
