import type { Complex, SelectorList } from '../../grammar/selector/ast.ts';
import { parseCompound, parseSelector } from '../../grammar/selector/parser.ts';
import { abridge, fail } from '../base/error.ts';
import { type Budget, limitError } from '../base/limits.ts';
import { complexOf } from './build.ts';
import type { SelectorContext } from './context.ts';
import { extendList } from './extend.ts';
import { findParent, isBogus, isInvisible, isUseless, sameComplex, sameSimple, soleCompound } from './inspect.ts';
import { attachToParent, nestWithin, refuse, STRAY_COMBINATOR } from './nest.ts';
import { simplifyList } from './simplify.ts';
import { coversList } from './superselector.ts';
import { unifyComplexes } from './weave.ts';
import { type SelectorParts, writeParts, writeSimple } from './write.ts';

export type { SelectorContext, SelectorTraits } from './context.ts';
export type { SelectorParts };

/** Where an argument may have a combinator with nothing beside it, in a dialect without bogus combinators. */
type OpenEnds = 'both' | 'leading' | 'neither';

function checkCombinators(
  list: SelectorList,
  name: string,
  ends: OpenEnds,
  { budget, traits }: SelectorContext,
): SelectorList {
  if (traits.bogusCombinators) return list;
  for (const complex of list) {
    if (ends === 'both' ? isUseless(complex, budget) : isBogus(complex, budget, ends === 'leading')) {
      refuse(complex, STRAY_COMBINATOR, name, budget);
    }
  }
  return list;
}

/** Nesting and extending can make a selector deeper than any that was parsed. */
function checkDepth(list: SelectorList, budget: Budget, depth = 0): SelectorList {
  if (depth > budget.limits.nesting) throw limitError(budget.limits, 'nesting');
  for (const { compound } of list.flatMap(({ components }) => components)) {
    budget.spend(2 + compound.length);
    for (const { selector } of compound) if (selector) checkDepth(selector, budget, depth + 1);
  }
  return list;
}

/** The stack can fill within the nesting limit, as when two deep selectors are compared or the limit is raised. */
function withinStack<Result>({ budget }: SelectorContext, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    const overflowed = error instanceof Error && /^(?:Range|Internal)Error$/.test(error.name);
    throw overflowed ? limitError(budget.limits, 'nesting') : error;
  }
}

function checkArgument(list: SelectorList, name: string, ends: OpenEnds, context: SelectorContext): SelectorList {
  if (findParent(list, context.budget)) fail('Only selector.nest() allows the parent selector "&".', name);
  return checkCombinators(list, name, ends, context);
}

function read(text: string, name: string, ends: OpenEnds, context: SelectorContext): SelectorList {
  return checkArgument(parseSelector(text, name, context.budget), name, ends, context);
}

/** Nests each selector in those before it. */
function chain([first, ...rest]: SelectorList[], context: SelectorContext): SelectorParts {
  const { budget } = context;
  let result = first ?? fail('At least one selector is needed.', 'selectors');
  const suffix = findParent(result, budget)?.name;
  if (suffix) fail(`The first selector has no parent for "&${abridge(suffix)}" to add a suffix to.`, 'selectors');
  for (const list of rest) {
    result = checkDepth(nestWithin(list, result, context), budget);
  }
  return writeParts(result, budget);
}

export function nest(selectors: string[], context: SelectorContext): SelectorParts {
  return withinStack(context, () => {
    const lists = selectors.map((text) =>
      checkCombinators(parseSelector(text, 'selectors', context.budget), 'selectors', 'both', context),
    );
    return chain(lists, context);
  });
}

export function append(selectors: string[], context: SelectorContext): SelectorParts {
  return withinStack(context, () => {
    const lists = selectors.map((text, index) => {
      const list = read(text, 'selectors', 'both', context);
      return index ? list.map((complex) => attachToParent(complex, context.budget)) : list;
    });
    return chain(lists, context);
  });
}

/** Of equal items, the last one takes the place of the first. */
function distinct<Item>(
  items: readonly Item[],
  same: (first: Item, second: Item, budget: Budget) => boolean,
  budget: Budget,
): Item[] {
  const kept: Item[] = [];
  for (const item of items) {
    const twin = kept.findIndex((other) => same(item, other, budget));
    kept[twin < 0 ? kept.length : twin] = item;
  }
  return kept;
}

function extendOrReplace(
  selector: string,
  target: string,
  source: string,
  replaces: boolean,
  context: SelectorContext,
): SelectorParts {
  const { budget, traits } = context;
  const [targetName, sourceName] = replaces ? ['original', 'replacement'] : ['extendee', 'extender'];
  let list = read(selector, 'selector', 'leading', context);
  const compounds = read(target, targetName, 'neither', context);
  const extenders = new Set(distinct(read(source, sourceName, 'neither', context), sameComplex, budget));
  const originals = new Set<Complex>(isInvisible(list, budget) ? [] : list);
  for (const complex of compounds) {
    const compound = soleCompound(complex) ?? refuse(complex, 'is not a compound selector', targetName, budget);
    const targets = distinct(compound, sameSimple, budget);
    list = checkDepth(extendList(list, { budget, traits, targets, extenders, replaces, originals }), budget);
  }
  return writeParts(traits.extendsWithIs ? simplifyList(list, budget) : list, budget);
}

export function extend(selector: string, extendee: string, extender: string, context: SelectorContext): SelectorParts {
  return withinStack(context, () => extendOrReplace(selector, extendee, extender, false, context));
}

export function replace(
  selector: string,
  original: string,
  replacement: string,
  context: SelectorContext,
): SelectorParts {
  return withinStack(context, () => extendOrReplace(selector, original, replacement, true, context));
}

/** Gives nothing when no element can match both. */
export function unify(selector1: string, selector2: string, context: SelectorContext): SelectorParts | undefined {
  return withinStack(context, () => {
    const first = read(selector1, 'selector1', 'leading', context);
    const second = read(selector2, 'selector2', 'leading', context);
    const { budget, traits } = context;
    const unified = first.flatMap((left) => second.flatMap((right) => unifyComplexes([left, right], budget)));
    const valid = unified.filter((complex) => traits.bogusCombinators || !isUseless(complex, budget));
    return valid.length ? writeParts(valid, budget) : undefined;
  });
}

export function isSuperselector(superselector: string, subselector: string, context: SelectorContext): boolean {
  return withinStack(context, () => {
    const wide = read(superselector, 'super', 'neither', context);
    const narrow = read(subselector, 'sub', 'neither', context);
    return coversList(wide, narrow, context.budget);
  });
}

export function simpleSelectors(selector: string, context: SelectorContext): string[] {
  return withinStack(context, () => {
    const compound = parseCompound(selector, 'selector', context.budget);
    checkArgument([complexOf(compound)], 'selector', 'neither', context);
    return compound.map((simple) => writeSimple(simple, context.budget));
  });
}

export function parse(selector: string, context: SelectorContext): SelectorParts {
  return withinStack(context, () => writeParts(read(selector, 'selector', 'both', context), context.budget));
}
