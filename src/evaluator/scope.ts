import { canonicalName } from '../../grammar/escapes.ts';
import type { Callable, MemberKind, Scope, Settings } from '../functions/context.ts';
import { fromText, type Unwrap } from '../values/from-javascript.ts';
import { SassNumber } from '../values/number.ts';
import type { Value } from '../values/value.ts';
import { variableValue } from './data.ts';
import { NestedScope } from './nested-scope.ts';

/** Sass values or plain data, by name. A name may have its `$`, and `-` and `_` are alike in it. `object` admits an interface. */
export type Variables = Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown> | object;

export function variableKey(name: string): string {
  if (typeof name !== 'string') throw new TypeError("A variable's name must be a string.");
  return canonicalName(name[0] === '$' ? name.slice(1) : name);
}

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
    private readonly unwrap: Unwrap | undefined,
  ) {
    super(outer);
  }

  private read(key: string | undefined): unknown {
    const { data } = this;
    if (key === undefined) return undefined;
    return isMap(data) ? data.get(key) : Object.hasOwn(data, key) ? (data as Record<string, unknown>)[key] : undefined;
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
    if (typeof data === 'string' && data.length < 64 && this.settings.data === 'plain') return fromText(data);
    const value = variableValue(name, data, this.settings, this.unwrap);
    this.converted ??= new Map();
    this.converted.set(name, value);
    return value;
  }

  override names(kind: MemberKind): Iterable<string> {
    return kind === 'variable' ? new Set([...super.names(kind), ...this.keysByName().keys()]) : super.names(kind);
  }
}
