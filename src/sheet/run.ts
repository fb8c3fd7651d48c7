// One run of a sheet: which modules it has loaded, and how it loads another.
import { canonicalName } from '../../grammar/escapes.ts';
import type { Import, Statement } from '../../grammar/sheet/ast.ts';
import { COST } from '../base/costs.ts';
import { abridge, fail } from '../base/error.ts';
import type { Environment } from '../evaluator/evaluator.ts';
import type { Callable, Context, Module, Scope } from '../functions/context.ts';
import { builtinModule } from '../functions/meta-members.ts';
import { didYouMean } from '../functions/suggest.ts';
import type { SassMap } from '../values/collections.ts';
import type { Value } from '../values/value.ts';
import { type Configuration, explicitConfiguration, implicitConfiguration, NO_CONFIGURATION } from './configuration.ts';
import { adoptForwards } from './linking.ts';
import type { Loader, SheetFile } from './loader.ts';
import { createLinks, SheetModule } from './module.ts';
import { Overrides } from './overrides.ts';
import { type Execute, enter } from './routines.ts';
import { BlockScope, FileScope, type ModuleRequest, type Runner, scopeOf } from './scopes.ts';

/** A file's statements as closures, which serve every run. */
export interface CompiledFile {
  /** The statements up to its last `@use` or `@forward`, if it has any. */
  readonly head: Execute | undefined;
  readonly body: Execute;
}

/** Splits a file's statements after its last `@use` or `@forward`, and compiles both parts. */
export function compileFile(
  statements: readonly Statement[],
  compile: (statements: readonly Statement[]) => Execute,
): CompiledFile {
  const end = statements.findLastIndex(({ type }) => type === 'use' || type === 'forward') + 1;
  return { head: end > 0 ? compile(statements.slice(0, end)) : undefined, body: compile(statements.slice(end)) };
}

/** What configures the modules that an imported file forwards: the variables as they are before that file runs. */
function variablesAtImport({ statements }: SheetFile, scope: Scope): Configuration {
  const assigned = statements.flatMap((statement) => (statement.type === 'assignment' ? statement.name : []));
  const isForwarding = statements.some(({ type }) => type === 'forward');
  const before = new Map(isForwarding ? assigned.map((name) => [name, scope.variable(name)]) : []);
  return implicitConfiguration((name) => (before.has(name) ? before.get(name) : scope.variable(name)));
}

export interface RunSetup {
  readonly loader: Loader;
  /** The caller's functions. */
  readonly host: Scope;
  /** The caller's variables. */
  readonly variables: ReadonlyMap<string, Value>;
  compiled(file: SheetFile): CompiledFile;
}

/** A run that steps over CSS. One that renders fills in the methods that do nothing here. */
export class SheetRun implements Runner {
  readonly runsCss: boolean = false;
  readonly host: Scope;
  readonly overrides: Overrides;
  /** Each file that has run, with the module that it ran in. */
  readonly files = new Map<SheetFile, SheetModule>();
  /** After a run is closed, expressions reach only the modules that it loaded. */
  isClosed = false;
  /** `undefined` marks a module that is still loading. */
  private readonly modules = new Map<SheetFile, SheetModule | undefined>();
  /** The files that the root sheet uses itself. The run's variables configure them. */
  private readonly entries = new Set<SheetFile>();

  constructor(private readonly setup: RunSetup) {
    this.host = setup.host;
    this.overrides = new Overrides(setup.variables);
  }

  contextIn(environment: Environment): Context {
    return environment.context();
  }

  /** `file` is undefined for the root, in which several files may run. */
  createModule(file: SheetFile | undefined): SheetModule {
    return new SheetModule(file?.url?.pathname.replace(/^.*\/_?|\.(?:s[ac]|c)ss$/g, '') ?? '');
  }

  customFunction(name: string): Callable | undefined {
    return this.host.function(name);
  }

  globalFunction(body: Callable['run']): Callable['run'] {
    return body;
  }

  linkedVariable(_name: string): void {}

  includeCss(_module: Module, _context: Context): void {}

  /** Runs a file at the top level of the root sheet. */
  runRoot(file: SheetFile, scope: FileScope, context: Context): void {
    for (const statement of file.statements) {
      if (statement.type === 'use' && !statement.url.startsWith('sass:'))
        this.entries.add(this.setup.loader.resolve(statement.url, file, false));
    }
    scope.file = file;
    scope.forwarding = this.overrides.configuration;
    this.runWhole(this.start(file, scope.module), context);
  }

