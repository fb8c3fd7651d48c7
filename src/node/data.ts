// Values as JSON, for the command and the bundlers' `?values`.
import { abridge, fail } from '../base/error.ts';
import type { Options } from '../evaluator/options.ts';
import { type JsValue, keyText, valueToData } from '../values/javascript.ts';
import type { Value } from '../values/value.ts';
import type { Format } from '../values/write/format.ts';
import { toText } from '../values/write/value.ts';

/** An object whose keys keep their order. An ordinary one turns `{ auto: 1, 0: 2 }` into `{ 0: 2, auto: 1 }`. */
export function orderedObject<Item>(entries: ReadonlyMap<string, Item>): Record<string, Item> {
  return new Proxy(Object.fromEntries(entries), { ownKeys: () => [...entries.keys()] });
}

/** `toJs`, but with nothing that JSON would lose. Plain numbers are rounded only if a precision was asked for. */
export function toData(value: Value, format: Format, options: Pick<Options, 'data' | 'precision'>): JsValue {
  if (value.type === 'map') {
    const entries = new Map<string, JsValue>();
    for (const [key, item] of value.entries) {
      const name = keyText(key, format);
      if (entries.has(name)) fail(`Two keys of a map would both be written as "${abridge(name)}".`);
      entries.set(name, toData(item, format, options));
    }
    return options.data === 'css' ? orderedObject(entries) : Object.fromEntries(entries);
  }
  const data = valueToData(value, format, options.data);
  if (Array.isArray(data)) return value.items.map((item) => toData(item, format, options));
  if (typeof data !== 'number') return data;
  if (!Number.isFinite(data)) return toText(value, format);
  return options.precision === undefined ? data : Number(toText(value, format));
}

/** `font-size` and `font_size` become `fontSize`. */
export const camelCase = (name: string): string => name.replace(/[-_]+(.?)/gu, (_, next: string) => next.toUpperCase());
