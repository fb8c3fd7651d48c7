// A render records what each part of a sheet read, wrote and made. The next render takes over the result of any part
// that would read the same again. A part is a statement at the top level of a file or of its loops, or the value of
// an assignment there. Only the last render's records are kept, so they never outgrow what one render may make.
import type { Context } from '../../functions/context.ts';
import type { VariableTable, Watcher } from '../../sheet/variables.ts';
import { footprintOf } from '../../values/size.ts';
import type { Value } from '../../values/value.ts';
import type { ModuleCss } from '../modules.ts';
import { holdsReference, identical } from './identical.ts';

/** Names a table of variables in a way that holds from render to render: by its file or its loop. */
type TableKey = object | 'root';

interface Access<Found> {
  readonly table: TableKey;
  readonly name: string;
  value: Found;
}

/** What one part did. */
interface Entry {
  /** The length of the outline when it ran. */
  readonly position: number;
  readonly reads: readonly Access<Value | undefined>[];
  readonly writes: readonly Access<Value>[];
  readonly nodes: ModuleCss['nodes'];
  readonly events: ModuleCss['events'];
  readonly result: Value | undefined;
  readonly steps: number;
}

/** What one render leaves for the next. */
export class Records {
  /**
   * The files that ran and the variables that they linked, in order. While two renders agree on that, every name leads
   * to the same function, mixin or table in both, so the values of variables are all that a part must check.
   */
  readonly outline: unknown[] = [];
  /** For each part, one entry for each time that it ran, or `undefined` where that cannot be repeated. */
  readonly entries = new Map<object, (Entry | undefined)[]>();
}

/** The accesses of the part that is running. */
class Recording {
  readonly reads: Access<Value | undefined>[] = [];
  readonly writes: Access<Value>[] = [];
  isSpoiled = false;
  /** `null` marks a variable that was only read. */
  private readonly touched = new Map<TableKey, Map<string, Access<Value> | null>>();

  read(table: TableKey, name: string, value: Value | undefined): void {
    const names = this.namesIn(table);
    if (names.has(name)) return;
    names.set(name, null);
    this.reads.push({ table, name, value });
  }

  wrote(table: TableKey, name: string, value: Value): void {
    const names = this.namesIn(table);
    const write = names.get(name) ?? { table, name, value };
    if (!names.get(name)) this.writes.push(write);
    names.set(name, write);
    write.value = value;
  }

  private namesIn(table: TableKey): Map<string, Access<Value> | null> {
    const names = this.touched.get(table) ?? new Map();
    if (names.size === 0) this.touched.set(table, names);
    return names;
  }
}

/** Past these, a render records nothing more. Bootstrap needs 12,000 items, and Carbon 23 million characters. */
const MAX_ITEMS = 300_000;
const MAX_INSPECTED_CHARACTERS = 30_000_000;
/** An entry weighs as much as this many of the reads, writes and nodes in it. */
const ITEMS_PER_ENTRY = 5;

export class Journal implements Watcher {
  private records = new Records();
  private readonly tables = new Map<TableKey, VariableTable>();
  private readonly keys = new WeakMap<VariableTable, TableKey>();
  /** The lists and maps that are known to hold no reference. */
  private readonly plainValues = new Set<Value>();
  private recording: Recording | undefined = undefined;
  private items = 0;
  private inspectedCharacters = 0;

  constructor(private previous: Records | undefined) {}

  /** Ends the render. Its evaluator may live on, and must not keep the records alive. */
  close(): Records {
    const { records } = this;
    for (const table of this.tables.values()) table.unwatch(this);
    this.records = new Records();
    this.previous = undefined;
    this.plainValues.clear();
    return records;
  }

  watch(key: TableKey, table: VariableTable): VariableTable {
    this.tables.set(key, table);
    this.keys.set(table, key);
    return table.watch(this);
  }

  /** Adds to the outline. Once it departs from the previous one, nothing more is reused. */
  note(event: unknown): void {
    const { outline } = this.records;
    if (this.previous?.outline[outline.length] !== event) this.previous = undefined;
    outline.push(event);
    this.spoil();
  }

  /** The running part has done something that no record can stand for, such as warning or calling the caller's code. */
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

  /** Runs a part, or does what it did before. A part within another, as in a nested `@import`, just runs. */
  run<Result extends Value | undefined>(part: (context: Context) => Result, css: ModuleCss, context: Context): Result {
    if (this.recording || this.isFull) return part(context);
    const { entries } = this.records;
    const own = entries.get(part) ?? [];
    if (own.length === 0) entries.set(part, own);
    const earlier = this.previous?.entries.get(part)?.[own.length];
    const entry = earlier && this.holds(earlier, context) ? this.repeat(earlier, css, context) : undefined;
    const { result, kept } = entry ? { result: entry.result, kept: entry } : this.record(part, css, context);
    if (kept)
      this.items += ITEMS_PER_ENTRY + kept.reads.length + kept.writes.length + kept.nodes.length + kept.events.length;
    own.push(this.isFull ? undefined : kept);
    return result as Result;
  }

  get isFull(): boolean {
    return this.items > MAX_ITEMS || this.inspectedCharacters > MAX_INSPECTED_CHARACTERS;
  }

  /** A part that would pass the limit runs, so that the error has its exact place. */
  private holds({ position, reads, steps }: Entry, context: Context): boolean {
    if (position !== this.records.outline.length || context.spent + steps > context.limits.steps) return false;
    for (const read of reads) {
      const value = this.tables.get(read.table)?.get(read.name);
      if (value === read.value) continue;
      if (!value || !this.mayInspect(value) || !identical(value, read.value)) return false;
      // The next comparison may then be a quick one, and the older value is let go.
      read.value = value;
    }
    return true;
  }

  private repeat(entry: Entry, css: ModuleCss, context: Context): Entry {
    for (const { table, name, value } of entry.writes) this.tables.get(table)?.set(name, value);
    for (const node of entry.nodes) css.nodes.push(node);
    for (const event of entry.events) css.events.push(event);
    context.spend(entry.steps);
    return entry;
  }

  private record(part: (context: Context) => Value | undefined, css: ModuleCss, context: Context) {
    const [firstNode, firstEvent, spentBefore] = [css.nodes.length, css.events.length, context.spent];
    const recording = new Recording();
    this.recording = recording;
    const result = part(context);
    this.recording = undefined;
    const { reads, writes, isSpoiled } = recording;
    const isPlain = ({ value }: { value: Value | undefined }) => this.isPlain(value);
    if (isSpoiled || !this.isPlain(result) || !reads.every(isPlain) || !writes.every(isPlain)) return { result };
    const [nodes, events] = [css.nodes.slice(firstNode), css.events.slice(firstEvent)];
    const position = this.records.outline.length;
    return { result, kept: { position, reads, writes, nodes, events, result, steps: context.spent - spentBefore } };
  }

  private isPlain(value: Value | undefined): boolean {
    if (!value || this.plainValues.has(value)) return true;
    if (!this.mayInspect(value) || holdsReference(value)) return false;
    if (value.type === 'list' || value.type === 'map') this.plainValues.add(value);
    return true;
  }

  /** Going through values is no work of the sheet's, so it has a bound of its own rather than costing steps. */
  private mayInspect(value: Value): boolean {
    this.inspectedCharacters += footprintOf(value);
    return !this.isFull;
  }
}
