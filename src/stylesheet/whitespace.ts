import { isWhitespace, runEnd } from '../../grammar/escapes.ts';
import { trimmedEnd } from '../../grammar/sheet/rules/parts.ts';

/** Without the whitespace at its ends. The space of `a\ ` is escaped, and stays. */
export const trimmed = (text: string): string => text.slice(runEnd(text, 0, isWhitespace), trimmedEnd(text));

const indentationOf = (line: string) => line.search(/[^ \t]/);

/**
 * A comment or a custom property keeps its line breaks, and its lines move along with the first. `column` is where that
 * one started in the source, counted from 0. Blank lines at the end become one space.
 */
export function reindent(text: string, column: number, indentation: string): string {
  const [first, ...lines] = text.split('\n');
  const count = lines.findLastIndex((line) => indentationOf(line) >= 0) + 1;
  const ending = count < lines.length ? ' ' : '';
  if (count === 0) return ending ? first?.trimEnd() + ending : text;
  const filled = lines.slice(0, count);
  const margin = filled.map(indentationOf).reduce((least, each) => (each < 0 ? least : Math.min(least, each)), column);
  const moved = filled.map((line) => (indentationOf(line) < 0 ? '' : indentation + line.slice(margin)));
  return `${first}\n${moved.join('\n')}${ending}`;
}

/** Each line break becomes a space, along with the indentation after it. */
export const onOneLine = (text: string): string => text.replace(/\n[ \t\n\r\f]*/g, ' ');
