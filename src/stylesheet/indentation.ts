// Comments and custom properties keep their line breaks, and their lines move along with the first.

const indentationOf = (line: string) => line.search(/[^ \t]/);

/** `column` is where the first line started in the source, counted from 0. Blank space at the end becomes one space. */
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
