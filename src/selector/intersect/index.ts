// The selectors for the elements that match several others. A complex selector is a subject, its last compound
// selector, in a context, which is all that comes before. Subjects become one compound; contexts are merged around it.
// https://github.com/sass/sass/blob/main/spec/at-rules/extend.md#limitations
import type { Combinators, Complex, Component, Compound, Simple } from '../../../grammar/selector/ast.ts';
import { keyOfComponents } from '../../../grammar/selector/nodes.ts';
import { COST } from '../../base/costs.ts';
import { fail } from '../../base/error.ts';
import type { Budget } from '../../base/limits.ts';
import { isBeyondRepair } from '../bogus.ts';
import { combinations, complexOf, join } from '../combine.ts';
import { coversAsContext } from '../covers.ts';
import { isPseudoClass, only, subjectOf, trailingOf } from '../shape.ts';
import { commonSubsequence } from './common-subsequence.ts';
import { intersectCompounds } from './compounds.ts';
import { type Alternatives, takeNeighbors } from './neighbors.ts';

/** Components that `>`, `+` or `~` tie together, so that nothing can go between them. */
type Run = readonly Component[];

const ROOTS = ['root', 'scope', 'host', 'host-context'];

/** The one combinator that all those with a combinator have, or nothing if they differ. */
function agreed(combinators: readonly Combinators[]): Combinators | undefined {
  const first = combinators.find(Boolean) ?? '';
  return first.length < 2 && combinators.every((other) => !other || other === first) ? first : undefined;
}

/** Gives no selector when no element can match them all. */
export function intersect(selectors: readonly Complex[], budget: Budget): readonly Complex[] {
  if (selectors.length < 2) return selectors;
  budget.spend(selectors.length * COST.node);
  if (selectors.some((selector) => selector.components.length === 0 || isBeyondRepair(selector, budget))) return [];
  const hasContext = ({ components }: Complex) => components.length > 1;
  const leading = agreed(selectors.map((selector) => (hasContext(selector) ? '' : selector.leading)));
  const combinators = agreed(selectors.map(trailingOf));
  const compound = selectors
    .map((selector): Compound | undefined => subjectOf(selector))
    .reduce((all, next) => all && next && intersectCompounds(all, next, budget));
  if (!compound || leading === undefined || combinators === undefined) return [];

  const lineBreak = selectors.some((selector) => selector.lineBreak);
  const subject = complexOf([{ compound, combinators }], leading, lineBreak);
  const contexts = selectors.filter(hasContext).map((one) => complexOf(one.components.slice(0, -1), one.leading));
  const last = contexts.pop();
  return chain([...contexts, last ? join(last, subject, budget) : subject], budget);
}

/** Puts each selector's subject in the context of the one before, as well as its own: `a`, `b c` give `a b c, b a c`. */
export function chain([first, ...rest]: readonly Complex[], budget: Budget): readonly Complex[] {
  let results = first ? [first] : [];
  for (const next of rest) {
    if (next.components.length < 2) {
      results = results.map((result) => join(result, next, budget));
    } else {
      const context = complexOf(next.components.slice(0, -1), next.leading, next.lineBreak);
      const subject = complexOf(next.components.slice(-1));
      const merged = results.flatMap((result) => mergeContexts(result, context, budget));
      results = merged.map((result) => join(result, subject, budget));
    }
  }
  return results;
}

/** A merged context has three stretches: a root, the ancestors, and the neighbors of the subject. */
function mergeContexts(first: Complex, second: Complex, budget: Budget): Complex[] {
  budget.spend((first.components.length + second.components.length) * COST.node);
  const [left, right] = [[...first.components], [...second.components]];
  const leading = agreed([first.leading, second.leading]);
  const neighbors = takeNeighbors(left, right, budget);
  if (leading === undefined || !neighbors || !shareRoot(left, right, budget)) return [];
  const places = [...placeAncestors(runsOf(left), runsOf(right), budget), ...neighbors];
  return combinations(places, budget).map((runs) => {
    const components = runs.flat();
    budget.spend(COST.node + components.length * COST.copiedItem);
    return complexOf(components, leading, first.lineBreak || second.lineBreak);
  });
}

/** Nothing is outside `:root`, so if one context starts with it, both must. Says whether that is possible. */
function shareRoot(left: Component[], right: Component[], budget: Budget): boolean {
  const takeRoot = (context: Component[]) =>
    context[0]?.compound.some((simple) => isPseudoClass(simple, ROOTS)) ? context.shift() : undefined;
  const [leftRoot, rightRoot] = [takeRoot(left), takeRoot(right)];
  const root = leftRoot ?? rightRoot;
  if (!root) return true;
  const compound =
    leftRoot && rightRoot ? intersectCompounds(root.compound, rightRoot.compound, budget) : root.compound;
  if (!compound) return false;
  left.unshift({ compound, combinators: root.combinators });
  right.unshift({ compound, combinators: (rightRoot ?? root).combinators });
  return true;
}

function runsOf(components: readonly Component[]): Run[] {
  const runs: Run[] = [];
  let start = 0;
  for (const [index, { combinators }] of components.entries()) {
    if (combinators) continue;
    runs.push(components.slice(start, index + 1));
    start = index + 1;
  }
  return start < components.length ? [...runs, components.slice(start)] : runs;
}

/** The ancestors that both sides share are written once. Between them, either side's own ancestors may come first. */
function placeAncestors(left: Run[], right: Run[], budget: Budget): Alternatives[] {
  const places: Alternatives[] = [];
  const shared = commonSubsequence(right, left, (first, second) => sharedRun(first, second, budget), budget);
  for (const anchor of [...shared, undefined]) {
    const takeOwn = (runs: Run[]) => {
      const at = anchor ? runs.findIndex((run) => coversAsContext(run, anchor, budget)) : -1;
      const own = runs.splice(0, at < 0 ? runs.length : at).flat();
      // Dart Sass stops here too, when an anchor that was merged from two runs has taken the place of a later one.
      if (!runs.shift() && anchor)
        fail('These selectors share an ID or a pseudo-element in a way that cannot be merged.');
      return own;
    };
    const [first, second] = [takeOwn(left), takeOwn(right)];
    const inOrder = [...first, ...second];
    places.push(first.length > 0 && second.length > 0 ? [inOrder, [...second, ...first]] : [inOrder]);
    if (anchor) places.push([anchor]);
  }
  return places;
}

/** The one run that serves for two: the narrower, or both at once if they name the same ID or pseudo-element. */
function sharedRun(first: Run, second: Run, budget: Budget): Run | undefined {
  if (keyOfComponents(first, budget) === keyOfComponents(second, budget)) return first;
  if (coversAsContext(first, second, budget)) return second;
  if (coversAsContext(second, first, budget)) return first;
  const uniqueIn = (run: Run): Simple[] =>
    run.flatMap(({ compound }) => compound.filter(({ sign, isPseudoElement }) => sign === '#' || isPseudoElement));
  const keys = new Set(uniqueIn(first).map(({ key }) => key));
  if (!uniqueIn(second).some(({ key }) => keys.has(key))) return undefined;
  return only(intersect([complexOf(first), complexOf(second)], budget))?.components;
}
