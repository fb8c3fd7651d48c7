import type { IToken } from 'chevrotain';
import { endOf } from '../../token-factory.ts';
import { isSpace } from '../reading.ts';
import { indentationBefore } from './indentation.ts';

/** Whether a loud comment has nothing but spaces between its opener and `offset`. */
export function isStillEmpty(text: string, opener: IToken, offset: number): boolean {
  let start = offset;
  while (isSpace(text.charCodeAt(start - 1))) start--;
  return start === endOf(opener);
}

/** The width of ` * `. */
const MARGIN = 3;

/**
 * What a loud comment of the indented syntax has in place of the line breaks and the indentation before a line.
 * Each line gets a star, and keeps its column if that is to the right of the star. If the first line is empty,
 * the second takes its place.
 */
export function commentIndentText(text: string, opener: IToken, indent: IToken): string {
  const column = (offset: number) => (indentationBefore(text, offset) ?? '').length;
  const spaces = ' '.repeat(Math.max(0, column(endOf(indent)) - column(opener.startOffset) - MARGIN));
  if (isStillEmpty(text, opener, indent.startOffset)) return (endOf(opener) === indent.startOffset ? ' ' : '') + spaces;
  // Empty lines are kept, up to the first that has spaces in it.
  const lineBreaks = indent.image.match(/\r\n|[\n\r\f]/gy) ?? [];
  return `${'\n *'.repeat(lineBreaks.length)} ${spaces}`;
}
