import { fail } from '../base/error.ts';
import type { Callable, Context, MemberKind, Module, Scope } from '../functions/context.ts';
import type { SassMap } from '../values/collections.ts';
import type { MixinTarget } from '../values/references.ts';
import type { Value } from '../values/value.ts';
import { type Configuration, NO_CONFIGURATION } from './configuration.ts';
import type { SheetFile } from './loader.ts';
import { assignAt, createLinks, follow, type Links, type Origin, type SheetModule, spell } from './module.ts';

/** What a run does for the files in it. */
export interface Runner {
  /** The caller's functions. */
  readonly host: Scope;
  /** The caller's variables. */
  readonly variables: ReadonlyMap<string, Value>;
  load(url: string, configuration: SassMap | undefined, from: FileScope, context: Context): Module;
}

/** A mixin's content block, bound to the scope of its `@include`. */
export interface ContentBlock extends Pick<Callable, 'name' | 'signatures'> {
  run(slots: (Value | undefined)[], context: Context): void;
}

/** What statements need from a scope beyond what expressions do. */
export interface SheetScope extends Scope {
  readonly top: FileScope;
  /** Whether an assignment here may reach a global variable, as it may in a top-level `@if` or loop. */
  readonly reachesGlobals: boolean;
  readonly content: ContentBlock | undefined;
  assign(name: string, value: Value): void;
  defineFunction(callable: Callable): void;
}

/** Stands for a name that several modules without a namespace define. */
export const AMBIGUOUS = {} as Origin;

/** The top level of a file. Imported files share a module, but each has its own namespaces. */
export class FileScope implements SheetScope {
  readonly top = this;
  readonly reachesGlobals = true;
  readonly lookupSteps = 0;
  readonly content = undefined;
  readonly modules = new Map<string, Module>();
  /** The members of the modules used `as *`. */
  readonly starred = createLinks();
  /** What configures the modules that this file forwards. */
  forwarding: Configuration;
  /** In an imported file, the forwarded members wait here until its importer adopts them. */
  pendingForwards: Links | undefined = undefined;

  constructor(
    readonly runner: Runner,
    public file: SheetFile,
    readonly module: SheetModule,
    readonly configuration: Configuration = NO_CONFIGURATION,
  ) {
    this.forwarding = configuration;
  }

  /** Where a name leads that the module does not define itself. */
  originOf(kind: MemberKind, name: string): Origin | undefined {
    const origin = this.module.imported[kind].get(name) ?? this.starred[kind].get(name);
    return origin === AMBIGUOUS ? fail(`The ${spell(kind, name)} is in several modules that are used "as *".`) : origin;
  }

  /** A sheet that only imports has none, and then a new variable costs one lookup. */
  private get linksVariables(): boolean {
    return this.module.imported.variable.size > 0 || this.starred.variable.size > 0;
  }

  variable(name: string): Value | undefined {
    const own = this.module.own.variable.get(name);
    return own || !this.linksVariables ? own : follow('variable', this.originOf('variable', name));
  }

  globalVariable(name: string): Value | undefined {
    return this.variable(name);
  }

  function(name: string): Callable | undefined {
    return (
      this.module.own.function.get(name) ??
      follow('function', this.originOf('function', name)) ??
      this.runner.host.function(name)
    );
  }

  mixin(name: string): MixinTarget | undefined {
    return this.module.own.mixin.get(name) ?? follow('mixin', this.originOf('mixin', name));
  }

  names(kind: MemberKind): Iterable<string> {
    const starred = [...this.starred[kind]].flatMap(([name, origin]) => (origin === AMBIGUOUS ? [] : name));
    return new Set([
      ...this.runner.host.names(kind),
      ...starred,
      ...this.module.imported[kind].keys(),
      ...this.module.own[kind].keys(),
    ]);
  }

  assign(name: string, value: Value): void {
    const { variable } = this.module.own;
    const origin = this.linksVariables && !variable.has(name) && this.originOf('variable', name);
    if (origin) assignAt(origin, value);
    else variable.set(name, value);
  }

  defineFunction(callable: Callable): void {
    this.module.own.function.set(callable.name, callable);
  }

  load(url: string, configuration: SassMap | undefined, context: Context): Module {
    return this.runner.load(url, configuration, this, context);
  }
}

/** The inside of a block, a function or a mixin. */
export class BlockScope implements SheetScope {
  readonly top: FileScope;
  readonly lookupSteps: number;
  readonly variables = new Map<string, Value>();
  content: ContentBlock | undefined;
  hasContent: boolean | undefined;
  private functions: Map<string, Callable> | undefined = undefined;
  private readonly outer: BlockScope | undefined;

  constructor(
    outer: SheetScope,
    readonly reachesGlobals: boolean,
  ) {
    this.top = outer.top;
    this.lookupSteps = outer.lookupSteps + 1 / 16;
    this.outer = outer instanceof BlockScope ? outer : undefined;
    this.content = outer.content;
    this.hasContent = outer.hasContent;
  }

  variable(name: string): Value | undefined {
    for (let scope: BlockScope | undefined = this; scope; scope = scope.outer) {
      const value = scope.variables.get(name);
      if (value) return value;
    }
    return this.top.variable(name);
  }

  globalVariable(name: string): Value | undefined {
    return this.top.variable(name);
  }

  function(name: string): Callable | undefined {
    return this.functions?.get(name) ?? (this.outer ?? this.top).function(name);
  }

  mixin(name: string): MixinTarget | undefined {
    return this.top.mixin(name);
  }

  names(kind: MemberKind): Iterable<string> {
    const own = kind === 'variable' ? this.variables : kind === 'function' ? this.functions : undefined;
    return [...(own?.keys() ?? []), ...(this.outer ?? this.top).names(kind)];
  }

  get modules(): ReadonlyMap<string, Module> {
    return this.top.modules;
  }

  /** Changes the nearest variable of the name, or declares one here. */
  assign(name: string, value: Value): void {
    let scope: BlockScope | undefined = this;
    while (scope && !scope.variables.has(name)) scope = scope.outer;
    if (!scope && this.reachesGlobals && this.top.variable(name)) this.top.assign(name, value);
    else (scope ?? this).variables.set(name, value);
  }

  defineFunction(callable: Callable): void {
    this.functions ??= new Map();
    this.functions.set(callable.name, callable);
  }

  load(url: string, configuration: SassMap | undefined, context: Context): Module {
    return this.top.load(url, configuration, context);
  }
}

/** Statements only ever run in a sheet's scope. */
export const scopeOf = (context: Context): SheetScope => context.scope as SheetScope;
