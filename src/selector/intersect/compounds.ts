// The compound selector for the elements that match two others: `a:hover` and `.b` give `a.b:hover`.
// https://github.com/sass/sass/blob/main/spec/at-rules/extend.md#unifying-a-simple-selector
import { ANY_NAMESPACE, type Compound, type Simple } from '../../../grammar/selector/ast.ts';
import { createSimple } from '../../../grammar/selector/nodes.ts';
import { COST } from '../../base/costs.ts';
import type { Budget } from '../../base/limits.ts';
import { isSame } from '../covers.ts';
import { isElement, isPseudo, only } from '../shape.ts';

const isHost = ({ sign, name }: Simple) => sign === ':' && (name === 'host' || name === 'host-context');

/** The more exact of two names, where `wildcard` stands for any. Gives `false` for two that differ. */
function narrower<Name>(first: Name, second: Name, wildcard: Name): Name | false {
  if (first === wildcard) return second;
  return second === wildcard || second === first ? first : false;
}

/** A type or universal selector goes first, merged with the one that is there: `svg|*` and `*|a` give `svg|a`. */
function addElement(compound: Compound, element: Simple, budget: Budget): Compound | undefined {
  const [first, ...rest] = compound;
  if (first && isElement(first)) {
    const name = narrower(first.name, element.name, '');
    const namespace = narrower(first.namespace, element.namespace, ANY_NAMESPACE);
    if (name === false || namespace === false) return undefined;
    return [createSimple({ sign: name ? '' : '*', name, namespace }, budget), ...rest];
  }
  if (first && element.sign === '*') {
    if (isHost(first) && rest.length === 0) return undefined;
    if (typeof element.namespace !== 'string') return compound;
  }
  return [element, ...compound];
}

/** An ordinary selector goes before the pseudo selectors, and a pseudo-class before each pseudo-element. */
function insert(compound: Compound, simple: Simple): Compound {
  const firstPseudo = compound.findIndex(isPseudo);
  const goesBefore = (other: Simple, index: number) =>
    isPseudo(simple) ? other.isPseudoElement : index === firstPseudo;
  if (!compound.some(goesBefore)) return [...compound, simple];
  return compound.flatMap((other, index) => (goesBefore(other, index) ? [simple, other] : other));
}

function add(compound: Compound, simple: Simple, budget: Budget): Compound | undefined {
  budget.spend(COST.list + compound.length * COST.copiedItem);
  if (isElement(simple)) return addElement(compound, simple, budget);
  const sole = only(compound);
  if (isHost(simple)) {
    // The shadow host is outside the tree that ordinary selectors match.
    if (!compound.every((other) => other.selector || (isHost(other) && other.name === 'host'))) return undefined;
  } else if (sole && (sole.sign === '*' || isHost(sole))) {
    // These two have rules of their own, which apply whichever side they are on.
    return add([simple], sole, budget);
  }
  if (simple.sign === '#' && compound.some(({ sign, key }) => sign === '#' && key !== simple.key)) return undefined;
  if (compound.some((other) => isSame(other, simple, budget))) return compound;
  if (simple.isPseudoElement && compound.some((other) => other.isPseudoElement)) return undefined;
  return insert(compound, simple);
}

/** Gives nothing when no element can match both. */
export function intersectCompounds(first: Compound, second: Compound, budget: Budget): Compound | undefined {
  let ofElement: Compound | undefined = first;
  // The `:hover` of `::before:hover` describes the pseudo-element, so it has to stay after it.
  let ofPseudoElement: Compound | undefined = [];
  let isPastPseudoElement = false;
  for (const simple of second) {
    if (isPastPseudoElement && isPseudo(simple)) ofPseudoElement = add(ofPseudoElement, simple, budget);
    else ofElement = add(ofElement, simple, budget);
    if (!ofElement || !ofPseudoElement) return undefined;
    isPastPseudoElement ||= simple.isPseudoElement;
  }
  return [...ofElement, ...ofPseudoElement];
}
