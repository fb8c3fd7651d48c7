import { canonicalName } from '../../grammar/escapes.ts';
import { SassError } from '../base/error.ts';
import { Budget, type Limits } from '../base/limits.ts';
import type { Callable, Context, MemberKind, Module, Scope, Settings } from '../functions/context.ts';
import { withoutSlash } from '../values/arithmetic.ts';
import type { SassMap } from '../values/collections.ts';
import { dataToValue, fromText } from '../values/javascript.ts';
import { SassNumber } from '../values/number.ts';
import type { MixinTarget } from '../values/references.ts';
import type { Value } from '../values/value.ts';

/** Sass values or plain data, by name. A name may have its `$`, and `-` and `_` are alike in it. */
export type Variables = Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown>;

export function variableKey(name: string): string {
  if (typeof name !== 'string') throw new TypeError("A variable's name must be a string.");
  return canonicalName(name[0] === '$' ? name.slice(1) : name);
}

const NO_MODULES: ReadonlyMap<string, Module> = new Map();

/** A scope that defines nothing itself. Subclasses add to what it passes on from the scope around it. */
class NestedScope implements Scope {
  readonly lookupSteps = 0;

  constructor(protected readonly outer: Scope | undefined) {}

  variable(name: string): Value | undefined {
    return this.outer?.variable(name);
  }

  /** The caller's variables are all global. */
  globalVariable(name: string): Value | undefined {
    return this.variable(name);
  }

  function(name: string): Callable | undefined {
    return this.outer?.function(name);
  }

  mixin(name: string): MixinTarget | undefined {
    return this.outer?.mixin(name);
  }

  names(kind: MemberKind): Iterable<string> {
    return this.outer?.names(kind) ?? [];
  }

  get modules(): ReadonlyMap<string, Module> {
    return this.outer?.modules ?? NO_MODULES;
  }

  load(url: string, configuration: SassMap | undefined, context: Context): Module | undefined {
    return this.outer?.load(url, configuration, context);
  }
}

export const EMPTY_SCOPE: Scope = new NestedScope(undefined);

/** Values and functions that are ready to use. */
export class TableScope extends NestedScope {
  constructor(
    outer: Scope,
    readonly variables: Map<string, Value>,
    private readonly functions?: ReadonlyMap<string, Callable>,
  ) {
    super(outer);
  }

  override variable(name: string): Value | undefined {
    return this.variables.get(name) ?? super.variable(name);
  }

  override function(name: string): Callable | undefined {
    return this.functions?.get(name) ?? super.function(name);
  }

  override names(kind: MemberKind): Iterable<string> {
    const own = kind === 'variable' ? this.variables : kind === 'function' ? this.functions : undefined;
    return new Set([...super.names(kind), ...(own?.keys() ?? [])]);
  }
}

/** The Sass value of a variable's data. An error says which variable it was. */
export function variableValue(name: string, data: unknown, settings: Settings | Limits): Value {
  const limits = 'limits' in settings ? settings.limits : settings;
  try {
    return withoutSlash(dataToValue(data, new Budget(limits)));
  } catch (error) {
    if (error instanceof SassError) error.message = `$${name}: ${error.message}`;
    throw error;
  }
}

const isMap = (variables: Variables): variables is ReadonlyMap<string, unknown> => variables instanceof Map;

export const entriesOf = (variables: Variables): Iterable<[string, unknown]> =>
  isMap(variables) ? variables : Object.entries(variables);

/** The caller's data for one evaluation. Only what the expression asks for is read and converted. */
export class DataScope extends NestedScope {
  private keys: Map<string, string> | undefined = undefined;
  private converted: Map<string, Value> | undefined = undefined;

  constructor(
    outer: Scope,
    private readonly data: Variables,
    private readonly settings: Settings,
  ) {
    super(outer);
  }

  private read(key: string | undefined): unknown {
    const { data } = this;
    if (key === undefined) return undefined;
    return isMap(data) ? data.get(key) : Object.hasOwn(data, key) ? data[key] : undefined;
  }

  private keysByName(): Map<string, string> {
    const { data } = this;
    this.keys ??= new Map(
      Array.from(isMap(data) ? data.keys() : Object.keys(data), (key) => [variableKey(String(key)), key]),
    );
    return this.keys;
  }

  override variable(name: string): Value | undefined {
    const known = this.converted?.get(name);
    if (known) return known;
    let data = this.read(name);
    if (data === undefined) data = this.read(this.keysByName().get(name));
    if (data === undefined) return super.variable(name);
    // Converting a number or a short string again is quicker than remembering it.
    if (typeof data === 'number') return new SassNumber(data);
    if (typeof data === 'string' && data.length < 64) return fromText(data);
    const value = variableValue(name, data, this.settings);
    this.converted ??= new Map();
    this.converted.set(name, value);
    return value;
  }

  override names(kind: MemberKind): Iterable<string> {
    return kind === 'variable' ? new Set([...super.names(kind), ...this.keysByName().keys()]) : super.names(kind);
  }
}
