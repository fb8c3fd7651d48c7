// One run of a sheet: which modules it has loaded, and what `@import`, `@use` and `@forward` do in it.

import { canonicalName } from '../../grammar/escapes.ts';
import type { Forward, Import, Use } from '../../grammar/sheet/ast.ts';
import { abridge, fail } from '../base/error.ts';
import type { Compiler } from '../evaluator/compiler.ts';
import { createCompiler } from '../evaluator/translate.ts';
import { Context, type Module, type Scope, type Settings } from '../functions/context.ts';
import { builtinModule } from '../functions/meta-members.ts';
import { didYouMean } from '../functions/suggest.ts';
import { withoutSlash } from '../values/arithmetic.ts';
import type { SassMap } from '../values/collections.ts';
import type { Value } from '../values/value.ts';
import {
  type Configuration,
  explicitConfiguration,
  implicitConfiguration,
  NO_CONFIGURATION,
  throughForward,
} from './configuration.ts';
import { adoptForwards, forwardMembers, starMembers } from './linking.ts';
import type { Loader, SheetFile } from './loader.ts';
import { createLinks, SheetModule } from './module.ts';
import { type Execute, enter } from './routines.ts';
import { FileScope, type Runner, scopeOf } from './scopes.ts';
import { StatementCompiler } from './statements.ts';

const compiledFiles = new WeakMap<SheetFile, Execute>();

/** A file belongs to one loader, and so to one set of options: its closures can serve every run. */
export function compiled(file: SheetFile, settings: Settings, host: Scope): Execute {
  let execute = compiledFiles.get(file);
  if (!execute) {
    const compiler = createCompiler({
      settings,
      source: file.source,
      scope: undefined,
      folding: new Context(settings, host),
    });
    execute = new StatementCompiler(compiler, compileLoad).block(file.statements);
    compiledFiles.set(file, execute);
  }
  return execute;
}

function compileLoad(node: Import | Use | Forward, compiler: Compiler): Execute {
  const runOf = (context: Context) => scopeOf(context).top.runner as SheetRun;
  if (node.type === 'import') return (context) => void runOf(context).import(node, context);
  const settings = node.settings.map((setting) => ({ ...setting, run: compiler.compile(setting.value) }));
  return (context) => {
    const { top } = scopeOf(context);
    const outer = node.type === 'forward' ? throughForward(top.forwarding, node) : NO_CONFIGURATION;
    const values = new Map<string, Value>();
    for (const { name, isDefault, run } of settings)
      values.set(name, (isDefault && outer.take(name)?.realNull) || withoutSlash(run(context)));
    const module = runOf(context).use(node.url, values, outer, top, context, `@${node.type}`);
    if (node.type === 'forward') forwardMembers(module, node, top, context);
    else if (node.namespace === null) starMembers(module, top, context);
    else if (top.modules.has(node.namespace) && top.modules.get(node.namespace) !== module)
      fail(`The namespace ${abridge(node.namespace)} is taken.`);
    else top.modules.set(node.namespace, module);
    return undefined;
  };
}

export class SheetRun implements Runner {
  /** `undefined` marks a module that is still loading. */
  private readonly modules = new Map<SheetFile, SheetModule | undefined>();
  /** The files that the root sheet uses or forwards itself. The run's variables configure them. */
  private readonly entries = new Set<SheetFile>();
  private readonly overrides: Configuration;

  constructor(
    private readonly loader: Loader,
    readonly host: Scope,
    readonly variables: ReadonlyMap<string, Value>,
  ) {
    this.overrides = implicitConfiguration((name) => variables.get(name));
  }

  /** Runs a file at the top level of the root sheet. */
  runRoot(file: SheetFile, scope: FileScope, context: Context): void {
    for (const statement of file.statements) {
      if (statement.type === 'use' && !statement.url.startsWith('sass:'))
        this.entries.add(this.loader.resolve(statement.url, file, false));
    }
    scope.file = file;
    scope.forwarding = this.overrides;
    compiled(file, context.settings, this.host)(context);
  }

  import({ url }: Import, context: Context): void {
    const scope = scopeOf(context);
    const { top } = scope;
    const { file: from, forwarding } = top;
    const file = this.loader.resolve(url, from, true);
    const execute = compiled(file, context.settings, this.host);
    if (!file.statements.some(({ type }) => type === 'use' || type === 'forward')) {
      // Such a file has no namespaces of its own, and sees those of its importer.
      top.file = file;
      try {
        enter(scope, '@import', context, execute);
      } finally {
        top.file = from;
      }
      return;
    }
    const inner = new FileScope(this, file, top.module, top.configuration);
    inner.forwarding = forwarding.isExplicit ? forwarding : implicitConfiguration((name) => scope.variable(name));
    inner.pendingForwards = createLinks();
    enter(inner, '@import', context, execute);
    adoptForwards(inner.pendingForwards, top.module, () => true);
  }

  /** Loads a module, or finds it loaded. `values` are the settings of a `with`. */
  use(
    url: string,
    values: Map<string, Value>,
    outer: Configuration,
    from: FileScope,
    context: Context,
    label: string,
  ): Module {
    const builtin = builtinModule(url, values.size > 0, context);
    if (builtin) return builtin;
    const file = this.loader.resolve(url, from.file, false);
    const isEntry = this.entries.has(file) && !outer.isExplicit;
    // The run's variables win over the sheet's own `with`, as they do over its `!default`.
    if (isEntry)
      for (const name of values.keys()) values.set(name, this.variables.get(name) ?? (values.get(name) as Value));
    const fallback = isEntry && outer === NO_CONFIGURATION ? this.overrides : outer;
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
    const entries = configuration?.contents.map(
      ([key, value]) => [canonicalName(key.assertString('with').text), value] as const,
    );
    context.spend(100);
    return this.use(url, new Map(entries), NO_CONFIGURATION, from, context, 'meta.load()');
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
    const module = new SheetModule(file.url?.pathname.replace(/^.*\/_?|\.s?css$/g, '') ?? '');
    this.modules.set(file, undefined);
    try {
      enter(
        new FileScope(this, file, module, configuration),
        label,
        context,
        compiled(file, context.settings, this.host),
      );
    } finally {
      this.modules.delete(file);
    }
    this.modules.set(file, module);
    return module;
  }
}
