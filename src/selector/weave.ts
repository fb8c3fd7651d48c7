import { type Complex, type Component, type Simple, unprefixed } from '../../grammar/selector/ast.ts';
import { fail } from '../base/error.ts';
import type { Budget } from '../base/limits.ts';
import { ALLOCATION, concatenate, flatten, paths } from './build.ts';
import { unifyCompounds } from './compound.ts';
import { includes, isPseudoElement, isUseless, only, sameComponents, trailing, visit } from './inspect.ts';
import { coversComponents, coversCompound } from './superselector.ts';

/** Components in a row. */
type Run = readonly Component[];
/** The runs that may stand at one place in a selector. */
type Choice = readonly Run[];

/** The selectors that together match just the elements that all of `complexes` do. */
export function unifyComplexes(complexes: readonly Complex[], budget: Budget): readonly Complex[] {
  if (complexes.length === 1) return complexes;
  budget.spend(ALLOCATION * complexes.length);
  let leading = '';
  let combinators = '';
  let compound: Component['compound'] | undefined;
  const ancestries: Complex[] = [];
  for (const complex of complexes) {
    if (isUseless(complex, budget)) return [];
    const subject = subjectOf(complex);
    if (complex.components.length > 1) ancestries.push({ ...complex, components: complex.components.slice(0, -1) });
    else if (conflict(leading, complex.leading)) return [];
    else leading ||= complex.leading;
    if (conflict(combinators, trailing(complex))) return [];
    combinators ||= trailing(complex);
    compound = compound ? unifyCompounds(compound, subject.compound, budget) : subject.compound;
    if (!compound) return [];
  }
  if (!compound) return [];
  const subject = {
    leading,
    components: [{ compound, combinators }],
    lineBreak: complexes.some(({ lineBreak }) => lineBreak),
  };
  const last = ancestries.pop();
  return weave([...ancestries, last ? concatenate(last, subject, budget) : subject], budget);
}

function subjectOf({ leading, components }: Complex): Component {
  return components.at(-1) ?? fail(`The selector "${leading}" is only a combinator, so it cannot be merged.`);
}

function conflict(first: string, second: string): boolean {
  return !!first && !!second && first !== second;
}

/**
 * Chains selectors so that the subject of each comes after the one before, with their ancestors in every order
 * that Sass thinks likely: `a b` and `c d` give `a b c d` and `c a b d`.
 */
export function weave(complexes: readonly Complex[], budget: Budget): Complex[] {
  let prefixes = complexes.slice(0, 1);
  for (const complex of complexes.slice(1)) {
    prefixes = prefixes.flatMap((prefix) =>
      complex.components.length === 1
        ? concatenate(prefix, complex, budget)
        : weaveAncestors(prefix, complex, budget).map((ancestors) =>
            concatenate(ancestors, { leading: '', components: [subjectOf(complex)] }, budget),
          ),
    );
  }
  return prefixes;
}

/** Interleaves `prefix` with all but the last component of `complex`. */
function weaveAncestors(prefix: Complex, complex: Complex, budget: Budget): Complex[] {
  if (conflict(prefix.leading, complex.leading) || prefix.leading.length > 1 || complex.leading.length > 1) return [];
  const first = [...prefix.components];
  const second = complex.components.slice(0, -1);
  budget.spend(ALLOCATION * (8 + first.length + second.length));
  const ending = mergeEndings(first, second, budget);
  if (!ending || !shareRoot(first, second, budget)) return [];

  const sides = [groupsOf(first), groupsOf(second)] as const;
  const choices: Choice[] = [];
  /** Takes the groups before a point from both sides, which may then come in either order. */
  const takeUntil = (reached: (group: Run) => boolean) => {
    const [left = [], right = []] = sides.map((groups) => {
      const index = groups.findIndex(reached);
      budget.spend(groups.length);
      return groups.splice(0, index < 0 ? groups.length : index).flat();
    });
    choices.push(
      left.length && right.length
        ? [
            [...left, ...right],
            [...right, ...left],
          ]
        : [[...left, ...right]],
    );
  };
  for (const shared of commonGroups(sides[1], sides[0], budget)) {
    takeUntil((group) => coversAncestors(group, shared, budget));
    choices.push([shared]);
    // A merged group may be one that neither side covers. Sass gives up on those, too.
    if (!sides.every((groups) => groups.shift()))
      fail('The selectors have ancestors that must be merged but cannot be.');
  }
  takeUntil(() => false);

  return paths([...choices, ...ending], budget).map((path) => ({
    leading: prefix.leading || complex.leading,
    components: flatten(path, budget),
    lineBreak: prefix.lineBreak || complex.lineBreak,
  }));
}

