import type { Callable, Context, MemberKind, Module, Scope } from '../functions/context.ts';
import type { SassMap } from '../values/collections.ts';
import type { MixinTarget } from '../values/references.ts';
import type { Value } from '../values/value.ts';

const NO_MODULES: ReadonlyMap<string, Module> = new Map();

/** A scope that defines nothing itself. Subclasses add to what it passes on from the scope around it. */
export class NestedScope implements Scope {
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
