// The tokens of `@media`, `@supports`, `@-moz-document`, and of what follows the URL of an `@import`.
import { type IToken, tokenMatcher } from 'chevrotain';
import { NO_MATCH } from '../../escapes.ts';
import * as t from '../../expression/tokens.ts';
import { WORD_START } from '../../patterns.ts';
import { blankEnd, cssStringEnd } from '../../scanner.ts';
import { codesOf, endOf, isAny, matched, NAME_STARTS, scanned, type TokenEnd } from '../../token-factory.ts';
import { holdsConditions, supportsKind } from './ambiguities.ts';
import { caselessKeywordEnd, enter, switchTo } from './token-factory.ts';
import { AtImport } from './tokens.ts';

export const QueryName = matched('QueryName', NAME_STARTS, WORD_START, { label: 'a name' });

function keyword(name: string, word: string) {
  const tokenEnd: TokenEnd = (text, start) => caselessKeywordEnd(text, start, word);
  const initials = codesOf(word.charAt(0) + word.charAt(0).toUpperCase());
  return scanned(name, [...initials, ...codesOf('\\')], tokenEnd, { label: `"${word}"`, categories: QueryName });
}

export const And = keyword('QueryAnd', 'and');
export const Or = keyword('QueryOr', 'or');
export const Not = keyword('QueryNot', 'not');

export const ImportSupports = matched('ImportSupports', codesOf('sS'), /[sS][uU][pP][pP][oO][rR][tT][sS](?=\()/, {
  label: '"supports"',
});

type Test = (...args: Parameters<TokenEnd>) => boolean;

/** A `(` that enters the mode for what it holds. */
function parenthesis(name: string, mode: string, test: Test) {
  const tokenEnd: TokenEnd = (text, start, reading, earlier) =>
    test(text, start, reading, earlier) ? start + 1 : NO_MATCH;
  return scanned(name, codesOf('('), tokenEnd, { label: '"("', ...enter(mode) });
}

const isMedia = (earlier: IToken[]) => earlier.at(-1)?.tokenType !== ImportSupports;

export const OpenMediaGroup = parenthesis(
  'OpenMediaGroup',
  'media-group',
  (text, start, _, earlier) => isMedia(earlier) && holdsConditions(text, start),
);
export const OpenFeature = parenthesis('OpenFeature', 'media-feature', (_, __, ___, earlier) => isMedia(earlier));
/** In `(1px < width)`, it is not the operator of SassScript. */
export const Comparison = matched('Comparison', codesOf('<>='), /[<>]=?|=(?!=)/, { label: '< <= > >= =' });

/** It touches the name of a function. */
export const OpenArguments = parenthesis('OpenArguments', 'raw-group', (_, start, __, earlier) => {
  const last = earlier.at(-1);
  return last !== undefined && endOf(last) === start && [QueryName, t.WordTail, t.CloseBrace].includes(last.tokenType);
});

const holds =
  (kind: ReturnType<typeof supportsKind>): Test =>
  (text, start, reading) =>
    supportsKind(text, start, reading) === kind;

export const OpenSupportsGroup = parenthesis('OpenSupportsGroup', 'supports-group', holds('conditions'));
export const OpenDeclaration = parenthesis('OpenDeclaration', 'expression', holds('declaration'));
export const OpenCustomProperty = parenthesis('OpenCustomProperty', 'supports-property', holds('custom property'));
/** With the whitespace and comments after it, which are dropped. */
export const OpenAnything = scanned(
  'OpenAnything',
  codesOf('('),
  (text, start, reading) => (supportsKind(text, start, reading) === 'text' ? blankEnd(text, start + 1) : NO_MATCH),
  { label: '"("', ...enter('raw-group') },
);

/** The `(` of `supports(a(b))` in an import, where only a function may stand in place of any text. */
export const OpenImportFunction = parenthesis('OpenImportFunction', 'supports-group', holds('text'));

/** Whether an import ends in a name or in a media query so far, so that a comma goes on with media queries. */
function endsInMedia(earlier: IToken[]): boolean {
  const last = earlier.at(-1);
  if (last && isAny(last, [QueryName, t.WordTail, t.CloseBrace])) return true;
  const stops = [OpenFeature, AtImport, t.Comma];
  return earlier.findLast(({ tokenType }) => stops.includes(tokenType))?.tokenType === OpenFeature;
}

export const MediaComma = scanned(
  'MediaComma',
  codesOf(','),
  (_, start, __, earlier) => (endsInMedia(earlier) ? start + 1 : NO_MATCH),
  { categories: t.Comma, ...switchTo('media') },
);

/** Whether the next token would be the URL of an import. */
export function expectsUrl(earlier: IToken[]): boolean {
  const last = earlier.at(-1);
  return last !== undefined && (last.tokenType === AtImport || tokenMatcher(last, t.Comma));
}

export const QuotedUrl = scanned('QuotedUrl', codesOf('"\''), cssStringEnd, { categories: t.PlainString });

/** `url` before arguments that are SassScript, as in `url("a" + $b)`. */
export const UrlFunction = scanned(
  'UrlFunction',
  codesOf('uU'),
  (text, start, _, earlier) => {
    const end = expectsUrl(earlier) ? caselessKeywordEnd(text, start, 'url') : NO_MATCH;
    return text[end] === '(' ? end : NO_MATCH;
  },
  { label: '"url"' },
);
export const OpenUrlArguments = scanned(
  'OpenUrlArguments',
  codesOf('('),
  (_, start, __, earlier) => (earlier.at(-1)?.tokenType === UrlFunction ? start + 1 : NO_MATCH),
  { categories: t.OpenParen, ...enter('expression') },
);

const DOCUMENT_URL = /(?:url|url-prefix|domain)\(/y;

/** A function of `@-moz-document` whose argument has no quotes. */
export const OpenDocumentUrl = scanned(
  'OpenDocumentUrl',
  codesOf('ud'),
  (text, start, { skipper }) => {
    DOCUMENT_URL.lastIndex = start;
    const end = DOCUMENT_URL.test(text) ? DOCUMENT_URL.lastIndex : NO_MATCH;
    return end !== NO_MATCH && skipper.urlEnd(end) !== NO_MATCH ? end : NO_MATCH;
  },
  { categories: t.OpenUrl, ...enter('url') },
);
export const OpenDocumentFunction = matched(
  'OpenDocumentFunction',
  codesOf('udr'),
  /(?:url|url-prefix|domain|regexp)\(/,
  { label: 'url( | url-prefix( | domain( | regexp(', ...enter('expression') },
);
