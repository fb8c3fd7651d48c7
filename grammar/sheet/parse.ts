import type { Lexer } from 'chevrotain';
import { place, SassError } from '../../src/base/error.ts';
import { limitError } from '../../src/base/limits.ts';
import type { Source } from '../../src/base/source.ts';
import { Variable } from '../expression/tokens.ts';
import { createLexer, tokenize, vocabularyOf } from '../lexer.ts';
import type { ReadOptions } from '../reading.ts';
import { spanOf } from '../token-factory.ts';
import type { Statement, Syntax } from './ast.ts';
import { rethrow } from './hints.ts';
import { modesFor } from './modes.ts';
import { checkPlainTokens, PlainCss } from './plain-css.ts';
import { SheetReading } from './reading.ts';
import { SheetParser } from './statement-parser.ts';
import { Name, Target } from './tokens.ts';

/** V8 hashes longer strings by their length alone, which would make every lookup compare them all. */
const MAX_NAME_LENGTH = 16_000;

/** Each syntax has a lexer that reads its CSS, and each but plain CSS one that steps over it. They share one parser. */
export const LEXERS: [syntax: Syntax, readsCss: boolean][] = [
  ['scss', false],
  ['scss', true],
  ['indented', false],
  ['indented', true],
  ['css', true],
];

export function createSheetLexer(syntax: Syntax, readsCss: boolean, validate = false): Lexer {
  return createLexer(modesFor(syntax, readsCss), 'statement', validate);
}

function createSheetParser(validate = false): SheetParser {
  const vocabulary = new Set(LEXERS.flatMap(([syntax, readsCss]) => vocabularyOf(modesFor(syntax, readsCss))));
  return new SheetParser([...vocabulary], validate).analyze();
}

export function createSheetGrammar(validate = false): { lexer: Lexer; parser: SheetParser } {
  return { lexer: createSheetLexer('scss', true, validate), parser: createSheetParser(validate) };
}

let sharedParser: SheetParser | undefined;
const sharedLexers = new Map<string, Lexer>();

function lexerFor({ syntax, readsCss }: SheetReading): Lexer {
  const key = `${syntax} ${readsCss}`;
  const lexer = sharedLexers.get(key) ?? createSheetLexer(syntax, readsCss);
  sharedLexers.set(key, lexer);
  return lexer;
}

function sheetParser(): SheetParser {
  sharedParser ??= createSheetParser();
  return sharedParser;
}

export function read(reading: SheetReading, parser = sheetParser()): Statement[] {
  const { source, limits, syntax } = reading;
  if (source.text.length > limits.sheetLength) {
    throw place(limitError(limits, 'sheetLength'), source, { start: 0, end: 1 });
  }
  const tokens = tokenize(lexerFor(reading), reading);
  const long = tokens.find(
    ({ image, tokenType }) => image.length > MAX_NAME_LENGTH && [Target, Variable, Name].includes(tokenType),
  );
  if (long) reading.fail(`A name has at most ${MAX_NAME_LENGTH} characters.`, spanOf(long));
  if (syntax === 'css') checkPlainTokens(tokens, reading);
  try {
    const statements = parser.read(reading, tokens, parser.sheet);
    return syntax === 'css' ? new PlainCss(reading).statements(statements) : statements;
  } catch (error) {
    if (error instanceof SassError) rethrow(error, tokens, reading);
    throw error;
  }
}

/** The statements of a file that compute. It steps over the CSS, and over any fault in it. */
export function parseSheet(source: Source, options: ReadOptions, syntax: Syntax = 'scss'): Statement[] {
  return syntax === 'css' ? [] : read(new SheetReading(source, options, syntax, false));
}

/** All the statements of a file. */
export function parseStylesheet(source: Source, options: ReadOptions, syntax: Syntax = 'scss'): Statement[] {
  return read(new SheetReading(source, options, syntax, true));
}
