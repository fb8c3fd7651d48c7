import {
  type Complex,
  type Component,
  type Compound,
  type SelectorList,
  type Simple,
  unprefixed,
} from '../../grammar/selector/ast.ts';
import { fail } from '../base/error.ts';
import type { Budget } from '../base/limits.ts';
import { ALLOCATION, complexOf, paths, withTrailing } from './build.ts';
import { unifyCompounds } from './compound.ts';
import type { SelectorContext } from './context.ts';
import { isUseless, only, sameComplex, sameSimple, soleCompound } from './inspect.ts';
import { impliesIs, spreadIs } from './simplify.ts';
import { trim } from './trim.ts';
import { unifyComplexes, weave } from './weave.ts';

/** One pass of `extend()` or `replace()` over a selector. */
export interface Extension extends SelectorContext {
  /** The simple selectors that a compound must have, all of them, to be extended. */
  readonly targets: Compound;
  readonly extenders: ReadonlySet<Complex>;
  readonly replaces: boolean;
  /** The selectors that the caller wrote. They stay even when others cover them. */
  readonly originals: Set<Complex>;
  /** Whether this is inside a pseudo-class that shows that `:is()` is safe to use. */
  readonly usesIs?: boolean;
}

/** Gives back the same list when nothing in it is extended. */
export function extendList(list: SelectorList, extension: Extension): SelectorList {
  const results = list.map((complex) => extendComplex(complex, extension));
  if (!results.some(Boolean)) return list;
  const extended = list.flatMap((complex, index) => results[index] ?? complex);
  return trim(checkNotEmpty(extended, extension), extension.budget, (complex) => extension.originals.has(complex));
}

function checkNotEmpty(list: SelectorList, { replaces }: Extension): SelectorList {
  if (list.length) return list;
  fail('Merging this into $selector leaves a selector list with nothing in it.', replaces ? 'replacement' : 'extender');
}

function extendComplex(complex: Complex, extension: Extension): SelectorList | undefined {
  const { budget, originals } = extension;
  const { leading, components, lineBreak } = complex;
  budget.spend(ALLOCATION * (1 + components.length));
  if (leading.length > 1) return undefined;
  const isOriginal = originals.has(complex);
  const choices: SelectorList[] = [];
  components.forEach((component, index) => {
    const extended = extendComponent(component, isOriginal, extension);
    if (!extended) {
      if (choices.length) choices.push([{ leading: '', components: [component], lineBreak }]);
    } else if (index === 0 && leading) {
      const compatible = extended.filter((option) => !option.leading || option.leading === leading);
      choices.push(compatible.map((option) => ({ ...option, leading })));
    } else {
      if (index > 0 && !choices.length) {
        const before = { ...complex, components: components.slice(0, index) };
        choices.push([extension.usesIs && index > 1 ? { ...complexOf([isOf([before])]), leading, lineBreak } : before]);
      }
      choices.push(extended);
    }
  });
  if (!choices.length) return undefined;
  const results = paths(choices, budget)
    .flatMap((path) => weave(path, budget))
    .map((result) => ({ ...result, lineBreak: result.lineBreak || lineBreak }));
  if (!results.length && extension.traits.keepsUnreplaceable) return undefined;
  if (isOriginal && results[0]) originals.add(results[0]);
  return results;
}

/** For each part of a compound, what may stand for it. Nothing unless the compound is to be extended. */
function choicesFor(compound: Compound, extension: Extension): SelectorList[] | undefined {
  const { budget, targets, extenders, replaces } = extension;
  const found = new Set<Simple>();
  const choices: SelectorList[] = [];
  for (const [index, simple] of compound.entries()) {
    const pseudos = simple.selector && extendPseudo(simple, simple.selector, extension);
    for (const part of pseudos ?? [simple]) {
      const target = targets.find((candidate) => sameSimple(part, candidate, budget));
      if (!target && !pseudos && !choices.length) continue;
      if (index > 0 && !choices.length) choices.push([complexOf(compound.slice(0, index))]);
      const own = target && replaces ? [] : [complexOf([part])];
      budget.spend(2 * ALLOCATION + (target ? extenders.size : 0));
      choices.push(target ? [...own, ...extenders] : own);
      if (target) found.add(target);
    }
  }
  return choices.length && (targets.length === 1 || found.size === targets.length) ? choices : undefined;
}

