// The lines of the indented syntax. https://github.com/sass/sass/blob/main/spec/statement.md#indentation
import { isNewline, isWhitespace, runEnd } from '../../escapes.ts';
import type { Reading } from '../../reading.ts';
import { gapEnd, isSpace } from '../reading.ts';
import type { OpenedBlock } from './outline.ts';

/** The spaces and tabs between the start of a line and `offset`, or `undefined` if there is anything else. */
export function indentationBefore(text: string, offset: number): string | undefined {
  let start = offset;
  while (isSpace(text.charCodeAt(start - 1))) start--;
  return start === 0 || isNewline(text.charCodeAt(start - 1)) ? text.slice(start, offset) : undefined;
}

/** The indentation of a block's statements, with which the token that opens the block ends. */
export const indentationOf = ({ opener }: OpenedBlock): string =>
  (opener && indentationBefore(opener.image, opener.image.length)) ?? '';

/** Where the text of the next line that has any starts, given the offset of a line break. */
export const nextLineStart = (text: string, lineBreak: number): number => runEnd(text, lineBreak, isWhitespace);

/** Whether the next line that has any text is indented by more than `width`. */
export function goesDeeper(text: string, lineBreak: number, width: number): boolean {
  const start = nextLineStart(text, lineBreak);
  return start < text.length && (indentationBefore(text, start) ?? '').length > width;
}

const lineEnd = (text: string, start: number) => runEnd(text, start, (code) => !isNewline(code));

/** The end of a comment that starts a line. It takes the lines below it that are indented by more than `width`. */
export function commentLinesEnd(text: string, start: number, width: number): number {
  let end = lineEnd(text, start);
  while (goesDeeper(text, end, width)) end = lineEnd(text, nextLineStart(text, end));
  return end;
}

/** The end of a line of CSS, which goes on inside brackets and, if it is a selector, after a comma. */
function cssLineEnd(text: string, start: number, reading: Reading, isSelector: boolean): number {
  const stops = isSelector ? ',\n\r\f' : '\n\r\f';
  const silentComments = !text.startsWith('--', start);
  let end = reading.skipper.until(start, stops, silentComments);
  while (text[end] === ',') {
    end = reading.skipper.until(nextLineStart(text, gapEnd(text, end + 1, reading)), stops, silentComments);
  }
  return end;
}

/** The end of a statement that is stepped over, with the lines below it that are indented by more than `width`. */
export function skippedLinesEnd(text: string, start: number, reading: Reading, width: number, isSelector: boolean) {
  const end = (from: number, goesOnAfterComma: boolean) =>
    text.startsWith('//', from) || text.startsWith('/*', from)
      ? commentLinesEnd(text, from, (indentationBefore(text, from) ?? '').length)
      : cssLineEnd(text, from, reading, goesOnAfterComma);
  let offset = end(start, isSelector);
  while (goesDeeper(text, offset, width)) offset = end(nextLineStart(text, offset), false);
  return offset;
}
