// Drops the selectors that add nothing to a list: after `.a`, there is no need for `.a.b`.
import type { Complex } from '../../../grammar/selector/ast.ts';
import { keyOf } from '../../../grammar/selector/nodes.ts';
import { COST } from '../../base/costs.ts';
import { covers } from '../covers.ts';
import type { Plan } from './plan.ts';
import { specificityOf } from './specificity.ts';

/** Sass leaves a longer list as it is. */
export const LONGEST_PRUNED = 100;

export interface Candidate {
  readonly selector: Complex;
  /** An original is never dropped for a wider selector. */
  readonly isOriginal: boolean;
  /** It came through an earlier pruning of this list, so it need not be compared with the others that did. */
  readonly isSettled: boolean;
}

/** How specific a selector has to be to take this one's place. */
function floorOf({ components }: Complex, { protections }: Plan): number {
  let floor = 0;
  for (const { compound } of components) {
    for (const simple of compound) floor = Math.max(floor, protections.specificityFloors.get(simple) ?? 0);
  }
  return floor;
}

/** Later selectors are judged first, so that of two that cover each other, the earlier stays. */
function withoutCovered(candidates: readonly Candidate[], plan: Plan): Candidate[] {
  const { context } = plan;
  const remaining = new Set(candidates);
  const unsettled = candidates.filter(({ isSettled }) => !isSettled);
  for (const candidate of [...candidates].reverse()) {
    const { selector, isOriginal, isSettled } = candidate;
    const replacesIt = (rival: Candidate) =>
      rival !== candidate &&
      covers(rival.selector, selector, context) &&
      remaining.has(rival) &&
      specificityOf(rival.selector, context) >= floorOf(selector, plan);
    if (!isOriginal && (isSettled ? unsettled : candidates).some(replacesIt)) remaining.delete(candidate);
  }
  return [...remaining];
}

/**
 * An original takes in a later selector that equals it. Sass looks for that twin only among the next few selectors: as
 * many as there are originals among those that follow.
 */
function withoutTwins(candidates: readonly Candidate[], { context }: Plan): Complex[] {
  const following: { selector: Complex; key?: string }[] = [];
  let reach = 0;
  for (const { selector, isOriginal } of [...candidates].reverse()) {
    const key = keyOf(selector, context);
    const twin = isOriginal ? following.findIndex((other) => other.key === key) : -1;
    const isWithinReach = twin >= 0 && twin < reach;
    following.unshift(...(isWithinReach ? following.splice(twin, 1) : [{ selector, key }]));
    if (isOriginal && !isWithinReach) reach++;
  }
  return following.map(({ selector }) => selector);
}

export function prune(candidates: readonly Candidate[], plan: Plan): Complex[] {
  plan.context.spend(candidates.length * COST.copiedItem);
  if (candidates.length > LONGEST_PRUNED) return candidates.map(({ selector }) => selector);
  plan.context.spend(candidates.length * COST.entry);
  return withoutTwins(withoutCovered(candidates, plan), plan);
}

export function pruneList(list: readonly Complex[], plan: Plan): Complex[] {
  const { originals } = plan.protections;
  return prune(
    list.map((selector) => ({ selector, isOriginal: originals.has(selector), isSettled: false })),
    plan,
  );
}
