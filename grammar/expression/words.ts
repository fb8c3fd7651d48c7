// The nodes that start with a word: a call, a module's variable, a keyword, a color's name or an unquoted string.
import type { IToken } from 'chevrotain';
import colorNames from 'colorjs.io/src/keywords.js';
import { abridge } from '../../src/base/error.ts';
import type { Span } from '../../src/base/source.ts';
import { canonicalName, normalizeEscapes } from '../escapes.ts';
import type { Reading } from '../reading.ts';
import { spanOf } from '../token-factory.ts';
import type { Arguments, Expression, Parts } from './ast.ts';
import { splitNamespace, textNode } from './literals.ts';
import * as t from './tokens.ts';

const COLOR_NAMES = new Set([...Object.keys(colorNames), 'transparent']);

export const hasNamespace = ({ image }: IToken): boolean => splitNamespace(image).namespace !== null;

/** Sass keeps a lone `\0`, which old stylesheets use to single out Internet Explorer. */
const isNullEscape = ({ image }: IToken) => image[0] === '\\' && /^\\0+\s*$/.test(image);

/** Whether Sass reads a word as an identifier, which `#a` and `\0` are not. */
export const isPlainName = (word: IToken): boolean => word.tokenType !== t.HashWord && !isNullEscape(word);

/** A word's text, with its escapes spelled as Sass spells them. */
const wordText = ({ tokenType, image }: IToken): string =>
  tokenType === t.HashWord ? `#${normalizeEscapes(image.slice(1))}` : normalizeEscapes(image);

export function checkPublic(name: string, token: IToken, reading: Reading): void {
  if (name[0] === '-' || name[0] === '_')
    reading.fail(`${abridge(token.image)} is private to its module.`, spanOf(token));
}

export function callNode(word: IToken, args: Arguments, span: Span, reading: Reading): Expression {
  const { namespace, name } = splitNamespace(word.image);
  if (namespace !== null) checkPublic(name, word, reading);
  return { type: 'call', namespace, name, arguments: args, span };
}

/** Gives `var(--a,)` the empty fallback that its trailing comma stands for. */
export function addEmptyFallback(word: IToken, { positional, keywords, spreads }: Arguments, closer: IToken): void {
  const hasOneArgument = positional.length === 1 && keywords.length + spreads.length === 0;
  if (hasOneArgument && word.image.toLowerCase() === 'var') positional.push(textNode([], spanOf(closer)));
}

export function interpolatedNode(
  head: IToken | undefined,
  rest: Parts,
  args: Arguments | undefined,
  span: Span,
): Expression {
  const parts = head ? [wordText(head), ...rest] : rest;
  return args ? { type: 'interpolated-call', name: parts, arguments: args, span } : textNode(parts, span);
}

/** What a word means when neither arguments nor an interpolation follow it. */
export function loneWordNode(word: IToken, reading: Reading): Expression {
  const span = spanOf(word);
  const { namespace, name } = splitNamespace(word.image);
  if (namespace !== null) {
    if (name[0] !== '$') reading.fail(`Expected "(" after ${abridge(word.image)}, or quotes around it.`, span);
    checkPublic(name.slice(1), word, reading);
    return { type: 'variable', namespace, name: canonicalName(name.slice(1)), span };
  }
  if (name === 'true' || name === 'false') return { type: 'boolean', value: name === 'true', span };
  if (name === 'null') return { type: 'null', span };
  if (COLOR_NAMES.has(name.toLowerCase())) return { type: 'color', text: word.image, span };
  return textNode([isNullEscape(word) ? '\\0 ' : wordText(word)], span);
}
