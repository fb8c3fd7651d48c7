import { COST } from '../base/costs.ts';
import type { Budget } from '../base/limits.ts';
import { equals, hashOf } from './equality.ts';
import { costOf } from './size.ts';
import type { Value } from './value.ts';

/** Up to this many keys, comparing them all is quicker than hashing. */
const SMALL = 8;

/** A string's text is its own hash, which the engine computes once. */
const bucketOf = (key: Value) => (key.type === 'string' ? key.text : hashOf(key));

/** The keys of a map, in order, and where to find each. It only grows. */
export class KeyTable {
  /** By hash, the last key that has it. */
  private latest: Map<string | number, number> | undefined = undefined;
  /** By position, the key before it with the same hash, or -1. */
  private readonly earlier: number[] = [];

  constructor(readonly keys: Value[] = []) {}

  /** The position of a key among the first `count`, or -1. */
  indexOf(key: Value, count: number, budget?: Budget): number {
    const { keys } = this;
    const cost = COST.lookup + costOf(key);
    budget?.spend(cost);
    if (count <= SMALL) {
      for (let index = 0; index < count; index++) if (equals(keys[index] as Value, key, budget)) return index;
      return -1;
    }
    if (!this.latest) {
      this.latest = new Map();
      keys.forEach(this.file, this);
    }
    for (let index = this.latest.get(bucketOf(key)) ?? -1; index >= 0; index = this.earlier[index] ?? -1) {
      if (index < count && equals(keys[index] as Value, key, budget)) return index;
      // Keys can be chosen to share a hash, so each miss counts.
      budget?.spend(cost);
    }
    return -1;
  }

  add(key: Value): void {
    this.file(key, this.keys.push(key) - 1);
  }

  copy(count: number): KeyTable {
    return new KeyTable(this.keys.slice(0, count));
  }

  private file(key: Value, index: number): void {
    if (!this.latest) return;
    const hash = bucketOf(key);
    this.earlier[index] = this.latest.get(hash) ?? -1;
    this.latest.set(hash, index);
  }
}
