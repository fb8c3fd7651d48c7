// Sources of the regular expressions for tokens and their parts. https://drafts.csswg.org/css-syntax-3/#token-diagrams
// Put nothing that can fail after a name. The digits of `\61` can be read as an escape or as name characters, so after a
// failure the engine would try every combination, which takes exponential time.
import { codeAt, NO_MATCH } from './escapes.ts';

const { raw } = String;

const HEX = raw`[\da-fA-F]`;
/** Unlike CSS, Sass takes only the `\r` of a `\r\n` after the digits. */
export const ESCAPE = raw`\\(?:${HEX}{1,6}[ \t\n\r\f]?|[^\n\r\f])`;
const NAME_START = raw`(?:[a-zA-Z_\x80-\uffff]|${ESCAPE})`;
const NAME_CHARACTER = raw`(?:[\w\x80-\uffff-]|${ESCAPE})`;
const PLAIN_NAME = raw`[\w\x80-\uffff-]*`;
export const NAME = `${PLAIN_NAME}(?:${ESCAPE}${PLAIN_NAME})*`;
const IDENTIFIER_START = `(?:--|-?${NAME_START})`;
export const IDENTIFIER = IDENTIFIER_START + NAME;

const INTERPOLATION = raw`#\{`;
/** Keeps a token from starting right after an interpolation: `#{a}1px` is one word. */
const APART = raw`(?<!\})`;

/** An identifier, or the lone `-` that starts an interpolated one. */
export const WORD_START = `(?:${IDENTIFIER}|-(?=${INTERPOLATION}))`;

/** A word, or a module's member such as `math.div` or `math.$pi`. */
export const MEMBER = raw`${WORD_START}(?:\.\$?${IDENTIFIER})?`;

/** `u+` can only start a unicode range, so a malformed one is not read as a sum. */
export const WORD = raw`${APART}(?![uU]\+)${MEMBER}`;

/** A name with `(` right after it. The lookahead and `\1` take the name whole, so that no shorter one is tried. */
export const FUNCTION_NAME = raw`${APART}(?=(${IDENTIFIER}(?:\.${IDENTIFIER})?))\1(?=\()`;

/** The `1px` of `#{a}1px`. */
export const WORD_TAIL = raw`(?<=\})${NAME_CHARACTER}${NAME}`;

/** `#name`, which is a string when it is no color. */
export const HASH_WORD = `#(?:(?=${INTERPOLATION})|${WORD_START})`;

export const VARIABLE = `[$]${IDENTIFIER}`;

export const MINUS = `${APART}-(?!-|${NAME_START}|${INTERPOLATION})`;

/** The lookaheads make `1e+` match nothing, where it would otherwise be `1` with the unit `e`. The parser adds the sign. */
const MAGNITUDE = raw`(?:${APART}\d+(?:\.\d+|(?!\.\d))|\.\d+)(?!\d)(?:[eE][+-]?\d+|(?![eE][+-]))`;
/** A unit ends at a `-` that a number follows: `3px-1` is a subtraction. */
const UNIT = raw`-?${NAME_START}[\w\x80-\uffff]*(?:(?:-(?![\d.])|${ESCAPE})[\w\x80-\uffff]*)*`;
export const NUMBER = `${MAGNITUDE}(?:%|${UNIT})?`;

const HEX_DIGITS = `${HEX}{3}(?:${HEX}{3}(?:${HEX}{2}|(?!${HEX}))|${HEX}?(?!${HEX}))`;
/** `#abcx` is a word. But no word starts with a digit, so `#123x` is the color `#123` and then `x`. */
export const HEX_COLOR = raw`#${HEX_DIGITS}(?:(?!${NAME_CHARACTER}|${INTERPOLATION})|(?<=#\d${HEX}+))`;

/** Makes a function that gives the offset after a match, or `NO_MATCH`. */
function endFinder(source: string): (text: string, start: number) => number {
  const pattern = new RegExp(source, 'y');
  return (text, start) => {
    pattern.lastIndex = start;
    return pattern.test(text) ? pattern.lastIndex : NO_MATCH;
  };
}

export const escapeEnd = endFinder(ESCAPE);
export const memberEnd = endFinder(MEMBER);
export const magnitudeEnd = endFinder(MAGNITUDE);
const plainEnd = endFinder(PLAIN_NAME);
const identifierStartEnd = endFinder(IDENTIFIER_START);

/** Steps over name characters and escapes, if there are any. It loops, since a pattern would run out of stack on very many escapes. */
export function nameEnd(text: string, start: number): number {
  let end = start;
  for (let next = start; next !== NO_MATCH; next = codeAt(text, end) === 0x5c ? escapeEnd(text, end) : NO_MATCH) {
    end = Math.max(next, plainEnd(text, next));
  }
  return end;
}

export function identifierEnd(text: string, start: number): number {
  const end = identifierStartEnd(text, start);
  return end === NO_MATCH ? NO_MATCH : nameEnd(text, end);
}
