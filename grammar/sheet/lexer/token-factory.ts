import { createToken, type ITokenConfig, type TokenType } from 'chevrotain';
import { NO_MATCH, normalizeEscapes } from '../../escapes.ts';
import { identifierEnd } from '../../patterns.ts';
import { startsInterpolation } from '../../scanner.ts';
import { ANY_CHARACTER, codesOf, lexing, scanned, type TokenEnd } from '../../token-factory.ts';

type Config = Omit<ITokenConfig, 'name' | 'pattern'>;

export const enter = (mode: string) => ({ push_mode: mode });
export const leave = { pop_mode: true };
export const switchTo = (mode: string) => ({ ...leave, ...enter(mode) });

/** A token that may be empty, because it only marks where something starts. `tokenEnd` declines with `NO_MATCH`. */
export function marker(name: string, tokenEnd: TokenEnd, config?: Config): TokenType {
  return createToken({
    name,
    pattern(text, start, earlier) {
      const end = tokenEnd(text, start, lexing.reading, earlier);
      return end === NO_MATCH ? null : [text.slice(start, end)];
    },
    start_chars_hint: ANY_CHARACTER,
    line_breaks: false,
    ...config,
  });
}

/** The end of the identifier at `start`, unless an interpolation goes on with it: `if#{$a}` is no `if`. */
function plainWordEnd(text: string, start: number): number {
  const end = identifierEnd(text, start);
  return end === NO_MATCH || startsInterpolation(text, end) ? NO_MATCH : end;
}

/** The end of the identifier at `start`, if it is `word`, perhaps spelled with escapes. */
export function keywordEnd(text: string, start: number, word: string): number {
  const end = text[start] === word[0] || text[start] === '\\' ? plainWordEnd(text, start) : NO_MATCH;
  return end !== NO_MATCH && normalizeEscapes(text.slice(start, end)) === word ? end : NO_MATCH;
}

/** Like `keywordEnd`, for a word that may be written in any case. */
export function caselessKeywordEnd(text: string, start: number, word: string): number {
  const end = plainWordEnd(text, start);
  return end !== NO_MATCH && normalizeEscapes(text.slice(start, end)).toLowerCase() === word ? end : NO_MATCH;
}

/** The token for `@word`, which enters `mode`. If `rest` is given, it goes on from the end of the word, or declines. */
export function atKeyword(name: string, word: string, mode: string, config?: Config, rest?: TokenEnd): TokenType {
  const tokenEnd: TokenEnd = (text, start, reading, earlier) => {
    const end = keywordEnd(text, start + 1, word);
    return rest && end !== NO_MATCH ? rest(text, end, reading, earlier) : end;
  };
  return scanned(name, codesOf('@'), tokenEnd, { label: `@${word}`, ...enter(mode), ...config });
}
