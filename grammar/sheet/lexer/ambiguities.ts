// What the lexer decides by looking ahead, where the first characters of something leave open what it is.
import type { IToken } from 'chevrotain';
import { NO_MATCH, normalizeEscapes } from '../../escapes.ts';
import { identifierEnd, nameEnd } from '../../patterns.ts';
import type { Reading } from '../../reading.ts';
import { blankEnd, startsInterpolation } from '../../scanner.ts';
import { gapEnd, isIndented } from '../reading.ts';
import { Outline } from './outline.ts';
import { caselessKeywordEnd } from './token-factory.ts';

/** Whether an identifier starts here, which may do so with an interpolation. */
export function startsName(text: string, start: number): boolean {
  return identifierEnd(text, start) !== NO_MATCH || startsInterpolation(text, text[start] === '-' ? start + 1 : start);
}

function interpolatedNameEnd(text: string, start: number, { skipper }: Reading): number {
  let end = nameEnd(text, start);
  while (startsInterpolation(text, end)) end = nameEnd(text, skipper.groupEnd(end + 1));
  return end;
}

/** Old browsers were singled out by a character before a property's name, as in `*zoom: 1`. */
export function hackEnd(text: string, start: number, reading: Reading): number {
  const isHack = '*:.#'.includes(text.charAt(start)) && !startsInterpolation(text, start);
  return isHack ? gapEnd(text, start + 1, reading) : start;
}

/**
 * Tells a declaration from a style rule, which may also start with a name and a colon.
 *
 * | Input           | Is                                                               |
 * |-----------------|------------------------------------------------------------------|
 * | `a: b c {`      | a declaration with nested properties, since a space follows `:`  |
 * | `a:b c;`        | a declaration, but in the indented syntax `a:b c` is a selector  |
 * | `a:b c {`       | a style rule, except among nested properties                     |
 * | `--a:b {c}`     | a raw declaration, except at the top level                       |
 */
export function declarationKind(
  text: string,
  start: number,
  reading: Reading,
  earlier: IToken[],
): 'script' | 'raw' | undefined {
  const nameStart = hackEnd(text, start, reading);
  if (!startsName(text, nameStart)) return undefined;
  const end = interpolatedNameEnd(text, nameStart, reading);
  const colon = gapEnd(text, end, reading);
  if (text[colon] !== ':') return undefined;
  const block = () => Outline.after(earlier).block;
  if (text.startsWith('--', start)) return block().opener ? 'raw' : undefined;
  if (isResult(text.slice(start, end)) && block().isInCssFunction && !block().holdsProperties) return 'raw';
  if (text[colon + 1] === ':') return undefined;
  if (!startsName(text, colon + 1) || block().holdsProperties) return 'script';
  return isIndented(reading) || text[reading.skipper.until(colon, ';{}')] === '{' ? undefined : 'script';
}

const isResult = (name: string) => /^result$/i.test(normalizeEscapes(name));

const startsKeyword = (text: string, start: number, word: string) => caselessKeywordEnd(text, start, word) !== NO_MATCH;

/** Whether the parenthesis at `start` holds further conditions, as those of `((a) or (b))` and `(not (a))` do. */
export function holdsConditions(text: string, start: number): boolean {
  const first = blankEnd(text, start + 1);
  return text[first] === '(' || startsKeyword(text, first, 'not');
}

/** What the parenthesis at `start` holds in `@supports`: `(not (a))`, `(a: b)`, `(--a: b)`, or any text after a name. */
export function supportsKind(
  text: string,
  start: number,
  reading: Reading,
): 'conditions' | 'declaration' | 'custom property' | 'text' | undefined {
  if (holdsConditions(text, start)) return 'conditions';
  const first = blankEnd(text, start + 1);
  if (text.startsWith('--', first) && text[blankEnd(text, interpolatedNameEnd(text, first, reading))] === ':') {
    return 'custom property';
  }
  if (text[reading.skipper.until(first, ':)')] === ':') return 'declaration';
  if (startsInterpolation(text, first)) {
    const next = blankEnd(text, reading.skipper.groupEnd(first + 1));
    if (startsKeyword(text, next, 'and') || startsKeyword(text, next, 'or')) return 'conditions';
  }
  return startsName(text, first) ? 'text' : undefined;
}
