import {
  ANY_NAMESPACE,
  type Complex,
  type Component,
  type Compound,
  type SelectorList,
  type Simple,
  unprefixed,
} from '../../grammar/selector/ast.ts';
import { abridge, fail } from '../base/error.ts';
import type { Budget } from '../base/limits.ts';
import { isBogus, isElement, isPseudoElement, sameList, sameSimple, visit } from './inspect.ts';

// One selector covers another, or is its superselector, if it matches every element that the other does.

/** Pseudo-classes that match only elements that their selector matches. */
const NARROWING = /^(?:is|matches|where|any|nth-(?:last-)?child)$/;

const ANY_ELEMENT: Compound = [{ kind: '*', name: '', namespace: ANY_NAMESPACE }];

export function coversList(wide: SelectorList, narrow: SelectorList, budget: Budget): boolean {
  return narrow.every((complex) => wide.some((candidate) => coversComplex(candidate, complex, budget)));
}

export function coversComplex(wide: Complex, narrow: Complex, budget: Budget): boolean {
  budget.spend(1);
  return !wide.leading && !narrow.leading && coversComponents(wide.components, narrow.components, budget);
}

/** Matches each wide component with the first narrow one left that it covers, and the last with the last. */
export function coversComponents(wide: readonly Component[], narrow: readonly Component[], budget: Budget): boolean {
  const subject = narrow.at(-1);
  if (!subject || subject.combinators || wide.at(-1)?.combinators) return false;
  let start = 0;
  let previous = '';
  for (const [index, { compound, combinators }] of wide.entries()) {
    const remaining = wide.length - index;
    if (remaining > narrow.length - start || combinators.length > 1) return false;

    let end = start;
    for (; ; end++) {
      const candidate = narrow[end];
      budget.spend(1);
      if (!candidate || candidate.combinators.length > 1 || (remaining > 1 && end === narrow.length - 1)) return false;
      if (remaining === 1 && end < narrow.length - 1) continue;
      const covered = coversCompound(compound, candidate.compound, budget, () => narrow.slice(start, end));
      if (remaining === 1) return covered;
      if (covered) break;
    }

    // Only `~` can pass over components, and then only over siblings.
    const skipped = narrow.slice(start, end);
    if (previous && !skipped.every((other) => previous === '~' && coversCombinator('~', other.combinators)))
      return false;
    if (!coversCombinator(combinators, narrow[end]?.combinators)) return false;
    start = end + 1;
    previous = combinators;
    if (remaining === 2 && combinators) {
      const between = narrow.slice(start, -1);
      if (!between.every((other) => combinators === '~' && coversCombinator('~', other.combinators))) return false;
    }
  }
  return false;
}

function coversCombinator(wide: string, narrow: string | undefined): boolean {
  return wide === narrow || (wide === '' && narrow === '>') || (wide === '~' && narrow === '+');
}

/** `ancestors` gives the components before `narrow`, which a selector such as `:is(a b)` may need. */
export function coversCompound(
  wide: Compound,
  narrow: Compound,
  budget: Budget,
  ancestors: () => readonly Component[] = () => [],
): boolean {
  budget.spend(wide.length + narrow.length);
  const wideAt = wide.findIndex(isPseudoElement);
  const narrowAt = narrow.findIndex(isPseudoElement);
  const wideElement = wide[wideAt];
  const narrowElement = narrow[narrowAt];
  if (wideElement && narrowElement) {
    // A pseudo-element changes what is selected, so the parts on either side of it are compared apart.
    const coversPart = (widePart: Compound, narrowPart: Compound) =>
      !widePart.length || coversCompound(widePart, narrowPart.length ? narrowPart : ANY_ELEMENT, budget, ancestors);
    return (
      coversSimple(wideElement, narrowElement, budget) &&
      coversPart(wide.slice(0, wideAt), narrow.slice(0, narrowAt)) &&
      coversPart(wide.slice(wideAt + 1), narrow.slice(narrowAt + 1))
    );
  }
  if (wideElement || narrowElement) return false;
  if (wide.length > narrow.length && ![...wide, ...narrow].some(({ selector }) => selector)) return false;
  return wide.every((simple) =>
    simple.selector
      ? coversWithSelector(simple, simple.selector, narrow, budget, ancestors)
      : narrow.some((other) => coversSimple(simple, other, budget)),
  );
}

function coversSimple(wide: Simple, narrow: Simple, budget: Budget): boolean {
  if (sameSimple(wide, narrow, budget)) return true;
  if (wide.kind === '*' && (wide.namespace === ANY_NAMESPACE || (!isElement(narrow) && wide.namespace === undefined)))
    return true;
  if (isElement(wide) && isElement(narrow)) {
    return (
      (wide.kind === '*' || wide.name === narrow.name) &&
      (wide.namespace === ANY_NAMESPACE || wide.namespace === narrow.namespace)
    );
  }
  if (wide.kind === '::' && wide.selector) {
    // Sass overflows its stack here, so there is no answer to match.
    if (wide.name !== narrow.name) fail(`::${abridge(wide.name)}() cannot be compared with another pseudo-element.`);
    return !!narrow.selector && coversList(wide.selector, narrow.selector, budget);
  }
  if (!narrow.selector) return false;
  visit(narrow, budget);

  return (
    NARROWING.test(unprefixed(narrow.name)) &&
    narrow.selector.every(({ components }) =>
      components.at(-1)?.compound.some((inner) => coversSimple(wide, inner, budget)),
    )
  );
}

/** Whether a pseudo-class whose argument is `selector` covers a compound. */
function coversWithSelector(
  wide: Simple,
  selector: SelectorList,
  narrow: Compound,
  budget: Budget,
  ancestors: () => readonly Component[],
): boolean {
  const someNamesake = (test: (inner: SelectorList) => boolean) =>
    narrow.some((other) => {
      visit(wide, budget);
      return other.selector && other.name === wide.name && other.argument === wide.argument && test(other.selector);
    });
  const family = unprefixed(wide.name);
  if (family === 'current') return someNamesake((inner) => sameList(selector, inner, budget));
  if (family === 'not') {
    return selector.every(
      (complex) =>
        !isBogus(complex, budget) &&
        (excludes(narrow, complex.components.at(-1)?.compound ?? [], budget) ||
          someNamesake((inner) => coversList(inner, [complex], budget))),
    );
  }
  if (someNamesake((inner) => coversList(selector, inner, budget))) return true;
  if (wide.argument || !NARROWING.test(family)) return false;
  const components = [...ancestors(), { compound: narrow, combinators: '' }];
  budget.spend(components.length);
  return coversList(selector, [{ leading: '', components }], budget);
}

/** Whether two compounds name different types or different IDs, so that no element matches both. */
function excludes(first: Compound, second: Compound, budget: Budget): boolean {
  budget.spend(first.length * second.length);
  return first.some(
    (simple) =>
      (simple.kind === '' || simple.kind === '#') &&
      second.some((other) => other.kind === simple.kind && !sameSimple(simple, other, budget)),
  );
}
