// Sources of regular expressions, all meant to ignore case. Nothing that can fail may follow NAME or IDENTIFIER
// in a pattern: the digits of an escape also match as name characters, so backing into them is exponential.

const ESCAPE = String.raw`\\(?![\n\r\f])(?:[\da-f]{1,6}[ \t\n\r\f]?|[^])?`;
export const NAME = String.raw`(?:[\w\x80-\uffff-]+|${ESCAPE})*`;
export const IDENTIFIER = String.raw`(?:--|-?(?:[a-z_\x80-\uffff]|${ESCAPE}))${NAME}`;

export const COMMENT = String.raw`/\*[^*]*\*+(?:[^/*][^*]*\*+)*/`;
/** One white space character or one comment. */
export const SPACE = String.raw`(?:[ \t\n\r\f]|${COMMENT}|//[^\n\r\f]*(?![^\n\r\f]))`;

/** The lookahead and its backreference take an escape whole. This must hold a pattern's first group. */
export const STRING = String.raw`(["'])(?:(?=(\\(?:[\da-f]{1,6}\s?|[^])))\2|(?!\1)[^\\\n\r\f])*\1`;

/** Replaces each escape with the character that it stands for. */
export function decode(text: string): string {
  return text.replace(/\\(?:([\da-f]{1,6})[ \t\n\r\f]?|[\n\r\f]|(.)|$)/gis, (all, hex?: string, literal?: string) => {
    if (!hex) return literal ?? (all === '\\' ? '\ufffd' : '');
    const code = Number.parseInt(hex, 16);
    return code === 0 || code > 0x10ffff || (code >= 0xd800 && code < 0xe000) ? '\ufffd' : String.fromCodePoint(code);
  });
}

/** Matches a sticky pattern at an offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
