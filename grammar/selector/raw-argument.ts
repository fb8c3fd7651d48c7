// The argument of a pseudo selector that Sass does not interpret, such as `:lang(en)`.
import { isWhitespace, NO_MATCH, runEnd } from '../escapes.ts';
import { CSS, isQuote, loudCommentEnd, Scanner, urlTextEnd } from '../scanner.ts';

interface RawArgument {
  /** With its whitespace tidied as Sass tidies it. */
  readonly text: string;
  /** The offset of the closing parenthesis, or `NO_MATCH`. */
  readonly end: number;
}

const UNREADABLE: RawArgument = { text: '', end: NO_MATCH };

/** Spaces become one, and line breaks one, but the indentation after a line break stays. */
function tidySpace(space: string): string {
  const fromLineBreak = space.replace(/^[ \t]+/, '');
  return fromLineBreak.replace(/[\n\r\f]+/g, '\n').replaceAll('\t', ' ') || ' ';
}

/** Steps over whitespace and loud comments. */
function paddingEnd(source: string, start: number): number {
  let end = start;
  for (let next = start; next !== NO_MATCH; next = loudCommentEnd(source, end)) {
    end = runEnd(source, next, isWhitespace);
  }
  return end;
}

/** Reads a URL without quotes from just after its opening parenthesis. Sass drops the spaces and comments around it. */
function readUrl(source: string, start: number): RawArgument {
  const first = paddingEnd(source, start);
  const stop = source.startsWith('/*', first) || source.startsWith('//', first) ? first : urlTextEnd(source, first);
  const end = paddingEnd(source, stop);
  return source[end] === ')' ? { text: `url(${source.slice(first, stop)})`, end } : UNREADABLE;
}

/** Reads from just after an opening parenthesis. Brackets must balance, and only they may hold a semicolon. */
export function readRawArgument(source: string, start: number): RawArgument {
  const scanner = new Scanner(CSS);
  let text = '';
  for (let offset = start; offset < source.length; ) {
    const { inside } = scanner;
    if (!inside && source[offset] === ')') return { text, end: offset };
    const { kind, end, opens, closes } = scanner.read(source, offset);
    const image = source.slice(offset, end);
    const isStray = kind === 'punctuation' && !closes && (inside ? /[)\]}\\]/ : /[;\]}\\]/).test(image);
    const breaksString = isQuote(inside) && closes && image !== inside;
    if (isStray || breaksString) break;
    offset = end;
    if (opens !== 'url(') {
      text += kind === 'space' ? tidySpace(image) : image;
      continue;
    }
    // What is no valid URL, such as `url($a)`, is read as an ordinary pair of parentheses.
    const url = readUrl(source, end);
    scanner.open.pop();
    text += url.text || image;
    if (url.text) offset = url.end + 1;
    else scanner.open.push('(');
  }
  return UNREADABLE;
}
