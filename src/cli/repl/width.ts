// How text fills the columns of a terminal.
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';

const segmenter = new Intl.Segmenter();
const ASCII = /^[ -~]*$/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds the escape sequences of a style
const STYLE_CODE = /(\x1b\[[\d;]*m)/;

/** Segmenting a long text at once takes quadratic time in some versions of Node. */
const STRETCH = 256;

/** The characters of a text as a reader counts them: a letter with its accents is one, and so is an emoji. */
export function graphemesOf(text: string): string[] {
  if (ASCII.test(text)) return [...text];
  const graphemes: string[] = [];
  for (let start = 0; start < text.length; ) {
    const found = Array.from(segmenter.segment(text.slice(start, start + STRETCH)), ({ segment }) => segment);
    // The stretch may have cut the last character in two, which may belong to the grapheme before it.
    if (start + STRETCH < text.length && found.length > 2) found.length -= 2;
    graphemes.push(...found);
    start += found.join('').length;
  }
  return graphemes;
}

/** Node has no function for the width of a character, so this asks readline where the cursor is after such a prompt. */
const ruler = createInterface({ input: new PassThrough() });

export function widthOf(text: string): number {
  if (ASCII.test(text)) return text.length;
  ruler.setPrompt(text);
  return ruler.getCursorPos().cols;
}

/** Cuts a styled line down to a width. */
export function fit(line: string, columns: number): string {
  if (line.length < columns * 40 && widthOf(line) <= columns) return line;
  let kept = '';
  let room = columns - 1;
  for (const [index, part] of line
    .slice(0, columns * 40)
    .split(STYLE_CODE)
    .entries()) {
    for (const grapheme of index % 2 === 1 ? [part] : graphemesOf(part)) {
      room -= widthOf(grapheme);
      if (room < 0) return `${kept}${STYLE_CODE.test(kept) ? '\x1b[0m' : ''}…`;
      kept += grapheme;
    }
  }
  return kept;
}

/** Words in as many columns as fit, and in so many rows at most. */
export function tabulate(words: readonly string[], columns: number, maxRows: number): string[] {
  const width = words.reduce((widest, word) => Math.max(widest, widthOf(word)), 0) + 2;
  const perRow = Math.max(1, Math.floor((columns + 2) / width));
  const count = words.length > perRow * maxRows ? perRow * (maxRows - 1) : words.length;
  const rows: string[] = [];
  for (let start = 0; start < count; start += perRow) {
    const cells = words.slice(start, start + perRow).map((word) => word + ' '.repeat(width - widthOf(word)));
    rows.push(cells.join('').trimEnd());
  }
  return count < words.length ? [...rows, `… and ${words.length - count} more`] : rows;
}
