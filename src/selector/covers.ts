// A selector covers another if it matches every element that the other matches: `a` covers `nav a.b`. Sass calls the
// wider one a superselector. The test is cautious, and says no where it cannot tell.
import {
  ANY_NAMESPACE,
  type Combinators,
  type Complex,
  type Component,
  type Compound,
  type SelectorList,
  type Simple,
  unprefixed,
} from '../../grammar/selector/ast.ts';
import { createSimple } from '../../grammar/selector/nodes.ts';
import { COST } from '../base/costs.ts';
import type { Budget } from '../base/limits.ts';
import { isBogus } from './bogus.ts';
import { isElement, isPseudo, isPseudoClass, subjectOf } from './shape.ts';

type Chain = readonly Component[];

/** These match an element that one of their selectors matches. */
const ANY_OF = ['is', 'matches', 'any', 'where'];
/** These match only such elements, though perhaps not all of them. */
const SOME_OF = [...ANY_OF, 'nth-child', 'nth-last-child'];

/** The combinators of a narrow selector that each combinator of a wide one allows: a child is also a descendant. */
const ALLOWED: Readonly<Record<Combinators, readonly Combinators[]>> = {
  '': ['', '>'],
  '>': ['>'],
  '~': ['~', '+'],
  '+': ['+'],
};

const allows = (wide: Combinators, narrow: Combinators) => ALLOWED[wide]?.includes(narrow) ?? false;

/** Whether the wide selector's combinator reaches past this component: `a b` covers `a x b`, but `a > b` does not. */
function reachesPast(wide: Combinators, { combinators }: Component): boolean {
  return wide === '' ? combinators.length < 2 : wide === '~' && allows(wide, combinators);
}

export function listCovers(wide: SelectorList, narrow: SelectorList, budget: Budget): boolean {
  return narrow.every((complex) => wide.some((candidate) => covers(candidate, complex, budget)));
}

export function covers(wide: Complex, narrow: Complex, budget: Budget): boolean {
  budget.spend(COST.operator);
  return !wide.leading && !narrow.leading && chainCovers(wide.components, narrow.components, budget);
}

/** Whether whatever is inside or after `narrow` is also inside or after `wide`. */
export function coversAsContext(wide: Chain, narrow: Chain, budget: Budget): boolean {
  budget.spend(COST.node + (wide.length + narrow.length) * COST.copiedItem);
  const subject = { compound: [createSimple({ sign: '%', name: '' }, budget)], combinators: '' };
  return chainCovers([...wide, subject], [...narrow, subject], budget);
}

/**
 * Pairs each wide component with a narrow one that it covers, from left to right. The last is paired with the last,
 * and every other with the first that fits. No pair is reconsidered, so `a > b` is not found to cover `a a > b`.
 */
function chainCovers(wide: Chain, narrow: Chain, budget: Budget): boolean {
  if (wide.length > narrow.length || wide.at(-1)?.combinators !== '' || narrow.at(-1)?.combinators !== '') return false;
  let next = 0;
  let reach: Combinators = '';
  for (const [index, { compound, combinators }] of wide.entries()) {
    const isLast = index === wide.length - 1;
    const passed: Component[] = [];
    for (;;) {
      budget.spend(COST.operator);
      const partner = narrow[next++];
      if (!partner) return false;
      if (isLast === (next === narrow.length) && compoundCovers(compound, partner.compound, budget, passed)) {
        if (!allows(combinators, partner.combinators)) return false;
        break;
      }
      if (!reachesPast(reach, partner)) return false;
      passed.push(partner);
    }
    reach = combinators;
  }
  return true;
}

const isPseudoElement = (simple: Simple) => simple.isPseudoElement;
const isPlain = (simple: Simple) => !simple.selector && !simple.isPseudoElement;

