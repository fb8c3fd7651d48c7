import { type CustomPatternMatcherFunc, createToken, type IToken, type ITokenConfig, type TokenType } from 'chevrotain';
import type { Limits } from '../src/base/limits.ts';
import type { Source } from '../src/base/source.ts';
import type { SyntaxTraits } from './expression/ast.ts';
import type { Lookahead } from './expression/special-functions.ts';
import { Skipper } from './skipper.ts';

export interface ReadOptions {
  readonly traits: SyntaxTraits;
  readonly limits: Limits;
}

/** One part of one source, while it is read. */
export class Reading implements Lookahead {
  readonly traits: SyntaxTraits;
  readonly limits: Limits;
  private cachedSkipper: Skipper | undefined = undefined;

  constructor(
    readonly source: Source,
    options: ReadOptions,
    readonly start = 0,
    readonly end = source.text.length,
  ) {
    this.traits = options.traits;
    this.limits = options.limits;
  }

  get skipper(): Skipper {
    this.cachedSkipper ??= new Skipper(this.source, this.limits, this.start, this.end);
    return this.cachedSkipper;
  }
}

/** Chevrotain passes patterns no state of ours, so the reading waits here. No user code runs during lexing. */
export const lexing = {} as { reading: Reading };

/** Gives the offset after a token. An offset that is not past `start` means no match. */
type Scanner = (text: string, start: number, lookahead: Lookahead, earlier: IToken[]) => number;

type Config = Omit<ITokenConfig, 'name' | 'pattern'>;

const codes = (count: number, code: (index: number) => number) => Array.from({ length: count }, (_, i) => code(i));

export const codesOf = (characters: string): number[] => codes(characters.length, (i) => characters.charCodeAt(i));

// Above 255, Chevrotain sorts characters into buckets of 255, so one code stands for each bucket.
const NON_ASCII = [...codes(129, (i) => 128 + i), ...codes(256, (i) => 255 * (i + 2))];

export const DIGITS = codesOf('0123456789');
export const LOWERCASE = codes(26, (i) => 0x61 + i);
export const NAME_STARTS = [...LOWERCASE, ...codes(26, (i) => 0x41 + i), ...codesOf('_-\\'), ...NON_ASCII];
export const ANY_CHARACTER = [...codes(128, (i) => i), ...NON_ASCII];

/** A token that is always the same text. */
export function literal(name: string, text: string, config?: Config): TokenType {
  return createToken({ name, pattern: text, label: `"${text}"`, ...config });
}

function custom(
  name: string,
  startCodes: number[],
  config: Config | undefined,
  pattern: CustomPatternMatcherFunc,
): TokenType {
  return createToken({ name, pattern, start_chars_hint: startCodes, line_breaks: false, ...config });
}

/** A token that a function recognizes. */
export function scanned(name: string, startCodes: number[], scan: Scanner, config?: Config): TokenType {
  return custom(name, startCodes, config, (text, start, earlier) => {
    const end = scan(text, start, lexing.reading, earlier);
    return end > start ? [text.slice(start, end)] : null;
  });
}

/** Like `scanned`, for a token that cannot start right after an interpolation, where its text continues a word. */
export function wordLike(name: string, startCodes: number[], scan: Scanner, config?: Config): TokenType {
  return custom(name, startCodes, config, (text, start, earlier) => {
    const end = scan(text, start, lexing.reading, earlier);
    if (end <= start) return null;
    const continuesWord = start > 0 && text.charCodeAt(start - 1) === 0x7d && text[start] !== '.';
    return continuesWord ? null : [text.slice(start, end)];
  });
}

export const endOf = (token: IToken): number => token.startOffset + token.image.length;

/** A token that a regular expression recognizes. */
export function matched(name: string, startCodes: number[], pattern: RegExp | string, config?: Config): TokenType {
  return createToken({
    name,
    pattern: new RegExp(pattern),
    start_chars_hint: startCodes,
    line_breaks: false,
    ...config,
  });
}
