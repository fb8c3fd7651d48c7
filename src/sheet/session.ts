import type { Syntax } from '../../grammar/sheet/ast.ts';
import type { Compiler } from '../evaluator/compiler.ts';
import { variableValue } from '../evaluator/data.ts';
import { type Environment, type Evaluator, environmentFor, evaluatorIn } from '../evaluator/evaluator.ts';
import { checkObject, invalid, type Options, warnOfUnknownOptions } from '../evaluator/options.ts';
import { asSassError } from '../evaluator/program.ts';
import { entriesOf, type Variables, variableKey } from '../evaluator/scope.ts';
import { createCompiler } from '../evaluator/translate.ts';
import { Context, type Settings } from '../functions/context.ts';
import type { Value } from '../values/value.ts';
import { type FileUrlImporter, type Importer, normalizeImporters } from './importer.ts';
import { adoptForwards } from './linking.ts';
import { Loader, type SheetFile } from './loader.ts';
import { SheetModule } from './module.ts';
import { type OverrideProblem, problemsOf } from './overrides.ts';
import { type CompiledFile, compileFile, type RunSetup, SheetRun } from './run.ts';
import { FileScope } from './scopes.ts';
import { StatementCompiler } from './statements.ts';

/** The usual options, and where a sheet and its files come from. */
export interface SheetOptions extends Options {
  /** Tried in order. Without any, no other file can be read. */
  importers?: readonly (Importer | FileUrlImporter)[] | undefined;
  /** Where the source comes from: errors name it, and relative URLs in it start there. */
  url?: URL | undefined;
  /** That of the source. The default is `'scss'`, or `'indented'` if the URL ends in `.sass`. */
  syntax?: Syntax | undefined;
}

const FOR_DISK = 'loadSheet() or fileImporter() of sassscript/node';
const MISPLACED_OPTIONS = { style: 'render()', loadPaths: FOR_DISK, aliases: FOR_DISK };

const SYNTAXES: readonly unknown[] = [undefined, 'scss', 'indented', 'css'];

/** What all runs of a sheet share: the options, and every file that was read. */
export class Project {
  readonly loader: Loader;
  readonly settings: Settings;
  private readonly options: Options;
  private readonly environment: Environment;
  private readonly compiledFiles = new WeakMap<SheetFile, CompiledFile>();

  constructor(options: SheetOptions = {}) {
    const importers = normalizeImporters(checkObject('options', options).importers);
    this.options = { variables: checkObject('variables', options.variables), seed: options.seed };
    this.environment = environmentFor({ ...options, variables: undefined });
    this.settings = this.environment.settings;
    this.loader = new Loader(importers, this.settings);
    warnOfUnknownOptions(options, this.settings, ['importers', 'url', 'syntax', ...Object.keys(MISPLACED_OPTIONS)]);
    for (const [name, home] of Object.entries(MISPLACED_OPTIONS)) {
      const message = `The option "${name}" is ignored here; give it to ${home}.`;
      if (Reflect.get(options, name) !== undefined) this.settings.onWarning?.({ message, line: 1, column: 1 });
    }
  }

  /** Parses a root sheet, and all that it loads. */
  read(text: string, url?: URL, syntax?: Syntax): SheetFile {
    if (typeof text !== 'string') invalid('The sheet', 'a string', text);
    if (url !== undefined && !(url instanceof URL)) invalid('url', 'a URL', url);
    if (!SYNTAXES.includes(syntax)) invalid('syntax', '"scss", "indented" or "css"', syntax);
    try {
      return this.loader.root(text, url, syntax);
    } catch (error) {
      throw asSassError(error, { text }, { start: 0, end: 1 }, this.settings);
    }
  }

