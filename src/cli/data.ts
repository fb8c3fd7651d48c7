import { abridge, fail } from '../base/error.ts';
import { type JsValue, keyText, valueToData } from '../values/javascript.ts';
import type { Value } from '../values/value.ts';
import type { Format } from '../values/write/format.ts';
import { toText } from '../values/write/value.ts';

/** `toJs`, but with nothing that JSON would lose. Plain numbers are rounded only if a precision was asked for. */
export function toData(value: Value, format: Format, precision: number | undefined): JsValue {
  if (value.type === 'list') return value.items.map((item) => toData(item, format, precision));
  if (value.type === 'map') {
    const entries = new Map<string, JsValue>();
    for (const [key, item] of value.contents) {
      const name = keyText(key, format);
      if (entries.has(name)) fail(`Two keys of a map would both be written as "${abridge(name)}".`);
      entries.set(name, toData(item, format, precision));
    }
    return Object.fromEntries(entries);
  }
  const data = valueToData(value, format);
  if (typeof data !== 'number') return data;
  if (!Number.isFinite(data)) return toText(value, format);
  return precision === undefined ? data : Number(toText(value, format));
}
