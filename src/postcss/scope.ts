import { TableScope } from '../evaluator/scope.ts';
import type { Scope } from '../functions/context.ts';
import type { Value } from '../values/value.ts';

export interface Flags {
  readonly isDefault: boolean;
  readonly isGlobal: boolean;
}

/** The variables that a file or one of its blocks declares. Those of the options are hidden, and never changed. */
export class BlockScope extends TableScope {
  private readonly file: BlockScope;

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
    (isGlobal ? this.file : (this.blockWith(name) ?? this)).variables.set(name, value);
  }

  private blockWith(name: string): BlockScope | undefined {
    if (this === this.file) return undefined;
    return this.variables.has(name) ? this : (this.parent as BlockScope).blockWith(name);
  }
}
