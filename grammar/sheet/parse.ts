import type { IToken, Lexer } from 'chevrotain';
import { place, SassError } from '../../src/base/error.ts';
import { limitError } from '../../src/base/limits.ts';
import type { Source } from '../../src/base/source.ts';
import { spanOf } from '../base-parser.ts';
import { Invalid, Variable } from '../expression/tokens.ts';
import { createLexer, tokenize, vocabularyOf } from '../lexer.ts';
import { Reading, type ReadOptions } from '../token-factory.ts';
import type { Statement, Syntax } from './ast.ts';
import { SheetParser } from './statement-parser.ts';
import { End, Name, OpenBlock, SHEET_CATEGORIES, SHEET_MODES, Target } from './tokens.ts';

const INDENTED_SYNTAX = 'The indented syntax (.sass) is not supported; convert the file to SCSS.';

const UNPUNCTUATED = 'A ";" is missing, or this is the indented syntax (.sass), which is not supported.';

/** V8 hashes longer strings by their length alone, which would make every lookup compare them all. */
const MAX_NAME_LENGTH = 16_000;

export function createSheetGrammar(validate = false): { lexer: Lexer; parser: SheetParser } {
  return {
    lexer: createLexer(SHEET_MODES, 'statement', validate),
    parser: new SheetParser([...SHEET_CATEGORIES, ...vocabularyOf(SHEET_MODES)], validate).analyze(),
  };
}

let shared: ReturnType<typeof createSheetGrammar> | undefined;

/** Several lines of statements, with never a semicolon or a block among them. */
function looksIndented({ text }: Source, tokens: IToken[]): boolean {
  const hasPunctuation = tokens.some(
    ({ tokenType, image }) => tokenType === OpenBlock || tokenType.CATEGORIES?.includes(End) || /[^#]\{/.test(image),
  );
  return (
    !hasPunctuation &&
    !/;[ \t\r]*$/m.test(text) &&
    /\S[ \t\r]*\n(?:[$@=+]|[ \t]+(?:[@+]|\$?[\w-]+: ))/.test(text.replace(/\n{2,}/g, '\n'))
  );
}

/** The lexer gives up at the start of a CSS rule only if its block has no end. */
function unclosedRule({ text }: Source, tokens: IToken[]): IToken | undefined {
  const stop = tokens.findIndex(({ tokenType }) => tokenType === Invalid);
  const [previous, last] = [tokens[stop - 1], tokens[stop]];
  if (!last || last.image === '$' || text.startsWith('/*', last.startOffset)) return undefined;
  return !previous || /[;{}]$/.test(previous.image) ? last : undefined;
}

export function parseSheet(source: Source, options: ReadOptions, syntax: Syntax = 'scss'): Statement[] {
  if (syntax === 'indented') throw place(new SassError(INDENTED_SYNTAX), source, { start: 0, end: 1 });
  if (source.text.length > options.limits.sheetLength) {
    throw place(limitError(options.limits, 'sheetLength'), source, { start: 0, end: 1 });
  }
  shared ??= createSheetGrammar();
  const { lexer, parser } = shared;
  const reading = new Reading(source, options);
  const tokens = tokenize(lexer, reading);
  const long = tokens.find(
    ({ image, tokenType }) => image.length > MAX_NAME_LENGTH && [Target, Variable, Name].includes(tokenType),
  );
  if (long) throw place(new SassError(`A name has at most ${MAX_NAME_LENGTH} characters.`), source, spanOf(long));
  try {
    return parser.read(reading, tokens, parser.sheet);
  } catch (error) {
    if (!(error instanceof SassError) || error.message.includes('limits.')) throw error;
    if (looksIndented(source, tokens)) throw place(new SassError(UNPUNCTUATED), source, error.span);
    const rule = unclosedRule(source, tokens);
    throw rule?.startOffset === error.span.start
      ? place(new SassError('The block of this rule is never closed.'), source, spanOf(rule))
      : error;
  }
}
