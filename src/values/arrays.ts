// The `sass` package gives the collections of Immutable.js where this one gives arrays. These arrays also have the
// commonest members of those, so that a function written for `sass` works. The members do not show in a comparison.

/** An array that can also be read as the `sass` package's `List` is. */
export interface ReadonlyList<Item> extends ReadonlyArray<Item> {
  readonly size: number;
  /** Counts from 0, or from the end if the index is negative. */
  get(index: number): Item | undefined;
  first(): Item | undefined;
  last(): Item | undefined;
  isEmpty(): boolean;
  toArray(): Item[];
}

/** An array of `[key, value]` that can also be read as the `sass` package's `OrderedMap` is. */
export interface ReadonlyEntries<Item> extends ReadonlyArray<readonly [key: Item, value: Item]> {
  readonly size: number;
  get(key: Item): Item | undefined;
  has(key: Item): boolean;
  isEmpty(): boolean;
  toArray(): (readonly [key: Item, value: Item])[];
}

type Items = readonly unknown[];

const SHARED_MEMBERS: PropertyDescriptorMap = {
  size: {
    get(this: Items) {
      return this.length;
    },
  },
  isEmpty: {
    value(this: Items) {
      return this.length === 0;
    },
  },
  toArray: {
    value(this: Items) {
      return [...this];
    },
  },
};

const LIST_MEMBERS: PropertyDescriptorMap = {
  ...SHARED_MEMBERS,
  get: { value: Array.prototype.at },
  first: {
    value(this: Items) {
      return this[0];
    },
  },
  last: {
    value(this: Items) {
      return this.at(-1);
    },
  },
};

/** For an array of the caller's own, which this changes. */
export const withListMembers = <Item>(items: readonly Item[]): ReadonlyList<Item> =>
  Object.defineProperties(items, LIST_MEMBERS) as ReadonlyList<Item>;

/** For an array that a value keeps. It is frozen as well. */
export const readonlyList = <Item>(items: readonly Item[]): ReadonlyList<Item> =>
  'size' in items ? (items as ReadonlyList<Item>) : Object.freeze(withListMembers(items));

export function withMapMembers<Item>(
  entries: readonly (readonly [Item, Item])[],
  find: (key: Item) => Item | undefined,
): ReadonlyEntries<Item> {
  const members = { ...SHARED_MEMBERS, get: { value: find }, has: { value: (key: Item) => find(key) !== undefined } };
  return Object.defineProperties(entries, members) as ReadonlyEntries<Item>;
}
