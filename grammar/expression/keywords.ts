// The tokens that the lexer recognizes by a name: word operators, and the starts of functions with a syntax of their own.
// Each function gives the offset after its token, or NO_MATCH.
import { NO_MATCH, normalizeEscapes } from '../escapes.ts';
import { identifierEnd, memberEnd } from '../patterns.ts';
import type { Reading } from '../reading.ts';
import { blankEnd, startsInterpolation } from '../scanner.ts';
import { specialSyntaxOf } from '../special-functions.ts';

const FILTER_PATH = /:[a-z.]*\(/iy;

/** The text up to `end` as Sass compares it, so that `\6f r` is `or`. It is empty if nothing matched. */
const nameUpTo = (text: string, start: number, end: number) =>
  end === NO_MATCH ? '' : normalizeEscapes(text.slice(start, end));

/** The end of the identifier at `start`, if a parenthesis follows it. */
function functionNameEnd(text: string, start: number): number {
  const end = identifierEnd(text, start);
  return end !== NO_MATCH && text[end] === '(' ? end : NO_MATCH;
}

export function andOrEnd(text: string, start: number): number {
  const end = memberEnd(text, start);
  const name = nameUpTo(text, start, end);
  return name === 'and' || name === 'or' ? end : NO_MATCH;
}

export function andOrCallEnd(text: string, start: number): number {
  const end = andOrEnd(text, start);
  return end !== NO_MATCH && text[end] === '(' ? end : NO_MATCH;
}

/** In `not#{$a}` it is only the start of a word. */
export function notEnd(text: string, start: number): number {
  const end = memberEnd(text, start);
  return nameUpTo(text, start, end) === 'not' && !startsInterpolation(text, end) ? end : NO_MATCH;
}

/** `url(`, when a URL without quotes follows. Any other `url()` is an ordinary call. */
export function urlStartEnd(text: string, start: number, reading: Reading): number {
  const end = functionNameEnd(text, start);
  if (end === NO_MATCH || specialSyntaxOf(text.slice(start, end), reading.traits) !== 'url') return NO_MATCH;
  return reading.skipper.urlEnd(end + 1) === NO_MATCH ? NO_MATCH : end + 1;
}

/** The start of a function whose arguments are any text, such as `element(` or `progid:Some.Filter(`. */
export function rawStartEnd(text: string, start: number, { traits }: Reading): number {
  const end = identifierEnd(text, start);
  const syntax = end === NO_MATCH ? undefined : specialSyntaxOf(text.slice(start, end), traits);
  if (syntax === 'text') return text[end] === '(' ? end + 1 : NO_MATCH;
  FILTER_PATH.lastIndex = end;
  return syntax === 'filter' && FILTER_PATH.test(text) ? FILTER_PATH.lastIndex : NO_MATCH;
}

/** The start of CSS's `if(media(print): a)`. Sass's own `if($a, b, c)` is lowercase and has no condition before a colon. */
export function ifStartEnd(text: string, start: number, reading: Reading): number {
  const end = functionNameEnd(text, start);
  const name = nameUpTo(text, start, end);
  if (name !== 'if') return name.toLowerCase() === 'if' ? end + 1 : NO_MATCH;
  const first = blankEnd(text, end + 1);
  // The colons of `if($condition: a, …)` and `if(progid:A.B(c), …)` follow no condition.
  if (/[$\d]/.test(text.charAt(first))) return NO_MATCH;
  if (rawStartEnd(text, first, reading) > identifierEnd(text, first) + 1) return NO_MATCH;
  return text[reading.skipper.until(first, ':,)')] === ':' ? end + 1 : NO_MATCH;
}

/** Inside a special function, only these two spellings start a URL. */
export function rawUrlStartEnd(text: string, start: number, reading: Reading): number {
  const end = functionNameEnd(text, start);
  const isUrl = end !== NO_MATCH && text[start - 1] !== '}' && /^url(?:-prefix)?$/.test(text.slice(start, end));
  return isUrl && reading.skipper.urlEnd(end + 1) !== NO_MATCH ? end + 1 : NO_MATCH;
}

export function sassStartEnd(text: string, start: number): number {
  const end = functionNameEnd(text, start);
  return nameUpTo(text, start, end) === 'sass' ? end + 1 : NO_MATCH;
}

export function conditionKeywordEnd(text: string, start: number): number {
  const end = identifierEnd(text, start);
  return /^(?:and|or|not|else)$/i.test(nameUpTo(text, start, end)) && text[end] !== '(' ? end : NO_MATCH;
}
