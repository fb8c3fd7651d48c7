// The tokens of the statements that make CSS, and of the text in them that is not SassScript.
import { Lexer, tokenMatcher } from 'chevrotain';
import { NO_MATCH } from '../../escapes.ts';
import { rawUrlStartEnd } from '../../expression/keywords.ts';
import * as t from '../../expression/tokens.ts';
import { ESCAPE, nameEnd } from '../../patterns.ts';
import { blankEnd, cssStringEnd, loudCommentEnd } from '../../scanner.ts';
import {
  ANY_CHARACTER,
  category,
  codesOf,
  endOf,
  literal,
  matched,
  NAME_STARTS,
  scanned,
} from '../../token-factory.ts';
import { gapEnd, isLineEnd } from '../reading.ts';
import { declarationKind, hackEnd, startsName } from './ambiguities.ts';
import { Outline } from './outline.ts';
import { atKeyword, caselessKeywordEnd, enter, keywordEnd, leave, marker, switchTo } from './token-factory.ts';
import * as s from './tokens.ts';

const skipped = { group: Lexer.SKIPPED };
const SLASH = codesOf('/');
const AT = codesOf('@');

// The starts of statements

export const PropertyStart = marker(
  'PropertyStart',
  (text, start, reading, earlier) =>
    declarationKind(text, start, reading, earlier) === 'script' ? hackEnd(text, start, reading) : NO_MATCH,
  { categories: s.Property, ...enter('property') },
);
export const RawProperty = marker(
  'RawProperty',
  (text, start, reading, earlier) => (declarationKind(text, start, reading, earlier) === 'raw' ? start : NO_MATCH),
  enter('raw-property'),
);
/** Whatever is nothing else. */
export const Selector = marker(
  'Selector',
  (text, start) => ('$@'.includes(text.charAt(start)) ? NO_MATCH : start),
  enter('selector'),
);

/** The `@` of a rule that Sass passes on. */
export const AtSign = scanned('AtSign', AT, (text, start) => (startsName(text, start + 1) ? start + 1 : NO_MATCH), {
  label: '"@"',
  ...enter('at-rule'),
});
export const FunctionAtSign = scanned(
  'FunctionAtSign',
  AT,
  (text, start) => (caselessKeywordEnd(text, start + 1, 'function') === NO_MATCH ? NO_MATCH : start + 1),
  { categories: [AtSign, s.CssFunction], ...enter('at-rule') },
);

export const AtMedia = atKeyword('Media', 'media', 'media');
export const AtSupports = atKeyword('Supports', 'supports', 'supports');
export const AtExtend = atKeyword('Extend', 'extend', 'extend', {}, blankEnd);
export const AtDocument = atKeyword('Document', '-moz-document', 'document', {}, (_, end, { traits }) =>
  traits.mozDocumentRule ? end : NO_MATCH,
);
/** Before a query or a block. */
export const AtRoot = atKeyword('AtRoot', 'at-root', 'head', {}, (text, end, reading) => {
  const next = gapEnd(text, end, reading);
  return isLineEnd(text, next) || '({'.includes(text.charAt(next)) ? end : NO_MATCH;
});
export const AtRootBeforeSelector = atKeyword('AtRootBeforeSelector', 'at-root', 'selector', {}, gapEnd);
/** Sass asks for no semicolon after its string. In a block, it is an at-rule like any other. */
export const Charset = atKeyword('Charset', 'charset', 'charset', {}, (_, end, __, earlier) =>
  Outline.after(earlier).block.opener ? NO_MATCH : end,
);

export const Encoding = scanned('Encoding', codesOf('"\''), cssStringEnd, {
  label: 'a quoted string',
  categories: s.Boundary,
  ...leave,
});

// Comments

