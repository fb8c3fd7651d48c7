// How the tokens of a .css file differ from those of SCSS.
import { Lexer, type TokenType } from 'chevrotain';
import { NO_MATCH } from '../../escapes.ts';
import * as t from '../../expression/tokens.ts';
import type { Modes } from '../../lexer.ts';
import { loudCommentEnd, silentCommentEnd } from '../../scanner.ts';
import { codesOf, scanned } from '../../token-factory.ts';
import { ColonBeforeScript, CommentsBeforeElse, SilentComment } from './css-tokens.ts';
import * as s from './tokens.ts';

/** In a value, `//` is two slashes. */
const LoudComment = scanned('SkippedLoudComment', codesOf('/'), loudCommentEnd, { group: Lexer.SKIPPED });

const RefusedComment = scanned('RefusedComment', codesOf('/'), silentCommentEnd);

const CommentBeforeValue = scanned('CommentBeforeValue', codesOf('/'), (text, start, _, earlier) =>
  earlier.at(-1)?.tokenType === ColonBeforeScript ? silentCommentEnd(text, start) : NO_MATCH,
);

export const SILENT_COMMENTS = [RefusedComment, CommentBeforeValue];

/** Without these tokens, `and` and `not` are ordinary words, and `@use` and `@else` are unknown at-rules. */
const DROPPED = [t.Not, s.AtUse, s.AtForward, ...s.ELSES, CommentsBeforeElse];

const isOperatorWord = ({ CATEGORIES = [] }: TokenType) =>
  CATEGORIES.includes(t.Operator) && (CATEGORIES.includes(t.Identifier) || CATEGORIES.includes(t.FunctionName));

function replacementsOf(type: TokenType, mode: TokenType[]): TokenType[] {
  if (type === SilentComment) return [RefusedComment];
  if (type === t.Comment) return [LoudComment, mode.includes(t.Numeral) ? CommentBeforeValue : RefusedComment];
  return DROPPED.includes(type) || isOperatorWord(type) ? [] : [type];
}

export function inPlainCss(modes: Modes): Modes {
  return Object.fromEntries(
    Object.entries(modes).map(([name, mode]) => [name, mode.flatMap((type) => replacementsOf(type, mode))]),
  );
}
