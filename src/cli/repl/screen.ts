import type { WriteStream } from 'node:tty';
import { printable, type Span } from '../../base/source.ts';
import type { Style } from '../lines/style.ts';
import { fit, graphemesOf, widthOf } from './width.ts';

const PROMPT = '> ';
const CONTINUATION = '… ';

/** One row of the screen: a prompt or none, and the input from `start` on. */
interface Row {
  readonly prompt: string;
  readonly start: number;
  text: string;
  width: number;
}

/**
 * Draws the input that is being edited, with notes below it. Node's readline cannot, as it edits only one line and
 * owns the rest of the screen.
 */
export class Screen {
  /** The widths of the rows above the cursor, and of what is before the cursor in its own. */
  private drawn = { above: [] as number[], before: 0 };

  constructor(
    private readonly output: WriteStream,
    private readonly style: Style,
  ) {}

  get columns(): number {
    return Math.max(4, this.output.columns || 80);
  }

  get rows(): number {
    return Math.max(2, this.output.rows || 24);
  }

  draw(text: string, cursor: number, notes: readonly string[]): void {
    const rows = this.layOut(text);
    const current = rows.findLastIndex(({ start }) => start <= cursor);
    const row = rows[current] ?? { prompt: '', start: 0 };
    const before = row.prompt.length + widthOf(printable(text.slice(row.start, cursor)));
    // The cursor cannot go back up to rows that have left the screen, so no more are drawn than it holds.
    const first = Math.max(0, current - this.rows + 1 + Math.min(notes.length, 1));
    const lines = [
      ...rows.slice(first, first + this.rows).map((each) => this.paintRow(each)),
      ...notes.map((note) => fit(note, this.columns - 1)),
    ].slice(0, this.rows);
    const below = lines.length - 1 - (current - first);
    const back = `${below > 0 ? `\x1b[${below}A` : ''}\x1b[${before + 1}G`;
    this.output.write(this.erasure() + lines.join('\r\n') + back);
    this.drawn = { above: rows.slice(first, current).map(({ width }) => width), before };
  }

  /** Draws the input for the last time, with the places of its errors underlined. */
  commit(text: string, faults: readonly Span[] = []): void {
    // The terminal wraps an input without faults itself, so that it can be copied as it was typed.
    const rows = this.layOut(text, faults.length > 0 ? this.columns - 1 : Infinity);
    const lines = rows.flatMap((row, index) => {
      const end = rows[index + 1]?.start ?? Infinity;
      const inRow = faults.filter((fault) => fault.start < end && Math.max(fault.end, fault.start + 1) > row.start);
      return inRow.length > 0 ? this.underline(row, inRow) : this.paintRow(row);
    });
    this.print(lines.join('\n'));
  }

  /** Writes lines in place of what is drawn. */
  print(text: string): void {
    this.output.write(`${this.erasure()}${text.replaceAll('\n', '\r\n')}\r\n`);
  }

  clear(): void {
    this.output.write(`${this.erasure()}\x1b[H\x1b[2J`);
  }

  /** Goes back to where the drawing began. A terminal that was narrowed since has wrapped its rows anew. */
  private erasure(): string {
    const { above, before } = this.drawn;
    const { columns } = this;
    const up = above.reduce(
      (sum, width) => sum + Math.max(1, Math.ceil(width / columns)),
      Math.floor(before / columns),
    );
    this.drawn = { above: [], before: 0 };
    // Erasing from the top left corner at once would make some terminals keep the screen in their scrollback.
    return `${up > 0 ? `\x1b[${up}A` : ''}\r\x1b[K\x1b[C\x1b[J\r`;
  }

  /** The last column stays free, as terminals disagree about where the cursor is once it is filled. */
  private layOut(text: string, columns = this.columns - 1): Row[] {
    const rows: Row[] = [];
    let offset = 0;
    for (const line of text.split('\n')) {
      let row: Row = { prompt: offset === 0 ? PROMPT : CONTINUATION, start: offset, text: '', width: PROMPT.length };
      rows.push(row);
      for (const grapheme of graphemesOf(printable(line))) {
        const width = widthOf(grapheme);
        if (row.width + width > columns) {
          row = { prompt: '', start: offset, text: '', width: 0 };
          rows.push(row);
        }
        row.text += grapheme;
        row.width += width;
        offset += grapheme.length;
      }
      offset++;
    }
    return rows;
  }

  private paintRow({ prompt, text }: Pick<Row, 'prompt' | 'text'>): string {
    return this.style.paint('accent', prompt) + text;
  }

  /** A row with its faults in red, and below it a row of carets. */
  private underline({ prompt, start, text }: Row, faults: readonly Span[]): string[] {
    let painted = '';
    let carets = ' '.repeat(prompt.length);
    let done = 0;
    for (const fault of faults) {
      const from = Math.max(done, fault.start - start);
      const [sound, faulty] = [text.slice(done, from), text.slice(from, Math.max(from, fault.end - start))];
      painted += sound + this.style.paint('fault', faulty);
      carets += ' '.repeat(widthOf(sound)) + '^'.repeat(Math.max(1, widthOf(faulty)));
      done = from + faulty.length;
    }
    return [this.paintRow({ prompt, text: painted + text.slice(done) }), this.style.paint('error', carets)];
  }
}