export const OpenComment = literal('OpenComment', '/*', enter('comment'));
export const CloseComment = literal('CloseComment', '*/', { categories: s.Boundary, ...leave });
export const CommentText = matched('CommentText', ANY_CHARACTER, /[^*#\n\r\f]+|[*#]/);
export const CommentBreak = matched('CommentBreak', codesOf('\n\r\f'), /\r\n|[\n\r\f]/);
/** Comments between a block and its `@else` are not written out. */
export const CommentsBeforeElse = scanned(
  'CommentsBeforeElse',
  SLASH,
  (text, start, _, earlier) => {
    const last = earlier.at(-1);
    const end = last && text[start + 1] === '*' && tokenMatcher(last, s.CloseBlock) ? blankEnd(text, start) : NO_MATCH;
    const isElse = Math.max(keywordEnd(text, end + 1, 'else'), keywordEnd(text, end + 1, 'elseif')) !== NO_MATCH;
    return text[end] === '@' && isElse ? end : NO_MATCH;
  },
  skipped,
);
export const SilentComment = matched('SilentComment', SLASH, /\/\/[^\n\r\f]*/, skipped);

// The names of properties and at-rules

export const NameText = scanned('NameText', [...NAME_STARTS, ...codesOf('0123456789')], nameEnd);
/** Old browsers were singled out by a comment that touches the end of a property's name. */
export const CommentInName = scanned('CommentInName', SLASH, (text, start, _, earlier) => {
  const last = earlier.at(-1);
  const touchesName = last && endOf(last) === start && [NameText, t.CloseBrace].includes(last.tokenType);
  return touchesName ? loudCommentEnd(text, start) : NO_MATCH;
});
const colon = (name: string, mode: string) => literal(name, ':', { categories: t.Colon, ...switchTo(mode) });
export const ColonBeforeScript = colon('ColonBeforeScript', 'head');
export const ColonBeforeRaw = colon('ColonBeforeRaw', 'custom-value');
export const ColonInParentheses = colon('ColonInParentheses', 'supports-value');
export const ColonAfterFeature = colon('ColonAfterFeature', 'expression');
/** Between the name of an at-rule and its prelude. */
export const Gap = marker('Gap', gapEnd, switchTo('prelude'));

// Raw text: selectors, preludes, and the values of custom properties

/** Text that is kept as it is written. */
export const Verbatim = category('Verbatim', 'text');
export const OpenGroup = category('OpenGroup', '( [ {');
export const CloseGroup = matched('CloseGroup', codesOf(')]}'), /[)\]}]/, { label: 'a closing bracket', ...leave });

const verbatim = { categories: Verbatim };
const opener = (name: string, pattern: RegExp, mode: string) =>
  matched(name, codesOf('([{'), pattern, { categories: OpenGroup, ...enter(mode) });

export const OpenSelectorGroup = opener('OpenSelectorGroup', /[([]/, 'selector-group');
export const OpenRawGroup = opener('OpenRawGroup', /[([{]/, 'raw-group');
export const OpenCustomGroup = opener('OpenCustomGroup', /[([{]/, 'custom-group');

export const KeptComment = scanned('KeptComment', SLASH, loudCommentEnd, verbatim);
export const SelectorText = matched(
  'SelectorText',
  ANY_CHARACTER,
  /[^"'#/\\,()[\]{};!\n\r\f]+|\\[^\n\r\f]|[#,]|\/(?!\*)|[\n\r\f]+/,
  verbatim,
);
export const RawText = matched(
  'ValueText',
  ANY_CHARACTER,
  String.raw`[\w\x80-\uffff-]+|${ESCAPE}|[^"'/\\()[\]{}; \t\n\r\f]|/(?!\*)`,
  verbatim,
);
export const RawSemicolon = literal('RawSemicolon', ';', verbatim);
export const Spaces = matched('Spaces', codesOf(' \t'), /[ \t]+/);
/** With the indentation of the next line. */
export const LineBreaks = matched('LineBreaks', codesOf('\n\r\f'), /[\n\r\f][ \t\n\r\f]*/);
export const RawUrl = scanned('UrlInText', codesOf('u'), rawUrlStartEnd, { categories: t.OpenUrl, ...enter('url') });

export const Optional = scanned(
  'Optional',
  codesOf('!'),
  (text, start) => caselessKeywordEnd(text, start + 1, 'optional'),
  { label: '!optional', ...switchTo('head') },
);
