import { fail } from '../base/error.ts';
import { limitError } from '../base/limits.ts';
import { countedListOf, type MapEntry, mapOf, SassMap } from '../values/collections.ts';
import { sassBoolean, sassNull } from '../values/constants.ts';
import { scalarFromText } from '../values/from-javascript.ts';
import { givenText } from '../values/given-text.ts';
import { SassString } from '../values/string.ts';
import type { Value } from '../values/value.ts';
import { describe } from '../values/write/value.ts';
import { type Builtin, builtin, overload } from './builtin.ts';
import type { Context } from './context.ts';
import { anything, each, map } from './parameters.ts';

const path = [map('map'), anything('key'), each(anything('keys'))] as const;

function lookUp(map: SassMap, key: Value, context: Context): Value | undefined {
  const found = map.find(key, context);
  if (!found && context.settings.onWarning) noteKeyOfOtherType(map, key, context);
  return found;
}

function follow(map: SassMap, first: Value, keys: Value[], context: Context): Value | undefined {
  let found = lookUp(map, first, context);
  for (const key of keys) found = found?.type === 'map' ? lookUp(found, key, context) : undefined;
  return found;
}

/** JavaScript has one kind of key where Sass has several: `{ 100: … }` has the key `"100"`, or as CSS the key `100`. */
function noteKeyOfOtherType(map: SassMap, key: Value, context: Context): void {
  const isScalar = key.type === 'number' || key.type === 'color';
  const other = key.type === 'string' ? scalarFromText(key.text) : isScalar ? new SassString(`${key}`) : undefined;
  const stored = other && map.keyLike(other, context);
  if (!stored || givenText(stored) === undefined) return;
  const mend = isScalar ? `${describe(stored)}, or set data: 'css'` : `${describe(stored)} without quotes`;
  context.mistake = `The map has no key ${describe(key)}, but JavaScript data gave it the ${stored.type} ${describe(stored)}. Ask for ${mend}.`;
}

type Change = (old: Value | undefined) => Value;

/** Replaces the value at a path. Where there is no map along it, it makes one or else stops. */
function update(root: SassMap, keys: Value[], change: Change, context: Context, makesMaps = true): Value {
  if (keys.length > context.limits.nesting) throw limitError(context.limits, 'nesting');
  const [key, ...deeper] = keys;
  if (!key) return change(root);
  const old = root.find(key, context);
  if (deeper.length === 0) return root.merged([[key, change(old)]], context);
  const inner = old?.tryMap() ?? (makesMaps ? new SassMap() : undefined);
  return inner ? root.merged([[key, update(inner, deeper, change, context, makesMaps)]], context) : root;
}

function merge(first: SassMap, second: SassMap, context: Context): SassMap {
  return first.merged(second.entries, context);
}

function deepMerge(first: SassMap, second: SassMap, context: Context): SassMap {
  const entries = second.entries.map(([key, value]): MapEntry => {
    const found = first.find(key, context);
    const [old, next] = [found?.tryMap(), value.tryMap()];
    if (!found || !old || !next) return [key, value];
    // An empty list changes nothing, so even `[]` keeps its brackets.
    return [key, value.type === 'list' ? found : old.length === 0 ? next : deepMerge(old, next, context)];
  });
  return first.merged(entries, context);
}

function without(map: SassMap, keys: Value[], context: Context): SassMap {
  const unwanted = mapOf(
    keys.map((key) => [key, key]),
    context,
  );
  return mapOf(
    map.entries.filter(([key]) => !unwanted.find(key, context)),
    context,
  );
}

/** Splits the arguments of the nested forms into the keys and what follows them. */
function keysAndLast(args: Value[], last: string): [Value[], Value] {
  const value = args.at(-1);
  return value && args.length > 1
    ? [args.slice(0, -1), value]
    : fail(`Expected at least one key, and then ${last}.`, 'args');
}

