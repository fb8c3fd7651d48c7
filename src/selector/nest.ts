// Puts a parent selector in place of `&`. https://github.com/sass/sass/blob/main/spec/style-rules.md#semantics
import type { Complex, Component, Compound, SelectorList, Simple } from '../../grammar/selector/ast.ts';
import { createSimple } from '../../grammar/selector/nodes.ts';
import { COST } from '../base/costs.ts';
import { abridge, fail } from '../base/error.ts';
import { isBeyondRepair, isBogus, STRAY_COMBINATOR } from './bogus.ts';
import { complexOf, fromCompound, join, withSelector, withTrailing } from './combine.ts';
import type { SelectorContext } from './context.ts';
import { findSimple, isParent, subjectOf, trailingOf } from './shape.ts';
import { refuse } from './write.ts';

function takesSuffix({ sign, argument, selector }: Simple): boolean {
  return sign !== '*' && sign !== '&' && sign !== '[' && argument === undefined && !selector;
}

/** Continues the last compound of a parent: `a .b` with the suffix `-c` and the rest `:hover` is `a .b-c:hover`. */
export function attach(parent: Complex, suffix: string, rest: Compound, context: SelectorContext): Complex {
  const compound = [...subjectOf(parent)];
  let last = compound.pop();
  if (!last || trailingOf(parent)) refuse(parent, 'ends in a combinator, so nothing can be attached to it', context);
  if (suffix) {
    if (!takesSuffix(last))
      refuse(parent, `does not end in a name that "${abridge(suffix)}" could be added to`, context);
    const sign = last.isPseudoElement ? '::' : last.sign;
    last = createSimple({ sign, name: last.name + suffix, namespace: last.namespace }, context);
  }
  context.spend(COST.node + (parent.components.length + compound.length + rest.length) * COST.copiedItem);
  const subject = { compound: [...compound, last, ...rest], combinators: '' };
  return complexOf([...parent.components.slice(0, -1), subject], parent.leading, parent.lineBreak);
}

/** A dialect without bogus combinators skips the results that would have one, provided that others are left. */
function skipping(isInvalid: (complex: Complex) => boolean, list: SelectorList, context: SelectorContext) {
  if (context.traits.bogusCombinators) return list;
  const valid = list.filter((complex) => !isInvalid(complex));
  if (list[0] && valid.length === 0) refuse(list[0], STRAY_COMBINATOR, context);
  return valid;
}

/** Inside a pseudo selector, the parents stay together: `:not(&)` under `a, b` is `:not(a, b)`. */
function resolveInside(simple: Simple, parents: SelectorList, context: SelectorContext): Simple {
  if (!simple.selector || !findSimple(simple.selector, isParent, context)) return simple;
  const resolved = nest(simple.selector, parents, context, false);
  const valid = skipping((inner) => isBogus(inner, context, simple.name === 'has'), resolved, context);
  return withSelector(simple, valid, context);
}

/** What a component may stand for, once each `&` in it is `parents`. */
function optionsFor({ compound, combinators }: Component, parents: SelectorList, context: SelectorContext) {
  const simples = compound.map((simple) => resolveInside(simple, parents, context));
  const [first, ...rest] = simples;
  if (!first || !isParent(first)) return [fromCompound(simples, combinators)];
  const options = parents.map((parent) => {
    const continued = first.name || rest.length > 0 ? attach(parent, first.name, rest, context) : parent;
    return withTrailing(continued, combinators, context);
  });
  return skipping((option) => isBeyondRepair(option, context), options, context);
}

/** Each `&` stands for each parent in turn: `& + &` under `a, b` gives four selectors. */
function resolve({ leading, components }: Complex, parents: SelectorList, context: SelectorContext): SelectorList {
  const choices = components.map((component) => optionsFor(component, parents, context));
  if (leading) choices.unshift([complexOf([], leading)]);
  return choices.reduce((starts, options) =>
    starts.flatMap((start) => options.map((one) => join(start, one, context))),
  );
}

/** Lists the first result of every selector, then the second of every one: `a, b { c, d }` is `a c, a d, b c, b d`. */
export function collate(results: readonly SelectorList[], context: SelectorContext): SelectorList {
  const collated: Complex[] = [];
  for (let index = 0, lists = results; lists.length > 0; lists = lists.filter(({ length }) => length > index)) {
    for (const { [index]: complex } of lists) if (complex) collated.push(complex);
    index++;
  }
  const invalid = context.traits.bogusCombinators ? undefined : collated.find((one) => isBeyondRepair(one, context));
  return invalid ? refuse(invalid, STRAY_COMBINATOR, context) : collated;
}

/** Puts `parents` in place of each `&`. With `implicit`, a selector that has no `&` becomes their descendant. */
export function nest(list: SelectorList, parents: SelectorList, context: SelectorContext, implicit = true) {
  const results = list.map((complex): SelectorList => {
    if (findSimple([complex], isParent, context)) return resolve(complex, parents, context);
    return implicit ? parents.map((parent) => join(parent, complex, context)) : [complex];
  });
  return collate(results, context);
}

/** Without a parent, `&` stays as it is, but `&-a` has no meaning. */
export function checkOutermost(list: SelectorList, context: SelectorContext): SelectorList {
  const suffix = findSimple(list, (simple) => isParent(simple) && simple.name, context)?.name;
  if (suffix) fail(`The outermost selector has no parent for "&${abridge(suffix)}" to add a suffix to.`);
  return list;
}
