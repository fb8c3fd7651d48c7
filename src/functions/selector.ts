import type { Complex, SelectorList } from '../../grammar/selector/ast.ts';
import { parseCompound, parseSelector } from '../../grammar/selector/parser.ts';
import { fail, SassError } from '../base/error.ts';
import { isBeyondRepair, isBogus, STRAY_COMBINATOR } from '../selector/bogus.ts';
import { append, substitute, unify } from '../selector/calls.ts';
import { fromCompound } from '../selector/combine.ts';
import { listCovers } from '../selector/covers.ts';
import { checkOutermost, nest } from '../selector/nest.ts';
import { findSimple, isParent, soleCompound } from '../selector/shape.ts';
import { refuse, SelectorWriter } from '../selector/write.ts';
import { listOf } from '../values/collections.ts';
import { sassBoolean, sassNull } from '../values/constants.ts';
import { unquoted } from '../values/string.ts';
import { expected, type Value } from '../values/value.ts';
import { type Builtin, builtin } from './builtin.ts';
import type { Context } from './context.ts';
import { each, kind } from './parameters.ts';

/** A selector is a string, a space list of strings, or a comma list of either. */
function selectorText(value: Value, allowsCommas: boolean): string | undefined {
  if (value.type === 'string') return value.text;
  if (value.type !== 'list' || value.length === 0 || value.separator === '/') return undefined;
  const isCommaList = value.separator === ',';
  if (isCommaList && !allowsCommas) return undefined;
  const texts = value.items.map((item) =>
    item.type === 'string' || (isCommaList && item.separator === ' ') ? selectorText(item, false) : undefined,
  );
  return texts.includes(undefined) ? undefined : texts.join(isCommaList ? ', ' : ' ');
}

/** A selector as a Sass value, such as that of `&`: a comma list of space lists. */
export function selectorValue(list: SelectorList, context: Context): Value {
  const writer = new SelectorWriter(context);
  const wordsOf = (complex: Complex) => listOf(writer.words(complex).map(unquoted), ' ');
  return listOf(list.map(wordsOf), ',');
}

/** The operations on selectors know no argument names, so their errors get one here. */
function blaming<Result>(name: string, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    if (error instanceof SassError) fail(error.message, name);
    throw error;
  }
}

/** Makes a kind of parameter that reads the text of a selector. */
function parsedBy<Result>(read: (text: string, context: Context) => Result) {
  return kind((value, name, context) => {
    const text = selectorText(value, true) ?? expected('a selector, as a string or a list of strings', value, name);
    return blaming(name, () => read(text, context));
  });
}

/** Where a combinator may have nothing beside it, in a dialect without bogus combinators. */
type OpenEnds = 'both' | 'leading' | 'neither';

function checkEnds(list: SelectorList, ends: OpenEnds, context: Context): SelectorList {
  const isInvalid = (complex: Complex) =>
    ends === 'both' ? isBeyondRepair(complex, context) : isBogus(complex, context, ends === 'leading');
  const invalid = context.traits.bogusCombinators ? undefined : list.find(isInvalid);
  return invalid ? refuse(invalid, STRAY_COMBINATOR, context) : list;
}

function withoutParent(list: SelectorList, context: Context): SelectorList {
  return findSimple(list, isParent, context) ? fail('The parent selector "&" has no parent to stand for here.') : list;
}

const read = (text: string, ends: OpenEnds, context: Context) =>
  checkEnds(withoutParent(parseSelector(text, context), context), ends, context);

const nestedSelector = parsedBy((text, context) => checkEnds(parseSelector(text, context), 'both', context));
const openSelector = parsedBy((text, context) => read(text, 'both', context));
const relativeSelector = parsedBy((text, context) => read(text, 'leading', context));
const selector = parsedBy((text, context) => read(text, 'neither', context));

const compoundSelector = parsedBy((text, context) => {
  const compound = parseCompound(text, context);
  checkEnds(withoutParent([fromCompound(compound)], context), 'neither', context);
  return compound;
});

