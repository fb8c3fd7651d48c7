import type { IToken } from 'chevrotain';
import { endOf } from '../token-factory.ts';
import { indentationBefore } from './indentation.ts';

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
  const firstLine = text.slice(endOf(opener), Math.min(indent.startOffset, endOf(opener) + 1000));
  if (firstLine.trim() === '') return (firstLine === '' ? ' ' : '') + spaces;
  const lineBreaks = indent.image.match(/\r\n|[\n\r\f]/g) ?? [];
  return `${'\n *'.repeat(lineBreaks.length)} ${spaces}`;
}