function extendComponent(
  { compound, combinators }: Component,
  inOriginal: boolean,
  extension: Extension,
): SelectorList | undefined {
  const { budget, extenders, replaces } = extension;
  const choices = choicesFor(compound, extension);
  if (!choices) return undefined;
  if (extension.usesIs) {
    // Sass loses the combinators here, so that the `>` of `:is(a > b)` becomes a space when `a` is extended.
    const merged = mergeWithIs(choices, budget);
    return merged && [complexOf(merged)];
  }

  const finish = (complexes: SelectorList) =>
    complexes
      .map((complex) => withTrailing(complex, combinators, budget))
      .filter((complex) => !isUseless(complex, budget));
  const sole = only(choices);
  if (sole) {
    const results = finish(sole);
    return results.length ? results : undefined;
  }

  // The compound's own parts are known to go together, so only the extenders need unifying.
  const results = paths(choices, budget).flatMap((path, index) => {
    const own = path.flatMap((option) => (!extenders.has(option) && soleCompound(option)) || []);
    budget.spend(own.length + path.length);
    if (index === 0 && !replaces) return complexOf(own, combinators);
    const others = path.filter((option) => extenders.has(option));
    return finish(unifyComplexes(own.length ? [complexOf(own), ...others] : others, budget));
  });
  const original = inOriginal && !replaces && results[0];
  return trim(results, budget, (complex) => !!original && sameComplex(complex, original, budget));
}

function isOf(selector: SelectorList): Simple {
  return { kind: ':', name: 'is', selector, generated: true };
}

/** One compound that has an `:is()` wherever there is more than one option. */
function mergeWithIs(choices: SelectorList[], budget: Budget): Compound | undefined {
  let merged: Compound | undefined;
  const alternatives: Simple[] = [];
  for (const options of choices) {
    const compound = soleCompound(only(options));
    if (compound) {
      merged = merged ? unifyCompounds(merged, compound, budget) : compound;
      if (!merged) return undefined;
    } else {
      alternatives.push(isOf(options));
    }
  }
  return merged ? unifyCompounds(merged, alternatives, budget) : alternatives;
}

/** The pseudo selectors that replace one whose argument is extended. */
function extendPseudo(pseudo: Simple, selector: SelectorList, extension: Extension): Simple[] | undefined {
  const usesIs = extension.usesIs || (extension.traits.extendsWithIs && impliesIs(pseudo));
  let extended = extendList(selector, { ...extension, usesIs });
  if (extended === selector) return undefined;

  if (usesIs) return [{ ...pseudo, selector: spreadIs(pseudo, extended, extension.budget) }];

  // Older browsers allow only one compound in `:not()`, so one that they could read stays that way.
  const family = unprefixed(pseudo.name);
  const isShort = ({ components }: Complex) => components.length < 2;
  if (family === 'not' && selector.every(isShort) && extended.some(({ components }) => components.length === 1)) {
    extended = extended.filter(isShort);
  }

  extended = extended.flatMap((complex) => {
    const inner = only(soleCompound(complex));
    if (!inner?.selector || /^(?:has|host|host-context|slotted)$/.test(family)) return complex;
    const merges =
      family === 'not'
        ? /^(?:is|matches|where)$/.test(unprefixed(inner.name))
        : inner.name === pseudo.name && inner.argument === pseudo.argument;
    extension.budget.spend(inner.selector.length);
    return merges ? inner.selector : [];
  });
  if (family === 'not' && selector.length === 1) {
    return extended.length ? extended.map((complex) => ({ ...pseudo, selector: [complex] })) : undefined;
  }
  return [{ ...pseudo, selector: checkNotEmpty(extended, extension) }];
}