  /** A fresh top level in which the variables are already defined. A seed starts its sequence anew. */
  start(variables?: Variables, createRun = (setup: RunSetup) => new SheetRun(setup)): Session {
    const environment = this.environment.with({ seed: this.options.seed });
    const values = new Map<string, Value>();
    const add = (given: Variables = {}) => {
      for (const [key, data] of entriesOf(given)) {
        const name = variableKey(key);
        if (data !== undefined) values.set(name, variableValue(name, data, this.settings));
      }
    };
    add(this.options.variables);
    const common = new Map(values);
    if (ArrayBuffer.isView(variables))
      throw new TypeError('variables must be an object, but is the bytes of a file; parse them first.');
    add(checkObject('variables', variables));
    const compiled = (file: SheetFile) => this.compiled(file);
    const run = createRun({ loader: this.loader, host: environment.scope, variables: values, compiled });
    return new Session(environment, run, (name) => common.get(name) === values.get(name));
  }

  /** What turns the expressions of a file into closures. */
  compilerFor({ source, syntax }: SheetFile): Compiler {
    const { settings } = this;
    return createCompiler({
      settings,
      source,
      scope: undefined,
      folding: this.context(),
      isPlainCss: syntax === 'css',
    });
  }

  /** For work that is done once for all runs. It has the whole of the limits. */
  context(): Context {
    return new Context(this.settings, this.environment.scope);
  }

  private compiled(file: SheetFile): CompiledFile {
    let compiled = this.compiledFiles.get(file);
    if (!compiled) {
      const compiler = new StatementCompiler(this.compilerFor(file));
      compiled = compileFile(file.statements, (statements) => compiler.block(statements));
      this.compiledFiles.set(file, compiled);
    }
    return compiled;
  }
}

const noFile = (): SheetFile => ({
  source: { text: '' },
  url: undefined,
  syntax: 'scss',
  importer: undefined,
  statements: [],
  isWhole: true,
  resolved: new Map(),
});

/** The top level of one run. Several files may run in it one after another, as at a prompt. */
export class Session {
  readonly evaluator: Evaluator;
  private readonly scope: FileScope;
  private readonly environment: Environment;

  /** `isCommon` tells the variables of the options, which every run gets, from those of this run. */
  constructor(
    environment: Environment,
    readonly run: SheetRun,
    private readonly isCommon: (name: string) => boolean,
  ) {
    const module = run.createModule(undefined);
    this.scope = new FileScope(run, noFile(), module);
    this.scope.isRoot = true;
    for (const [name, value] of run.overrides.values) module.own.variable.set(name, value);
    if (environment.settings.onWarning && module.own.variable.size > 0) module.own.variable.watch(run.overrides);
    this.environment = environment.within(this.scope);
    this.evaluator = evaluatorIn(this.environment, this.scope);
  }

  execute(file: SheetFile): this {
    const { scope, run, environment } = this;
    try {
      run.runRoot(file, scope, run.contextIn(environment));
    } catch (error) {
      throw run.overrides.explain(asSassError(error, file.source, { start: 0, end: 1 }, environment.settings));
    }
    // A sheet does not see what it forwards, but whoever loaded it expects to.
    const { forwarded, own } = scope.module;
    const { values } = run.overrides;
    adoptForwards(forwarded, scope.module, (name) => values.has(name) && own.variable.peek(name) === values.get(name));
    return this;
  }

  /** The run's variables that have had no effect so far. It needs the option `onWarning`. */
  overrideProblems(): OverrideProblem[] {
    return problemsOf(this.run.overrides, { root: this.scope, files: this.run.files });
  }

  /** Warns of the variables that had no effect, and keeps later expressions from loading anything. */
  close(): Evaluator {
    const { onWarning } = this.environment.settings;
    this.run.isClosed = true;
    for (const { name, kind, warning } of onWarning ? this.overrideProblems() : []) {
      // A variable of the options may be meant for later expressions alone.
      if (kind === 'lost' || !this.isCommon(name)) onWarning?.(warning);
    }
    this.scope.module.own.variable.unwatch(this.run.overrides);
    return this.evaluator;
  }

  /** A variable's name with the underscores that it was declared with. */
  writtenName(name: string): string {
    const { module } = this.scope;
    const origin = module.own.variable.peek(name) ? { module, name } : this.scope.originOf('variable', name);
    const written = origin?.module instanceof SheetModule ? origin.module.writtenNames.get(origin.name) : undefined;
    return written === undefined ? name : name.slice(0, name.length - written.length) + written;
  }
}
