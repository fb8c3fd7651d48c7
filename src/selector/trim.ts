import type { Complex, SelectorList } from '../../grammar/selector/ast.ts';
import type { Budget } from '../base/limits.ts';
import { sameComplex } from './inspect.ts';
import { coversComplex } from './superselector.ts';

/** Sass leaves a longer list untrimmed, since trimming is quadratic. */
const MAX_TRIMMED = 100;

/** Drops the selectors that others cover. Of two equal ones, the first stays. */
export function trim(list: SelectorList, budget: Budget, isOriginal?: (complex: Complex) => boolean): SelectorList {
  if (list.length > MAX_TRIMMED) return list;
  const kept: Complex[] = [];
  let originalCount = 0;
  for (const [index, complex] of [...list.entries()].reverse()) {
    if (isOriginal?.(complex)) {
      const twin = kept.slice(0, originalCount).findIndex((other) => sameComplex(complex, other, budget));
      if (twin < 0) originalCount++;
      kept.unshift(...(twin < 0 ? [complex] : kept.splice(twin, 1)));
    } else if (![...kept, ...list.slice(0, index)].some((other) => coversComplex(other, complex, budget))) {
      kept.unshift(complex);
    }
  }
  return kept;
}
