import type { Lexer } from 'chevrotain';
import { place } from '../../src/base/error.ts';
import { limitError } from '../../src/base/limits.ts';
import type { Source, Span } from '../../src/base/source.ts';
import { createLexer, tokenize, vocabularyOf } from '../lexer.ts';
import { Reading, type ReadOptions } from '../reading.ts';
import type { Expression, SignatureNode } from './ast.ts';
import { ExpressionParser } from './expression-parser.ts';
import { CloseParen, EXPRESSION_TOKENS, MODES, OpenParen } from './tokens.ts';

export function createExpressionGrammar(validate = false): { lexer: Lexer; parser: ExpressionParser } {
  return {
    lexer: createLexer({ ...MODES, outermost: [OpenParen, CloseParen, ...EXPRESSION_TOKENS] }, 'outermost', validate),
    parser: new ExpressionParser(vocabularyOf(MODES), validate).analyze(),
  };
}

let shared: ReturnType<typeof createExpressionGrammar> | undefined;

function read<Result>(reading: Reading, rule: 'expression' | 'signature'): Result {
  const { source, start, end, limits } = reading;
  if (end - start > limits.sourceLength) throw place(limitError(limits, 'sourceLength'), source, { start, end });
  shared ??= createExpressionGrammar();
  const { lexer, parser } = shared;
  return parser.read(reading, tokenize(lexer, reading), parser[rule] as () => Result);
}

/** Parses a source, or the part of it within `span`. */
export function parseExpression(source: Source, options: ReadOptions, span?: Span): Expression {
  return read(new Reading(source, options, span?.start, span?.end), 'expression');
}

export function parseSignature(source: Source, options: ReadOptions): SignatureNode {
  return read(new Reading(source, options), 'signature');
}
