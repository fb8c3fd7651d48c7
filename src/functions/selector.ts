import type { SelectorList } from '../../grammar/selector/ast.ts';
import * as selectors from '../selector/index.ts';
import { writeParts } from '../selector/write.ts';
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

const selector = kind(
  (value, name) => selectorText(value, true) ?? expected('a selector, as a string or a list of strings', value, name),
);

const within = (context: Context) => ({ budget: context, traits: context.traits });

const toValue = (parts: selectors.SelectorParts | undefined) =>
  parts
    ? listOf(
        parts.map((complex) => listOf(complex.map(unquoted), ' ')),
        ',',
      )
    : sassNull;

/** A selector as a Sass value, such as that of `&`: a comma list of space lists. */
export const selectorValue = (list: SelectorList, context: Context): Value => toValue(writeParts(list, context));

export const selectorFunctions: Builtin[] = [
  builtin({
    name: 'selector.nest',
    aliases: ['selector-nest'],
    parameters: [each(selector('selectors'))],
    summary: 'Nests each selector in the one before, as style rules do.',
    example: ['selector.nest("a, b", "&:hover")', 'a:hover, b:hover'],
    run: (texts, context) => toValue(selectors.nest(texts, within(context))),
  }),
  builtin({
    name: 'selector.append',
    aliases: ['selector-append'],
    parameters: [each(selector('selectors'))],
    summary: 'Joins selectors with no space between them.',
    example: ['selector.append(".card", "__title")', '.card__title'],
    run: (texts, context) => toValue(selectors.append(texts, within(context))),
  }),
  builtin({
    name: 'selector.extend',
    aliases: ['selector-extend'],
    parameters: [selector('selector'), selector('extendee'), selector('extender')],
    summary: 'Extends a selector as @extend does.',
    example: ['selector.extend("a.link", ".link", ".button")', 'a.link, a.button'],
    run: (text, extendee, extender, context) => toValue(selectors.extend(text, extendee, extender, within(context))),
  }),
  builtin({
    name: 'selector.replace',
    aliases: ['selector-replace'],
    parameters: [selector('selector'), selector('original'), selector('replacement')],
    summary: 'Replaces a part of a selector wherever it occurs.',
    example: ['selector.replace("a.link", ".link", ".button")', 'a.button'],
    run: (text, original, replacement, context) =>
      toValue(selectors.replace(text, original, replacement, within(context))),
  }),
  builtin({
    name: 'selector.unify',
    aliases: ['selector-unify'],
    parameters: [selector('selector1'), selector('selector2')],
    summary: 'A selector for the elements that match both, or null.',
    example: ['selector.unify("a", ".link")', 'a.link'],
    run: (first, second, context) => toValue(selectors.unify(first, second, within(context))),
  }),
  builtin({
    name: 'selector.is-superselector',
    aliases: ['is-superselector'],
    parameters: [selector('super'), selector('sub')],
    summary: 'Whether the first selector matches every element that the second does.',
    example: ['selector.is-superselector("a", "a.link")', 'true'],
    run: (outer, inner, context) => sassBoolean(selectors.isSuperselector(outer, inner, within(context))),
  }),
  builtin({
    name: 'selector.simple-selectors',
    aliases: ['simple-selectors'],
    parameters: [selector('selector')],
    summary: 'The parts of a compound selector.',
    example: ['selector.simple-selectors("a.link:hover")', 'a, .link, :hover'],
    run: (text, context) => listOf(selectors.simpleSelectors(text, within(context)).map(unquoted), ','),
  }),
  builtin({
    name: 'selector.parse',
    aliases: ['selector-parse'],
    parameters: [selector('selector')],
    summary: 'A selector as a comma list of space lists.',
    example: ['list.length(selector.parse("nav a, footer a"))', '2'],
    run: (text, context) => toValue(selectors.parse(text, within(context))),
  }),
];
