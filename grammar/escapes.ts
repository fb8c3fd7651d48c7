// Characters, escapes and identifiers: https://drafts.csswg.org/css-syntax-3/#tokenizer-definitions
// A function named `…End` gives the offset after what it matches, or NO_MATCH.

export const NO_MATCH = -1;

export const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
export const isNewline = (code: number): boolean => code === 0x0a || code === 0x0d || code === 0x0c;
export const isWhitespace = (code: number): boolean => code === 0x20 || code === 0x09 || isNewline(code);

export const isNameStart = (code: number): boolean =>
  code >= 0x80 || code === 0x5f || ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a);
export const isName = (code: number): boolean => isNameStart(code) || isDigit(code) || code === 0x2d;

/** The code unit at an offset, or 0 past the end: reading out of bounds would deoptimize the scanners. */
export const codeAt = (text: string, offset: number): number => (offset < text.length ? text.charCodeAt(offset) : 0);

/** Steps over the characters that pass a test. */
export function runEnd(text: string, start: number, test: (code: number) => boolean): number {
  let end = start;
  while (end < text.length && test(text.charCodeAt(end))) end++;
  return end;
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
