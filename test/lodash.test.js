// The build gives Chevrotain stand-ins for Lodash. They must answer as Lodash does, in the ways that Chevrotain calls it.
import * as lodash from 'lodash-es';
import { expect, test } from 'vitest';
import * as standIns from '../scripts/bundle/lodash.js';

const ARRAYS = [[], [0, 3, 3, null], [[1], [2, [3]]]];
const OBJECTS = [{}, { a: 1, b: 0, c: undefined }];
const COLLECTIONS = [...ARRAYS, ...OBJECTS, undefined];
const ANYTHING = [...COLLECTIONS, null, '', 'text', 1, /a/, () => {}];

const CALLS = [
  ['isArray isUndefined isString isFunction isObject isRegExp isEmpty identity noop', ANYTHING],
  ['keys values', COLLECTIONS],
  ['first last compact flatten', [...ARRAYS, undefined]],
  ['clone uniq drop dropRight', ARRAYS],
  ['clone', OBJECTS],
  ['drop', ARRAYS, 2],
  ['indexOf includes', ARRAYS, 3],
  ['difference', ARRAYS, [3]],
  ['has', COLLECTIONS, 'c'],
  ['assign defaults', OBJECTS, { b: 2, c: 3 }],
  ['pickBy', OBJECTS, Boolean],
  ['filter reject find every some groupBy', COLLECTIONS, Boolean],
  ['map flatMap', COLLECTIONS, (item) => [item, item]],
  ['reduce', COLLECTIONS, (all, item, key) => [...all, key, item], []],
  ['upperFirst', ['', 'name']],
].flatMap(([names, ...rest]) => names.split(' ').map((name) => [name, ...rest]));

test.each(CALLS)('%s', (name, firsts, ...others) => {
  const answers = (library) =>
    firsts.map((first) => library[name](lodash.isPlainObject(first) ? { ...first } : first, ...others));
  expect(answers(standIns)).toEqual(answers(lodash));
});

// `reduce` is made of `forEach`, and so tests it.
test('every stand-in is compared', () => {
  expect(new Set(['forEach', ...CALLS.map(([name]) => name)])).toEqual(new Set(Object.keys(standIns)));
});
