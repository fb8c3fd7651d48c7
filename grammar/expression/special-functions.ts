// The functions whose arguments are not SassScript, and which the lexer must therefore recognize by name.
// Each name must be among those that `patterns.ts` reserves.

import { codeAt, NO_MATCH, normalizeEscapes, resolveEscapes } from '../escapes.ts';
import { identifierEnd } from '../patterns.ts';
import type { Skipper } from '../skipper.ts';
import type { SyntaxTraits } from './ast.ts';
import { blankEnd } from './scanners.ts';

/** What a token's pattern may know beyond the text. */
export interface Lookahead {
  readonly traits: SyntaxTraits;
  readonly skipper: Skipper;
}

const VENDOR_PREFIX = /^-[^-]+-/;
const PROGID_PATH = /:[a-z.]*\(/iy;

/** The end of the identifier at `start`, if the given character follows it. */
function nameEndBefore(text: string, start: number, follower: number): number {
  const end = identifierEnd(text, start);
  return end !== NO_MATCH && codeAt(text, end) === follower ? end : NO_MATCH;
}

function isNamed(written: string, name: string, mayHavePrefix: boolean): boolean {
  if (written.length < name.length || (written.length > name.length && !/[-\\]/.test(written))) return false;
  const lower = resolveEscapes(written).toLowerCase();
  return lower === name || (mayHavePrefix && lower[0] === '-' && lower.replace(VENDOR_PREFIX, '') === name);
}

/** `url(`, when an unquoted URL follows. Any other `url()` is an ordinary call. */
export function urlStartEnd(text: string, start: number, lookahead: Lookahead): number {
  const end = nameEndBefore(text, start, 0x28);
  if (end === NO_MATCH || !isNamed(text.slice(start, end), 'url', lookahead.traits.prefixedSpecialFunctions)) {
    return NO_MATCH;
  }
  return lookahead.skipper.urlEnd(end + 1) === NO_MATCH ? NO_MATCH : end + 1;
}

/** `element(`, `expression(`, `type(`, a prefixed `calc(`, or `progid:Some.Filter(`. */
export function rawStartEnd(text: string, start: number, { traits }: Lookahead): number {
  const end = identifierEnd(text, start);
  if (end === NO_MATCH) return NO_MATCH;
  const follower = codeAt(text, end);
  if (follower !== 0x28 && follower !== 0x3a) return NO_MATCH;
  const name = text.slice(start, end);
  if (follower === 0x3a) {
    PROGID_PATH.lastIndex = end;
    return isNamed(name, 'progid', traits.prefixedSpecialFunctions) && PROGID_PATH.test(text)
      ? PROGID_PATH.lastIndex
      : NO_MATCH;
  }
  const isSpecial =
    isNamed(name, 'element', true) ||
    isNamed(name, 'expression', traits.prefixedSpecialFunctions) ||
    isNamed(name, 'type', false) ||
    (isNamed(name, 'calc', true) && !(traits.calculations && isNamed(name, 'calc', false)));
  return isSpecial ? end + 1 : NO_MATCH;
}

/** `if(`, unless it starts Sass's own three-argument form: lowercase, and no condition before a colon. */
export function ifStartEnd(text: string, start: number, lookahead: Lookahead): number {
  const end = nameEndBefore(text, start, 0x28);
  if (end === NO_MATCH) return NO_MATCH;
  const name = normalizeEscapes(text.slice(start, end));
  if (name !== 'if') return name.length === 2 && name.toLowerCase() === 'if' ? end + 1 : NO_MATCH;
  const first = blankEnd(text, end + 1);
  if (/[$\d]/.test(text.charAt(first)) || rawStartEnd(text, first, lookahead) > identifierEnd(text, first) + 1) {
    return NO_MATCH;
  }
  return text[lookahead.skipper.until(first, ':,)')] === ':' ? end + 1 : NO_MATCH;
}

/** Inside a special function, only these two spellings start a URL. */
export function rawUrlStartEnd(text: string, start: number, { skipper }: Lookahead): number {
  const end = nameEndBefore(text, start, 0x28);
  const isUrl = text[start - 1] !== '}' && /^url(?:-prefix)?$/.test(text.slice(start, Math.max(start, end)));
  return isUrl && skipper.urlEnd(end + 1) !== NO_MATCH ? end + 1 : NO_MATCH;
}

export function sassStartEnd(text: string, start: number): number {
  const end = nameEndBefore(text, start, 0x28);
  return end !== NO_MATCH && normalizeEscapes(text.slice(start, end)) === 'sass' ? end + 1 : NO_MATCH;
}

export function conditionKeywordEnd(text: string, start: number): number {
  const end = identifierEnd(text, start);
  const isKeyword = end !== NO_MATCH && /^(?:and|or|not|else)$/i.test(normalizeEscapes(text.slice(start, end)));
  return isKeyword && text[end] !== '(' ? end : NO_MATCH;
}
