// Between statements the lexer is in `statement` mode. The first token of a statement enters a mode for its head,
// and the token that ends the head leaves it again. In each mode, the first token that matches wins.
import type { TokenType } from 'chevrotain';
import * as t from '../../expression/tokens.ts';
import { type Modes, vocabularyOf } from '../../lexer.ts';
import type { Syntax } from '../ast.ts';
import * as c from './css-tokens.ts';
import * as i from './indented-tokens.ts';
import { inPlainCss } from './plain-tokens.ts';
import * as q from './query-tokens.ts';
import * as s from './tokens.ts';

const BLANKS = [t.Whitespace, t.Comment];

const SCRIPT_STATEMENTS = [
  ...[s.Target, s.AtInclude, s.AtIf, ...s.ELSES, s.AtMixin, s.AtFunction, s.AtContent, ...s.REPORTS],
  ...[s.AtEach, s.AtFor, s.AtWhile, s.AtImport, s.AtUse, s.AtForward],
];

const ALL_STATEMENTS = [
  ...[c.OpenComment, ...SCRIPT_STATEMENTS],
  ...[c.AtMedia, c.AtSupports, c.AtExtend, c.AtRoot, c.AtRootBeforeSelector, c.AtDocument, c.Charset],
  ...[c.FunctionAtSign, c.AtSign, c.PropertyStart, c.RawProperty],
];

/** What differs between braces and indentation. */
interface Punctuation {
  /** The tokens that end a head without opening a block, and those that do open one. */
  readonly ends: TokenType[];
  readonly opens: TokenType[];
  /** The tokens that must come before `ends`, in a head whose whitespace means nothing. */
  readonly spacing: TokenType[];
  readonly brackets: TokenType[];
  readonly inSelector: TokenType[];
  readonly inComment: TokenType[];
  readonly urls: TokenType[];
  readonly statements: TokenType[];
  /** The same when CSS is stepped over. */
  readonly skipping: { statements: TokenType[]; urls: TokenType[] };
}

const BETWEEN_BRACES = [s.EmptyStatement, s.CloseAfterStatement];

const BRACES: Punctuation = {
  ends: [s.EndOfHead, s.CloseAfterHead],
  opens: [s.OpenBrace],
  spacing: [],
  brackets: [],
  inSelector: [],
  inComment: [c.CommentBreak],
  urls: [q.QuotedUrl],
  statements: [t.Whitespace, c.SilentComment, c.CommentsBeforeElse, ...BETWEEN_BRACES, ...ALL_STATEMENTS, c.Selector],
  skipping: {
    statements: [...BLANKS, ...BETWEEN_BRACES, ...SCRIPT_STATEMENTS, s.SkippedCss],
    urls: [t.PlainString, s.SkippedImport, q.QuotedUrl],
  },
};

const BETWEEN_LINES = [t.Whitespace, i.TrailingComment, i.Dedent, i.SilentLines, i.MixinSign, i.IncludeSign];

const INDENTATION: Punctuation = {
  ends: [s.EndOfHead, i.LineEnd],
  opens: [i.Indent],
  spacing: i.INLINE_SPACES,
  brackets: [i.EnteringBracket],
  inSelector: [i.ContinuingComma],
  inComment: [i.CommentIndent, i.CommentEnd],
  urls: [q.QuotedUrl, i.UnquotedUrl],
  statements: [...BETWEEN_LINES, i.EscapedSelector, ...ALL_STATEMENTS, c.Selector],
  skipping: {
    statements: [...BETWEEN_LINES, i.LoudLines, ...SCRIPT_STATEMENTS, i.SkippedLines],
    urls: [q.QuotedUrl, i.UnquotedUrl, i.SkippedImportInLine],
  },
};

/** The modes of the statements that compute. */
function scriptModes({ ends, opens, spacing, brackets }: Punctuation): Modes {
  const script = [s.Flag, t.EnteringParen, ...brackets, ...t.EXPRESSION_TOKENS];
  const headEnds = [...spacing, ...opens, ...ends];
  return {
    ...t.MODES,
    // The settings of `@forward` have flags inside their parentheses.
    expression: [s.Flag, ...(t.MODES.expression ?? [])],
    brackets: [t.EnteringParen, i.EnteringBracket, i.LeavingBracket, ...t.EXPRESSION_TOKENS],
    name: [...BLANKS, s.Name],
    head: [...headEnds, ...script],
    bindings: [s.In, ...script],
    range: [s.RangeEnd, ...script],
  };
}

