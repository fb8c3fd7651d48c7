// Lists and maps share a file because each can be the other: a map is a list of pairs, and `()` is an empty map.

import { COST } from '../base/costs.ts';
import { fail } from '../base/error.ts';
import type { Budget } from '../base/limits.ts';
import { type ReadonlyEntries, withMapMembers } from './arrays.ts';
import { KeyTable } from './key-table.ts';
import { depthOf, footprintOf } from './size.ts';
import { SassString } from './string.ts';
import { BaseValue, isValue, type ListSeparator, type Value } from './value.ts';

export interface ListOptions {
  /** A comma unless given. */
  separator?: ListSeparator;
  brackets?: boolean;
}

function checked(value: Value): Value {
  if (!isValue(value)) throw new TypeError('Lists and maps hold Sass values; convert plain data with fromJs().');
  return value;
}

/** A list, with its separator and perhaps square brackets. */
export class SassList extends BaseValue {
  readonly type = 'list';
  /** @internal */
  footprint = 1;
  /** @internal */
  depth = 1;
  private readonly separatedBy: ListSeparator;
  private readonly brackets: boolean;
  private count = 0;
  private contents: readonly Value[] | undefined;
  /** Shared with the lists that this one was appended to or from. Only the first `count` items are this one's. */
  private growing: Value[] | undefined = undefined;

  constructor(contents?: Iterable<Value>, options?: ListOptions);
  constructor(options?: ListOptions);
  constructor(contents: Iterable<Value> | ListOptions = [], options?: ListOptions) {
    super();
    const hasContents = Symbol.iterator in contents;
    const { separator = ',', brackets = false } = (hasContents ? options : contents) ?? {};
    if (separator !== ',' && separator !== ' ' && separator !== '/' && separator !== null)
      throw new TypeError('The separator of a list must be ",", " ", "/" or null.');
    this.separatedBy = separator;
    this.brackets = brackets;
    this.contents = hasContents ? [...contents] : [];
    for (const item of this.contents) this.include(checked(item));
    if (separator === null && this.count > 1) fail('A list of several items needs a separator.');
  }

  private include(item: Value): void {
    this.count++;
    this.measure(item);
  }

  /** @internal */
  protected measure(item: Value): void {
    this.footprint += footprintOf(item) + 1;
    this.depth = Math.max(this.depth, depthOf(item) + 1);
  }

  override get separator(): ListSeparator {
    return this.separatedBy;
  }

  override get hasBrackets(): boolean {
    return this.brackets;
  }

  /** @internal */
  override get items(): readonly Value[] {
    this.contents ??= this.growing?.slice(0, this.count) ?? [];
    return this.contents;
  }

  /** @internal */
  override get length(): number {
    return this.count;
  }

  /** @internal Every value that it holds. */
  get parts(): readonly Value[] {
    return this.items;
  }

  override get(index: number): Value | undefined {
    const position = index < 0 ? this.count + index : index;
    return position < this.count ? (this.contents ?? this.growing)?.[position] : undefined;
  }

  override tryMap(): SassMap | null {
    return this.count === 0 ? new SassMap() : null;
  }

  /** @internal The first append to a list shares its array instead of copying it, so that a loop of appends is linear. */
  appended(item: Value, separator: ListSeparator, budget: Budget): SassList {
    budget.spend(COST.list);
    const list = listOf([], separator, this.brackets);
    list.growing = this.growing;
    if (list.growing?.length !== this.count) {
      budget.spend(COST.list + 2 * this.count * COST.copiedItem);
      list.growing = [...this.items];
    }
    list.growing.push(item);
    list.contents = undefined;
    list.count = this.count;
    list.footprint = this.footprint;
    list.depth = this.depth;
    list.include(item);
    return list;
  }
}

// The class does not name itself in its own body, since the bundler would then rename it to `_SassList`.
export const listOf = (items: Iterable<Value>, separator: ListSeparator, brackets = false): SassList =>
  new SassList(items, { separator, brackets });

/** A list that a run makes of an array, with its memory counted. */
export function countedListOf(
  items: readonly Value[],
  separator: ListSeparator,
  budget: Budget,
  brackets = false,
): SassList {
  budget.spend(COST.list + items.length * COST.copiedItem);
  return listOf(items, separator, brackets);
}

/** What a rest parameter receives: the extra positional arguments, with the extra keyword arguments beside them. */
export class SassArgumentList extends SassList {
  /** @internal Reading these, or calling `keyword()`, does not count as reading the keywords. */
  readonly keywordNames: string[] = [];
  private readonly keywordValues: Value[] = [];
  /** In an object of its own, so that it can still change when the list is frozen. */
  private readonly reading = { hasBegun: false };

  constructor(
    contents: Iterable<Value>,
    keywords: Readonly<Record<string, Value>> | Iterable<readonly [string, Value]>,
    separator: ListSeparator = ',',
  ) {
    super(contents, { separator });
    for (const [name, value] of Symbol.iterator in keywords ? keywords : Object.entries(keywords)) {
      this.measure(checked(value));
      this.keywordNames.push(name);
      this.keywordValues.push(value);
    }
  }

  /** @internal A function that never reads its keywords does not accept any. */
  get wereKeywordsRead(): boolean {
    return this.reading.hasBegun;
  }

  /** @internal */
  set wereKeywordsRead(wereRead: boolean) {
    this.reading.hasBegun = wereRead;
  }

  /** @internal */
  override get parts(): readonly Value[] {
    return this.items.concat(this.keywordValues);
  }

  /** @internal */
  keyword(name: string): Value | undefined {
    const index = this.keywordNames.indexOf(name);
    return index < 0 ? undefined : this.keywordValues[index];
  }

