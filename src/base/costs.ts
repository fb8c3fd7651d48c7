/**
 * What each kind of work costs, in the steps that `limits.steps` counts. One step stands for at most about 100 ns of
 * work and 32 bytes kept, so that one limit bounds both the time and the memory of a run.
 */
export const COST = {
  // Running code
  /** One operand of an operator, or one argument of a call. */
  operand: 0.25,
  /** A sign, a `not`, or one condition of CSS's `if()`. */
  operator: 0.5,
  /** A call of any function or mixin, besides its arguments. */
  call: 1,
  /** Giving one parameter its value. */
  parameter: 0.5,
  /** Passing one argument by name. */
  keyword: 2,
  /** One statement. */
  statement: 1,
  /** One turn of a loop. */
  turn: 1,
  /** Finding or setting one name in a scope, or one key in a map. */
  lookup: 1,
  /** Loading a module, or finding it loaded. */
  load: 100,
  /** Handing a warning to the caller. */
  warning: 100,
  /** Comparing a misspelled name with one that exists. */
  suggestion: 10,

  // Going through values
  /** Searching or comparing one character. */
  scannedCharacter: 1 / 16,
  /** Going through one character's worth of a list, map or calculation. */
  visitedCharacter: 1 / 8,
  /** Writing one character that has to be worked out, such as a digit or an escape. */
  writtenCharacter: 1,
  /** Copying one item from array to array. */
  copiedItem: 1 / 4,
  /** Converting or canceling one unit of a number that has several. */
  unit: 2,
  /** Converting a color to another space. */
  colorConversion: 8,
  /** Searching for the nearest color within a gamut. */
  gamutMapping: 400,
  /** One term of a calculation. */
  calculationTerm: 3,

  // Making things that may be kept
  /** A number, a string or a reference to a function. */
  scalar: 2,
  /** Joining two texts, which the engine keeps as a pair until the result is read. */
  joinedText: 1,
  /** A color, with its channels. */
  color: 5,
  /** A list, besides its items. */
  list: 5,
  /** A map, besides its entries. */
  map: 16,
  /** One entry of a map. */
  entry: 2,
  /** A value made from one item of JavaScript data. */
  dataItem: 4,
  /** A small object with an array or two, such as a selector or a node of a stylesheet. */
  node: 8,
  /** Parsing one character of an expression during a run, and keeping its tree and closures. */
  parsedCharacter: 8,
  /** Parsing one character of a selector or a media query. */
  selectorCharacter: 24,
  /** A hole of a template, or a piece of a PostCSS node, besides its characters. */
  hole: 30,
  /** One character of output that is kept. */
  outputCharacter: 1 / 4,
} as const;
