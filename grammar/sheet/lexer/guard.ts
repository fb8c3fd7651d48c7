// Stops the lexer before the tokens of a long file outgrow memory.
import { DEFAULT_LIMITS } from '../../../src/base/limits.ts';
import { NO_MATCH } from '../../escapes.ts';
import type { Modes } from '../../lexer.ts';
import { ANY_CHARACTER, scanned } from '../../token-factory.ts';

/** With its node and its closure, a token keeps as much memory as 400 characters, so a file may hold fewer. */
const CHARACTERS_PER_TOKEN = 12;

/** Some tokens are empty, so a text may have more tokens than characters, but not three times as many. */
export const needsGuard = (text: string): boolean =>
  3 * text.length > DEFAULT_LIMITS.sheetLength / CHARACTERS_PER_TOKEN;

/** Of two tokens in a row, one starts with an ASCII character or has one before it. */
const ASCII = ANY_CHARACTER.filter((code) => code < 128);

/** Never matches, but is asked before every other token. */
const Guard = scanned('Guard', ASCII, (_, start, reading, earlier) => {
  const most = Math.floor(Math.max(reading.limits.sheetLength, DEFAULT_LIMITS.sheetLength) / CHARACTERS_PER_TOKEN);
  if (earlier.length <= most) return NO_MATCH;
  const span = { start, end: start + 1 };
  return reading.fail(`This file has over ${most} tokens; a greater limits.sheetLength allows more.`, span);
});

export const guarded = (modes: Modes): Modes =>
  Object.fromEntries(Object.entries(modes).map(([mode, tokens]) => [mode, [Guard, ...tokens]]));
