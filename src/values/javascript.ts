// Sass values as plain JavaScript data. The other direction is in `from-javascript.ts`.

import type { SassList } from './collections.ts';
import type { Value } from './value.ts';
import type { Format } from './write/format.ts';
import { writeQuoted } from './write/string.ts';
import { toText, writtenColorName } from './write/value.ts';

/** Plain data, which survives JSON. */
export type JsValue = number | string | boolean | null | JsValue[] | { [key: string]: JsValue };

/** How JavaScript's strings are read and written: as text, or as CSS. */
export type DataMode = 'plain' | 'css';

/** `toJs` with a choice of how values are written. */
export function valueToData(value: Value, format: Format, mode: DataMode = 'plain'): JsValue {
  const convert = (item: Value) => valueToData(item, format, mode);
  // On the way back in, an unescaped `#{` would be refused as interpolation.
  const asCss = () => toText(value, format).replaceAll('#{', '#\\{');
  switch (value.type) {
    case 'number':
      // JSON has no infinity, but CSS does.
      if (mode === 'css' && !Number.isFinite(value.value)) return asCss();
      return value.hasUnits || value.slash ? toText(value, format) : value.value;
    case 'string':
      return mode === 'css' ? asCss() : value.text;
    case 'boolean':
      return value.value;
    case 'null':
      return null;
    case 'list':
      return mode === 'css' && hasCssText(value) ? asCss() : value.items.map(convert);
    case 'map':
      return Object.fromEntries(
        value.entries.map(([key, item]) => [(mode === 'css' ? cssKeyText : keyText)(key, format), convert(item)]),
      );
    default:
      return toText(value, format);
  }
}

const isCommaList = (value: Value): value is SassList =>
  value.type === 'list' && value.separator === ',' && !value.hasBrackets;

/** Rows of single values, all of one length, such as `("<", "%3c"), (">", "%3e")`. Its CSS would lose the rows. */
function isTable(list: SassList): boolean {
  const width = list.get(0)?.length;
  const isRow = (row: Value) =>
    isCommaList(row) && row.length === width && row.items.every(({ length }) => length === 1);
  return isCommaList(list) && list.items.every(isRow);
}

export const holdsMap = (value: Value): boolean =>
  value.type === 'map' || (value.type === 'list' && value.items.some(holdsMap));

const hasCssText = (list: SassList) => (list.length > 0 || list.hasBrackets) && !holdsMap(list) && !isTable(list);

/** A map's key as the name of a property. */
export function keyText(key: Value, format: Format): string {
  if (key.type === 'string') return key.text;
  return key.type === 'null' ? 'null' : (writtenColorName(key, format) ?? toText(key, format));
}

/** Bare text, except that the string `"null"` keeps its quotes, since the key `null` is written without. */
function cssKeyText(key: Value, format: Format): string {
  const needsQuotes = key.type === 'string' && /^(?:(?:null|true|false)$|["'])/.test(key.text);
  return needsQuotes ? writeQuoted(key.text) : keyText(key, format);
}
