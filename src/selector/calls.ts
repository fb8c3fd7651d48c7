// The selector functions that do more than call one operation.
import type { Complex, Compound, SelectorList } from '../../grammar/selector/ast.ts';
import { keyOf } from '../../grammar/selector/nodes.ts';
import { isBeyondRepair, isOmitted } from './bogus.ts';
import { complexOf, join, withTrailing } from './combine.ts';
import type { SelectorContext } from './context.ts';
import { extendList } from './extend/index.ts';
import { Protections } from './extend/plan.ts';
import { unwrap } from './extend/unwrap.ts';
import { intersect } from './intersect/index.ts';
import { attach, collate } from './nest.ts';
import { isElement } from './shape.ts';
import { refuse } from './write.ts';

/** A type selector continues the parent's last name: `.a` and `-b c` give `.a-b c`. */
function appendTo(parents: SelectorList, child: Complex, context: SelectorContext): SelectorList {
  const [head, ...tail] = child.components;
  const first = head?.compound[0];
  if (!head || !first || child.leading || first.sign === '*' || (isElement(first) && first.namespace !== undefined)) {
    refuse(child, 'cannot be appended, as it starts with a combinator, "*" or a namespace', context);
  }
  const [suffix, rest] = isElement(first) ? [first.name, head.compound.slice(1)] : ['', head.compound];
  return parents.map((parent) => {
    const start = withTrailing(attach(parent, suffix, rest, context), head.combinators, context);
    return join(start, complexOf(tail), context);
  });
}

export function append(list: SelectorList, parents: SelectorList, context: SelectorContext): SelectorList {
  return collate(
    list.map((child) => appendTo(parents, child, context)),
    context,
  );
}

/** Gives no selector when no element can match both. */
export function unify(first: SelectorList, second: SelectorList, context: SelectorContext): SelectorList {
  const unified = first.flatMap((left) => second.flatMap((right) => intersect([left, right], context)));
  return context.traits.bogusCombinators ? unified : unified.filter((complex) => !isBeyondRepair(complex, context));
}

interface Substitution {
  readonly targets: readonly Compound[];
  readonly extenders: SelectorList;
  readonly replaces: boolean;
}

/** Extends or replaces each of the compound selectors in `targets`, one after the other. */
export function substitute(
  list: SelectorList,
  { targets, extenders: substitutes, replaces }: Substitution,
  context: SelectorContext,
): SelectorList {
  const protections = new Protections();
  if (!list.every((complex) => isOmitted(complex, context))) {
    for (const complex of list) protections.originals.add(complex);
  }
  const sources = new Map(substitutes.map((selector) => [keyOf(selector, context), { selector }]));
  let result = list;
  for (const target of targets) {
    const extenders = new Map(target.map(({ key }) => [key, sources]));
    const plan = { extenders, replaces, needsEveryTarget: extenders.size > 1, protections, context };
    result = extendList(result, plan) ?? result;
  }
  return context.traits.extendsWithIs ? result.map((complex) => unwrap(complex, 0, context)) : result;
}
