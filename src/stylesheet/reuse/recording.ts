import type { Value } from '../../values/value.ts';

/** Names a table of variables in a way that holds from render to render: by its file or its block. */
export type TableKey = object | 'root';

export interface Access<Found> {
  readonly table: TableKey;
  readonly name: string;
  value: Found;
}

/** What a statement or a call does with variables while it runs. Each variable is listed once. */
export class Recording {
  /** The values that it found, in order. A variable that it had set itself is no input. */
  readonly reads: Access<Value | undefined>[] = [];
  /** The values that it left. */
  readonly writes: Access<Value>[] = [];
  /** It did something that no record can stand for. */
  isSpoiled = false;
  /** It read `&`, which is the same at every run of a top-level statement, but not elsewhere. */
  readsParent = false;
  private ownTables: Set<TableKey> | undefined = undefined;
  /** `null` marks a variable that was only read. */
  private touched: Map<TableKey, Map<string, Access<Value> | null>> | undefined = undefined;

  /** The variables of a block inside this work are neither its inputs nor its outputs. */
  owns(table: TableKey): void {
    this.ownTables ??= new Set();
    this.ownTables.add(table);
  }

  read(table: TableKey, name: string, value: Value | undefined): void {
    if (this.ownTables?.has(table)) return;
    const names = this.namesIn(table);
    if (names.has(name)) return;
    names.set(name, null);
    this.reads.push({ table, name, value });
  }

  wrote(table: TableKey, name: string, value: Value): void {
    if (this.ownTables?.has(table)) return;
    const names = this.namesIn(table);
    const earlier = names.get(name);
    if (earlier) earlier.value = value;
    else {
      const write = { table, name, value };
      names.set(name, write);
      this.writes.push(write);
    }
  }

  /** Takes over what a call inside it did. */
  absorb(inner: Recording): void {
    for (const { table, name, value } of inner.reads) this.read(table, name, value);
    for (const { table, name, value } of inner.writes) this.wrote(table, name, value);
    this.isSpoiled ||= inner.isSpoiled;
    this.readsParent ||= inner.readsParent;
  }

  private namesIn(table: TableKey): Map<string, Access<Value> | null> {
    this.touched ??= new Map();
    const names = this.touched.get(table) ?? new Map();
    if (names.size === 0) this.touched.set(table, names);
    return names;
  }
}
