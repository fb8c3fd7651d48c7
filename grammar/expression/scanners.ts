// The tokens that are easier to recognize with a function than with a regular expression.
// Each function gives the offset after its token, or NO_MATCH.
import { NO_MATCH, normalizeEscapes, runEnd } from '../escapes.ts';
import { identifierEnd, nameEnd } from '../patterns.ts';
import { blankEnd, commentEnd, startsInterpolation } from '../scanner.ts';

const isSpace = (code: number): boolean => code === 0x20 || code === 0x09;

const UNICODE_RANGE = /u\+(?:([\da-f]*\?+)|([\da-f]+)(?:-([\da-f]+))?)/iy;

export function unicodeRangeEnd(text: string, start: number): number {
  if (text[start + 1] !== '+' || text[start - 1] === '}') return NO_MATCH;
  UNICODE_RANGE.lastIndex = start;
  const [whole, wildcard, ...bounds] = UNICODE_RANGE.exec(text) ?? [];
  if (!whole || [wildcard, ...bounds].some((digits = '') => digits.length > 6)) return NO_MATCH;
  const end = start + whole.length;
  return wildcard || (nameEnd(text, end) === end && !startsInterpolation(text, end)) ? end : NO_MATCH;
}

export function importantEnd(text: string, start: number): number {
  const word = blankEnd(text, start + 1);
  const end = nameEnd(text, word);
  return normalizeEscapes(text.slice(word, end)).toLowerCase() === 'important' ? end : NO_MATCH;
}

/** In a special function: a comment, a name, a run of spaces, or a character that has no token of its own. */
export function rawTextEnd(text: string, start: number): number {
  if (text.startsWith('/*', start) || text.startsWith('//', start)) return commentEnd(text, start);
  if (isSpace(text.charCodeAt(start))) return runEnd(text, start, isSpace);
  return text[start] === '\\' ? identifierEnd(text, start) : Math.max(start + 1, identifierEnd(text, start));
}
