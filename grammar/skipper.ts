import { place } from '../src/base/error.ts';
import { type Limits, limitError } from '../src/base/limits.ts';
import type { Source } from '../src/base/source.ts';
import { isNewline, isWhitespace, NO_MATCH, runEnd } from './escapes.ts';
import { nameEnd } from './patterns.ts';
import { CLOSERS, INTERPOLATED_CSS, type Opener, pieceAt, SCSS, startsInterpolation, urlTextEnd } from './scanner.ts';

/**
 * Finds where things end without parsing them, for decisions that need a look far ahead.
 * It remembers every group's end, so that nested looks stay linear. What is never closed ends past the text.
 */
export class Skipper {
  private readonly groupEnds = new Map<number, number>();
  private readonly text: string;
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
    const holdsStatements = silentComments && stops.includes('}');
    let startsStatement = holdsStatements;
    let offset = start;
    while (offset < text.length && !stops.includes(text.charAt(offset))) {
      const character = text.charAt(offset);
      const isProperty = startsStatement && text.startsWith('--', offset);
      // Whitespace and comments may come before the first word of a statement.
      if (character > ' ' && character !== '/') startsStatement = holdsStatements && ';{'.includes(character);
      // Whitespace is taken a character at a time, because a line break may be one of the stops.
      if (character <= ' ') offset++;
      else offset = isProperty ? this.customPropertyEnd(offset) : this.pieceEnd(offset, silentComments);
    }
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
  private pieceEnd(start: number, silentComments: boolean): number {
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

  /** A name that starts with two dashes, with its value if it has one, since `//` starts no comment there. */
  private customPropertyEnd(start: number): number {
    const { text } = this;
    let end = nameEnd(text, start);
    while (startsInterpolation(text, end)) end = nameEnd(text, this.groupEnd(end + 1));
    return text[runEnd(text, end, isWhitespace)] === ':' ? this.until(end, ';}', false) : end;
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
