// Merges the ends of two contexts, where `>`, `+` and `~` tie compound selectors to the subject.
import type { Component } from '../../../grammar/selector/ast.ts';
import { COST } from '../../base/costs.ts';
import type { Budget } from '../../base/limits.ts';
import { compoundCovers } from '../covers.ts';
import { intersectCompounds } from './compounds.ts';

/** The runs of components that may stand at one place in a merged selector. */
export type Alternatives = readonly (readonly Component[])[];

/** Siblings are nearest to the subject, then comes its parent, and then its other ancestors. */
function nearness(component: Component | undefined): number {
  if (!component?.combinators) return 0;
  return component.combinators === '>' ? 1 : 2;
}

/** Both components as one element, if there can be such an element. */
function asOne(first: Component, second: Component, budget: Budget): Alternatives {
  const compound = intersectCompounds(first.compound, second.compound, budget);
  return compound ? [[{ compound, combinators: second.combinators }]] : [];
}

/** `earlier` is any earlier sibling. It may be `other` itself or come before it, or after it if that is loose too. */
function placeEarlierSibling(earlier: Component, other: Component, budget: Budget): Alternatives {
  if (compoundCovers(earlier.compound, other.compound, budget)) return [[other]];
  if (other.combinators === '+') return [[earlier, other], ...asOne(earlier, other, budget)];
  if (compoundCovers(other.compound, earlier.compound, budget)) return [[earlier]];
  return [[earlier, other], [other, earlier], ...asOne(earlier, other, budget)];
}

/** For two components that are equally near. An element has only one parent, and one sibling just before it. */
function mergePeers(first: Component, second: Component, budget: Budget): Alternatives {
  if (first.combinators === '~') return placeEarlierSibling(first, second, budget);
  if (second.combinators === '~') return placeEarlierSibling(second, first, budget);
  return asOne(first, second, budget);
}

/**
 * Takes components off the ends of both contexts until each ends in a plain ancestor, and gives their places, farthest
 * from the subject first. Gives nothing if they contradict each other, as `a >` and `b >` do.
 */
export function takeNeighbors(left: Component[], right: Component[], budget: Budget): Alternatives[] | undefined {
  const places: Alternatives[] = [];
  for (;;) {
    budget.spend(COST.node);
    const [nearer, farther] = nearness(left.at(-1)) >= nearness(right.at(-1)) ? [left, right] : [right, left];
    const [component, other] = [nearer.at(-1), farther.at(-1)];
    if (!component?.combinators) return places.reverse();
    if (component.combinators.length > 1 || (other && other.combinators.length > 1)) return undefined;
    nearer.pop();
    if (other && nearness(other) === nearness(component)) {
      farther.pop();
      const merged = mergePeers(component, other, budget);
      if (merged.length === 0) return undefined;
      places.push(merged);
    } else {
      // A parent can serve as the other context's ancestor: `a.b >` and `a` give `a.b >`.
      if (other && component.combinators === '>' && compoundCovers(other.compound, component.compound, budget)) {
        farther.pop();
      }
      places.push([[component]]);
    }
  }
}
