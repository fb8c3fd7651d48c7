// https://drafts.csswg.org/css-animations-1/#typedef-keyframe-selector
import { COST } from '../../src/base/costs.ts';
import { abridge, fail } from '../../src/base/error.ts';
import type { Budget } from '../../src/base/limits.ts';
import { NO_MATCH, resolveEscapes } from '../escapes.ts';
import { identifierEnd } from '../patterns.ts';
import { blankEnd } from '../scanner.ts';

/** Sass asks for no digit on either side of the point, so `1.%` passes. */
const PERCENTAGE = /\+?(?:\d+(?:\.\d*)?|\.\d*)(?:e[+-]?\d+)?%/iy;

/** The keyword or percentage at an offset, in lowercase, and the offset after it. */
function selectorAt(text: string, start: number): [selector: string, end: number] | undefined {
  const wordEnd = identifierEnd(text, start);
  if (wordEnd !== NO_MATCH) {
    const word = resolveEscapes(text.slice(start, wordEnd)).toLowerCase();
    return word === 'from' || word === 'to' ? [word, wordEnd] : undefined;
  }
  PERCENTAGE.lastIndex = start;
  const percentage = PERCENTAGE.exec(text)?.[0];
  return percentage ? [percentage.toLowerCase(), start + percentage.length] : undefined;
}

/** Reads the selectors of a block in `@keyframes`: `FROM,50%` gives `from` and `50%`. */
export function parseKeyframeSelectors(text: string, budget: Budget): string[] {
  budget.spend(text.length * COST.scannedCharacter);
  const selectors: string[] = [];
  for (let found = selectorAt(text, blankEnd(text, 0)); found; ) {
    budget.spend(COST.entry);
    selectors.push(found[0]);
    const next = blankEnd(text, found[1]);
    if (next === text.length) return selectors;
    found = text[next] === ',' ? selectorAt(text, blankEnd(text, next + 1)) : undefined;
  }
  fail(`"${abridge(text.trim())}" is not a keyframe selector: write "from", "to" or percentages, with commas between.`);
}
