import { createToken, type IToken, type ITokenConfig, Lexer, type TokenType, tokenMatcher } from 'chevrotain';
import type { Span } from '../src/base/source.ts';
import type { Reading } from './reading.ts';

/** Chevrotain passes no state of ours to a pattern, so the reading is kept here. No user code runs during lexing. */
export const lexing = {} as { reading: Reading };

/** Gives the offset after a token. An offset that is not past `start` means no match. */
export type TokenEnd = (text: string, start: number, reading: Reading, earlier: IToken[]) => number;

type Config = Omit<ITokenConfig, 'name' | 'pattern'>;

export const endOf = (token: IToken): number => token.startOffset + token.image.length;

export const spanOf = (token: IToken): Span => ({ start: token.startOffset, end: endOf(token) });

/** Whether a token is of one of these types or categories. */
export const isAny = (token: IToken, types: TokenType[]): boolean => types.some((type) => tokenMatcher(token, type));

const range = (first: number, count: number, step = 1) => Array.from({ length: count }, (_, i) => first + i * step);

export const codesOf = (characters: string): number[] => [...characters].map((character) => character.charCodeAt(0));

// Above 255, Chevrotain sorts characters into buckets of 255, so one code stands for each bucket.
const NON_ASCII = [...range(128, 129), ...range(510, 256, 255)];

export const DIGITS = codesOf('0123456789');
export const NAME_STARTS = [...range(0x61, 26), ...range(0x41, 26), ...codesOf('_-\\'), ...NON_ASCII];
export const ANY_CHARACTER = [...range(0, 128), ...NON_ASCII];

/** A kind of token that matches no text itself. A rule that takes it takes each token that has it as a category. */
export function category(name: string, label = name, config?: Config): TokenType {
  return createToken({ name, label, pattern: Lexer.NA, ...config });
}

/** A token that is always the same text. */
export function literal(name: string, text: string, config?: Config): TokenType {
  return createToken({ name, pattern: text, label: `"${text}"`, ...config });
}

/** A token that a regular expression recognizes. The lexer tries it only where one of `startCodes` stands. */
export function matched(name: string, startCodes: number[], pattern: RegExp | string, config?: Config): TokenType {
  return createToken({
    name,
    pattern: new RegExp(pattern),
    start_chars_hint: startCodes,
    line_breaks: false,
    ...config,
  });
}

/** A token that a function recognizes. */
export function scanned(name: string, startCodes: number[], tokenEnd: TokenEnd, config?: Config): TokenType {
  return createToken({
    name,
    pattern(text, start, earlier) {
      const end = tokenEnd(text, start, lexing.reading, earlier);
      return end > start ? [text.slice(start, end)] : null;
    },
    start_chars_hint: startCodes,
    line_breaks: false,
    ...config,
  });
}

/**
 * A token that starts with one of some names, such as `url(`. A name may be written in any case, with escapes, or
 * behind a vendor prefix, so `tokenEnd` decides. It is not asked about words that are plainly something else.
 * Right after an interpolation there is no such token, since the `or` of `#{a}or` continues a word.
 */
export function keyword(name: string, names: readonly string[], tokenEnd: TokenEnd, config?: Config): TokenType {
  const initials = names.map((each) => each.charAt(0)).join('');
  const asWritten = String.raw`(?:-[\w\x80-\uffff]+-)?(?:${names.join('|')})(?![\w-])`;
  const withEscape = String.raw`[\w\x80-\uffff-]*\\`;
  const mayStart = new RegExp(String.raw`(?<!\})(?:${asWritten}|${withEscape})`, 'iy');
  const startCodes = [...new Set(codesOf(`${initials}${initials.toUpperCase()}-\\`))];
  const end: TokenEnd = (text, start, reading, earlier) => {
    mayStart.lastIndex = start;
    return mayStart.test(text) ? tokenEnd(text, start, reading, earlier) : start;
  };
  return scanned(name, startCodes, end, config);
}
