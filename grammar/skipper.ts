import { place } from '../src/base/error.ts';
import { type Limits, limitError } from '../src/base/limits.ts';
import type { Source } from '../src/base/source.ts';
import { codeAt, isName, isNewline, isWhitespace, NO_MATCH, resolveEscapes, runEnd } from './escapes.ts';
import { escapeEnd, nameEnd } from './patterns.ts';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

export const startsInterpolation = (text: string, offset: number): boolean =>
  codeAt(text, offset) === 0x23 && codeAt(text, offset + 1) === 0x7b;

export function commentEnd(text: string, start: number): number {
  if (text.startsWith('//', start)) return runEnd(text, start, (code) => !isNewline(code));
  const close = text.startsWith('/*', start) ? text.indexOf('*/', start + 2) : NO_MATCH;
  return close === NO_MATCH ? NO_MATCH : close + 2;
}

/** Steps over the plain characters and escapes of an unquoted URL. */
export function urlTextEnd(text: string, start: number): number {
  let end = start;
  while (end < text.length && !startsInterpolation(text, end)) {
    const code = text.charCodeAt(end);
    const isPlain = code > 0x20 && code !== 0x7f && !'"$\'()'.includes(text.charAt(end));
    const next = code === 0x5c ? escapeEnd(text, end) : isPlain ? end + 1 : NO_MATCH;
    if (next === NO_MATCH) break;
    end = next;
  }
  return end;
}

/**
 * Finds where things end without parsing them, for the lexer's decisions that need a look far ahead.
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
      // Whitespace and comments change nothing.
      if (character > ' ' && character !== '/') startsStatement = holdsStatements && ';{'.includes(character);
      offset = isProperty ? this.customPropertyEnd(offset) : this.pieceEnd(offset, silentComments);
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
      end = this.until(start + 1, CLOSERS[this.text.charAt(start)] ?? '', silentComments) + 1;
      this.depth--;
      this.groupEnds.set(start, end);
    }
    return end;
  }

  /** The end of an unquoted URL with its `)`, given the offset after `url(`. */
  urlEnd(start: number): number {
    const { text } = this;
    let end = urlTextEnd(text, runEnd(text, start, isWhitespace));
    while (startsInterpolation(text, end)) end = urlTextEnd(text, this.groupEnd(end + 1));
    end = runEnd(text, end, isWhitespace);
    return text[end] === ')' ? end + 1 : NO_MATCH;
  }

  private pieceEnd(start: number, silentComments: boolean): number {
    const { text } = this;
    const character = text.charAt(start);
    if (isName(text.charCodeAt(start))) return this.wordEnd(start);
    if (character === '\\') return start + 2;
    if (character === '"' || character === "'") return this.stringEnd(start);
    if (startsInterpolation(text, start)) return this.groupEnd(start + 1);
    if (character in CLOSERS) return this.groupEnd(start, silentComments);
    const isComment = character === '/' && (text[start + 1] === '*' || (silentComments && text[start + 1] === '/'));
    if (!isComment) return start + 1;
    const end = commentEnd(text, start);
    return end === NO_MATCH ? text.length + 1 : end;
  }

  /** A name, with its URL if it has one, since `//` starts no comment there. */
  private wordEnd(start: number): number {
    const { text } = this;
    const end = nameEnd(text, start);
    const isUrl = text[end] === '(' && /(?:^|-)url(?:-prefix)?$/i.test(resolveEscapes(text.slice(start, end)));
    return isUrl ? Math.max(end, this.urlEnd(end + 1)) : end;
  }

  /** A name that starts with two dashes, with its value if it has one, since `//` starts no comment there. */
  private customPropertyEnd(start: number): number {
    const { text } = this;
    let end = nameEnd(text, start);
    while (startsInterpolation(text, end)) end = nameEnd(text, this.groupEnd(end + 1));
    return text[runEnd(text, end, isWhitespace)] === ':' ? this.until(end, ';}', false) : end;
  }

  private stringEnd(start: number): number {
    const { text } = this;
    let end = start + 1;
    while (end < text.length && text[end] !== text[start]) {
      if (startsInterpolation(text, end)) end = this.groupEnd(end + 1);
      else end += text[end] === '\\' ? 2 : 1;
    }
    return end + 1;
  }
}