/** `before` is what precedes `narrow` in its selector, which lets `:is(a b)` cover the `b` of `a b`. */
export function compoundCovers(wide: Compound, narrow: Compound, budget: Budget, before: Chain = []): boolean {
  budget.spend((wide.length + narrow.length) * COST.copiedItem);
  // Sass counts before it compares, so `.a.a` does not cover `.a`.
  if (wide.length > narrow.length && wide.every(isPlain) && narrow.every(isPlain)) return false;
  const impliesAll = (part: Compound, conditions: Compound) =>
    conditions.every((condition) => implies(part, condition, before, budget));
  const wideAt = wide.findIndex(isPseudoElement);
  const narrowAt = narrow.findIndex(isPseudoElement);
  const [widePseudo, narrowPseudo] = [wide[wideAt], narrow[narrowAt]];
  if (!widePseudo || !narrowPseudo) return widePseudo === narrowPseudo && impliesAll(narrow, wide);

  // A pseudo-element is another element. What comes before it and what comes after it are compared apart.
  const partCovers = (widePart: Compound, narrowPart: Compound) => {
    const known = narrowPart.length > 0 ? narrowPart : [createSimple(EVERYTHING, budget)];
    return widePart.length === 0 || compoundCovers(widePart, known, budget, before);
  };
  return (
    (isSame(widePseudo, narrowPseudo, budget) || argumentCovers(widePseudo, narrowPseudo, budget)) &&
    partCovers(wide.slice(0, wideAt), narrow.slice(0, narrowAt)) &&
    partCovers(wide.slice(wideAt + 1), narrow.slice(narrowAt + 1))
  );
}

const EVERYTHING = { sign: '*', name: '', namespace: ANY_NAMESPACE } as const;

export function isSame(first: Simple, second: Simple, budget: Budget): boolean {
  budget.spend(COST.operand + Math.min(first.key.length, second.key.length) * COST.scannedCharacter * COST.operand);
  return first.key === second.key;
}

/** Whether both are the same pseudo selector, and the first holds the wider selector: `:has(a, b)` and `:has(a)`. */
function argumentCovers(wide: Simple, narrow: Simple, budget: Budget): boolean {
  const isTwin = wide.text === narrow.text;
  return isTwin && !!wide.selector && !!narrow.selector && listCovers(wide.selector, narrow.selector, budget);
}

/** Whether every element that matches `compound` meets `condition`. */
function implies(compound: Compound, condition: Simple, before: Chain, budget: Budget): boolean {
  const { selector } = condition;
  if (!selector) return compound.some((simple) => simpleImplies(simple, condition, budget));
  budget.spend(COST.node + (compound.length + before.length) * COST.copiedItem);
  const family = unprefixed(condition.name);
  if (family === 'current') return compound.some((simple) => isSame(simple, condition, budget));
  if (family === 'not') {
    return selector.every((excluded) => compound.some((simple) => rulesOut(simple, excluded, condition, budget)));
  }
  if (compound.some((simple) => argumentCovers(condition, simple, budget))) return true;
  if (!ANY_OF.includes(family)) return false;
  const chain = [...before, { compound, combinators: '' }];
  return selector.some(({ leading, components }) => !leading && chainCovers(components, chain, budget));
}

/** Whether no element matches both: `a` rules out `b`, `#a` rules out `#b`, and `:not(.a)` rules out `.a.b`. */
function rulesOut(simple: Simple, excluded: Complex, negation: Simple, budget: Budget): boolean {
  budget.spend(COST.operator);
  if (isBogus(excluded, budget)) return false;
  if (isPseudo(simple)) return simple.name === negation.name && listCovers(simple.selector ?? [], [excluded], budget);
  const isExclusive = simple.sign === '' || simple.sign === '#';
  return (
    isExclusive && subjectOf(excluded).some((other) => other.sign === simple.sign && !isSame(other, simple, budget))
  );
}

/** For a condition that holds no selector. */
function simpleImplies(simple: Simple, condition: Simple, budget: Budget): boolean {
  if (isSame(simple, condition, budget)) return true;
  if (isElement(condition)) {
    const { sign, name, namespace } = condition;
    const hasName = sign === '*' || (simple.sign === '' && simple.name === name);
    // What names no element, such as `.a`, is in the default namespace.
    const hasNamespace =
      namespace === ANY_NAMESPACE || namespace === (isElement(simple) ? simple.namespace : undefined);
    if (hasName && hasNamespace) return true;
  }
  if (!simple.selector || !isPseudoClass(simple, SOME_OF)) return false;
  return simple.selector.every((option) => subjectOf(option).some((inner) => simpleImplies(inner, condition, budget)));
}