/** Takes from both ends the components that a combinator ties to the subject, and gives the ways to satisfy both. */
function mergeEndings(first: Component[], second: Component[], budget: Budget): Choice[] | undefined {
  const choices: Choice[] = [];
  for (;;) {
    const left = first.at(-1);
    const right = second.at(-1);
    if (!left?.combinators && !right?.combinators) return choices.reverse();
    if ((left?.combinators.length ?? 0) > 1 || (right?.combinators.length ?? 0) > 1) return undefined;

    if (left?.combinators && right?.combinators && (left.combinators === '>') === (right.combinators === '>')) {
      const choice = mergeTied(left, right, budget);
      if (!choice.length) return undefined;
      choices.push(choice);
      first.pop();
      second.pop();
      continue;
    }

    // One side goes next: a sibling before a parent, and a parent before any ancestor.
    const [near, far] =
      !right?.combinators || (left?.combinators && right.combinators === '>') ? [first, second] : [second, first];
    const taken = near.splice(-1);
    const [parent] = taken;
    const ancestor = far.at(-1);
    if (parent?.combinators === '>' && ancestor && coversCompound(ancestor.compound, parent.compound, budget))
      far.pop();
    choices.push([taken]);
  }
}

/** Merges two parents, or two siblings, of the same element. */
function mergeTied(left: Component, right: Component, budget: Budget): Choice {
  const [loose, tight] = right.combinators === '~' && left.combinators === '+' ? [right, left] : [left, right];
  const compound = unifyCompounds(loose.compound, tight.compound, budget);
  const merged = compound ? [[{ compound, combinators: tight.combinators }]] : [];
  if (loose.combinators !== '~') return merged;
  if (coversCompound(loose.compound, tight.compound, budget)) return [[tight]];
  if (tight.combinators === '+') return [[loose, tight], ...merged];
  if (coversCompound(tight.compound, loose.compound, budget)) return [[loose]];
  return [[loose, tight], [tight, loose], ...merged];
}

/** Makes a component that can only come first, such as `:root`, the start of both sides. False if they disagree. */
function shareRoot(first: Component[], second: Component[], budget: Budget): boolean {
  const isRoot = (simple: Simple) => {
    visit(simple, budget);
    return simple.kind === ':' && /^(?:root|scope|host|host-context)$/.test(unprefixed(simple.name));
  };
  const [left, right] = [first, second].map((side) => (side[0]?.compound.some(isRoot) ? side.shift() : undefined));
  const root = left ?? right;
  if (!root) return true;
  const compound = left && right ? unifyCompounds(left.compound, right.compound, budget) : root.compound;
  if (!compound) return false;
  first.unshift({ ...root, compound });
  second.unshift({ ...(right ?? root), compound });
  return true;
}

/** Splits at descendant combinators, the only places where something else can come between. */
function groupsOf(components: Run): Run[] {
  const groups: Run[] = [];
  let start = 0;
  components.forEach(({ combinators }, index) => {
    if (combinators && index < components.length - 1) return;
    groups.push(components.slice(start, index + 1));
    start = index + 1;
  });
  return groups;
}

/** Whether `wide` covers `narrow` when the same subject follows both. */
function coversAncestors(wide: Run, narrow: Run, budget: Budget): boolean {
  const subject: Component = { compound: [{ kind: '%', name: '' }], combinators: '' };
  budget.spend(wide.length + narrow.length);
  return coversComponents([...wide, subject], [...narrow, subject], budget);
}

/** One group that can stand for both, if there is one. */
function mergeGroups(first: Run, second: Run, budget: Budget): Run | undefined {
  if (sameComponents(first, second, budget)) return first;
  if (coversAncestors(first, second, budget)) return second;
  if (coversAncestors(second, first, budget)) return first;
  // An ID or a pseudo-element is unique, so two groups that share one describe the same element.
  const [left = [], right = []] = [first, second].map((group) => group.flatMap(({ compound }) => compound));
  budget.spend(left.length + right.length);
  if (!left.some((simple) => (simple.kind === '#' || isPseudoElement(simple)) && includes(right, simple, budget))) {
    return undefined;
  }
  const complexes = [first, second].map((components) => ({ leading: '', components }));
  return only(unifyComplexes(complexes, budget))?.components;
}

/** A common subsequence, linked from its end. */
interface Subsequence {
  readonly length: number;
  readonly last: Run;
  readonly before: Subsequence | undefined;
}

/** The longest subsequence of groups that can be merged pairwise. */
function commonGroups(first: readonly Run[], second: readonly Run[], budget: Budget): Run[] {
  let above: (Subsequence | undefined)[] = [];
  for (const group of first) {
    let best: Subsequence | undefined;
    above = second.map((other, index) => {
      budget.spend(ALLOCATION);
      const last = mergeGroups(group, other, budget);
      const before = above[index - 1];
      if (last) best = { length: (before?.length ?? 0) + 1, last, before };
      else if ((above[index]?.length ?? 0) >= (best?.length ?? 0)) best = above[index];
      return best;
    });
  }
  const groups: Run[] = [];
  for (let link = above.at(-1); link; link = link.before) groups.push(link.last);
  return groups.reverse();
}
