import type { Value } from '../values/value.ts';

/** Hears of what a sheet does with a table of variables. */
export interface Watcher {
  read(table: VariableTable, name: string, value: Value | undefined): void;
  wrote?(table: VariableTable, name: string, value: Value): void;
  /** The names were listed, so the outcome may depend on any of them. */
  listed?(): void;
}

/** Where a scope keeps its variables. A plain `Map` serves for those that nobody watches. */
export interface VariableStore {
  get(name: string): Value | undefined;
  set(name: string, value: Value): void;
  delete(name: string): void;
  keys(): Iterable<string>;
}

/** Variables whose use can be watched: those of a module, or of a block outside any mixin or function. */
export class VariableTable implements VariableStore {
  private readonly values = new Map<string, Value>();
  private watchers: readonly Watcher[] = [];

  get size(): number {
    return this.values.size;
  }

  watch(watcher: Watcher): this {
    this.watchers = [...this.watchers, watcher];
    return this;
  }

  unwatch(watcher: Watcher): void {
    this.watchers = this.watchers.filter((other) => other !== watcher);
  }

  get(name: string): Value | undefined {
    const value = this.values.get(name);
    for (const watcher of this.watchers) watcher.read(this, name, value);
    return value;
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  /** Looks at a variable without counting as a use of it. */
  peek(name: string): Value | undefined {
    return this.values.get(name);
  }

  set(name: string, value: Value): void {
    this.values.set(name, value);
    for (const watcher of this.watchers) watcher.wrote?.(this, name, value);
  }

  delete(name: string): void {
    this.values.delete(name);
  }

  keys(): Iterable<string> {
    for (const watcher of this.watchers) watcher.listed?.();
    return this.values.keys();
  }
}