export const maps: Builtin[] = [
  builtin({
    name: 'map.get',
    aliases: ['map-get'],
    parameters: path,
    summary: 'The value for a key or a path of keys, or null.',
    example: ['map.get((font: (size: 1rem)), font, size)', '1rem'],
    quick: true,
    run: (map, key, keys, context) => follow(map, key, keys, context) ?? sassNull,
  }),
  builtin({
    name: 'map.has-key',
    aliases: ['map-has-key'],
    parameters: path,
    summary: 'Whether a map has a key or a path of keys.',
    example: ['map.has-key((a: 1), b)', 'false'],
    quick: true,
    run: (map, key, keys, context) => sassBoolean(follow(map, key, keys, context) !== undefined),
  }),
  {
    name: 'map.set',
    summary: 'The map with a value at a key or a path of keys.',
    example: ['map.set((a: 1), b, 2)', '(a: 1, b: 2)'],
    quick: true,
    overloads: [
      overload([map('map'), anything('key'), anything('value')], (map, key, value, context) =>
        map.merged([[key, value]], context),
      ),
      overload([map('map'), each(anything('args'))], (map, args, context) => {
        const [keys, value] = keysAndLast(args, 'a value');
        return update(map, keys, () => value, context);
      }),
    ],
  },
  {
    name: 'map.merge',
    aliases: ['map-merge'],
    summary: "The entries of two maps in one, where the second's win. Keys between them lead to a nested map.",
    example: ['map.merge((a: 1, b: 2), (b: 3))', '(a: 1, b: 3)'],
    quick: true,
    overloads: [
      overload([map('map1'), map('map2')], merge),
      overload([map('map1'), each(anything('args'))], (map, args, context) => {
        const [keys, last] = keysAndLast(args, 'a map');
        const second = last.assertMap('map2');
        return update(map, keys, (old) => merge(old?.tryMap() ?? new SassMap(), second, context), context);
      }),
    ],
  },
  builtin({
    name: 'map.deep-merge',
    parameters: [map('map1'), map('map2')],
    summary: 'Merges two maps, and the maps nested in them too.',
    example: ['map.deep-merge((a: (b: 1)), (a: (c: 2)))', '(a: (b: 1, c: 2))'],
    quick: true,
    run: deepMerge,
  }),
  {
    name: 'map.remove',
    aliases: ['map-remove'],
    summary: 'The map without some keys.',
    example: ['map.remove((a: 1, b: 2), a)', '(b: 2)'],
    quick: true,
    overloads: [
      overload([map('map')], (map) => map),
      overload(path, (map, key, keys, context) => without(map, [key, ...keys], context)),
    ],
  },
  builtin({
    name: 'map.deep-remove',
    parameters: path,
    summary: 'The map without the key at the end of a path.',
    example: ['map.deep-remove((a: (b: 1, c: 2)), a, b)', '(a: (c: 2))'],
    quick: true,
    run(map, key, keys, context) {
      const parents = [key, ...keys];
      const last = parents.splice(-1);
      const remove = (old: Value = sassNull) => (old.type === 'map' ? without(old, last, context) : old);
      // The walk ends within the map's depth, so the keys after that need not count toward the nesting limit.
      return update(map, parents.slice(0, map.depth + 1), remove, context, false);
    },
  }),
  builtin({
    name: 'map.keys',
    aliases: ['map-keys'],
    parameters: [map('map')],
    summary: 'The keys, as a comma list.',
    example: ['map.keys((a: 1, b: 2))', 'a, b'],
    run: (map, context) => countedListOf(map.keys, ',', context),
  }),
  builtin({
    name: 'map.values',
    aliases: ['map-values'],
    parameters: [map('map')],
    summary: 'The values, as a comma list.',
    example: ['map.values((a: 1, b: 2))', '1, 2'],
    run: (map, context) => countedListOf(map.values, ',', context),
  }),
];
