// What a render writes down for the next one.
import { footprintOf } from '../../values/size.ts';
import type { Value } from '../../values/value.ts';
import type { ModuleCss } from '../modules.ts';
import type { Recording } from './recording.ts';

/** What one piece of work did. */
export interface Trace extends Pick<Recording, 'reads' | 'writes'> {
  readonly result: Value | undefined;
  readonly steps: number;
}

export interface PartOutput extends Trace, Pick<ModuleCss, 'nodes' | 'events'> {}

export interface PartEntry {
  readonly part: object;
  /** The length of the outline when it ran. */
  readonly position: number;
  /** `undefined` if it must run every time. */
  readonly output: PartOutput | undefined;
  /** Those of the parts inside it. */
  readonly inner: readonly PartEntry[] | undefined;
  /** What it weighs, with those. */
  readonly items: number;
}

export interface CallEntry extends Trace {
  readonly args: readonly (Value | undefined)[];
  /** `Journal.definitions` when it ran. */
  readonly definitions: number;
  /** How many calls and loads were around it. */
  readonly depth: number;
}

/** What one render leaves for the next. */
export class Records {
  /**
   * The files that ran and the variables that they linked, in order. While two renders agree on that, every name leads
   * to the same function, mixin or table in both, so the values of variables are all that must be checked.
   */
  readonly outline: unknown[] = [];
  /** In the order in which they ran. */
  readonly parts: PartEntry[] = [];

  /** `calls` is handed on from render to render, until it is too heavy or the outline differs. */
  constructor(public calls = new CallCache()) {}
}

/** In characters of values. An entry itself counts as `ENTRY_WEIGHT` of them, so there are at most 10,000. */
const [MAX_WEIGHT, ENTRY_WEIGHT] = [2_000_000, 200];

/** The calls of the functions that have been slow. */
export class CallCache {
  /** By function, and then by the hash of the arguments. */
  readonly entries = new Map<number, Map<number, CallEntry>>();
  private readonly weighed = new WeakSet<Value>();
  private weight = 0;

  get isHeavy(): boolean {
    return this.weight > MAX_WEIGHT;
  }

  add(id: number, hash: number, entry: CallEntry): void {
    this.entries.get(id)?.set(hash, entry);
    this.weight += ENTRY_WEIGHT;
    this.weigh(entry.result);
    for (const value of entry.args) this.weigh(value);
    for (const { value } of [...entry.reads, ...entry.writes]) this.weigh(value);
  }

  /** A list or a map that many entries hold counts once. */
  private weigh(value: Value | undefined): void {
    if (!value || this.weighed.has(value)) return;
    if (value.type === 'list' || value.type === 'map') this.weighed.add(value);
    this.weight += footprintOf(value) + 1;
  }
}

/** How far ahead a part's entry is looked for. */
const MAX_SKIPPED_PARTS = 2000;

/** The parts that run one after another, beside those of the last render. */
export class PartLog {
  private next = 0;

  constructor(
    private readonly earlier: readonly PartEntry[] = [],
    readonly entries: PartEntry[] = [],
  ) {}

  /** The entry of a part's next run in the last render. Mostly it is the very next, unless a branch or a loop differs. */
  take(part: object): PartEntry | undefined {
    const end = Math.min(this.earlier.length, this.next + MAX_SKIPPED_PARTS);
    for (let index = this.next; index < end; index++) {
      if (this.earlier[index]?.part !== part) continue;
      this.next = index + 1;
      return this.earlier[index];
    }
    return undefined;
  }
}
