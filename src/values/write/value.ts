import { abridge, fail, SassError } from '../../base/error.ts';
import type { SassList, SassMap } from '../collections.ts';
import { footprintOf } from '../size.ts';
import type { ListSeparator, Value } from '../value.ts';
import { writeTerm } from './calculation.ts';
import { writeColor } from './color.ts';
import { DEFAULT_FORMAT, type Format, optionalSpace } from './format.ts';
import { writeNumber } from './number.ts';
import { writeQuoted, writeUnquoted } from './string.ts';

/** CSS; CSS with the quotes of strings left off, as in `#{}`; or the text of `inspect()`. */
type Style = 'css' | 'bare' | 'inspect';

/** Throws for a value that has no CSS, such as a map. */
export const toCss = (value: Value, format: Format): string => write(value, format, 'css');

export const inspect = (value: Value, format: Format): string =>
  write(value, { ...format, precision: format.inspectPrecision }, 'inspect');

export const toBare = (value: Value, format: Format): string => write(value, format, 'bare');

export const toInterpolated = (value: Value, format: Format): string =>
  value.type === 'string' ? value.text : toBare(value, format);

/**
 * The name that a color literal was written with, where `colors: 'hex'` would replace it. Text that is put together
 * keeps it, so that `.text-#{red}` stays a class name.
 */
export function writtenColorName(value: Value, { colors }: Format): string | undefined {
  const spelling = colors === 'hex' && value.type === 'color' && value.spelling;
  return typeof spelling === 'string' && spelling[0] !== '#' ? spelling : undefined;
}

/** The CSS, or for a value without any, the text of `inspect()`. */
export function toText(value: Value, format: Format): string {
  try {
    return value.type === 'map' ? inspect(value, format) : toCss(value, format);
  } catch (error) {
    if (error instanceof SassError) return inspect(value, format);
    throw error;
  }
}

/** A value as a message shows it: short, and a list in parentheses. */
export function describe(value: Value): string {
  if (value.type !== 'string' && footprintOf(value) > 10_000) return `a large ${value.type}`;
  const text = abridge(inspect(value, DEFAULT_FORMAT)) || 'an empty string';
  return value.type === 'list' && value.length > 1 && !value.hasBrackets ? `(${text})` : text;
}

function write(value: Value, format: Format, style: Style): string {
  switch (value.type) {
    case 'number':
      if (style !== 'inspect' && !format.traits.complexUnitsAsCalculation && value.hasComplexUnits && !value.slash)
        break;
      return writeNumber(value, format);
    case 'color':
      return writeColor(value, format, style === 'inspect');
    case 'string':
      if (value.hasQuotes && style !== 'bare') return writeQuoted(value.text, format.isCompressed);
      return value.isWritten ? value.text : writeUnquoted(value.text, format.isCompressed);
    case 'boolean':
      return String(value.value);
    case 'null':
      return style === 'inspect' ? 'null' : '';
    case 'calculation':
      return writeTerm(value, format);
    case 'list':
      if (style === 'inspect') return inspectList(value, format);
      if (value.length === 0 && !value.hasBrackets) break;
      return writeList(value, format, style);
    case 'map':
      if (style === 'inspect') return inspectMap(value, format);
      break;
    default:
      if (style === 'inspect')
        return `get-${value.type}(${writeQuoted(value.type === 'module' ? value.target.name : value.name)})`;
  }
  return fail(`The ${value.type} ${describe(value)} has no CSS form; inspect() can show it.`);
}

/** Whether a list leaves the value out of its CSS. */
export function isBlank(value: Value): boolean {
  if (value.type === 'list') return !value.hasBrackets && value.items.every(isBlank);
  return value.type === 'null' || (value.type === 'string' && !value.hasQuotes && value.text === '');
}

/** An unquoted space stands for an empty place between slashes. */
const isEmptyPlace = (item: Value | undefined) => item?.type === 'string' && !item.hasQuotes && item.text === ' ';

function joinItems(items: readonly Value[], texts: string[], separator: ListSeparator, format: Format): string {
  const space = optionalSpace(format);
  if (separator !== '/' || !format.traits.emptySlashPlaces)
    return texts.join(separator === ',' ? `,${space}` : separator === '/' ? `${space}/${space}` : ' ');
  return texts
    .map((text, index) => (isEmptyPlace(items[index]) ? '' : index > 0 ? space + text : text))
    .join(`${space}/`);
}

function writeList(list: SassList, format: Format, style: Style): string {
  const items = list.items.some(isBlank) ? list.items.filter((item) => !isBlank(item)) : list.items;
  // With `colors: 'hex'`, the font `Arial Black` must not become `Arial #000000`.
  const mayHoldNames = format.colors === 'hex' && list.separator === ' ';
  const texts = items.map((item) => {
    const name = mayHoldNames ? writtenColorName(item, format) : undefined;
    return name && /^[A-Z][a-z]/.test(name) ? name : write(item, format, style);
  });
  const text = joinItems(items, texts, list.separator, format);
  return list.hasBrackets ? `[${text}]` : text;
}

/** Whether an item would lose its bounds in a list with this separator. */
function needsParentheses(item: Value, outer: ListSeparator): boolean {
  if (item.type !== 'list' || item.length < 2 || item.hasBrackets) return false;
  if (outer === ',') return item.separator === ',';
  return outer === '/' ? item.separator !== ' ' : true;
}

function inspectList(list: SassList, format: Format): string {
  const { items, separator } = list;
  const texts = items.map((item) =>
    needsParentheses(item, separator) ? `(${inspect(item, format)})` : inspect(item, format),
  );
  const text = joinItems(items, texts, separator, format);
  const trailer = items.length === 1 && (separator === ',' || separator === '/') ? separator : '';
  if (list.hasBrackets) return `[${text}${trailer}]`;
  return trailer || items.length === 0 ? `(${text}${trailer})` : text;
}

function inspectMap(map: SassMap, format: Format): string {
  const part = (value: Value) =>
    value.type === 'list' && value.separator === ',' && !value.hasBrackets
      ? `(${inspect(value, format)})`
      : inspect(value, format);
  return `(${map.entries.map(([key, value]) => `${part(key)}: ${part(value)}`).join(', ')})`;
}
