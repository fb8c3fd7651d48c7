// What becomes of a pseudo selector once the selector in it has been extended.
// https://github.com/sass/sass/blob/main/spec/at-rules/extend.md#extending-a-simple-selector
import { type Complex, type SelectorList, type Simple, unprefixed } from '../../../grammar/selector/ast.ts';
import { fail } from '../../base/error.ts';
import type { Budget } from '../../base/limits.ts';
import { withSelector } from '../combine.ts';
import { isPseudoClass, soleSimple } from '../shape.ts';

/** Each level of these goes to another element, so `:has(:has(a))` is not `:has(a)`. */
const KEEP_LEVELS = ['has', 'host', 'host-context', 'slotted'];

export function nonEmpty(list: SelectorList): SelectorList {
  return list.length > 0 ? list : fail('Extending or replacing leaves a selector list with nothing in it.');
}

/** A pseudo selector that stands alone in another is opened up if that means the same, and is otherwise dropped. */
function openUp(complex: Complex, outer: Simple): SelectorList {
  const inner = soleSimple(complex);
  const family = unprefixed(outer.name);
  if (!inner?.selector || KEEP_LEVELS.includes(family)) return [complex];
  const meansTheSame = family === 'not' ? isPseudoClass(inner, ['is', 'matches', 'where']) : inner.text === outer.text;
  return meansTheSame ? inner.selector : [];
}

/** The simple selectors that take the place of `pseudo`, all in one compound. None means that it stays as it is. */
export function refill(pseudo: Simple, written: SelectorList, extended: SelectorList, budget: Budget): Simple[] {
  const isNegation = unprefixed(pseudo.name) === 'not';
  // Old browsers allow only one compound selector in `:not()`, and extending must not break a rule that they can read.
  const isCompound = ({ components }: Complex) => components.length <= 1;
  const staysCompound = isNegation && written.every(isCompound) && extended.some(isCompound);
  const list = (staysCompound ? extended.filter(isCompound) : extended).flatMap((complex) => openUp(complex, pseudo));
  if (isNegation && written.length === 1) return list.map((complex) => withSelector(pseudo, [complex], budget));
  return [withSelector(pseudo, nonEmpty(list), budget)];
}
