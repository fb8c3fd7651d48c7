// What a hole or a helper writes for a value.
import { isQuote } from '../../grammar/scanner.ts';
import { COST } from '../base/costs.ts';
import { type Escape, escapeText, type Surroundings } from '../escape/index.ts';
import type { Place } from '../escape/place.ts';
import type { Context } from '../functions/context.ts';
import { listOf, mapOf } from '../values/collections.ts';
import { givenText } from '../values/given-text.ts';
import { valueToData } from '../values/javascript.ts';
import { costOf } from '../values/size.ts';
import { unquoted } from '../values/string.ts';
import type { Value } from '../values/value.ts';
import { toCss, toInterpolated } from '../values/write/value.ts';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i;

const hasColor = (value: Value): boolean =>
  value.type === 'color' || (value.type === 'list' && value.items.some(hasColor));

/**
 * Puts back the strings that JavaScript gave, wherever an expression has only passed them on. To Sass, `'02134'` is
 * the number 2134 and `'#1234'` a color, but `#{$zip}` must write 02134.
 */
function asGiven(value: Value, context: Context, place: Place): Value {
  // In `content: "#{$label}"`, the template has the quotes already.
  if (value.type === 'string' && isQuote(place.css)) return value;
  const text = givenText(value);
  if (context.format.colors === 'hex' && hasColor(value)) {
    if (!place.keepsNames && text !== undefined) return unquoted(toCss(value, context.format));
    if (place.keepsNames && value.type === 'color' && typeof value.spelling === 'string')
      return unquoted(text ?? value.spelling);
  }
  if (text !== undefined) return unquoted(text);
  const restore = (item: Value) => asGiven(item, context, place);
  if (value.type === 'list') return listOf(value.items.map(restore), value.separator, value.hasBrackets);
  if (value.type !== 'map' || place.json !== 'value') return value;
  return mapOf(
    value.entries.map(([key, item]) => [key, restore(item)]),
    context,
  );
}

/** A whole JSON value, as in `{"price": #{$price}}`. */
function toJson(value: Value, context: Context, place: Place): string {
  const text = givenText(value);
  if (value.type === 'number' && text !== undefined && JSON_NUMBER.test(text)) return text;
  return JSON.stringify(valueToData(asGiven(value, context, place), context.format, context.settings.data));
}

function textOf(value: Value, context: Context, place: Place): string {
  if (place.json === 'value') return toJson(value, context, place);
  return (place.keepsQuotes ? toCss : toInterpolated)(asGiven(value, context, place), context.format);
}

/** The text of a value at its place, escaped and paid for. */
export function writeValue(value: Value, context: Context, method: Escape, surroundings: Surroundings): string {
  // The value is gone through twice: to find the given strings, and to write it.
  context.spend(2 * costOf(value));
  const text = textOf(value, context, surroundings.place);
  context.checkSize(text.length);
  const escaped = escapeText(text, value, method, surroundings);
  context.checkSize(escaped.length);
  context.spend(escaped.length * COST.outputCharacter);
  return escaped;
}
