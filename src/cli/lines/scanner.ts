import { CLOSERS, isQuote, type Opener, pieceAt, SCSS } from '../../../grammar/scanner.ts';

/** A bracket, a string or a comment that is still open. */
export interface Opening {
  readonly opener: Opener;
  readonly line: number;
  /** Where the opener is: from 1 in its line, and from 0 in the input. */
  readonly column: number;
  readonly offset: number;
}

/**
 * Notes where brackets, strings and comments were opened in text that arrives line by line. It recovers from
 * mistakes, so that one bad entry does not swallow the next, and leaves it to the parser to report them.
 */
export class LineScanner {
  /** Outermost first. */
  readonly open: Opening[] = [];

  /** Steps through a line, stopping before each piece that is neither space nor comment. */
  *scan(text: string, line: number, offset: number): Generator<[start: number, end: number]> {
    const { open } = this;
    for (let start = 0; start < text.length; ) {
      const { kind, end, opens, closes } = pieceAt(text, start, open.at(-1)?.opener, SCSS);
      if (kind !== 'space' && kind !== 'comment') yield [start, end];
      if (opens) open.push({ opener: opens, line, column: start + 1, offset: offset + start });
      else if (closes) open.pop();
      else if (kind === 'punctuation' && ')]}'.includes(text.charAt(start))) this.closeWrongly(text.charAt(start));
      start = end;
    }
  }

  /** A string cannot go on in the next line, so neither can the brackets that were opened around it in this one. */
  endLine(text: string, line: number): void {
    const { open } = this;
    if (!isQuote(open.at(-1)?.opener) || text.endsWith('\\')) return;
    do open.pop();
    while (open.at(-1)?.line === line && open.at(-1)?.opener !== '{');
  }

  /** A bracket of the wrong kind closes all that is open, up to its own opener or the nearest block. */
  private closeWrongly(closer: string): void {
    for (let inner = this.open.at(-1); inner; inner = this.open.at(-1)) {
      const matches = CLOSERS[inner.opener] === closer;
      if (matches || inner.opener !== '{') this.open.pop();
      if (matches || inner.opener === '{') return;
    }
  }
}
