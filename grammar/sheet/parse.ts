import type { Lexer } from 'chevrotain';
import { place, SassError } from '../../src/base/error.ts';
import { limitError } from '../../src/base/limits.ts';
import type { Source } from '../../src/base/source.ts';
import { Variable } from '../expression/tokens.ts';
import { createLexer, tokenize } from '../lexer.ts';
import type { ReadOptions } from '../reading.ts';
import { spanOf } from '../token-factory.ts';
import type { Statement, Syntax } from './ast.ts';
import { rethrow } from './hints.ts';
import { guarded, needsGuard } from './lexer/guard.ts';
import { modesFor, sheetVocabulary } from './lexer/modes.ts';
import { Name, Target } from './lexer/tokens.ts';
import { checkPlainTokens, PlainCss } from './plain-css.ts';
import { SheetReading } from './reading.ts';
import { SheetParser } from './rules/statement-parser.ts';

/** V8 hashes longer strings by their length alone, which would make every lookup compare them all. */
const MAX_NAME_LENGTH = 16_000;

/** Each syntax has a lexer that reads its CSS, and one that steps over it. They all feed one parser. */
export function createSheetLexer(syntax: Syntax, readsCss: boolean, validate = false, isGuarded = true): Lexer {
  const modes = modesFor(syntax, readsCss);
  return createLexer(isGuarded ? guarded(modes) : modes, 'statement', validate);
}

function createSheetParser(validate = false): SheetParser {
  return new SheetParser(sheetVocabulary(), validate).analyze();
}

export function createSheetGrammar(validate = false): { lexer: Lexer; parser: SheetParser } {
  return { lexer: createSheetLexer('scss', true, validate), parser: createSheetParser(validate) };
}

let sharedParser: SheetParser | undefined;
const sharedLexers = new Map<string, Lexer>();

function lexerFor({ syntax, readsCss, source }: SheetReading): Lexer {
  const isGuarded = needsGuard(source.text);
  const key = `${syntax} ${readsCss} ${isGuarded}`;
  const lexer = sharedLexers.get(key) ?? createSheetLexer(syntax, readsCss, false, isGuarded);
  sharedLexers.set(key, lexer);
  return lexer;
}

function read(reading: SheetReading): Statement[] {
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
  sharedParser ??= createSheetParser();
  try {
    const statements = sharedParser.read(reading, tokens, sharedParser.sheet);
    return syntax === 'css' ? new PlainCss(reading).statements(statements) : statements;
  } catch (error) {
    if (error instanceof SassError) rethrow(error, tokens, reading);
    throw error;
  }
}

export interface ParsedSheet {
  readonly statements: readonly Statement[];
  /** Whether the file has no CSS, so that `parseStylesheet()` would give the same statements. */
  readonly isWhole: boolean;
}

/** The statements of a file that compute. It steps over the CSS, and over any fault in it. */
export function parseSheet(source: Source, options: ReadOptions, syntax: Syntax = 'scss'): ParsedSheet {
  if (syntax === 'css') return { statements: [], isWhole: false };
  const reading = new SheetReading(source, options, syntax, false);
  const statements = read(reading);
  // The lexer drops loud comments without a trace.
  return { statements, isWhole: reading.isWhole && syntax === 'scss' && !source.text.includes('/*') };
}

/** All the statements of a file. */
export function parseStylesheet(source: Source, options: ReadOptions, syntax: Syntax = 'scss'): Statement[] {
  return read(new SheetReading(source, options, syntax, true));
}
