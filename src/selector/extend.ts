import { fail } from '../../grammar/error.ts';
import type { Budget } from '../../grammar/limits.ts';
import {
  type Complex,
  type Component,
  type Compound,
  type SelectorList,
  type Simple,
  unprefixed,
} from '../../grammar/selector/ast.ts';
import { complexOf, paths, withTrailing } from './build.ts';
import { unifyCompounds } from './compound.ts';
import type { SelectorContext } from './context.ts';
import { isUseless, only, sameComplex, sameSimple, soleCompound } from './inspect.ts';
import { flattenIs, MODERN } from './simplify.ts';
import { trim } from './trim.ts';
import { unifyComplexes, weave } from './weave.ts';

/** One pass of `extend()` or `replace()` over a selector. */
export interface Extension extends SelectorContext {
  /** The simple selectors that a compound must have, all of them, to be extended. */
  readonly targets: Compound;
  readonly extenders: SelectorList;
  readonly replaces: boolean;
  /** The selectors that the caller wrote. They stay even when others cover them. */
  readonly originals: Set<Complex>;
  /** Whether this is inside a pseudo-class that shows that `:is()` is safe to use. */
  readonly usesIs?: boolean;
}

/** What may stand for part of a compound. */
interface Options {
  /** That part itself, unless it is replaced. */
  readonly own?: Compound | undefined;
  readonly extenders: SelectorList;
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
  budget.spend(1);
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
      if (index > 0 && !choices.length) choices.push([{ ...complex, components: components.slice(0, index) }]);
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

function extendComponent(
  { compound, combinators }: Component,
  inOriginal: boolean,
  extension: Extension,
): SelectorList | undefined {
  const { budget, targets, extenders, replaces } = extension;
  const found = new Set<Simple>();
  const choices: Options[] = [];
  compound.forEach((simple, index) => {
    const pseudos = simple.selector && extendPseudo(simple, simple.selector, extension);
    for (const own of pseudos ?? [simple]) {
      const target = targets.find((candidate) => sameSimple(own, candidate, budget));
      if (target) found.add(target);
      else if (!pseudos && !choices.length) continue;
      if (index > 0 && !choices.length) choices.push({ own: compound.slice(0, index), extenders: [] });
      choices.push({ own: target && replaces ? undefined : [own], extenders: target ? extenders : [] });
    }
  });
  if (!choices.length || (targets.length > 1 && found.size < targets.length)) return undefined;

  const finish = (complexes: SelectorList) =>
    complexes
      .map((complex) => withTrailing(complex, combinators, budget))
      .filter((complex) => !isUseless(complex, budget));
  const optionsOf = ({ own, extenders }: Options) => (own ? [complexOf(own), ...extenders] : extenders);
  if (extension.usesIs) {
    const merged = mergeWithIs(choices.map(optionsOf), budget);
    return (
      merged && [complexOf(merged, only(choices.flatMap(optionsOf)) && soleCompound(extenders[0]) ? '' : combinators)]
    );
  }
  const options = choices.map(optionsOf);
  const sole = only(options);
  if (sole) {
    const results = finish(sole);
    return results.length ? results : undefined;
  }

  const results = paths(options, budget).flatMap((path, pathIndex) => {
    const isOwn = (index: number) => choices[index]?.own && path[index] === options[index]?.[0];
    const own = path.flatMap((option, index) => (isOwn(index) && soleCompound(option)) || []);
    budget.spend(own.length);
    if (pathIndex === 0 && !replaces) return complexOf(own, combinators);
    const others = path.filter((_, index) => !isOwn(index));
    return finish(unifyComplexes(own.length ? [complexOf(own), ...others] : others, budget));
  });
  const [first] = results;

  return trim(results, budget, (complex) => inOriginal && !replaces && !!first && sameComplex(complex, first, budget));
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
      alternatives.push({ kind: ':', name: 'is', selector: options });
    }
  }
  return merged ? unifyCompounds(merged, alternatives, budget) : alternatives;
}

/** The pseudo selectors that replace one whose argument is extended. */
function extendPseudo(pseudo: Simple, selector: SelectorList, extension: Extension): Simple[] | undefined {
  const usesIs = extension.usesIs || (extension.traits.extendsWithIs && MODERN.test(pseudo.name));
  let extended = extendList(selector, { ...extension, usesIs });
  if (extended === selector) return undefined;

  if (usesIs) return [{ ...pseudo, selector: flattenIs(pseudo.name, extended, extension.budget) }];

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
