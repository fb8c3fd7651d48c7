import { createTokenInstance, type IToken, Lexer, type TokenType } from 'chevrotain';
import { CATEGORIES, Invalid } from './expression/tokens.ts';
import type { Reading } from './reading.ts';
import { lexing } from './token-factory.ts';

export type Modes = Record<string, TokenType[]>;

export function createLexer(modes: Modes, defaultMode: string, validate = false): Lexer {
  return new Lexer(
    { modes, defaultMode },
    { positionTracking: 'onlyOffset', ensureOptimizations: true, recoveryEnabled: false, skipValidations: !validate },
  );
}

export function vocabularyOf(modes: Modes): TokenType[] {
  return [...new Set([...CATEGORIES, ...Object.values(modes).flat()])];
}

/** The tokens of a reading, with offsets into its whole source. An `Invalid` token marks where no token matched. */
export function tokenize(lexer: Lexer, reading: Reading): IToken[] {
  const { source, start, end } = reading;
  const text = source.text.slice(start, end);
  lexing.reading = reading;
  const { tokens, errors } = lexer.tokenize(text);
  const stop = errors[0];
  if (stop) {
    const character = String.fromCodePoint(text.codePointAt(stop.offset) ?? 0);
    tokens.push(createTokenInstance(Invalid, character, stop.offset, 0, 0, 0, 0, 0));
  }
  if (start > 0) for (const token of tokens) token.startOffset += start;
  return tokens;
}