const compoundSelectors = parsedBy((text, context) =>
  read(text, 'neither', context).map(
    (complex) => soleCompound(complex) ?? refuse(complex, 'is not a compound selector', context),
  ),
);

/** Puts each selector together with the result of those before it. */
function inTurn([first, ...rest]: SelectorList[], add: typeof append, context: Context): Value {
  const result = blaming('selectors', () => {
    if (!first) fail('At least one selector is needed.');
    const start = context.traits.nestsInParentSelector ? checkOutermost(first, context) : withoutParent(first, context);
    return rest.reduce((parents, list) => add(list, parents, context), start);
  });
  return selectorValue(result, context);
}

export const selectorFunctions: Builtin[] = [
  builtin({
    name: 'selector.nest',
    aliases: ['selector-nest'],
    parameters: [each(nestedSelector('selectors'))],
    summary: 'Nests each selector in the one before, as style rules do.',
    example: ['selector.nest("a, b", "&:hover")', 'a:hover, b:hover'],
    run: (lists, context) => inTurn(lists, nest, context),
  }),
  builtin({
    name: 'selector.append',
    aliases: ['selector-append'],
    parameters: [each(openSelector('selectors'))],
    summary: 'Joins selectors with no space between them.',
    example: ['selector.append(".card", "__title")', '.card__title'],
    run: (lists, context) => inTurn(lists, append, context),
  }),
  builtin({
    name: 'selector.extend',
    aliases: ['selector-extend'],
    parameters: [relativeSelector('selector'), compoundSelectors('extendee'), selector('extender')],
    summary: 'Extends a selector as @extend does.',
    example: ['selector.extend("a.link", ".link", ".button")', 'a.link, a.button'],
    run: (list, targets, extenders, context) =>
      selectorValue(substitute(list, { targets, extenders, replaces: false }, context), context),
  }),
  builtin({
    name: 'selector.replace',
    aliases: ['selector-replace'],
    parameters: [relativeSelector('selector'), compoundSelectors('original'), selector('replacement')],
    summary: 'Replaces a part of a selector wherever it occurs.',
    example: ['selector.replace("a.link", ".link", ".button")', 'a.button'],
    run: (list, targets, extenders, context) =>
      selectorValue(substitute(list, { targets, extenders, replaces: true }, context), context),
  }),
  builtin({
    name: 'selector.unify',
    aliases: ['selector-unify'],
    parameters: [relativeSelector('selector1'), relativeSelector('selector2')],
    summary: 'A selector for the elements that match both, or null.',
    example: ['selector.unify("a", ".link")', 'a.link'],
    run: (first, second, context) => {
      const unified = unify(first, second, context);
      return unified.length > 0 ? selectorValue(unified, context) : sassNull;
    },
  }),
  builtin({
    name: 'selector.is-superselector',
    aliases: ['is-superselector'],
    parameters: [selector('super'), selector('sub')],
    summary: 'Whether the first selector matches every element that the second does.',
    example: ['selector.is-superselector("a", "a.link")', 'true'],
    run: (wide, narrow, context) => sassBoolean(listCovers(wide, narrow, context)),
  }),
  builtin({
    name: 'selector.simple-selectors',
    aliases: ['simple-selectors'],
    parameters: [compoundSelector('selector')],
    summary: 'The parts of a compound selector.',
    example: ['selector.simple-selectors("a.link:hover")', 'a, .link, :hover'],
    run: (compound, context) => {
      const writer = new SelectorWriter(context);
      return listOf(
        compound.map((simple) => unquoted(writer.simple(simple))),
        ',',
      );
    },
  }),
  builtin({
    name: 'selector.parse',
    aliases: ['selector-parse'],
    parameters: [openSelector('selector')],
    summary: 'A selector as a comma list of space lists.',
    example: ['list.length(selector.parse("nav a, footer a"))', '2'],
    run: selectorValue,
  }),
];
