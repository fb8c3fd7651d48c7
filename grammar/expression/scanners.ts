// Patterns for the tokens that a regular expression would match only by backtracking, or not at all.
import { codeAt, isNewline, isWhitespace, NO_MATCH, normalizeEscapes, runEnd } from '../escapes.ts';
import { escapeEnd, identifierEnd, memberEnd, nameEnd } from '../patterns.ts';
import { commentEnd, startsInterpolation } from '../skipper.ts';

const isSpace = (code: number): boolean => code === 0x20 || code === 0x09;

export function logicalOperatorEnd(text: string, start: number): number {
  const end = memberEnd(text, start);
  if (end === NO_MATCH) return NO_MATCH;
  const name = normalizeEscapes(text.slice(start, end));
  return name === 'and' || name === 'or' ? end : NO_MATCH;
}

const UNICODE_RANGE = /u\+(?:([\da-f]*\?+)|([\da-f]+)(?:-([\da-f]+))?)/iy;

export function unicodeRangeEnd(text: string, start: number): number {
  if (text[start + 1] !== '+') return NO_MATCH;
  UNICODE_RANGE.lastIndex = start;
  const [whole, wildcard, ...bounds] = UNICODE_RANGE.exec(text) ?? [];
  if (!whole || [wildcard, ...bounds].some((digits = '') => digits.length > 6)) return NO_MATCH;
  const end = start + whole.length;
  return wildcard || (nameEnd(text, end) === end && !startsInterpolation(text, end)) ? end : NO_MATCH;
}

/** Steps over whitespace and comments. */
export function blankEnd(text: string, start: number): number {
  let end = start;
  for (let next = start; next !== NO_MATCH; next = commentEnd(text, end)) {
    end = runEnd(text, next, isWhitespace);
  }
  return end;
}

export function importantEnd(text: string, start: number): number {
  const word = blankEnd(text, start + 1);
  const end = nameEnd(text, word);
  return normalizeEscapes(text.slice(word, end)).toLowerCase() === 'important' ? end : NO_MATCH;
}

/** Steps over the inside of a string, up to its quote, an interpolation or a line break. */
export function stringTextEnd(text: string, start: number, quote: number): number {
  let end = start;
  while (end < text.length) {
    const code = text.charCodeAt(end);
    if (code === quote || isNewline(code) || (code === 0x23 && startsInterpolation(text, end))) break;
    if (code !== 0x5c) end++;
    else end = text.startsWith('\r\n', end + 1) ? end + 3 : Math.max(end + 2, escapeEnd(text, end));
  }
  return Math.min(end, text.length);
}

/** A whole string without interpolation. */
export function plainStringEnd(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  const end = stringTextEnd(text, start + 1, quote);
  return codeAt(text, end) === quote && (quote === 0x22 || quote === 0x27) ? end + 1 : NO_MATCH;
}

/** In a special function: a comment, a name, a run of spaces, or a character that has no token of its own. */
export function rawTextEnd(text: string, start: number): number {
  if (text.startsWith('/*', start) || text.startsWith('//', start)) return commentEnd(text, start);
  if (isSpace(text.charCodeAt(start))) return runEnd(text, start, isSpace);
  return text[start] === '\\' ? identifierEnd(text, start) : Math.max(start + 1, identifierEnd(text, start));
}
