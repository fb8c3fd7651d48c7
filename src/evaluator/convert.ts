// The public functions that turn JavaScript data into Sass values and back.
import { Budget } from '../base/limits.ts';
import type { Settings } from '../functions/context.ts';
import { freeze } from '../values/freeze.ts';
import { dataToValue } from '../values/from-javascript.ts';
import { type JsValue, valueToData } from '../values/javascript.ts';
import { isValue, type Value } from '../values/value.ts';
import { DATA_RULES } from './data.ts';
import { baseEnvironment } from './evaluator.ts';
import { invalid, type Options } from './options.ts';

/** In `values.map(toJs)`, the second argument is an index. */
function settingsFor(options: Options | number | undefined): Settings {
  return baseEnvironment().forCall(
    typeof options === 'object' && options ? { ...options, functions: undefined } : undefined,
  ).settings;
}

/**
 * The Sass value for plain data. A string that is wholly one number or one CSS color becomes that, and any other
 * a quoted string; with `data: 'css'`, each is read as `css()` reads it. An array becomes a comma list, and an object a map.
 */
export function fromJs(data: unknown, options?: Options | number): Value {
  const settings = settingsFor(options);
  return freeze(dataToValue(data, { budget: new Budget(settings.limits), rules: DATA_RULES[settings.data] }));
}

/**
 * Plain data for a Sass value. What JavaScript has no type for, such as `2px` or a color, becomes its CSS. With
 * `data: 'css'`, so do strings and lists: `'"PT Serif", serif'`.
 */
export function toJs(value: Value, options?: Options | number): JsValue {
  if (!isValue(value)) throw new TypeError('toJs() takes a Sass value.');
  const { format, data } = settingsFor(options);
  return valueToData(value, format, data);
}

/**
 * Reads one plain CSS value, such as `'0 1px 2px #000'` or `'var(--gap)'`, as a Sass value. Nothing in it is run, so the
 * text may come from strangers. What is not a CSS value is a `SassError`.
 */
export function css(text: string): Value {
  if (typeof text !== 'string') invalid('The argument of css()', "a string, as in css('0 auto')", text);
  return fromJs(text, { data: 'css' });
}
