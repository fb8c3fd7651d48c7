// The lexer skips whitespace, but in a few places it changes what Sass reads. These functions tell by the tokens' offsets.
import { type IToken, tokenMatcher } from 'chevrotain';
import { isWhitespace, normalizeEscapes } from '../../escapes.ts';
import type { Reading } from '../../reading.ts';
import { endOf, spanOf } from '../../token-factory.ts';
import type { Joint } from '../precedence.ts';
import * as t from '../tokens.ts';

const isWhitespaceAt = ({ source }: Reading, offset: number) => isWhitespace(source.text.charCodeAt(offset));

/**
 * Whether two tokens have nothing between them. Only then do they make one word, or a call.
 *
 *     a#{1}b    →  a1b
 *     a #{1}    →  a 1
 *     abs(-1)   →  1
 *     abs (-1)  →  abs -1
 */
export const areAdjacent = (token: IToken, next: IToken): boolean => endOf(token) === next.startOffset;

/**
 * Whether a sign belongs to the number after it, and so is no unary operator.
 *
 *     -1/2   →  -1/2
 *     - 1/2  →  -0.5
 */
export const signsNumber = (sign: IToken, next: IToken): boolean =>
  sign.image !== '/' && next.tokenType === t.Numeral && areAdjacent(sign, next);

/**
 * Whether a token that follows an operand starts the next item of a list, although it looks like an operator.
 * A minus does if it has whitespace before it and a number right after it. A percent sign does if no operand follows.
 *
 *     3 -2   →  3 -2
 *     3-2    →  1
 *     3 - 2  →  1
 *     3 +2   →  5
 *     3 %    →  3 %
 *     3 % 2  →  1
 */
export function startsListItem(
  token: IToken,
  next: IToken,
  startsOperand: (token: IToken) => boolean,
  reading: Reading,
): boolean {
  if (token.tokenType === t.Percent) return !startsOperand(next);
  return token.tokenType === t.Minus && signsNumber(token, next) && isWhitespaceAt(reading, token.startOffset - 1);
}

/**
 * What an operator between two tokens stands for. Dart Sass 2 refuses a `+` or `-` with a space only before it,
 * because that looks like a list.
 *
 *     3 -(2)  →  1
 *     3 -(2)  →  an error in Dart Sass 2
 *     1/2     →  1 / 2 in Dart Sass 2
 */
export function jointOf(previous: IToken, operator: IToken, next: IToken, reading: Reading): Joint {
  const { lopsidedOperators, slashDivides } = reading.traits;
  if (!tokenMatcher(operator, t.Sign)) return normalizeEscapes(operator.image) as Joint;
  if (operator.image === '/') return slashDivides ? '/' : 'slash';
  if (!lopsidedOperators && areAdjacent(operator, next) && isWhitespaceAt(reading, endOf(previous))) {
    const message = `Put a space after "${operator.image}" for an operation, or use parentheses for a sign.`;
    reading.fail(message, spanOf(operator));
  }
  return operator.image as Joint;
}

/**
 * Whether a number such as `.5` follows a word directly. Sass takes that dot for the one of `math.div`.
 *
 *     a .5  →  a 0.5
 *     a.5   →  an error
 */
export const isStrayDot = (last: IToken, next: IToken): boolean =>
  next.tokenType === t.Numeral && next.image[0] === '.' && areAdjacent(last, next);
