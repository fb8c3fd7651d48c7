import { runEnd } from '../../../grammar/escapes.ts';

// Browsers drop private-use characters from some encodings, so Sass writes them as escapes, like control
// characters. Compressed CSS keeps them as they are.
const UNQUOTED_SPECIAL = /\n *|[\ue000-\uf8ff\u{f0000}-\u{10ffff}]/gu;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what must be escaped
const QUOTED_SPECIAL = /["\\\0-\x08\n-\x1f\x7f\ue000-\uf8ff\u{f0000}-\u{10ffff}]/gu;
// biome-ignore lint/suspicious/noControlCharactersInRegex: the quick test for any of the above
const MAY_BE_SPECIAL = /["\\\0-\x1f\x7f\udb80-\uf8ff]/;

export const mayNeedEscapes = (text: string): boolean => MAY_BE_SPECIAL.test(text);

/** An escape ends with a space if what follows could be taken for a part of it. */
function hexEscape(character: string, offset: number, text: string): string {
  const isAmbiguous = /[\da-f \t]/i.test(text.charAt(offset + character.length));
  return `\\${character.codePointAt(0)?.toString(16)}${isAmbiguous ? ' ' : ''}`;
}

const PIECE_LENGTH = 2 ** 16;

/** Goes piece by piece, since the engine keeps every match of one `replace()` in memory. */
function replaceAll(text: string, pattern: RegExp, replace: (match: string, offset: number) => string): string {
  let result = '';
  for (let start = 0, end = 0; start < text.length; start = end) {
    // A match may go on with spaces, or with the second half of a character.
    end = runEnd(text, start + PIECE_LENGTH, (code) => code === 0x20 || (code >= 0xdc00 && code <= 0xdfff));
    result += text.slice(start, end).replace(pattern, (match, offset: number) => replace(match, start + offset));
  }
  return result;
}

export function writeUnquoted(text: string, isCompressed = false): string {
  if (!mayNeedEscapes(text)) return text;
  return replaceAll(text, UNQUOTED_SPECIAL, (match, offset) =>
    match[0] === '\n' ? ' ' : isCompressed ? match : hexEscape(match, offset, text),
  );
}

/** Uses double quotes, unless single ones save an escape. */
export function writeQuoted(text: string, isCompressed = false): string {
  if (!mayNeedEscapes(text)) return `"${text}"`;
  const quote = text.includes('"') && !text.includes("'") ? "'" : '"';
  const body = replaceAll(text, QUOTED_SPECIAL, (match, offset) => {
    if (match === '"') return quote === '"' ? '\\"' : match;
    if (isCompressed && match > '\x7f') return match;
    return match === '\\' ? '\\\\' : hexEscape(match, offset, text);
  });
  return quote + body + quote;
}
