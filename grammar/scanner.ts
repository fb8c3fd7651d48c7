// Follows brackets, strings, comments and URLs through text without parsing it. The text may be wrong or unfinished.
// https://drafts.csswg.org/css-syntax-3/#tokenization
import { codeAt, isName, isNewline, isWhitespace, NO_MATCH, resolveEscapes, runEnd } from './escapes.ts';
import { escapeEnd, nameEnd } from './patterns.ts';

/** `url(` stands for a URL without quotes. Around a quoted one, the parenthesis is an ordinary bracket. */
export type Opener = '(' | '[' | '{' | '#{' | '"' | "'" | 'url(' | '/*';

export const CLOSERS: Readonly<Record<Opener, string>> = {
  '(': ')',
  '[': ']',
  '{': '}',
  '#{': '}',
  '"': '"',
  "'": "'",
  'url(': ')',
  '/*': '*/',
};

/** What Sass adds to CSS's way of cutting text. */
export interface Extensions {
  readonly interpolation: boolean;
  readonly silentComments: boolean;
}

export const SCSS: Extensions = { interpolation: true, silentComments: true };
export const CSS: Extensions = { interpolation: false, silentComments: false };
/** The value of a custom property, where `//` is text. */
export const INTERPOLATED_CSS: Extensions = { interpolation: true, silentComments: false };

export interface Piece {
  /** A `name` is a run of name characters and escapes, such as `10px`. `punctuation` is one character, or `#{`. */
  readonly kind: 'name' | 'punctuation' | 'space' | 'comment' | 'string' | 'url';
  /** Past the start of the piece, and never past the end of the text. */
  readonly end: number;
  readonly opens: Opener | undefined;
  /** Whether it ends the innermost open thing. A bracket of the wrong kind does not; a line break in a string does. */
  readonly closes: boolean;
}

const piece = (kind: Piece['kind'], end: number, opens?: Opener, closes = false): Piece => ({
  kind,
  end,
  opens,
  closes,
});

export const isQuote = (opener: string | undefined): opener is '"' | "'" => opener === '"' || opener === "'";

export const startsInterpolation = (text: string, offset: number): boolean =>
  codeAt(text, offset) === 0x23 && codeAt(text, offset + 1) === 0x7b;

/** The end of the `//` comment at `start`, or `NO_MATCH`. */
export const silentCommentEnd = (text: string, start: number): number =>
  text.startsWith('//', start) ? runEnd(text, start, (code) => !isNewline(code)) : NO_MATCH;

/** The end of the closed loud comment at `start`, or `NO_MATCH`. */
export function loudCommentEnd(text: string, start: number): number {
  const close = text.startsWith('/*', start) ? text.indexOf('*/', start + 2) : NO_MATCH;
  return close === NO_MATCH ? NO_MATCH : close + 2;
}

/** The end of a comment of either kind. */
export const commentEnd = (text: string, start: number): number =>
  Math.max(silentCommentEnd(text, start), loudCommentEnd(text, start));

/** Steps over whitespace and comments. */
export function blankEnd(text: string, start: number): number {
  let end = start;
  for (let next = start; next !== NO_MATCH; next = commentEnd(text, end)) end = runEnd(text, next, isWhitespace);
  return end;
}

/** Steps over the inside of a string, up to its quote, an interpolation or a line break. */
export function stringTextEnd(text: string, start: number, quote: string, extensions = SCSS): number {
  let end = start;
  while (end < text.length && text[end] !== quote && !isNewline(text.charCodeAt(end))) {
    if (extensions.interpolation && startsInterpolation(text, end)) break;
    if (text[end] !== '\\') end++;
    else end = text.startsWith('\r\n', end + 1) ? end + 3 : Math.max(end + 2, escapeEnd(text, end));
  }
  return Math.min(end, text.length);
}

/** The end of the string at `start`, or `NO_MATCH` if an interpolation or a line break comes before its closing quote. */
function wholeStringEnd(text: string, start: number, extensions: Extensions): number {
  const quote = text.charAt(start);
  const end = isQuote(quote) ? stringTextEnd(text, start + 1, quote, extensions) : NO_MATCH;
  return text[end] === quote ? end + 1 : NO_MATCH;
}

