// What `lodash-es` is an alias of: the functions that Chevrotain takes from it, on the language's own methods. This
// saves 10 kB gzipped. If a later Chevrotain needs another function, the build fails and names it.

const itemsOf = (collection) => (Array.isArray(collection) ? collection : Object.values(collection ?? {}));

export const { isArray } = Array;
export const { assign } = Object;
export const keys = (object) => Object.keys(object ?? {});
export const values = (object) => Object.values(object ?? {});
export const has = (object, key) => object !== undefined && object !== null && Object.hasOwn(object, key);
export const clone = (source) => (isArray(source) ? [...source] : { ...source });
export const defaults = (object, fallbacks) => ({ ...fallbacks, ...pickBy(object, (value) => value !== undefined) });
export const pickBy = (object, test) => Object.fromEntries(Object.entries(object).filter(([, value]) => test(value)));

export const upperFirst = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export const noop = () => {};
export const identity = (value) => value;
export const isUndefined = (value) => value === undefined;
export const isString = (value) => typeof value === 'string';
export const isFunction = (value) => typeof value === 'function';
export const isObject = (value) => Object(value) === value;
export const isRegExp = (value) => value instanceof RegExp;
export const isEmpty = (collection) => itemsOf(collection).length === 0;

export const first = (array) => array?.[0];
export const last = (array) => array?.[array.length - 1];
export const drop = (array, count = 1) => array.slice(count);
export const dropRight = (array) => array.slice(0, -1);
export const compact = (array) => itemsOf(array).filter(Boolean);
export const flatten = (array) => itemsOf(array).flat();
export const uniq = (array) => [...new Set(array)];
export const difference = (array, others) => array.filter((item) => !others.includes(item));
export const indexOf = (array, item) => array.indexOf(item);
export const includes = (collection, item) => itemsOf(collection).includes(item);
export const map = (collection, change) => itemsOf(collection).map(change);
export const flatMap = (collection, change) => itemsOf(collection).flatMap(change);
export const filter = (collection, test) => itemsOf(collection).filter(test);
export const reject = (collection, test) => itemsOf(collection).filter((item) => !test(item));
export const find = (collection, test) => itemsOf(collection).find(test);
export const every = (collection, test) => itemsOf(collection).every(test);
export const some = (collection, test) => itemsOf(collection).some(test);

export function forEach(collection, visit) {
  if (isArray(collection)) collection.forEach(visit);
  else for (const key of keys(collection)) visit(collection[key], key);
}

export function reduce(collection, combine, start) {
  let result = start;
  forEach(collection, (item, key) => {
    result = combine(result, item, key);
  });
  return result;
}

export function groupBy(collection, keyOf) {
  const groups = {};
  for (const item of itemsOf(collection)) groups[keyOf(item)] = [...(groups[keyOf(item)] ?? []), item];
  return groups;
}
