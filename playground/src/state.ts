import type { Dialect } from 'sassscript';

export const VIEWS = ['expression', 'sheet', 'functions', 'grammar'] as const;
export const GRAMMARS = ['expression', 'sheet', 'selector'] as const;
export const COLOR_MODES = ['rounded', 'exact', 'hex'] as const;

export const DIALECT_TITLES: Readonly<Record<Dialect, string>> = {
  'dart-1': 'Dart Sass 1',
  'dart-2': 'Dart Sass 2',
  'ruby-3.7': 'Ruby Sass 3.7',
  'ruby-3.2': 'Ruby Sass 3.2',
};
export const DIALECTS = Object.keys(DIALECT_TITLES) as Dialect[];

export const MAX_VARIABLES = 100;

export type View = (typeof VIEWS)[number];

/** A name without its `$` or `--`, and the source text of its value. */
export type Binding = readonly [name: string, source: string];

export interface Settings {
  readonly dialect: Dialect;
  readonly colors: (typeof COLOR_MODES)[number];
}

/** All that a link restores. */
export interface State extends Settings {
  readonly view: View;
  readonly expression: string;
  readonly variables: readonly Binding[];
  /** The `live` option, for the expression and its variables. */
  readonly live: boolean;
  /** The CSS values that the visitor has given to the custom properties in the result. */
  readonly properties: readonly Binding[];
  readonly sheet: string;
  readonly overrides: readonly Binding[];
  /** The expression that is evaluated among the sheet's variables. */
  readonly probe: string;
  readonly search: string;
  readonly grammar: (typeof GRAMMARS)[number];
}

/** A change to one of these renders the sheet again, if its view is open. */
export const SHEET_VIEW_FIELDS = ['view', 'sheet', 'overrides', 'dialect', 'colors'] as const;

/** Replaces or adds the binding of a name. Without a source, it removes it. */
export function rebind(bindings: readonly Binding[], name: string, source: string | undefined): Binding[] {
  const others = bindings.filter(([other]) => other !== name);
  return source === undefined ? others : [...others, [name, source] as const].slice(-MAX_VARIABLES);
}

export class Store {
  private readonly listeners: ((state: State, changed: Set<string>) => void)[] = [];

  constructor(public state: State) {}

  update(changes: Partial<State>): void {
    const before = this.state;
    const changed = new Set(
      Object.keys(changes).filter((key) => changes[key as keyof State] !== before[key as keyof State]),
    );
    this.state = { ...before, ...changes };
    if (changed.size > 0) for (const listener of this.listeners) listener(this.state, changed);
  }

  /** Calls back after every change. */
  subscribe(listener: (state: State, changed: Set<string>) => void): void {
    this.listeners.push(listener);
  }

  /** Calls back now, and whenever one of these fields changes. */
  watch(keys: readonly (keyof State)[], listener: (state: State) => void): void {
    this.subscribe((state, changed) => keys.some((key) => changed.has(key)) && listener(state));
    listener(this.state);
  }
}
