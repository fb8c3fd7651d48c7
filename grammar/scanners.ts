// Patterns for the tokens that a regular expression would match slowly, or only by backtracking.
import {
  codeAt,
  escapeEnd,
  identifierEnd,
  isDigit,
  isHexDigit,
  isNewline,
  isWhitespace,
  NO_MATCH,
  nameEnd,
  normalizeEscapes,
  runEnd,
} from './escapes.ts';
import { commentEnd, startsInterpolation } from './skipper.ts';

const DOT = 0x2e;

/** A quick test before a name is decoded: whether it starts with two letters in any case, or with an escape. */
export function mayStartWith(text: string, start: number, letters: string): boolean {
  const first = codeAt(text, start);
  const second = codeAt(text, start + 1);
  return (
    first === 0x5c ||
    second === 0x5c ||
    ((first | 0x20) === letters.charCodeAt(0) && (second | 0x20) === letters.charCodeAt(1))
  );
}

const isSpace = (code: number): boolean => code === 0x20 || code === 0x09;

function digitsEnd(text: string, start: number): number {
  let end = start;
  while (isDigit(codeAt(text, end))) end++;
  return end;
}

/** The digits, fraction and exponent of a number. The parser adds the sign. */
export function magnitudeEnd(text: string, start: number): number {
  let end = start;
  let code = codeAt(text, end);
  while (isDigit(code)) code = codeAt(text, ++end);
  if (code === DOT && isDigit(codeAt(text, end + 1))) {
    end = digitsEnd(text, end + 2);
    code = codeAt(text, end);
  }
  if (end === start) return NO_MATCH;
  if ((code | 0x20) !== 0x65) return end;
  const isSigned = codeAt(text, end + 1) === 0x2b || codeAt(text, end + 1) === 0x2d;
  const exponent = end + (isSigned ? 2 : 1);
  if (isDigit(codeAt(text, exponent))) return digitsEnd(text, exponent);
  return isSigned ? NO_MATCH : end;
}

export function numberEnd(text: string, start: number): number {
  const end = magnitudeEnd(text, start);
  if (end === NO_MATCH) return NO_MATCH;
  const code = codeAt(text, end);
  if (code === 0x25) return end + 1;
  if (code < 0x2d) return end;
  return code === 0x2d && codeAt(text, end + 1) === 0x2d ? end : Math.max(end, identifierEnd(text, end, true));
}

/** After a digit, a color takes what hex digits it can. After a letter, it must be the whole name. */
export function hexColorEnd(text: string, start: number): number {
  let end = start + 1;
  while (end < start + 9 && isHexDigit(codeAt(text, end))) end++;
  const length = end - start - 1;
  if (length < 3 || length === 5 || length === 7) return NO_MATCH;
  if (isDigit(text.charCodeAt(start + 1))) return end;
  return nameEnd(text, end) > end || startsInterpolation(text, end) ? NO_MATCH : end;
}

/** An identifier, or the lone `-` that starts an interpolated one. */
export function wordStartEnd(text: string, start: number): number {
  const end = identifierEnd(text, start);
  return end === NO_MATCH && text[start] === '-' && startsInterpolation(text, start + 1) ? start + 1 : end;
}

export const minusEnd = (text: string, start: number): number =>
  wordStartEnd(text, start) === NO_MATCH ? start + 1 : NO_MATCH;

/** An identifier, with the `.name` or `.$name` that makes it a namespace. */
export function wordEnd(text: string, start: number): number {
  const end = wordStartEnd(text, start);
  if (end === NO_MATCH || codeAt(text, end) !== DOT) return end;
  return Math.max(end, identifierEnd(text, end + (text[end + 1] === '$' ? 2 : 1)));
}

/** `#name`, which is a string when it is no color. */
export function hashWordEnd(text: string, start: number): number {
  return startsInterpolation(text, start + 1) ? start + 1 : wordStartEnd(text, start + 1);
}

/** The name characters right after an interpolation, as the `1px` of `#{a}1px`. */
export function wordTailEnd(text: string, start: number): number {
  if (start === 0 || text.charCodeAt(start - 1) !== 0x7d) return NO_MATCH;
  const end = nameEnd(text, start);
  return end > start ? end : NO_MATCH;
}

export function logicalOperatorEnd(text: string, start: number): number {
  if (!mayStartWith(text, start, 'an') && !mayStartWith(text, start, 'or')) return NO_MATCH;
  const end = identifierEnd(text, start);
  if (end === NO_MATCH) return NO_MATCH;
  const name = normalizeEscapes(text.slice(start, end));
  return (name === 'and' || name === 'or') && wordEnd(text, start) === end ? end : NO_MATCH;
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