  import({ url }: Import, context: Context): void {
    const scope = scopeOf(context);
    const { top } = scope;
    const { file: from, forwarding } = top;
    const file = this.setup.loader.resolve(url, from, true);
    const compiled = this.start(file, top.module);
    if (!compiled.head) {
      // Such a file has no namespaces of its own, and sees those of its importer.
      top.file = file;
      try {
        enter(scope, '@import', context, compiled.body);
      } finally {
        top.file = from;
      }
      return;
    }
    const inner = new FileScope(this, file, top.module, top.configuration);
    const links = createLinks();
    inner.forwarding = forwarding.isExplicit ? forwarding : variablesAtImport(file, scope);
    inner.pendingForwards = links;
    const place = scope instanceof BlockScope ? scope.seenFrom(inner) : inner;
    enter(place, '@import', context, () => void this.runImported(compiled, context));
    if (scope instanceof BlockScope) scope.adopt(links);
    else adoptForwards(links, top.module, () => true);
  }

  /** Loads a module, or finds it loaded. */
  use({ url, values, outer, from, label }: ModuleRequest, context: Context): Module {
    const builtin = builtinModule(url, values.size > 0, context);
    if (builtin) return builtin;
    const file = this.setup.loader.resolve(url, from.file, false);
    const isEntry = this.entries.has(file) && !outer.isExplicit;
    // The run's variables win over the sheet's own `with`, as they do over its `!default`.
    if (isEntry) for (const [name, value] of values) values.set(name, this.overrides.take(name) ?? value);
    const fallback = isEntry && outer === NO_CONFIGURATION ? this.overrides.configuration : outer;
    const configuration = values.size > 0 ? explicitConfiguration(values, fallback) : fallback;
    const module = this.loaded(file, url, configuration) ?? this.execute(file, configuration, context, label);
    for (const name of values.keys()) {
      fail(
        `"${abridge(url)}" declares no $${abridge(name)} with !default${didYouMean(name, module.names('variable'), '$')}`,
      );
    }
    return module;
  }

  load(url: string, configuration: SassMap | undefined, from: FileScope, context: Context): Module {
    context.spend(COST.load);
    const values = new Map<string, Value>();
    for (const [key, value] of configuration?.entries ?? []) {
      const name = canonicalName(key.assertString('with').text);
      if (values.has(name)) fail(`$${abridge(name)} is configured twice.`, 'with');
      if (name.startsWith('-') && !context.traits.configuresPrivateVariables)
        fail(`$${abridge(name)} is private, so it cannot be configured.`, 'with');
      values.set(name, value);
    }
    if (this.isClosed) return this.loadedEarlier(url, from, values.size > 0);
    return this.use({ url, values, outer: NO_CONFIGURATION, from, label: 'meta.load()' }, context);
  }

  /** Notes that a file is about to run. */
  protected start(file: SheetFile, module: SheetModule): CompiledFile {
    this.files.set(file, module);
    return this.setup.compiled(file);
  }

  /** Runs a file as a module of its own. */
  protected runModule(compiled: CompiledFile, _module: SheetModule, context: Context): void {
    this.runWhole(compiled, context);
  }

  /** Runs an imported file that uses or forwards modules. */
  protected runImported(compiled: CompiledFile, context: Context): void {
    this.runWhole(compiled, context);
  }

  private runWhole({ head, body }: CompiledFile, context: Context): void {
    head?.(context);
    body(context);
  }

  /** Asks no importer, so that what someone types cannot read a file. */
  private loadedEarlier(url: string, from: FileScope, isConfigured: boolean): Module {
    const file = from.file.resolved.get(`false ${url}`);
    const module = file && this.modules.get(file);
    if (!module) fail(`The sheet did not load "${abridge(url)}", and nothing more is loaded after its run.`, 'url');
    return isConfigured ? fail('A module cannot be configured after the run of its sheet.', 'with') : module;
  }

  private loaded(file: SheetFile, url: string, configuration: Configuration): SheetModule | undefined {
    if (!this.modules.has(file)) return undefined;
    const module = this.modules.get(file) ?? fail(`"${abridge(url)}" is loaded in a loop, from inside itself.`);
    const late = configuration.isExplicit && [...module.configurable].find((name) => configuration.offers(name));
    return late
      ? fail(`"${abridge(url)}" is already loaded, so it is too late to configure $${abridge(late)}.`)
      : module;
  }

  private execute(file: SheetFile, configuration: Configuration, context: Context, label: string): SheetModule {
    const module = this.createModule(file);
    const scope = new FileScope(this, file, module, configuration);
    this.modules.set(file, undefined);
    try {
      enter(scope, label, context, () => void this.runModule(this.start(file, module), module, context));
    } finally {
      this.modules.delete(file);
    }
    this.modules.set(file, module);
    return module;
  }
}