  /** By name, without the `$`. */
  get keywords(): ReadonlyMap<string, Value> {
    this.wereKeywordsRead = true;
    return new Map(this.keywordNames.map((name, index) => [name, this.keywordValues[index] as Value]));
  }
}

export type MapEntry = readonly [key: Value, value: Value];

/** Stands in a map for JavaScript data that has no Sass value. Its text is the error for whoever asks for it. */
class Unusable extends SassString {}

/** A map, which keeps its keys in order. */
export class SassMap extends BaseValue {
  readonly type = 'map';
  /** @internal */
  footprint = 1;
  /** @internal */
  depth = 1;
  // Both may be shared with maps that grew out of this one. Only the first `count` entries are this one's.
  private table = new KeyTable();
  private slots: Value[] = [];
  private count = 0;

  /** Of two equal keys, the first keeps its place and the last gives the value. */
  constructor(contents: Iterable<MapEntry> = []) {
    super();
    for (const [key, value] of contents) this.put(checked(key), checked(value), this.table.indexOf(key, this.count));
  }

  /** The entries, in order. */
  get contents(): ReadonlyEntries<Value> {
    return withMapMembers(this.entries, (key) => this.find(key));
  }

  /** @internal `contents` without the cost of preparing them for users. */
  get entries(): readonly MapEntry[] {
    return this.keys.map((key, index) => [key, this.valueAt(index)]);
  }

  /** @internal Every value that it holds. */
  get parts(): readonly Value[] {
    return this.keys.concat(this.slots.slice(0, this.count));
  }

  private valueAt(index: number): Value {
    const value = this.slots[index] as Value;
    return value instanceof Unusable ? fail(value.text) : value;
  }

  /** @internal */
  get keys(): Value[] {
    return this.table.keys.slice(0, this.count);
  }

  /** @internal */
  get values(): Value[] {
    return this.keys.map((_, index) => this.valueAt(index));
  }

  override get separator(): ListSeparator {
    return this.count === 0 ? null : ',';
  }

  /** @internal */
  override get items(): readonly Value[] {
    return this.entries.map((entry) => listOf(entry, ' '));
  }

  /** @internal */
  override get length(): number {
    return this.count;
  }

  /** The value for a key. A JavaScript number is an index into `asList` instead. */
  override get(key: Value | number): Value | undefined {
    if (typeof key !== 'number') return this.find(key);
    const index = key < 0 ? this.count + key : key;
    const found = index < this.count ? this.table.keys[index] : undefined;
    return found && listOf([found, this.valueAt(index)], ' ');
  }

  /** @internal */
  find(key: Value, budget?: Budget): Value | undefined {
    const index = this.table.indexOf(key, this.count, budget);
    return index < 0 ? undefined : this.valueAt(index);
  }

  /** @internal The map's own key that equals this one. */
  keyLike(key: Value, budget: Budget): Value | undefined {
    return this.table.keys[this.table.indexOf(key, this.count, budget)];
  }

  override tryMap(): SassMap {
    return this;
  }

  /** @internal The first merge that only adds keys to a map shares its arrays, so that a loop of merges is linear. */
  merged(entries: Iterable<MapEntry>, budget: Budget): SassMap {
    budget.spend(this.count > 0 ? COST.list : COST.map);
    const map = emptyMap();
    let sharesSlots = this.count > 0;
    if (sharesSlots) {
      map.table = this.table;
      map.slots = this.slots;
      map.count = this.count;
      map.footprint = this.footprint;
      map.depth = this.depth;
    }
    for (const [key, value] of entries) {
      const index = map.table.indexOf(key, map.count, budget);
      if (sharesSlots && (index >= 0 || map.slots.length > map.count)) {
        budget.spend(COST.list + map.count * COST.copiedItem);
        map.slots = map.slots.slice(0, map.count);
        sharesSlots = false;
      }
      if (index < 0 && map.table.keys.length > map.count) {
        budget.spend(COST.list + map.count * COST.entry);
        map.table = map.table.copy(map.count);
      }
      if (index < 0) budget.spend(COST.entry);
      map.put(key, value, index);
    }
    return map;
  }

  /** @internal Sets a key of a map that nobody has seen yet. Gives false if it had the key already. */
  fill(key: Value, value: Value, budget: Budget): boolean {
    budget.spend(COST.entry);
    const index = this.table.indexOf(key, this.count, budget);
    this.put(key, value, index);
    return index < 0;
  }

  /** @internal Like `fill()`, for a key whose value is an error to ask for. */
  fillWithError(key: Value, message: string, budget: Budget): void {
    this.fill(key, new Unusable(message), budget);
  }

  /** Changes the map, so only for one that nobody has seen yet. The depth never shrinks; it is an upper bound. */
  private put(key: Value, value: Value, index: number): void {
    if (index < 0) {
      this.table.add(key);
      this.slots[this.count++] = value;
      this.footprint += footprintOf(key) + footprintOf(value) + 2;
    } else {
      this.footprint += footprintOf(value) - footprintOf(this.slots[index] as Value);
      this.slots[index] = value;
    }
    this.depth = Math.max(this.depth, depthOf(key) + 1, depthOf(value) + 1);
  }
}

// The class does not name itself in its own body, since the bundler would then rename it to `_SassMap`.
const emptyMap = () => new SassMap();

const EMPTY_MAP = new SassMap();

/** Like the constructor, with the cost of comparing keys counted. */
export const mapOf = (entries: Iterable<MapEntry>, budget: Budget): SassMap => EMPTY_MAP.merged(entries, budget);
