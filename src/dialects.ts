import type { SyntaxTraits } from '../grammar/expression/ast.ts';
import type { SelectorTraits } from './selector/context.ts';

/** The version of Sass whose answers to give. */
export type Dialect = 'dart-1' | 'dart-2' | 'ruby-3.7' | 'ruby-3.2';

/** Everything that differs between versions of Sass. Code asks for a trait, never for a dialect's name. */
export interface Traits extends SyntaxTraits, SelectorTraits {
  /** `!global` may declare a variable, and not only change one. */
  readonly globalFlagDeclares: boolean;
  /** The decimals that are written unless the caller says otherwise. */
  readonly precision: number;
  /** `inspect()` writes every digit of a number, rather than `precision` of them. */
  readonly inspectsFully: boolean;
  /** `lighten()`, `red()` and their kin exist. */
  readonly classicColorFunctions: boolean;
  /** A built-in ignores a unit that it cannot use, or a missing `%`, rather than refusing it. */
  readonly lenientUnits: boolean;
  /** `color.alpha()` and `color.opacity()` pass CSS filters through, as their global twins do. */
  readonly filtersInColorModule: boolean;
  /** `call()` takes a function's name as well as a function. */
  readonly callByName: boolean;
  /** The first parameter of `call()` is `$name`, rather than `$function`. */
  readonly callHasNameParameter: boolean;
  /** `call(a)` with no arguments gives the plain CSS `a()`, rather than an error. */
  readonly callsCssWithoutArguments: boolean;
  /** The first argument of `selector-nest()` may hold `&`, which then stays as it is. */
  readonly nestsInParentSelector: boolean;
  /** `@-moz-document` takes only `url()`, `url-prefix()`, `domain()` and `regexp()`. Otherwise it is an unknown at-rule. */
  readonly mozDocumentRule: boolean;
  /** `feature-exists()` exists. */
  readonly featureExists: boolean;
  /** `min()` and `max()` are left as they are written when their arguments are plain CSS. */
  readonly verbatimMinAndMax: boolean;
  /** `unquote()` passes what is no string through. */
  readonly unquotesAnything: boolean;
  /** `null` may be an operand of `+`, `-` and `/`. */
  readonly nullOperands: boolean;
  /** The names that `meta` gives out are quoted strings. */
  readonly quotedMetaNames: boolean;
  /** What happens to RGB channels after every step. With rounding, colors are written as hex, names or `rgba()`. */
  readonly channelRounding: 'none' | 'round' | 'truncate';
  /** A channel that is nearly halfway between whole numbers, such as 127.49999999999999, rounds up. */
  readonly fuzzyRounding: boolean;
  /** A fraction that rounds to a whole number is written with `.0`: 0.999999 as `1.0`. */
  readonly marksRoundedWholes: boolean;
  /** Negative zero is written as `-0`, rather than `0`. */
  readonly writesNegativeZero: boolean;
  /** Infinity and NaN are written as `calc(infinity)` and `calc(NaN)`, rather than `Infinity` and `NaN`. */
  readonly infinityAsCalculation: boolean;
  /** A number with several units is written as `calc(1px * 1em)`. Otherwise it has no CSS. */
  readonly complexUnitsAsCalculation: boolean;
  /** An unquoted space in a slash-separated list is an empty place, written as in `a / / b`. */
  readonly emptySlashPlaces: boolean;
  /** `#0ff` and `#f0f` are written as `cyan` and `magenta`, rather than `aqua` and `fuchsia`. */
  readonly prefersCyanAndMagenta: boolean;
  /** `1 - red` is the text `1-red`, rather than an error. */
  readonly numberMinusColorIsText: boolean;
  /** Dividing a number by a color gives the text `1/red`, rather than an error. */
  readonly numberOverColorIsText: boolean;
  /** `random(5px)` has the units of its limit. */
  readonly randomKeepsUnits: boolean;
  /** A color that was written as a name or in hex is written the same way again. */
  readonly keepsColorLiterals: boolean;
  /** `#010203 + #040506` works channel by channel. */
  readonly colorArithmetic: boolean;
  /** `rgb()` and `hsl()` clamp channels that are out of range, rather than refusing them. */
  readonly clampsChannels: boolean;
  /** `1 == 1px`. */
  readonly unitlessEqualsAnyUnit: boolean;
  /** The right side of `%` may have a unit. */
  readonly moduloByUnits: boolean;
  /** `unit()` sorts units by name. */
  readonly sortsUnits: boolean;
  /** `counter()` and `counters()` are built in, and write no space after their commas. */
  readonly counterFunctions: boolean;
  /** What `index()` gives for an item that is not in the list. */
  readonly indexOfMissing: null | false;
  /** Keywords are `$color-1`, `$number-1` and `$value` rather than `$color1`, `$number1` and `$number`. */
  readonly hyphenatedKeywords: boolean;
}

