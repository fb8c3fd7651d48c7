// Between statements the lexer is in `statement` mode. Each statement that computes enters a mode for its head,
// and the `;`, `{` or `}` after that head leaves it again.
import { createToken, Lexer, type TokenType } from 'chevrotain';
import { place, SassError } from '../../src/base/error.ts';
import { DEFAULT_LIMITS } from '../../src/base/limits.ts';
import { NO_MATCH, normalizeEscapes } from '../escapes.ts';
import { blankEnd } from '../expression/scanners.ts';
import {
  Comma,
  Comment,
  EnteringParen,
  EXPRESSION_TOKENS,
  MODES,
  PlainString,
  Whitespace,
} from '../expression/tokens.ts';
import type { Modes } from '../lexer.ts';
import { identifierEnd, MEMBER } from '../patterns.ts';
import type { Reading } from '../reading.ts';
import { ANY_CHARACTER, codesOf, lexing, literal, matched, NAME_STARTS, scanned } from '../token-factory.ts';

const leave = { pop_mode: true };

/** With its node and its closure, a token keeps as much memory as 400 characters, so a file may hold fewer. */
const CHARACTERS_PER_TOKEN = 12;

/** The end of the identifier at `start`, if it is one of the words. */
function keywordEnd(text: string, start: number, ...words: string[]): number {
  const end = identifierEnd(text, start);
  return end !== NO_MATCH && words.includes(normalizeEscapes(text.slice(start, end))) ? end : NO_MATCH;
}

function atRule(name: string, mode: string, words = [name.toLowerCase()]): TokenType {
  const label = words.map((word) => `@${word}`).join(' | ');
  return scanned(name, codesOf('@'), (text, start) => keywordEnd(text, start + 1, ...words), {
    label,
    push_mode: mode,
  });
}

/** A function whose name starts with two dashes is CSS's own. */
function functionRuleEnd(text: string, start: number): number {
  const end = keywordEnd(text, start + 1, 'function');
  return end !== NO_MATCH && text.startsWith('--', blankEnd(text, end)) ? NO_MATCH : end;
}

function elseIfEnd(text: string, start: number, { traits }: Reading): number {
  const end = keywordEnd(text, start + 1, 'else');
  if (end !== NO_MATCH) return keywordEnd(text, blankEnd(text, end), 'if');
  return traits.elseIfAsOneWord ? keywordEnd(text, start + 1, 'elseif') : NO_MATCH;
}

function rangeWordEnd(text: string, start: number): number {
  const end = identifierEnd(text, start);
  return /^(?:to|through)$/i.test(normalizeEscapes(text.slice(start, end))) ? end : NO_MATCH;
}

function targetEnd(text: string, start: number): number {
  if (text[start] === '$') return identifierEnd(text, start + 1);
  const end = identifierEnd(text, start);
  return end !== NO_MATCH && text.startsWith('.$', end) ? identifierEnd(text, end + 2) : NO_MATCH;
}

/** A whole style rule, declaration or CSS at-rule, up to its `;` or through its block. */
function cssEnd(text: string, start: number, { skipper }: Reading): number {
  if (text[start] === '$' || text.startsWith('/*', start)) return NO_MATCH;
  const stop = skipper.until(start, ';{}');
  if (text[stop] !== '{') return stop;
  const end = skipper.groupEnd(stop);
  return end > text.length ? NO_MATCH : end;
}

export const AtFunction = scanned('Function', codesOf('@'), functionRuleEnd, { label: '@function', push_mode: 'name' });
export const AtMixin = atRule('Mixin', 'name');
export const AtInclude = atRule('Include', 'name');
export const AtContent = atRule('Content', 'head');
export const AtReport = atRule('Report', 'head', ['return', 'debug', 'warn', 'error']);
export const AtIf = atRule('If', 'head');
export const AtElseIf = scanned('ElseIf', codesOf('@'), elseIfEnd, { label: '@else if', push_mode: 'head' });
export const AtElse = atRule('Else', 'head');
export const AtEach = atRule('Each', 'head');
export const AtFor = atRule('For', 'range');
export const AtWhile = atRule('While', 'head');
export const AtImport = atRule('Import', 'import');
export const AtUse = atRule('Use', 'head');
export const AtForward = atRule('Forward', 'head');
export const Target = scanned('AssignedVariable', [...codesOf('$'), ...NAME_STARTS], targetEnd, { push_mode: 'head' });
export const Css = scanned('PlainCss', ANY_CHARACTER, cssEnd);

export const Name = matched('Name', NAME_STARTS, MEMBER, { label: 'a name', ...leave, push_mode: 'head' });
export const Flag = scanned('Flag', codesOf('!'), (text, start) => keywordEnd(text, start + 1, 'default', 'global'), {
  label: '!default | !global',
});
export const RangeEnd = scanned('RangeEnd', codesOf('tT'), rangeWordEnd, {
  label: '"to" or "through"',
  ...leave,
  push_mode: 'head',
});
/** A `url()`, a media query or another modifier, any of which makes an import plain CSS. */
export const CssImport = scanned('CssImport', ANY_CHARACTER, (text, start, { skipper }) =>
  /^["'](?!(?:https?:)?\/\/)/.test(text.slice(start, start + 9)) ? NO_MATCH : skipper.until(start, ',;}'),
);

export const End = createToken({ name: 'End', label: '";"', pattern: Lexer.NA });
export const CloseBlock = createToken({ name: 'CloseBlock', label: '"}"', pattern: Lexer.NA });
export const OpenBlock = literal('OpenBlock', '{', leave);
const HEAD_ENDS = [
  literal('EndOfHead', ';', { categories: End, ...leave }),
  literal('CloseBlockAfterHead', '}', { categories: CloseBlock, ...leave }),
];

const HEAD = [Flag, EnteringParen, ...EXPRESSION_TOKENS, OpenBlock, ...HEAD_ENDS];

export const SHEET_CATEGORIES = [End, CloseBlock];

const UNGUARDED_MODES: Modes = {
  ...MODES,
  // The settings of `@forward` have flags inside their parentheses.
  expression: [Flag, ...(MODES.expression ?? [])],
  statement: [
    ...[Whitespace, Comment, literal('EmptyStatement', ';', { categories: End })],
    ...[literal('CloseBlockAfterStatement', '}', { categories: CloseBlock }), Target, AtFunction, AtMixin, AtInclude],
    ...[AtContent, AtReport, AtIf, AtElseIf, AtElse, AtEach, AtFor, AtWhile, AtImport, AtUse, AtForward, Css],
  ],
  name: [Whitespace, Comment, Name],
  head: HEAD,
  range: [RangeEnd, ...HEAD],
  import: [Whitespace, Comment, PlainString, Comma, ...HEAD_ENDS, CssImport],
};

/** Never matches. It stands first in every mode, to stop the lexer before a file's tokens outgrow memory. */
const Guard = scanned('Guard', ANY_CHARACTER, (_, start, __, earlier) => {
  const { limits, source } = lexing.reading;
  const most = Math.floor(Math.max(limits.sheetLength, DEFAULT_LIMITS.sheetLength) / CHARACTERS_PER_TOKEN);
  if (earlier.length <= most) return NO_MATCH;
  const error = new SassError(`This file has over ${most} tokens; a greater limits.sheetLength allows more.`);
  throw place(error, source, { start, end: start + 1 });
});

export const SHEET_MODES: Modes = Object.fromEntries(
  Object.entries(UNGUARDED_MODES).map(([mode, tokens]) => [mode, [Guard, ...tokens]]),
);
