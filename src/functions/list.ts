import { COST } from '../base/costs.ts';
import { fail } from '../base/error.ts';
import { countedListOf, listOf } from '../values/collections.ts';
import { sassBoolean, sassFalse, sassNull } from '../values/constants.ts';
import { SassNumber } from '../values/number.ts';
import { areEqual } from '../values/operators.ts';
import { unquoted } from '../values/string.ts';
import { expected, type ListSeparator, type Value } from '../values/value.ts';
import { type Builtin, builtin } from './builtin.ts';
import type { Context } from './context.ts';
import { anything, each, kind } from './parameters.ts';

const AUTO = unquoted('auto');
const SEPARATOR_NAMES = { ' ': 'space', ',': 'comma', '/': 'slash' } as const;
const SEPARATORS = new Map<string, ListSeparator>([
  ['auto', null],
  ['space', ' '],
  ['comma', ','],
  ['slash', '/'],
]);

const separator = kind((value, name) => {
  const found = SEPARATORS.get(value.assertString(name).text);
  return found === undefined ? expected('space, comma, slash or auto', value, name) : found;
})('separator').or(AUTO);

const position = kind((value, name, { traits }) =>
  traits.lenientUnits ? value : value.assertNumber(name).assertNoUnits(name),
);

/** A map makes a new list of each entry. */
function itemsOf(list: Value, context: Context): readonly Value[] {
  if (list.type === 'map') context.spend(list.length * COST.list);
  return list.items;
}

export const lists: Builtin[] = [
  builtin({
    name: 'list.length',
    aliases: ['length'],
    parameters: [anything('list')],
    summary: 'The number of items.',
    example: ['list.length(1px 2px 3px)', '3'],
    quick: true,
    run: (list) => new SassNumber(list.length),
  }),
  builtin({
    name: 'list.nth',
    aliases: ['nth'],
    parameters: [anything('list'), position('n')],
    summary: 'The item at an index, counted from 1, or from -1 at the end.',
    example: ['list.nth(a b c, -1)', 'c'],
    quick: true,
    run(list, n, context) {
      if (list.type === 'map') context.spend(COST.list);
      return list.get(list.sassIndexToListIndex(n, 'n')) ?? sassNull;
    },
  }),
  builtin({
    name: 'list.set-nth',
    aliases: ['set-nth'],
    parameters: [anything('list'), position('n'), anything('value')],
    summary: 'The list with one item replaced.',
    example: ['list.set-nth(a b c, 2, x)', 'a x c'],
    run: (list, n, value, context) =>
      countedListOf(
        itemsOf(list, context).with(list.sassIndexToListIndex(n, 'n'), value),
        list.separator,
        context,
        list.hasBrackets,
      ),
  }),
  builtin({
    name: 'list.join',
    aliases: ['join'],
    parameters: [anything('list1'), anything('list2'), separator, anything('bracketed').or(AUTO)],
    summary: 'The items of two lists in one.',
    example: ['list.join(a b, c d, comma)', 'a, b, c, d'],
    run(first, second, separator, bracketed, context) {
      const brackets = AUTO.equals(bracketed) ? first.hasBrackets : bracketed.isTruthy;
      return countedListOf(
        itemsOf(first, context).concat(itemsOf(second, context)),
        separator ?? first.separator ?? second.separator ?? ' ',
        context,
        brackets,
      );
    },
  }),
  builtin({
    name: 'list.append',
    aliases: ['append'],
    parameters: [anything('list'), anything('val'), separator],
    summary: 'The list with one more item.',
    example: ['list.append(1px 2px, 3px)', '1px 2px 3px'],
    quick: true,
    run(list, item, separator, context) {
      const base = list.type === 'list' ? list : listOf(itemsOf(list, context), ' ');
      return base.appended(item, separator ?? list.separator ?? ' ', context);
    },
  }),
  builtin({
    name: 'list.zip',
    aliases: ['zip'],
    parameters: [each(anything('lists'))],
    summary: 'Groups the first items of all lists, then the second, as far as the shortest goes.',
    example: ['list.zip(1px 2px, solid dashed)', '1px solid, 2px dashed'],
    run(lists, context) {
      const columns = lists.map((list) => itemsOf(list, context));
      const length = columns.reduce((shortest, column) => Math.min(shortest, column.length), columns[0]?.length ?? 0);
      const rows: Value[] = [];
      for (let row = 0; row < length; row++) {
        const items = columns.map((column) => column[row] as Value);
        rows.push(countedListOf(items, ' ', context));
      }
      return countedListOf(rows, ',', context);
    },
  }),
  builtin({
    name: 'list.index',
    aliases: ['index'],
    parameters: [anything('list'), anything('value')],
    summary: 'Where a value first occurs, or null.',
    example: ['list.index(a b c, b)', '2'],
    run(list, value, context) {
      const index = list.items.findIndex((item) => areEqual(item, value, context));
      if (index >= 0) return new SassNumber(index + 1);
      return context.traits.indexOfMissing === null ? sassNull : sassFalse;
    },
  }),
  builtin({
    name: 'list.separator',
    aliases: ['list-separator'],
    parameters: [anything('list')],
    summary: "The name of a list's separator.",
    example: ['list.separator((a, b))', 'comma'],
    quick: true,
    run: (list) => unquoted(SEPARATOR_NAMES[list.separator ?? ' ']),
  }),
  builtin({
    name: 'list.is-bracketed',
    aliases: ['is-bracketed'],
    parameters: [anything('list')],
    summary: 'Whether a list has square brackets.',
    example: ['list.is-bracketed([a b])', 'true'],
    quick: true,
    run: (list) => sassBoolean(list.hasBrackets),
  }),
  builtin({
    name: 'list.slash',
    parameters: [each(anything('elements'))],
    summary: 'A list with slashes between its items.',
    example: ['list.slash(1, 3)', '1 / 3'],
    run: (items, context) =>
      items.length < 2 ? fail('At least two items are needed.', 'elements') : countedListOf(items, '/', context),
  }),
];
