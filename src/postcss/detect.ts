// Tells Sass from plain CSS. Much CSS is also SassScript with another result: `1 / 2`, `min(1px, 2px)`.
// So a text is evaluated only if it has something that plain CSS does not.
import { canonicalName, isNameStart } from '../../grammar/escapes.ts';
import type { CallNode, Expression } from '../../grammar/expression/ast.ts';
import { childrenOf } from '../../grammar/expression/tree.ts';
import { nameEnd } from '../../grammar/patterns.ts';
import { INTERPOLATED_CSS, isQuote, Scanner, urlTextEnd } from '../../grammar/scanner.ts';
import { CALCULATIONS } from '../functions/calculation/functions.ts';
import type { Context } from '../functions/context.ts';
import { findGlobalFunction } from '../functions/lookup.ts';

type Test = (args: readonly Expression[]) => boolean;

const COLOR_CALL = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)$/;

const isColor = (node: Expression | undefined) =>
  node?.type === 'color' || (node?.type === 'call' && COLOR_CALL.test(node.name));

const never: Test = () => false;
const takesColor: Test = ([first]) => isColor(first);

/** The functions that both Sass and CSS have, each with a test for the arguments that only Sass's takes. */
const SHARED = new Map<string, Test>([
  ...'hsl hsla hwb lab lch oklab oklch color min max abs counter counters'
    .split(' ')
    .map((name) => [name, never] as const),
  ...'rgb rgba alpha opacity saturate invert grayscale'.split(' ').map((name) => [name, takesColor] as const),
  ['round', (args) => args.length === 1 && args[0]?.type === 'number' && args[0].unit !== ''],
  ['random', (args) => args.length === 0 || (args.length === 1 && args[0]?.type === 'number')],
  ['if', (args) => args.length === 3],
]);

/** `sure` text is Sass, so a syntax error in it is reported. For `maybe` text, only the syntax tree can tell. */
export type Guess = 'plain' | 'maybe' | 'sure';

/** Every sign of Sass has one of these. */
const MAY_BE_SASS = /[$(]|#\{/;

/** The end of a URL in which `$` is only a character, such as `url(a$b.png)`, given the offset after `url(`. */
function plainUrlEnd(text: string, start: number): number {
  let end = urlTextEnd(text, start);
  if (end === start) return start;
  while (text[end] === '$') end = urlTextEnd(text, end + 1);
  return text[end] === ')' ? end : start;
}

function guessCall(name: string, context: Context): Guess {
  if (context.scope.function(name)) return 'sure';
  if (SHARED.has(name)) return 'maybe';
  return findGlobalFunction(name, context) ? 'sure' : 'plain';
}

function guessName(text: string, start: number, end: number, context: Context): Guess {
  const name = text.slice(start, end);
  if (text[end] === '(') return text[start - 1] === '.' ? 'maybe' : guessCall(canonicalName(name), context);
  const isNamespace = context.scope.modules.has(name) || context.settings.library.modules.has(name);
  return isNamespace && text[end] === '.' && text[nameEnd(text, end + 1)] === '(' ? 'sure' : 'plain';
}

const startsVariable = (text: string, start: number) =>
  text[start] === '$' && (isNameStart(text.charCodeAt(start + 1)) || text[start + 1] === '-');

/** Where the JavaScript of an old Internet Explorer starts in a value, or else the length of the value. */
export const scriptStart = (text: string): number => /(?<![\w-])expression\(/.exec(text)?.index ?? text.length;

/** Looks for signs of Sass without parsing. */
export function guess(text: string, context: Context): Guess {
  if (!MAY_BE_SASS.test(text)) return 'plain';
  const scanner = new Scanner(INTERPOLATED_CSS);
  let best: Guess = 'plain';
  let isInUrl = false;
  let openStrings = 0;
  for (let start = 0, end = 0; start < text.length; start = end) {
    const isInString = openStrings > 0;
    const wasQuote = isQuote(scanner.inside);
    const piece = scanner.read(text, start);
    end = piece.end;
    openStrings += Number(isQuote(piece.opens)) - Number(wasQuote && piece.closes);
    let found: Guess = 'plain';
    if (piece.opens === '#{') found = isInString ? 'maybe' : 'sure';
    else if (piece.kind === 'punctuation' && startsVariable(text, start)) found = 'sure';
    else if (piece.kind === 'name') found = guessName(text, start, end, context);
    if (found === 'sure' && !isInString && !(isInUrl && piece.opens !== '#{')) return 'sure';
    if (found !== 'plain') best = 'maybe';

    if (piece.kind === 'name' && text.startsWith('expression(', start)) break;
    if (piece.kind === 'name' && text.slice(start, end + 1).toLowerCase() === 'url(') {
      isInUrl = true;
      end = plainUrlEnd(text, scanner.read(text, end).end);
    } else if (text[start] === ')') isInUrl = false;
  }
  return best;
}

function isSassCall({ namespace, name, arguments: args }: CallNode, context: Context): boolean {
  if (namespace !== null || args.keywords.length > 0) return true;
  return guessCall(canonicalName(name), context) === 'sure' || (SHARED.get(name)?.(args.positional) ?? false);
}

function isSignOfSass(node: Expression, context: Context): boolean {
  switch (node.type) {
    case 'variable':
    case 'interpolated-call':
      return true;
    case 'string':
      // `"#{a}"` is a string of CSS too, but nobody writes `"#{1 + 1}"` in CSS.
      return childrenOf(node).some((hole) => !node.quoted || hole.type === 'operation');
    case 'if':
      // Each branch has one value, so any further expression is a `sass()` or a `#{}` in a condition.
      return childrenOf(node).length > node.branches.length;
    case 'call':
      return isSassCall(node, context);
    default:
      return false;
  }
}

/**
 * Whether an expression has a variable, a call that only Sass knows, or interpolation outside quotes.
 * `isForeign` tells the calls that belong to another plug-in.
 */
export function usesSass(node: Expression, context: Context, isForeign: (node: Expression) => boolean): boolean {
  if (!isForeign(node) && isSignOfSass(node, context)) return true;
  return childrenOf(node).some((child) => usesSass(child, context, isForeign));
}

const isNumeric = (node: Expression): boolean =>
  node.type === 'number' ||
  ((node.type === 'operation' || node.type === 'parenthesized' || node.type === 'unary') &&
    childrenOf(node).every(isNumeric));

/** Whether there is arithmetic outside `calc()`, as in `2 * 4px`. A slash alone is none, since CSS has `1 / 2`. */
export function hasArithmetic(node: Expression, isForeign: (node: Expression) => boolean): boolean {
  if (node.type === 'call' && CALCULATIONS.has(node.name.toLowerCase()) && !isForeign(node)) return false;
  const isArithmetic = node.type === 'operation' && node.rest.some(({ operator }) => '+-*%'.includes(operator));
  return (isArithmetic && isNumeric(node)) || childrenOf(node).some((child) => hasArithmetic(child, isForeign));
}