/** The modes of names, and of text that is not SassScript. */
function textModes({ ends, opens, spacing, inSelector, inComment }: Punctuation): Modes {
  const name = [t.OpenInterpolation, c.NameText];
  const inText = [t.OpenInterpolation, ...t.STRINGS, c.KeptComment];
  const selector = [...inText, c.SilentComment, c.OpenSelectorGroup, c.SelectorText];
  const raw = [...inText, c.Spaces, c.LineBreaks, c.RawUrl, c.RawText];
  const inGroup = [c.CloseGroup, c.RawSemicolon];
  return {
    property: [c.ColonBeforeScript, ...name, c.CommentInName, ...BLANKS],
    'raw-property': [c.ColonBeforeRaw, ...name, c.CommentInName, ...BLANKS],
    'supports-property': [c.ColonInParentheses, ...name, ...BLANKS],
    'at-rule': [...name, c.Gap],
    charset: [...spacing, ...opens, ...ends, ...BLANKS, c.Encoding],
    comment: [c.CloseComment, t.OpenInterpolation, ...inComment, c.CommentText],
    selector: [...opens, ...ends, ...inSelector, ...selector],
    extend: [...opens, ...ends, c.Optional, ...selector],
    'selector-group': [c.CloseGroup, ...selector],
    prelude: [...opens, ...ends, c.SilentComment, c.OpenRawGroup, ...raw],
    'raw-group': [...inGroup, c.SilentComment, c.OpenRawGroup, ...raw],
    'supports-value': [c.CloseGroup, c.SilentComment, c.OpenRawGroup, ...raw],
    // In a custom property, `//` starts no comment.
    'custom-value': [c.OpenCustomGroup, ...opens.filter((type) => type !== s.OpenBrace), ...ends, ...raw],
    'custom-group': [...inGroup, c.OpenCustomGroup, ...raw],
  };
}

/** The modes of the at-rules that have a grammar of their own. */
function queryModes({ ends, opens, spacing, urls }: Punctuation): Modes {
  const headEnds = [...spacing, ...opens, ...ends];
  const names = [t.OpenInterpolation, t.WordTail, q.And, q.Or, q.Not, q.QueryName];
  const media = [q.OpenMediaGroup, q.OpenFeature];
  const supports = [q.OpenSupportsGroup, q.OpenDeclaration, q.OpenCustomProperty];
  const importUrls = [...urls, t.OpenUrl, q.UrlFunction, q.OpenUrlArguments];
  return {
    media: [...headEnds, ...BLANKS, t.Comma, ...names, ...media],
    'media-group': [t.LeavingParen, ...BLANKS, ...names, ...media],
    'media-feature': [
      ...[c.ColonAfterFeature, t.EnteringParen, t.LeavingParen, i.EnteringBracket, q.Comparison],
      ...t.EXPRESSION_TOKENS,
    ],
    supports: [...headEnds, ...BLANKS, ...names, q.OpenArguments, ...supports, q.OpenAnything],
    'supports-group': [t.LeavingParen, ...BLANKS, ...names, q.OpenArguments, ...supports, q.OpenAnything],
    document: [...headEnds, ...BLANKS, t.Comma, t.OpenInterpolation, q.OpenDocumentUrl, q.OpenDocumentFunction],
    import: [
      ...[...headEnds, ...BLANKS, q.MediaComma, t.Comma, ...importUrls],
      ...[q.ImportSupports, ...names, q.OpenArguments, ...media, ...supports, q.OpenImportFunction],
    ],
  };
}

function listedModes(syntax: Syntax, readsCss: boolean): Modes {
  const punctuation = syntax === 'indented' ? INDENTATION : BRACES;
  const { statements, skipping, spacing, ends } = punctuation;
  if (!readsCss) {
    const imports = [...spacing, ...ends, ...BLANKS, t.Comma, ...skipping.urls];
    return { ...scriptModes(punctuation), statement: skipping.statements, import: imports };
  }
  const modes = {
    ...scriptModes(punctuation),
    ...textModes(punctuation),
    ...queryModes(punctuation),
    statement: statements,
  };
  return syntax === 'css' ? inPlainCss(modes) : modes;
}

/** A mode may put a token of its own before one of an expression's that has the same text, such as `[`. */
function withoutShadowed(tokens: TokenType[]): TokenType[] {
  const patterns = tokens.map((type) => type.PATTERN);
  return tokens.filter((type, index) => patterns.indexOf(type.PATTERN) === index);
}

/** The lexer's modes for a syntax, to read its CSS or to step over it. */
export function modesFor(syntax: Syntax, readsCss: boolean): Modes {
  const modes = Object.entries(listedModes(syntax, readsCss));
  return Object.fromEntries(modes.map(([mode, tokens]) => [mode, withoutShadowed(tokens)]));
}

/** The tokens that the parser may meet, from the lexers of all syntaxes. Plain CSS adds none that gets this far. */
export function sheetVocabulary(): TokenType[] {
  const modes = [true, false].flatMap((readsCss) => [listedModes('scss', readsCss), listedModes('indented', readsCss)]);
  return [...new Set(modes.flatMap(vocabularyOf))];
}