/** A whole string without interpolation. */
export const plainStringEnd = (text: string, start: number): number => wholeStringEnd(text, start, SCSS);

/** A whole string in which `#{` is text. */
export const cssStringEnd = (text: string, start: number): number => wholeStringEnd(text, start, CSS);

/** Steps over the characters and escapes that Sass allows in a URL without quotes. */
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

/** Whether the name from `start` to `end` is followed by a URL without quotes. To Sass, `url($a)` is a call. */
function startsUrl(text: string, start: number, end: number, { interpolation }: Extensions): boolean {
  if (text[end] !== '(') return false;
  const name = resolveEscapes(text.slice(start, end));
  if (!(interpolation ? /(?:^|-)url(?:-prefix)?$/i : /^url$/i).test(name)) return false;
  const first = runEnd(text, end + 1, isWhitespace);
  if (!interpolation) return !isQuote(text[first]) && text[start - 1] !== '#' && text[start - 1] !== '@';
  const stop = urlTextEnd(text, first);
  return startsInterpolation(text, stop) || (text[runEnd(text, stop, isWhitespace)] ?? ')') === ')';
}

function commentPiece(text: string, start: number, isOpen: boolean): Piece {
  const close = text.indexOf('*/', isOpen ? start : start + 2);
  if (close === NO_MATCH) return piece('comment', text.length, isOpen ? undefined : '/*');
  return piece('comment', close + 2, undefined, isOpen);
}

function stringPiece(text: string, start: number, quote: string, extensions: Extensions): Piece {
  const end = stringTextEnd(text, start, quote, extensions);
  return end > start ? piece('string', end) : piece('string', start + 1, undefined, true);
}

function urlPiece(text: string, start: number, extensions: Extensions): Piece {
  if (text[start] === ')') return piece('url', start + 1, undefined, true);
  let end = start;
  while (end < text.length && text[end] !== ')' && !(extensions.interpolation && startsInterpolation(text, end))) {
    end += text[end] === '\\' ? 2 : 1;
  }
  return piece('url', Math.min(end, text.length));
}

function codePiece(text: string, start: number, inside: Opener | undefined, extensions: Extensions): Piece {
  const code = text.charCodeAt(start);
  if (isWhitespace(code)) return piece('space', runEnd(text, start, isWhitespace));
  const character = text.charAt(start);
  if (isName(code) || character === '\\') {
    const end = nameEnd(text, start);
    if (end === start) return piece('punctuation', start + 1);
    return startsUrl(text, start, end, extensions) ? piece('url', end + 1, 'url(') : piece('name', end);
  }
  if (character === '/' && text[start + 1] === '*') return commentPiece(text, start, false);
  if (character === '/' && text[start + 1] === '/' && extensions.silentComments) {
    return piece('comment', commentEnd(text, start));
  }
  if (isQuote(character)) return piece('string', start + 1, character);
  if (character === '(' || character === '[' || character === '{') return piece('punctuation', start + 1, character);
  return piece('punctuation', start + 1, undefined, inside !== undefined && CLOSERS[inside] === character);
}

/** The piece at `start`, which must be within the text. `inside` is the innermost thing that is open there. */
export function pieceAt(text: string, start: number, inside: Opener | undefined, extensions: Extensions): Piece {
  if (inside === '/*') return commentPiece(text, start, true);
  if (extensions.interpolation && startsInterpolation(text, start)) return piece('punctuation', start + 2, '#{');
  if (isQuote(inside)) return stringPiece(text, start, inside, extensions);
  return inside === 'url(' ? urlPiece(text, start, extensions) : codePiece(text, start, inside, extensions);
}

/** Keeps track of what is open. The text may come in parts, such as lines, or the texts around a template's holes. */
export class Scanner {
  /** Outermost first. A caller that recovers from a fault may take entries off. */
  readonly open: Opener[] = [];

  constructor(private readonly extensions: Extensions) {}

  get inside(): Opener | undefined {
    return this.open.at(-1);
  }

  /** Reads the piece at `start`. */
  read(text: string, start: number): Piece {
    const found = pieceAt(text, start, this.inside, this.extensions);
    if (found.opens) this.open.push(found.opens);
    else if (found.closes) this.open.pop();
    return found;
  }
}
