import { isWhitespace } from '../../../grammar/escapes.ts';

/** A bracket, a string or a comment that is still open. */
export interface Opening {
  /** `(`, `[`, `{`, `#{`, a quote, the start of a comment, or `url(` for a URL without quotes. */
  readonly opener: string;
  readonly line: number;
  /** Where what is inside begins, counted from 0 in the line. */
  readonly inside: number;
}

const CLOSERS: Record<string, string> = { '(': ')', 'url(': ')', '[': ']', '{': '}', '#{': '}' };
const URL_START = /(?<=url)\((?![ \t]*["'$])/iy;

export const isQuote = (opener: string | undefined): boolean => opener === '"' || opener === "'";

/**
 * Follows brackets, strings and comments through text that arrives line by line, and may be wrong or unfinished.
 * What is wrong is for the parser to say.
 */
export class Scanner {
  /** Outermost first. */
  readonly open: Opening[] = [];

  /** Steps through a line, stopping before each character, escape or `#{` that is neither space nor comment. */
  *scan(text: string, line: number): Generator<[start: number, end: number]> {
    const { open } = this;
    for (let start = 0, end = 0; start < text.length; start = end) {
      const inner = open.at(-1)?.opener;
      const isCode = !isQuote(inner) && inner !== 'url(';
      const pair = text.slice(start, start + 2);
      end = start + (pair === '#{' || pair[0] === '\\' ? 2 : 1);
      if (inner === '/*') {
        end = text.indexOf('*/', start) + 2;
        if (end === 1) return;
        open.pop();
      } else if (isCode && pair === '//') {
        return;
      } else if (isCode && pair === '/*') {
        end = start + 2;
        open.push({ opener: pair, line, inside: end });
      } else if (isQuote(inner) || !isWhitespace(text.charCodeAt(start))) {
        yield [start, Math.min(end, text.length)];
        URL_START.lastIndex = start;
        this.step(!isQuote(inner) && URL_START.test(text) ? 'url(' : text.slice(start, end), line, end);
      }
    }
  }

  /** A string cannot go on in the next line, so neither can the brackets that were opened around it in this one. */
  endLine(text: string, line: number): void {
    const { open } = this;
    if (!isQuote(open.at(-1)?.opener) || text.endsWith('\\')) return;
    do open.pop();
    while (open.at(-1)?.line === line && open.at(-1)?.opener !== '{');
  }

  private step(piece: string, line: number, inside: number): void {
    const { open } = this;
    const inner = open.at(-1)?.opener;
    if (isQuote(inner) && piece !== '#{') {
      if (piece === inner) open.pop();
    } else if (isQuote(piece) || piece in CLOSERS) {
      open.push({ opener: piece, line, inside });
    } else if (')]}'.includes(piece)) {
      this.close(piece);
    }
  }

  /** A closer of the wrong kind closes all the brackets inside the nearest block. */
  private close(closer: string): void {
    for (let inner = this.open.at(-1); inner; inner = this.open.at(-1)) {
      const matches = CLOSERS[inner.opener] === closer;
      if (matches || inner.opener !== '{') this.open.pop();
      if (matches || inner.opener === '{') return;
    }
  }
}
