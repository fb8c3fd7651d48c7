import { place } from '../src/base/error.ts';
import { type Limits, limitError } from '../src/base/limits.ts';
import type { Source } from '../src/base/source.ts';
import { isNewline, isWhitespace, NO_MATCH, runEnd } from './escapes.ts';
import { CLOSERS, INTERPOLATED_CSS, type Opener, pieceAt, SCSS, startsInterpolation, urlTextEnd } from './scanner.ts';

/**
 * Finds where things end without parsing them, for decisions that need a look far ahead.
 * It remembers every group's end, so that nested looks stay linear. What is never closed ends past the text.
 */
export class Skipper {
  private readonly groupEnds = new Map<number, number>();
  protected readonly text: string;
  private depth = 0;

  /** `text` is the part of the source that starts at `base`; offsets count from there. */
  constructor(
    private readonly source: Source,
    private readonly limits: Limits,
    private readonly base = 0,
    end = source.text.length,
  ) {
    this.text = source.text.slice(base, end);
  }

  /** The offset of the first of the `stops` outside strings, comments, URLs and brackets, or the text's length. */
  until(start: number, stops: string, silentComments = true): number {
    const { text } = this;
    let offset = start;
    while (offset < text.length && !stops.includes(text.charAt(offset))) offset = this.pieceEnd(offset, silentComments);
    return Math.min(offset, text.length);
  }

  /** The end of the bracketed group that opens at `start`. */
  groupEnd(start: number, silentComments = true): number {
    let end = this.groupEnds.get(start);
    if (end === undefined) {
      if (++this.depth > this.limits.nesting) {
        const span = { start: this.base + start, end: this.base + start + 1 };
        throw place(limitError(this.limits, 'nesting'), this.source, span);
      }
      end = this.until(start + 1, CLOSERS[this.text.charAt(start) as Opener] ?? '', silentComments) + 1;
      this.depth--;
      this.groupEnds.set(start, end);
    }
    return end;
  }

  /** The end of a URL without quotes, with its `)`, given the offset after `url(`. Otherwise `NO_MATCH`. */
  urlEnd(start: number): number {
    const { text } = this;
    let end = urlTextEnd(text, runEnd(text, start, isWhitespace));
    while (startsInterpolation(text, end)) end = urlTextEnd(text, this.groupEnd(end + 1));
    end = runEnd(text, end, isWhitespace);
    return text[end] === ')' ? end + 1 : NO_MATCH;
  }

  /** The end of the piece at `start`, or of all that it opens. */
  protected pieceEnd(start: number, silentComments: boolean): number {
    // Whitespace is taken a character at a time, because a line break may be one of the stops.
    if (this.text.charAt(start) <= ' ') return start + 1;
    const { end, opens } = pieceAt(this.text, start, undefined, silentComments ? SCSS : INTERPOLATED_CSS);
    switch (opens) {
      case undefined:
        return end;
      case '/*':
        return end + 1;
      case '"':
      case "'":
        return this.stringEnd(end, opens);
      case 'url(':
        // `url(#{$a} + $b)` starts as a URL does, but is a call. Its parenthesis is then the next piece.
        return Math.max(end - 1, this.urlEnd(end));
      default:
        return this.groupEnd(end - 1, silentComments || opens === '#{');
    }
  }

  /** Goes on to the closing quote even past a line break, which is for the parser to report. */
  private stringEnd(start: number, quote: Opener): number {
    const { text } = this;
    for (let offset = start; offset < text.length; ) {
      const { end, opens, closes } = pieceAt(text, offset, quote, SCSS);
      if (closes && !isNewline(text.charCodeAt(offset))) return end;
      offset = opens ? this.groupEnd(end - 1) : end;
    }
    return text.length + 1;
  }
}
