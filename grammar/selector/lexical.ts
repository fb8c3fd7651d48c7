// Sources of the regular expressions that only selectors need, all meant to ignore case.

export const COMMENT = String.raw`/\*[^*]*\*+(?:[^/*][^*]*\*+)*/`;
/** One white space character or one comment. */
export const SPACE = String.raw`(?:[ \t\n\r\f]|${COMMENT}|//[^\n\r\f]*(?![^\n\r\f]))`;

/** The lookahead and its backreference take an escape whole. This must hold a pattern's first group. */
export const STRING = String.raw`(["'])(?:(?=(\\(?:[\da-f]{1,6}\s?|[^])))\2|(?!\1)[^\\\n\r\f])*\1`;

/** Matches a sticky pattern at an offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
