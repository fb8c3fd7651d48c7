// Reads a color as a browser does. Beyond the plain literals of `parseColor`, that takes comments, components with no
// space between them, and `calc()`. The toolkit loads no parser, so this works on the text.
import { clamp } from '../base/fuzzy.ts';
import type { Color as ColorData } from '../color/color.ts';
import { DEGREES, MAX_COLOR_LENGTH, parseColor } from '../color/parse.ts';

/** A comment, a number with its unit, a word with its opening parenthesis, or any other character. */
const TOKEN = /\/\*.*?\*\/|[+-]?\d*\.?\d+(?:e[+-]?\d+)?(?:%|[a-z]+)?|[#\w-]+\(?|\S/gs;

/** A number with the powers of its units. `50%` has a `percent` of 1, and `50% / 10%` one of 0. */
interface Quantity {
  readonly value: number;
  readonly percent: number;
  readonly degrees: number;
}

const plain = (value: number): Quantity => ({ value, percent: 0, degrees: 0 });

const CONSTANTS = new Map(Object.entries({ pi: Math.PI, e: Math.E, infinity: Infinity, '-infinity': -Infinity }));

const FUNCTIONS = new Map<string, (...values: number[]) => number>([
  ['(', (value, ...rest) => (rest.length > 0 ? Number.NaN : value)],
  ['calc(', (value, ...rest) => (rest.length > 0 ? Number.NaN : value)],
  ['min(', Math.min],
  ['max(', Math.max],
  ['clamp(', (min, value, max) => Math.max(min, Math.min(value, max))],
]);

/** Combines quantities of one kind. NaN marks whatever is invalid, and makes the whole text no color. */
function combined(compute: (...values: number[]) => number, first: Quantity, ...rest: Quantity[]): Quantity {
  const areAlike = rest.every(({ percent, degrees }) => percent === first.percent && degrees === first.degrees);
  return { ...first, value: areAlike ? compute(first.value, ...rest.map(({ value }) => value)) : Number.NaN };
}

// `sum`, `product` and `operand` each take their tokens from the front of the array.

function sum(tokens: string[]): Quantity {
  let result = product(tokens);
  while (tokens[0] === '+' || tokens[0] === '-') {
    const sign = tokens.shift() === '+' ? 1 : -1;
    result = combined((left, right) => left + sign * right, result, product(tokens));
  }
  return result;
}

function product(tokens: string[]): Quantity {
  let { value, percent, degrees } = operand(tokens);
  while (tokens[0] === '*' || tokens[0] === '/') {
    const power = tokens.shift() === '*' ? 1 : -1;
    const factor = operand(tokens);
    value = power > 0 ? value * factor.value : value / factor.value;
    percent += power * factor.percent;
    degrees += power * factor.degrees;
  }
  return { value, percent, degrees };
}

function operand(tokens: string[]): Quantity {
  const token = tokens.shift() ?? '';
  const compute = FUNCTIONS.get(token);
  if (compute) {
    const args: [Quantity, ...Quantity[]] = [sum(tokens)];
    let next = tokens.shift();
    for (; next === ','; next = tokens.shift()) args.push(sum(tokens));
    return next === ')' ? combined(compute, ...args) : plain(Number.NaN);
  }
  const unit = token.replace(/^.*\d/, '');
  const value = CONSTANTS.get(token) ?? Number.parseFloat(token);
  if (unit === '%') return { ...plain(value), percent: 1 };
  return unit === '' || unit === token ? plain(value) : { ...plain(value * (DEGREES[unit] ?? Number.NaN)), degrees: 1 };
}

/** The literal that a calculation stands for. As in CSS, infinity is a very large number. */
function literalOf({ value, percent, degrees }: Quantity): string {
  const unit = ['', '%', 'deg'].find((each) => percent === Number(each === '%') && degrees === Number(each === 'deg'));
  return unit === undefined || Number.isNaN(value) ? 'invalid' : clamp(value, -1e9, 1e9) + unit;
}

export function parseCssText(text: string): ColorData | undefined {
  if (text.length > MAX_COLOR_LENGTH) return undefined;
  const tokens = (text.toLowerCase().match(TOKEN) ?? []).filter((token) => !token.startsWith('/*'));
  const words: string[] = [];
  while (tokens[0] !== undefined) {
    const isMath = tokens[0] !== '(' && FUNCTIONS.has(tokens[0]);
    words.push(isMath ? literalOf(operand(tokens)) : (tokens.shift() ?? ''));
  }
  return parseColor(words.join(' '));
}
