// How the caller's data becomes Sass values under the `data` option.

import { SassError } from '../base/error.ts';
import { Budget } from '../base/limits.ts';
import type { Settings } from '../functions/context.ts';
import { withoutSlash } from '../values/arithmetic.ts';
import { listOf } from '../values/collections.ts';
import { sassFalse, sassNull, sassTrue } from '../values/constants.ts';
import { type DataRules, dataToValue, PLAIN_RULES, scalarFromText, type Unwrap } from '../values/from-javascript.ts';
import { withGivenText } from '../values/given-text.ts';
import type { DataMode } from '../values/javascript.ts';
import { unquoted } from '../values/string.ts';
import type { Value } from '../values/value.ts';
import { readCssValue } from './css-value.ts';

const WORD = /^[a-z][\w-]*$/i;

const CONSTANTS = new Map<string, Value>(Object.entries({ null: sassNull, true: sassTrue, false: sassFalse }));

/** A key is a single value. `font size` stays a string, since that is how a quoted key goes out. */
function cssKey(name: string, budget: Budget): Value {
  const constant = CONSTANTS.get(name);
  if (constant) return constant;
  if (WORD.test(name)) return withGivenText(scalarFromText(name) ?? unquoted(name), name);
  try {
    const key = readCssValue(name, budget);
    const isSingle = key.type === 'string' ? key.hasQuotes : key.type === 'number' || key.type === 'color';
    if (isSingle && name === name.trim()) return withGivenText(key, name);
  } catch (error) {
    if (!(error instanceof SassError)) throw error;
  }
  return PLAIN_RULES.key(name, budget);
}

const CSS_RULES: DataRules = {
  text: readCssValue,
  key: cssKey,
  // `()` goes out as an empty array, and has no separator.
  list: (items) => listOf(items, items.length > 0 ? ',' : null),
};

export const DATA_RULES: Readonly<Record<DataMode, DataRules>> = { plain: PLAIN_RULES, css: CSS_RULES };

/** The Sass value of a variable's data. An error says which variable it was. */
export function variableValue(
  name: string,
  data: unknown,
  settings: Pick<Settings, 'limits' | 'data'>,
  unwrap?: Unwrap,
): Value {
  try {
    const budget = new Budget(settings.limits);
    return withoutSlash(dataToValue(data, { budget, rules: DATA_RULES[settings.data], unwrap, variable: name }));
  } catch (error) {
    if (error instanceof SassError) error.message = `$${name}: ${error.message}`;
    throw error;
  }
}
