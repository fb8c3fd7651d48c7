// The tokens of the indented syntax. Its line breaks and indentation become the tokens that SCSS writes as `;`, `{`
// and `}`, so that the two syntaxes share their rules.
import { type IToken, Lexer, type TokenType, tokenMatcher } from 'chevrotain';
import { NO_MATCH } from '../../escapes.ts';
import * as t from '../../expression/tokens.ts';
import { identifierEnd } from '../../patterns.ts';
import type { Reading } from '../../reading.ts';
import { blankEnd, commentEnd } from '../../scanner.ts';
import { ANY_CHARACTER, codesOf, isAny, literal, matched, scanned, type TokenEnd } from '../../token-factory.ts';
import { gapEnd, isLineEnd } from '../reading.ts';
import { declarationKind } from './ambiguities.ts';
import { isStillEmpty } from './comments.ts';
import * as c from './css-tokens.ts';
import * as lines from './indentation.ts';
import { Outline } from './outline.ts';
import { expectsUrl } from './query-tokens.ts';
import { enter, leave, marker } from './token-factory.ts';
import * as s from './tokens.ts';

const skipped = { group: Lexer.SKIPPED };
const LINE_BREAKS = codesOf('\n\r\f');

const widthAfter = (earlier: IToken[]) => lines.indentationOf(Outline.after(earlier).block).length;

/** The statements that need more than their first token. */
const UNFINISHED_HEADS = [s.Target, s.AtReport, s.AtIf, s.AtElseIf, s.AtWhile, s.AtUse, s.AtForward];

/** For some statements, the words after which they need more. */
const UNFINISHED_WORDS = new Map<TokenType, string[]>([
  [s.Target, [':']],
  [s.AtUse, ['as', 'with']],
  [s.AtForward, ['as', 'with', 'show', 'hide', ',']],
]);

/**
 * A line break ends a statement wherever the statement could end. So `$a: 1 +` goes on in the next line, but `$a: 1`
 * does not, even before `+ 2`. Inside brackets, the lexer is in a mode that does not ask.
 */
function isUnfinished(earlier: IToken[]): boolean {
  const { head } = Outline.after(earlier);
  const last = earlier.at(-1);
  if (!head || !last) return false;
  if (last === head) return isAny(head, UNFINISHED_HEADS);
  if (last.tokenType === s.Name) return head.tokenType === s.AtFunction;
  if (last.tokenType === s.In || last.tokenType === s.RangeEnd) return true;
  const word = last.image.toLowerCase();
  if (word === 'using') return tokenMatcher(head, s.AtInclude);
  if (UNFINISHED_WORDS.get(head.tokenType)?.includes(word)) return true;
  // In `a: %` and `a: or`, what looks like an operator is the whole value.
  if (earlier.at(-2)?.image === ':' && !tokenMatcher(last, t.Sign)) return last.tokenType === t.Not;
  // The `*` of `as *` is no operator.
  const loadsModule = head.tokenType === s.AtUse || head.tokenType === s.AtForward;
  return !loadsModule && (tokenMatcher(last, t.Operator) || last.tokenType === t.Not);
}

/** A line break that ends a head, through the indentation of the next line. */
function headEnd(isBeforeBlock: boolean): TokenEnd {
  return (text, start, _, earlier) =>
    isLineEnd(text, start) &&
    !isUnfinished(earlier) &&
    lines.goesDeeper(text, start, widthAfter(earlier)) === isBeforeBlock
      ? lines.nextLineStart(text, start)
      : NO_MATCH;
}

export const Indent = scanned('Indent', LINE_BREAKS, headEnd(true), { categories: s.OpenBlock, ...leave });
export const LineEnd = scanned('LineEnd', LINE_BREAKS, headEnd(false), { categories: s.End, ...leave });

/** Refuses a statement that is not at the start of a line, or whose indentation is that of no open block. */
function checkIndentation(text: string, start: number, reading: Reading, { firstBlock, block }: Outline): string {
  const indentation = lines.indentationBefore(text, start);
  if (indentation === undefined) {
    reading.fail('In the indented syntax, each statement needs a line of its own.', { start, end: start + 1 });
  }
  const span = { start: start - indentation.length, end: start };
  const other = firstBlock && lines.indentationOf(firstBlock).startsWith('\t') ? ' ' : '\t';
  if (firstBlock && indentation.includes(other)) reading.fail('Indent with spaces or with tabs, not both.', span);
  if (indentation.length > lines.indentationOf(block).length) {
    reading.fail('This line is indented more than the statements beside it.', span);
  }
  return indentation;
}

