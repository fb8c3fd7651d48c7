import type { Complex, Component, SelectorList, Simple } from '../../grammar/selector/ast.ts';
import { abridge, fail } from '../base/error.ts';
import type { Budget } from '../base/limits.ts';
import { ALLOCATION, complexOf, concatenate, withTrailing } from './build.ts';
import type { SelectorContext } from './context.ts';
import { findParent, isBogus, isElement, isPseudoElement, isUseless, visit } from './inspect.ts';
import { writeComplex } from './write.ts';

/** Throws an error about one selector. */
export function refuse(complex: Complex, complaint: string, argumentName: string, budget: Budget): never {
  fail(`"${abridge(writeComplex(complex, budget))}" ${complaint}.`, argumentName);
}

/** Continues the last compound of `parent` with a suffix for its last name, then with more simple selectors. */
function continueParent(parent: Complex, suffix: string, rest: Simple[], budget: Budget): Complex {
  const { compound = [], combinators } = parent.components.at(-1) ?? {};
  const last = compound.at(-1);
  if (!last || combinators)
    refuse(parent, 'ends in a combinator, so nothing can be attached to it', 'selectors', budget);
  if (suffix && (/[*&[]/.test(last.kind) || last.argument !== undefined || last.selector)) {
    refuse(parent, `does not end in a name that "${abridge(suffix)}" could be added to`, 'selectors', budget);
  }
  visit(last, budget);
  budget.spend(ALLOCATION + compound.length + rest.length);
  const kind = suffix && isPseudoElement(last) ? '::' : last.kind;
  const continued = complexOf([...compound.slice(0, -1), { ...last, kind, name: last.name + suffix }, ...rest]);
  return { ...parent, components: [...parent.components.slice(0, -1), ...continued.components] };
}

export const STRAY_COMBINATOR = 'has a combinator without a selector on each side';

/** Without bogus combinators, Sass skips the results that would have one, provided that others are left. */
function withoutBogus(list: SelectorList, test: (complex: Complex) => boolean, context: SelectorContext): SelectorList {
  if (context.traits.bogusCombinators) return list;
  const kept = list.filter((complex) => !test(complex));
  if (list[0] && !kept.length) refuse(list[0], STRAY_COMBINATOR, 'selectors', context.budget);
  return kept;
}

/** What a component may stand for, once each `&` in it is `parents`. */
function resolveComponent(
  { compound, combinators }: Component,
  parents: SelectorList,
  context: SelectorContext,
): SelectorList {
  const { budget } = context;
  const simples = compound.map((simple) => {
    if (!simple.selector) return simple;
    const selector = nestWithin(simple.selector, parents, context, false);
    return {
      ...simple,
      selector: withoutBogus(selector, (inner) => isBogus(inner, budget, simple.name === 'has'), context),
    };
  });
  const [first, ...rest] = simples;
  if (first?.kind !== '&') return [complexOf(simples, combinators)];
  const options = parents.map((parent) =>
    withTrailing(
      first.name || rest.length ? continueParent(parent, first.name, rest, budget) : parent,
      combinators,
      budget,
    ),
  );
  return withoutBogus(options, (option) => isUseless(option, budget), context);
}

/** Puts `parents` in place of each `&`. With `implicit`, a selector that has no `&` becomes their descendant. */
export function nestWithin(
  list: SelectorList,
  parents: SelectorList,
  context: SelectorContext,
  implicit = true,
): SelectorList {
  const { budget, traits } = context;
  // Sass lists the first result of every selector, then the second of every one, and so on.
  const rows: Complex[][] = [];
  for (const complex of list) {
    let results = [complex];
    if (findParent([complex], budget)) {
      results = [{ leading: complex.leading, components: [] }];
      for (const component of complex.components) {
        const options = resolveComponent(component, parents, context);
        results = results.flatMap((start) => options.map((option) => concatenate(start, option, budget)));
      }
    } else if (implicit) {
      results = parents.map((parent) => concatenate(parent, complex, budget));
    }
    results.forEach((result, index) => {
      if (!traits.bogusCombinators && isUseless(result, budget)) refuse(result, STRAY_COMBINATOR, 'selectors', budget);
      rows[index] ??= [];
      rows[index].push(result);
    });
  }
  return rows.flat();
}

/** Starts a selector with the `&` that attaches it to a parent: `.a` becomes `&.a`, and `a` becomes `&a`. */
export function attachToParent(complex: Complex, budget: Budget): Complex {
  const [{ compound = [], combinators = '' } = {}, ...others] = complex.components;
  const [first, ...rest] = compound;
  if (!first || complex.leading || first.kind === '*' || (isElement(first) && first.namespace !== undefined)) {
    refuse(complex, 'cannot be appended, as it starts with a combinator, "*" or a namespace', 'selectors', budget);
  }
  const attached: Simple[] = isElement(first)
    ? [{ kind: '&', name: first.name }, ...rest]
    : [{ kind: '&', name: '' }, ...compound];
  return { ...complex, components: [{ compound: attached, combinators }, ...others] };
}
