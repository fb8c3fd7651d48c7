// The variables and namespaces that a CSS file declares. Those of the options are hidden by them, and never changed.
import { COST } from '../base/costs.ts';
import type { Budget } from '../base/limits.ts';
import { TableScope } from '../evaluator/scope.ts';
import type { Callable, Module, Scope } from '../functions/context.ts';
import type { Value } from '../values/value.ts';

/** The `!default` and `!global` of an assignment. */
export interface Flags {
  readonly isDefault: boolean;
  readonly isGlobal: boolean;
}

/** What a file's `@use` rules add to the scope of the options. */
export class UseScope extends TableScope {
  private readonly namespaces: Map<string, Module>;
  private readonly starred: Module[] = [];

  constructor(outer: Scope) {
    super(outer, new Map());
    this.namespaces = new Map(outer.modules);
  }

  /** Gives a module a namespace. With `*`, its members need none. */
  use(module: Module, namespace: string): void {
    if (namespace !== '*') this.namespaces.set(namespace, module);
    else if (!this.starred.includes(module)) this.starred.push(module);
  }

  override get modules(): ReadonlyMap<string, Module> {
    return this.namespaces;
  }

  override variable(name: string): Value | undefined {
    return super.variable(name) ?? this.starred.find((module) => module.variable(name))?.variable(name);
  }

  override function(name: string): Callable | undefined {
    return super.function(name) ?? this.starred.find((module) => module.function(name))?.function(name);
  }
}

/** The variables of a file's top level, or of one of its blocks. */
export class BlockScope extends TableScope {
  private readonly file: BlockScope;
  /** A copy of the variables as they are now, if one was made since the last assignment. */
  private copy: Map<string, Value> | undefined = undefined;

  constructor(private readonly parent: Scope) {
    super(parent, new Map());
    this.file = parent instanceof BlockScope ? parent.file : this;
  }

  override globalVariable(name: string): Value | undefined {
    return this.file.variable(name);
  }

  /** As in Sass, a block changes the variable of an enclosing block, but hides a global one. */
  assign(name: string, evaluate: () => Value, { isDefault, isGlobal }: Flags): void {
    const current = this.variable(name);
    if (isDefault && current && current.type !== 'null') return;
    const value = evaluate();
    const block = isGlobal ? this.file : (this.blockWith(name) ?? this);
    block.variables.set(name, value);
    block.copy = undefined;
  }

  /** A scope that keeps the variables as they are now. */
  snapshot(budget: Budget): Scope {
    if (!this.copy) {
      budget.spend(this.variables.size * COST.entry);
      this.copy = new Map(this.variables);
    }
    return new TableScope(this.parent instanceof BlockScope ? this.parent.snapshot(budget) : this.parent, this.copy);
  }

  private blockWith(name: string): BlockScope | undefined {
    if (this === this.file) return undefined;
    return this.variables.has(name) ? this : (this.parent as BlockScope).blockWith(name);
  }
}
