import { isWhitespace } from '../../../grammar/escapes.ts';

/** A bracket, a string or a comment that is still open. */
export interface Opening {
  /** `(`, `[`, `{`, `#{`, a quote, the start of a comment, or `url(` for a URL without quotes. */
  readonly opener: string;
  readonly line: number;
  /** Where the opener's punctuation is: from 1 in its line, and from 0 in the input. */
  readonly column: number;
  readonly offset: number;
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
  *scan(text: string, line: number, offset: number): Generator<[start: number, end: number]> {
    const { open } = this;
    const opening = (opener: string, start: number) => ({ opener, line, column: start + 1, offset: offset + start });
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
        open.push(opening(pair, start));
      } else if (isQuote(inner) || !isWhitespace(text.charCodeAt(start))) {
        yield [start, Math.min(end, text.length)];
        URL_START.lastIndex = start;
        const piece = !isQuote(inner) && URL_START.test(text) ? 'url(' : text.slice(start, end);
        if (this.opens(piece)) open.push(opening(piece, start));
        else this.close(piece);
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

  private opens(piece: string): boolean {
    return isQuote(this.open.at(-1)?.opener) ? piece === '#{' : isQuote(piece) || piece in CLOSERS;
  }

  /** A bracket of the wrong kind closes all the brackets inside the nearest block. */
  private close(closer: string): void {
    const opener = this.open.at(-1)?.opener;
    if (isQuote(opener) && closer === opener) this.open.pop();
    if (isQuote(opener) || !')]}'.includes(closer)) return;
    for (let inner = this.open.at(-1); inner; inner = this.open.at(-1)) {
      const matches = CLOSERS[inner.opener] === closer;
      if (matches || inner.opener !== '{') this.open.pop();
      if (matches || inner.opener === '{') return;
    }
  }
}
