// Tells Sass from plain CSS. Much CSS is also SassScript with another result, so only a sign of Sass counts.

import { canonicalName, isName, isNameStart, NO_MATCH } from '../../grammar/escapes.ts';
import type { CallNode, Condition, Expression, Parts } from '../../grammar/expression/ast.ts';
import { nameEnd } from '../../grammar/patterns.ts';
import { commentEnd, urlTextEnd } from '../../grammar/skipper.ts';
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

/** `sure` text is Sass, so that failing to parse it is an error. Of `maybe` text, only its syntax tree can tell. */
export type Guess = 'plain' | 'maybe' | 'sure';

function stringEnd(text: string, start: number): number {
  let end = start + 1;
  while (end < text.length && text[end] !== text[start]) end += text[end] === '\\' ? 2 : 1;
  return end + 1;
}

/** The end of a URL in which `$` is only a character, given the offset after `url(`. */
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

const isNamespace = (name: string, { scope, settings }: Context) =>
  scope.modules.has(name) || settings.library.modules.has(name);

/** Looks for signs of Sass without parsing. */
export function guess(text: string, context: Context): Guess {
  let best: Guess = 'plain';
  let isInUrl = false;
  for (let start = 0, end = 1; start < text.length; start = end++) {
    const character = text[start];
    let found: Guess = 'plain';
    if (character === '"' || character === "'") {
      end = stringEnd(text, start);
      if (text.slice(start, end).includes('#{')) found = 'maybe';
    } else if (text.startsWith('/*', start)) {
      end = commentEnd(text, start);
      if (end === NO_MATCH) break;
    } else if (character === '$') {
      if (isNameStart(text.charCodeAt(end)) || text[end] === '-') found = isInUrl ? 'maybe' : 'sure';
    } else if (text.startsWith('#{', start)) found = 'sure';
    else if (character === ')') isInUrl = false;
    else if (character === '\\' || isName(text.charCodeAt(start))) {
      end = Math.max(end, nameEnd(text, start));
      const name = text.slice(start, end);
      if (text[end] === '(' && name.toLowerCase() === 'url') {
        isInUrl = true;
        end = plainUrlEnd(text, end + 1);
      } else if (text[end] === '(') {
        found = text[start - 1] === '.' ? 'maybe' : guessCall(canonicalName(name), context);
        // What follows is JavaScript, for Internet Explorer.
        if (name === 'expression') return best;
      } else if (text[end] === '.' && text[nameEnd(text, end + 1)] === '(' && isNamespace(name, context))
        found = 'sure';
      if (isInUrl && found === 'sure') found = 'maybe';
    }
    if (found === 'sure') return found;
    if (found === 'maybe') best = found;
  }
  return best;
}

function isSassCall({ namespace, name, arguments: args }: CallNode, context: Context): boolean {
  if (namespace !== null || args.keywords.length > 0) return true;
  const kind = guessCall(canonicalName(name), context);
  return kind === 'sure' || (SHARED.get(name)?.(args.positional) ?? false);
}

/** Whether an expression has a variable, a call that only Sass knows, or interpolation outside quotes. */
export function usesSass(root: Expression, context: Context): boolean {
  const inParts = (parts: Parts, isQuoted: boolean) =>
    parts.some((part) => typeof part !== 'string' && (!isQuoted || part.type === 'operation' || visit(part)));

  function visit(node: Expression | Condition | null): boolean {
    switch (node?.type) {
      case 'variable':
      case 'interpolated-call':
      case 'sass-condition':
        return true;
      case 'string':
        return inParts(node.parts, node.quoted);
      case 'css-condition':
        return inParts(node.parts, false);
      case 'list':
        return node.items.some(visit);
      case 'map':
        return node.entries.flat().some(visit);
      case 'parenthesized':
        return visit(node.expression);
      case 'unary':
        return visit(node.operand);
      case 'operation':
      case 'condition-chain':
        return visit(node.first) || node.rest.some(({ operand }) => visit(operand));
      case 'call':
        return isSassCall(node, context) || node.arguments.positional.concat(node.arguments.spreads).some(visit);
      case 'if':
        return node.branches.some(({ condition, value }) => visit(condition) || visit(value));
      case 'not-condition':
      case 'parenthesized-condition':
        return visit(node.condition);
      default:
        return false;
    }
  }
  return visit(root);
}
