import { abridge } from '../base/error.ts';
import { DEFAULT_LIMITS, type Limits } from '../base/limits.ts';
import { printable } from '../base/source.ts';
import { DIALECTS, type Dialect } from '../dialects.ts';
import type { Scope, Settings, Warning } from '../functions/context.ts';
import { libraryFor } from '../functions/registry.ts';
import { closest } from '../functions/suggest.ts';
import type { Unwrap } from '../values/from-javascript.ts';
import type { DataMode } from '../values/javascript.ts';
import { type ColorStyle, createFormat } from '../values/write/format.ts';
import { type CustomFunctions, defineFunction, defineFunctions } from './custom-functions.ts';
import { seededRandom } from './random.ts';
import { DataScope, TableScope, type Variables } from './scope.ts';

/** What every entry point takes. */
export interface Options {
  /** Sass values or plain data, by name. */
  variables?: Variables | undefined;
  /** Functions of your own, by signature. */
  functions?: CustomFunctions | undefined;
  /** Whose answers to give. The default is `'dart-1'`. */
  dialect?: Dialect | undefined;
  /**
   * `'rounded'`, the default, writes RGB channels as whole numbers. `'exact'` writes what Sass does. `'hex'` writes
   * six or eight hex digits for every sRGB color.
   */
  colors?: ColorStyle | undefined;
  /** With `'css'`, a string in `variables` is read as `css()` reads it. With `'plain'`, the default, it is text. */
  data?: DataMode | undefined;
  /** Lets color functions take values that only the browser knows, such as `var(--brand)`. */
  live?: boolean | undefined;
  /** The decimals to write, from 0 to 100. The default is the dialect's. */
  precision?: number | undefined;
  /** Makes `random()` and `unique-id()` repeatable. */
  seed?: number | undefined;
  /** Bounds on the work that one evaluation may cause. */
  limits?: Partial<Limits> | undefined;
  /** Hears of likely mistakes. Without it they pass silently. */
  onWarning?: ((warning: Warning) => void) | undefined;
}

export function invalid(option: string, expectation: string, value: unknown): never {
  const shown =
    typeof value === 'string' ? `"${value}"` : typeof value === 'object' && value ? 'an object' : String(value);
  throw new TypeError(`${option} must be ${expectation}, but is ${shown}.`);
}

export function checkObject<Checked>(name: string, value: Checked): Checked {
  const isValid = value === undefined || (typeof value === 'object' && value !== null && !Array.isArray(value));
  return isValid ? value : invalid(name, 'an object', value);
}

const OPTION_NAMES = Object.keys({
  variables: true,
  functions: true,
  dialect: true,
  colors: true,
  data: true,
  live: true,
  precision: true,
  seed: true,
  limits: true,
  onWarning: true,
} satisfies Record<keyof Options, true>);

/** Warns of each option that is neither one of `Options` nor among the entry point's `ownNames`. */
export function warnOfUnknownOptions(
  options: object | undefined,
  { onWarning }: Pick<Options, 'onWarning'>,
  ownNames: readonly string[] = [],
): void {
  if (!onWarning || !options) return;
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || OPTION_NAMES.includes(name) || ownNames.includes(name)) continue;
    const meant = closest(name, [...OPTION_NAMES, ...ownNames]);
    const advice = meant ? `; did you mean "${meant}"?` : '. If it is a Sass variable, put it in "variables".';
    onWarning({
      message: printable(`There is no option "${abridge(name)}", so it is ignored${advice}`),
      line: 1,
      column: 1,
    });
  }
}

function resolveLimits(given: Partial<Limits>): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(checkObject('limits', given))) {
    if (!Object.hasOwn(limits, name)) invalid('The name of a limit', Object.keys(limits).join(', '), name);
    if (value === undefined) continue;
    limits[name as keyof Limits] =
      typeof value === 'number' && value >= 0 ? value : invalid(`limits.${name}`, 'a number of at least 0', value);
  }
  return limits;
}

/** Whether the options hold more than variables and functions. */
export function changesSettings({ dialect, colors, data, live, precision, seed, limits, onWarning }: Options): boolean {
  return (
    dialect !== undefined ||
    colors !== undefined ||
    data !== undefined ||
    live !== undefined ||
    precision !== undefined ||
    seed !== undefined ||
    limits !== undefined ||
    onWarning !== undefined
  );
}

const givenOr = <Option>(given: Option | undefined, earlier: Option) => (given === undefined ? earlier : given);

/** The options for the settings, with those of `overrides` where it has them. A seed is never inherited. */
export function overlay(options: Options, overrides: Options): Options {
  const { limits } = overrides;
  return {
    dialect: givenOr(overrides.dialect, options.dialect),
    colors: givenOr(overrides.colors, options.colors),
    data: givenOr(overrides.data, options.data),
    live: givenOr(overrides.live, options.live),
    precision: givenOr(overrides.precision, options.precision),
    onWarning: givenOr(overrides.onWarning, options.onWarning),
    limits: limits === undefined ? options.limits : { ...options.limits, ...checkObject('limits', limits) },
    seed: overrides.seed,
  };
}

/** Checks the options, and fills in their defaults. `random` is used unless they have a seed. */
export function resolveSettings(options: Options, random = Math.random): Settings {
  const {
    dialect = 'dart-1',
    colors = 'rounded',
    data = 'plain',
    live = false,
    precision,
    seed,
    limits,
    onWarning,
  } = checkObject('options', options);
  if (typeof dialect !== 'string' || !Object.hasOwn(DIALECTS, dialect))
    invalid('dialect', `one of ${Object.keys(DIALECTS).join(', ')}`, dialect);
  if (colors !== 'rounded' && colors !== 'exact' && colors !== 'hex')
    invalid('colors', '"rounded", "exact" or "hex"', colors);
  if (data !== 'plain' && data !== 'css') invalid('data', '"plain" or "css"', data);
  if (typeof live !== 'boolean') invalid('live', 'true or false', live);
  if (precision !== undefined && !(Number.isInteger(precision) && precision >= 0 && precision <= 100)) {
    invalid('precision', 'a whole number from 0 to 100', precision);
  }
  if (seed !== undefined && !Number.isFinite(seed)) invalid('seed', 'a finite number', seed);
  if (onWarning !== undefined && typeof onWarning !== 'function') invalid('onWarning', 'a function', onWarning);
  const traits = DIALECTS[dialect];
  return {
    traits,
    format: createFormat(traits, colors, precision),
    data,
    live,
    limits: limits === undefined ? DEFAULT_LIMITS : resolveLimits(limits),
    library: libraryFor(traits),
    random: seed === undefined ? random : seededRandom(seed),
    onWarning,
    define: defineFunction,
  };
}

export function withFunctions(outer: Scope, functions: CustomFunctions | undefined, settings: Settings): Scope {
  if (checkObject('functions', functions) === undefined) return outer;
  if (functions instanceof Map) throw new TypeError('functions must be a plain object, but is a Map.');
  return new TableScope(outer, new Map(), defineFunctions(functions ?? {}, settings));
}

export function withVariables(
  outer: Scope,
  variables: Variables | undefined,
  settings: Settings,
  unwrap?: Unwrap,
): Scope {
  return variables === undefined ? outer : new DataScope(outer, checkObject('variables', variables), settings, unwrap);
}
