import type { Import } from '../../grammar/sheet/ast.ts';
import { COST } from '../base/costs.ts';
import { fail } from '../base/error.ts';
import type { Callable, Context, MemberKind, Module, Scope } from '../functions/context.ts';
import type { SassMap } from '../values/collections.ts';
import type { MixinTarget } from '../values/references.ts';
import type { Value } from '../values/value.ts';
import { type Configuration, NO_CONFIGURATION } from './configuration.ts';
import type { SheetFile } from './loader.ts';
import { assignAt, createLinks, follow, KINDS, type Links, type Origin, type SheetModule, spell } from './module.ts';
import { type VariableStore, VariableTable } from './variables.ts';

/** A `@use`, a `@forward` or a `meta.load()`. */
export interface ModuleRequest {
  readonly url: string;
  /** The settings of its `with`. */
  readonly values: Map<string, Value>;
  /** What reaches it from further out, through a `@forward`. */
  readonly outer: Configuration;
  readonly from: FileScope;
  /** Names it in the call stack of an error. */
  readonly label: string;
}

/** What a run does for the files in it. */
export interface Runner {
  /** Whether CSS is run, rather than stepped over. */
  readonly runsCss: boolean;
  /** The caller's functions. */
  readonly host: Scope;
  /** The caller's variables. */
  readonly overrides: { readonly values: ReadonlyMap<string, Value> };
  customFunction(name: string): Callable | undefined;
  /** May wrap the body of a function that sees nothing but its own parameters and global variables. */
  globalFunction(body: Callable['run']): Callable['run'];
  import(rule: Import, context: Context): void;
  use(request: ModuleRequest, context: Context): Module;
  load(url: string, configuration: SassMap | undefined, from: FileScope, context: Context): Module;
  /** Hears of each variable that `@forward` or `@use … as *` makes visible in another module. */
  linkedVariable(name: string): void;
  /** Puts the CSS of a module at the current place. */
  includeCss(module: Module, context: Context): void;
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
  /** Whether every variable that can be seen from here is in a `VariableTable`. */
  readonly isWatched: boolean;
  readonly content: ContentBlock | undefined;
  assign(name: string, value: Value): void;
  defineFunction(callable: Callable): void;
  defineMixin(mixin: MixinTarget): void;
}

/** Stands for a name that several modules without a namespace define. */
export const AMBIGUOUS = {} as Origin;

/** The top level of a file. Imported files share a module, but each has its own namespaces. */
export class FileScope implements SheetScope {
  readonly top = this;
  readonly reachesGlobals = true;
  readonly isWatched = true;
  readonly lookupSteps = 0;
  readonly content = undefined;
  readonly modules = new Map<string, Module>();
  /** The members of the modules used `as *`. */
  readonly starred = createLinks();
  /** Whether this is the top level of the sheet that the caller ran. */
  isRoot = false;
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
      this.runner.customFunction(name)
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

  defineMixin(mixin: MixinTarget): void {
    this.module.own.mixin.set(mixin.name, mixin);
  }

  load(url: string, configuration: SassMap | undefined, context: Context): Module {
    return this.runner.load(url, configuration, this, context);
  }
}

/** The members of a block besides its variables. Most blocks have none. */
interface Definitions {
  readonly function: Map<string, Callable>;
  readonly mixin: Map<string, MixinTarget>;
  /** What the files that were imported into the block forward. */
  readonly imported: Links;
}

/** The inside of a block, a function or a mixin. */
export class BlockScope implements SheetScope {
  top: FileScope;
  readonly isWatched: boolean;
  readonly lookupSteps: number;
  content: ContentBlock | undefined;
  hasContent: boolean | undefined;
  private definitions: Definitions | undefined = undefined;
  private outer: BlockScope | undefined;

  constructor(
    outer: SheetScope,
    readonly reachesGlobals: boolean,
    /** Many blocks declare nothing, and never get one. */
    private variables?: VariableStore,
  ) {
    this.top = outer.top;
    this.isWatched = outer.isWatched && variables instanceof VariableTable;
    this.lookupSteps = outer.lookupSteps + COST.lookup / 16;
    this.outer = outer instanceof BlockScope ? outer : undefined;
    this.content = outer.content;
    this.hasContent = outer.hasContent;
  }

  /** The same block as a file that is imported into it sees it: with that file's namespaces. */
  seenFrom(top: FileScope): BlockScope {
    const view = new BlockScope(this, this.reachesGlobals, this.ownVariables());
    view.top = top;
    view.outer = this.outer;
    view.definitions = this.defined();
    return view;
  }

  /** Takes what an imported file forwards, in the place of the block's own members of those names. */
  adopt(links: Links): void {
    const definitions = this.defined();
    for (const kind of KINDS) {
      for (const [name, origin] of links[kind]) {
        definitions.imported[kind].set(name, origin);
        (kind === 'variable' ? this.ownVariables() : definitions[kind]).delete(name);
      }
    }
  }

  variable(name: string): Value | undefined {
    for (let scope: BlockScope | undefined = this; scope; scope = scope.outer) {
      const value = scope.variables?.get(name) ?? follow('variable', scope.definitions?.imported.variable.get(name));
      if (value) return value;
    }
    return this.top.variable(name);
  }

  globalVariable(name: string): Value | undefined {
    return this.top.variable(name);
  }

  function(name: string): Callable | undefined {
    const { definitions: own } = this;
    const found = own && (own.function.get(name) ?? follow('function', own.imported.function.get(name)));
    return found ?? (this.outer ?? this.top).function(name);
  }

  mixin(name: string): MixinTarget | undefined {
    const { definitions: own } = this;
    const found = own && (own.mixin.get(name) ?? follow('mixin', own.imported.mixin.get(name)));
    return found ?? (this.outer ?? this.top).mixin(name);
  }

  names(kind: MemberKind): Iterable<string> {
    const own = kind === 'variable' ? this.variables : this.definitions?.[kind];
    return [...(own?.keys() ?? []), ...(this.outer ?? this.top).names(kind)];
  }

  get modules(): ReadonlyMap<string, Module> {
    return this.top.modules;
  }

  /** Changes the nearest variable of the name, or declares one here. */
  assign(name: string, value: Value): void {
    for (let scope: BlockScope | undefined = this; scope; scope = scope.outer) {
      if (scope.variables?.get(name)) return void scope.variables.set(name, value);
      const origin = scope.definitions?.imported.variable.get(name);
      if (origin) return void assignAt(origin, value);
    }
    if (this.reachesGlobals && this.top.variable(name)) this.top.assign(name, value);
    else this.declare(name, value);
  }

  /** Sets a variable of this block itself, such as a parameter. */
  declare(name: string, value: Value): void {
    this.ownVariables().set(name, value);
  }

  defineFunction(callable: Callable): void {
    this.defined().function.set(callable.name, callable);
  }

  defineMixin(mixin: MixinTarget): void {
    this.defined().mixin.set(mixin.name, mixin);
  }

  load(url: string, configuration: SassMap | undefined, context: Context): Module {
    return this.top.load(url, configuration, context);
  }

  private ownVariables(): VariableStore {
    this.variables ??= new Map();
    return this.variables;
  }

  private defined(): Definitions {
    this.definitions ??= { function: new Map(), mixin: new Map(), imported: createLinks() };
    return this.definitions;
  }
}

/** Statements only ever run in a sheet's scope. */
export const scopeOf = (context: Context): SheetScope => context.scope as SheetScope;