const dart1: Traits = {
  slashDivides: true,
  lopsidedOperators: true,
  argumentsAfterSpread: true,
  prefixedSpecialFunctions: true,
  elseIfAsOneWord: true,
  repeatedFlags: true,
  configuresPrivateVariables: true,
  reservesOnlyLowercaseNames: true,
  globalFlagDeclares: true,
  calculations: true,
  precision: 10,
  inspectsFully: true,
  classicColorFunctions: true,
  lenientUnits: true,
  filtersInColorModule: true,
  callByName: true,
  callHasNameParameter: false,
  callsCssWithoutArguments: false,
  nestsInParentSelector: true,
  mozDocumentRule: true,
  featureExists: true,
  verbatimMinAndMax: false,
  unquotesAnything: false,
  nullOperands: true,
  quotedMetaNames: true,
  bogusCombinators: true,
  extendsWithIs: false,
  keepsUnreplaceable: false,
  channelRounding: 'none',
  fuzzyRounding: true,
  marksRoundedWholes: false,
  writesNegativeZero: true,
  infinityAsCalculation: true,
  complexUnitsAsCalculation: true,
  emptySlashPlaces: false,
  prefersCyanAndMagenta: false,
  numberMinusColorIsText: false,
  numberOverColorIsText: true,
  randomKeepsUnits: false,
  keepsColorLiterals: true,
  colorArithmetic: false,
  clampsChannels: true,
  unitlessEqualsAnyUnit: false,
  moduloByUnits: true,
  sortsUnits: false,
  counterFunctions: false,
  indexOfMissing: null,
  hyphenatedKeywords: false,
};

const dart2: Traits = {
  ...dart1,
  slashDivides: false,
  lopsidedOperators: false,
  argumentsAfterSpread: false,
  prefixedSpecialFunctions: false,
  elseIfAsOneWord: false,
  repeatedFlags: false,
  configuresPrivateVariables: false,
  reservesOnlyLowercaseNames: false,
  globalFlagDeclares: false,
  classicColorFunctions: false,
  lenientUnits: false,
  filtersInColorModule: false,
  callByName: false,
  mozDocumentRule: false,
  featureExists: false,
  quotedMetaNames: false,
  bogusCombinators: false,
  extendsWithIs: true,
  keepsUnreplaceable: true,
  emptySlashPlaces: true,
  numberOverColorIsText: false,
  randomKeepsUnits: true,
};

const ruby37: Traits = {
  ...dart1,
  inspectsFully: false,
  callHasNameParameter: true,
  callsCssWithoutArguments: true,
  nestsInParentSelector: false,
  calculations: false,
  verbatimMinAndMax: true,
  unquotesAnything: true,
  nullOperands: false,
  channelRounding: 'round',
  colorArithmetic: true,
  unitlessEqualsAnyUnit: true,
  numberMinusColorIsText: true,
  prefersCyanAndMagenta: true,
  writesNegativeZero: false,
  infinityAsCalculation: false,
  complexUnitsAsCalculation: false,
  sortsUnits: true,
  counterFunctions: true,
};

const ruby32: Traits = {
  ...ruby37,
  precision: 5,
  verbatimMinAndMax: false,
  channelRounding: 'truncate',
  fuzzyRounding: false,
  marksRoundedWholes: true,
  keepsColorLiterals: false,
  clampsChannels: false,
  moduloByUnits: false,
  indexOfMissing: false,
  hyphenatedKeywords: true,
};

export const DIALECTS: Readonly<Record<Dialect, Traits>> = {
  'dart-1': dart1,
  'dart-2': dart2,
  'ruby-3.7': ruby37,
  'ruby-3.2': ruby32,
};
