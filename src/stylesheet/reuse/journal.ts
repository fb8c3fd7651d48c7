// A render records what each piece of work read, wrote and gave, and takes over the result of any piece that would read
// the same again. `parts.ts` does that for statements, and `calls.ts` for calls of the sheet's functions.
// What is kept is bounded: the last render's parts, and some thousands of calls.
import type { Context } from '../../functions/context.ts';
import type { VariableTable, Watcher } from '../../sheet/variables.ts';
import { footprintOf } from '../../values/size.ts';
import type { Value } from '../../values/value.ts';
import { holdsReference, identical } from './identical.ts';
import { type Access, Recording, type TableKey } from './recording.ts';
import { CallCache, PartLog, Records, type Trace } from './records.ts';

/** Past these, a render records nothing more. Bootstrap needs about a tenth of the items. */
const MAX_ITEMS = 300_000;
const MAX_INSPECTED_CHARACTERS = 30_000_000;
/** An entry weighs as much as this many of the reads, writes and nodes in it. */
const ITEMS_PER_ENTRY = 5;

export class Journal implements Watcher {
  records: Records;
  /** Counts the statements that may have changed what a function's or a mixin's name means. */
  definitions = 0;
  /** That of the innermost piece of work that is being recorded. */
  recording: Recording | undefined = undefined;
  /** Where the parts that run now are entered, if they are. */
  log: PartLog | undefined;
  items = 0;
  private readonly tables = new Map<TableKey, VariableTable>();
  private readonly keys = new WeakMap<VariableTable, TableKey>();
  /** The lists and maps that are known to hold no reference. */
  private readonly plainValues = new Set<Value>();
  private inspectedCharacters = 0;

  /** `previous` is dropped once this render's outline departs from it. */
  constructor(public previous: Records | undefined) {
    this.records = new Records(previous?.calls.isHeavy ? undefined : previous?.calls);
    this.log = new PartLog(previous?.parts, this.records.parts);
  }

  get isFull(): boolean {
    return this.items > MAX_ITEMS || this.inspectedCharacters > MAX_INSPECTED_CHARACTERS;
  }

  /** Ends the render. Its evaluator may live on, and must not keep the records alive. */
  close(): Records {
    const { records } = this;
    for (const table of this.tables.values()) table.unwatch(this);
    this.records = new Records();
    this.previous = undefined;
    this.log = undefined;
    this.plainValues.clear();
    return records;
  }

  watch(key: TableKey, table: VariableTable): VariableTable {
    this.tables.set(key, table);
    this.keys.set(table, key);
    this.recording?.owns(key);
    return table.watch(this);
  }

  /** Adds to the outline. */
  note(event: unknown): void {
    const { outline } = this.records;
    if (this.previous && this.previous.outline[outline.length] !== event) {
      this.previous = undefined;
      this.records.calls = new CallCache();
    }
    outline.push(event);
    this.spoil();
  }

  /** The running work has done something that must happen every time, such as warning or calling the caller's code. */
  spoil(): void {
    if (this.recording) this.recording.isSpoiled = true;
  }

  read(table: VariableTable, name: string, value: Value | undefined): void {
    this.recording?.read(this.keys.get(table) as TableKey, name, value);
  }

  wrote(table: VariableTable, name: string, value: Value): void {
    this.recording?.wrote(this.keys.get(table) as TableKey, name, value);
  }

  listed(): void {
    this.spoil();
  }

  /** Runs some work, and gives what it did. An error ends the render, so nothing is restored after one. */
  record(work: (context: Context) => Value | undefined, context: Context): [Trace, Recording] {
    const [outer, spentBefore] = [this.recording, context.spent];
    const recording = new Recording();
    this.recording = recording;
    const result = work(context);
    this.recording = outer;
    outer?.absorb(recording);
    const { reads, writes } = recording;
    this.items += reads.length + writes.length;
    recording.isSpoiled ||=
      !this.isPlain(result) || !reads.every(this.hasPlainValue) || !writes.every(this.hasPlainValue);
    return [{ reads, writes, result, steps: context.spent - spentBefore }, recording];
  }

  /**
   * Does what a trace says, if its inputs still hold. Work that would pass the limit runs, for the error's place.
   * With `renews`, the trace takes each value that it finds equal, so that the older one can be freed.
   */
  repeats({ reads, writes, steps }: Trace, context: Context, renews: boolean): boolean {
    if (context.spent + steps > context.limits.steps) return false;
    for (const read of reads) {
      const value = this.tables.get(read.table)?.get(read.name);
      if (!this.isSame(value, read.value)) return false;
      if (renews) read.value = value;
    }
    for (const { table, name, value } of writes) this.tables.get(table)?.set(name, value);
    this.items += reads.length + writes.length;
    context.spend(steps);
    return true;
  }

  /** Counts an entry with so many further items, and says whether it may be kept. */
  admits(items: number): boolean {
    this.items += ITEMS_PER_ENTRY + items;
    return !this.isFull;
  }

  isSame(value: Value | undefined, old: Value | undefined): boolean {
    return value === old || (value !== undefined && this.mayInspect(value) && identical(value, old));
  }

  /** Whether a value may be kept for another render. */
  isPlain(value: Value | undefined): boolean {
    if (value?.type !== 'list' && value?.type !== 'map') return !value || !holdsReference(value);
    if (this.plainValues.has(value)) return true;
    if (!this.mayInspect(value) || holdsReference(value)) return false;
    this.plainValues.add(value);
    return true;
  }

  private readonly hasPlainValue = ({ value }: Access<Value | undefined>) => this.isPlain(value);

  /** Going through values is no work of the sheet's, so it has a bound of its own rather than costing steps. */
  mayInspect(value: Value): boolean {
    this.inspectedCharacters += footprintOf(value);
    return !this.isFull;
  }
}
