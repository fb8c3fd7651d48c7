// Characters, escapes and identifiers: https://drafts.csswg.org/css-syntax-3/#tokenizer-definitions
// A function named `…End` gives the offset after what it matches, or NO_MATCH.

export const NO_MATCH = -1;

const BACKSLASH = 0x5c;
const HYPHEN = 0x2d;

export const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
export const isNewline = (code: number): boolean => code === 0x0a || code === 0x0d || code === 0x0c;
export const isWhitespace = (code: number): boolean => code === 0x20 || code === 0x09 || isNewline(code);

/** Which ASCII characters match. Looking up is quicker than comparing, where digits and letters come in no order. */
const tableOf = (pattern: RegExp) =>
  Uint8Array.from({ length: 0x80 }, (_, code) => Number(pattern.test(String.fromCharCode(code))));

const HEX_DIGITS = tableOf(/[\da-f]/i);
const NAME_STARTS = tableOf(/[a-z_]/i);
const NAME_CHARACTERS = tableOf(/[\w-]/);

export const isHexDigit = (code: number): boolean => code < 0x80 && HEX_DIGITS[code] === 1;
export const isNameStart = (code: number): boolean => code >= 0x80 || NAME_STARTS[code] === 1;
export const isName = (code: number): boolean => code >= 0x80 || NAME_CHARACTERS[code] === 1;

/** The code unit at an offset, or 0 past the end: reading out of bounds would deoptimize the scanners. */
export const codeAt = (text: string, offset: number): number => (offset < text.length ? text.charCodeAt(offset) : 0);

/** Steps over at most `limit` characters that pass a test. */
export function runEnd(text: string, start: number, test: (code: number) => boolean, limit = text.length): number {
  const stop = Math.min(text.length, start + limit);
  let end = start;
  while (end < stop && test(text.charCodeAt(end))) end++;
  return end;
}

export function escapeEnd(text: string, start: number): number {
  if (start + 1 >= text.length || isNewline(text.charCodeAt(start + 1))) return NO_MATCH;
  const end = runEnd(text, start + 1, isHexDigit, 6);
  if (end === start + 1) return end + 1;
  return text.startsWith('\r\n', end) ? end + 2 : runEnd(text, end, isWhitespace, 1);
}

/** Steps over name characters and escapes, if there are any. In a unit, `-` before a number subtracts. */
export function nameEnd(text: string, start: number, isUnit = false): number {
  let end = start;
  while (end < text.length) {
    const code = text.charCodeAt(end);
    if (isUnit && code === HYPHEN && (isDigit(codeAt(text, end + 1)) || text[end + 1] === '.')) break;
    const next = isName(code) ? end + 1 : code === BACKSLASH ? escapeEnd(text, end) : NO_MATCH;
    if (next === NO_MATCH) break;
    end = next;
  }
  return end;
}

export function identifierEnd(text: string, start: number, isUnit = false): number {
  const first = codeAt(text, start) === HYPHEN ? start + 1 : start;
  const code = codeAt(text, first);
  const isValid = isNameStart(code) || code === HYPHEN || (code === BACKSLASH && escapeEnd(text, first) !== NO_MATCH);
  return isValid ? nameEnd(text, code === HYPHEN ? first + 1 : first, isUnit) : NO_MATCH;
}

const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\n\r\f])?|(\r\n|.))/gis;

function characterOf(hex: string): string {
  const code = Number.parseInt(hex, 16);
  return code === 0 || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? '\ufffd' : String.fromCodePoint(code);
}

/** The characters that the inside of a quoted string stands for. */
export function resolveEscapes(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(ESCAPE, (_, hex: string | undefined, character: string) => {
    if (hex) return characterOf(hex);
    return isNewline(character.charCodeAt(0)) ? '' : character;
  });
}

/** Spells each escape in a name the one way Sass does. A name's tail may start with a digit; an identifier not. */
export function normalizeEscapes(name: string, isIdentifier = true): string {
  if (!name.includes('\\')) return name;
  return name.replace(ESCAPE, (_, hex: string | undefined, literal: string, offset: number) => {
    const character = hex ? characterOf(hex) : literal;
    const code = character.charCodeAt(0);
    const isFirst = isIdentifier && offset === (name[0] === '-' ? 1 : 0);
    if (isFirst ? isNameStart(code) : isName(code)) return character;
    return code < 0x20 || code === 0x7f || isDigit(code) ? `\\${code.toString(16)} ` : `\\${character}`;
  });
}

/** Sass treats `-` and `_` alike in the names of variables, functions and mixins. */
export function canonicalName(name: string): string {
  return name.includes('_') ? name.replaceAll('_', '-') : name;
}

/** An identifier that stands for any text. */
export function escapeIdentifier(text: string): string {
  return normalizeEscapes(
    text.replace(/[^\w\x80-\uffff-]|(?<=^-?)\d|^-$/g, (character) => `\\${character.charCodeAt(0).toString(16)} `),
  );
}
