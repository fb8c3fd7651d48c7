// Browsers drop private-use characters from some encodings, so Sass writes them as escapes, like control characters.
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

export function writeUnquoted(text: string): string {
  if (!mayNeedEscapes(text)) return text;
  return text.replace(UNQUOTED_SPECIAL, (match, offset: number) =>
    match[0] === '\n' ? ' ' : hexEscape(match, offset, text),
  );
}

/** Uses double quotes, unless single ones save an escape. */
export function writeQuoted(text: string): string {
  if (!mayNeedEscapes(text)) return `"${text}"`;
  const quote = text.includes('"') && !text.includes("'") ? "'" : '"';
  const body = text.replace(QUOTED_SPECIAL, (match, offset: number) => {
    if (match === '"') return quote === '"' ? '\\"' : match;
    return match === '\\' ? '\\\\' : hexEscape(match, offset, text);
  });
  return quote + body + quote;
}