/** Stands before a statement once for each block that the statement is no longer in. */
export const Dedent = marker(
  'Dedent',
  (text, start, reading, earlier) => {
    const outline = Outline.after(earlier);
    const { length } = checkIndentation(text, start, reading, outline);
    return length < lines.indentationOf(outline.block).length ? start : NO_MATCH;
  },
  { categories: s.CloseBlock },
);

/** Whitespace that leaves the end of the line to other tokens. */
export const INLINE_SPACES = [literal('InlineSpace', ' ', skipped), literal('Tab', '\t', skipped)];

/** Square brackets need a mode of their own here, because line breaks end nothing inside them. */
export const EnteringBracket = literal('EnteringBracket', '[', { categories: t.OpenBracket, ...enter('brackets') });
export const LeavingBracket = literal('LeavingBracket', ']', { categories: t.CloseBracket, ...leave });

export const MixinSign = literal('MixinSign', '=', { categories: s.AtMixin, ...enter('name') });
/** `+a` includes a mixin, but `+ a` is a selector. */
export const IncludeSign = scanned(
  'IncludeSign',
  codesOf('+'),
  (text, start) => (identifierEnd(text, start + 1) === NO_MATCH ? NO_MATCH : start + 1),
  { categories: s.AtInclude, ...enter('name') },
);
/** A backslash at the start of a line is dropped, and says that a selector follows: `\+a` is `+a`. */
export const EscapedSelector = literal('EscapedSelector', '\\', { categories: c.Selector, ...enter('selector') });

/** A comma at the end of a line, after which a selector goes on. */
export const ContinuingComma = scanned('ContinuingComma', codesOf(','), (text, start, reading) =>
  text[start] === ',' && isLineEnd(text, gapEnd(text, start + 1, reading)) ? blankEnd(text, start + 1) : NO_MATCH,
);

/** `@import a/b`. */
export const UnquotedUrl = scanned('UnquotedUrl', ANY_CHARACTER, (text, start, _, earlier) => {
  const pattern = /(?!url\()[^"',;\s][^,;\n\r\f]*/iy;
  pattern.lastIndex = start;
  return expectsUrl(earlier) && pattern.test(text) ? pattern.lastIndex : NO_MATCH;
});

/** A comment after the end of a statement, on the same line. */
export const TrailingComment = scanned(
  'TrailingComment',
  codesOf('/'),
  (text, start) => (lines.indentationBefore(text, start) === undefined ? commentEnd(text, start) : NO_MATCH),
  skipped,
);

function commentLines(name: string, opener: string): TokenType {
  const tokenEnd: TokenEnd = (text, start, _, earlier) =>
    text.startsWith(opener, start) ? lines.commentLinesEnd(text, start, widthAfter(earlier)) : NO_MATCH;
  return scanned(name, codesOf('/'), tokenEnd, skipped);
}

export const SilentLines = commentLines('SilentLines', '//');
/** Only where CSS is stepped over. */
export const LoudLines = commentLines('LoudLines', '/*');

/** The line breaks and the indentation before a further line of a loud comment. An empty one takes any next line. */
export const CommentIndent = scanned('CommentIndent', LINE_BREAKS, (text, start, _, earlier) => {
  const { head } = Outline.after(earlier);
  const end = lines.nextLineStart(text, start);
  const takesAnyLine = head && isStillEmpty(text, head, start) && end < text.length;
  return takesAnyLine || lines.goesDeeper(text, start, widthAfter(earlier)) ? end : NO_MATCH;
});
/** A loud comment needs no closing delimiter. */
export const CommentEnd = matched('CommentEnd', LINE_BREAKS, /[\n\r\f]/, { categories: c.CloseComment, ...leave });

export const SkippedLines = scanned(
  'SkippedLines',
  ANY_CHARACTER,
  (text, start, reading, earlier) => {
    if (text[start] === '$') return NO_MATCH;
    const isSelector = text[start] !== '@' && !declarationKind(text, start, reading, earlier);
    return lines.skippedLinesEnd(text, start, reading, widthAfter(earlier), isSelector);
  },
  { categories: s.SkippedCss },
);
export const SkippedImportInLine = scanned(
  'SkippedImportInLine',
  ANY_CHARACTER,
  (text, start, { skipper }, earlier) => {
    if (text[start] === ',') return NO_MATCH;
    // A comma after a modifier may go on with a media query, which must not be taken for a URL without quotes.
    let end = skipper.until(start, ',;\n\r\f');
    while (!expectsUrl(earlier) && /^,[ \t]*[^"' \t]/.test(text.slice(end, end + 80))) {
      end = skipper.until(end + 1, ',;\n\r\f');
    }
    return end;
  },
  { categories: s.SkippedImport },
);
