import { type Environment, type Evaluator, environmentFor, evaluatorIn } from '../evaluator/evaluator.ts';
import { checkObject, invalid, type Options } from '../evaluator/options.ts';
import { asSassError } from '../evaluator/program.ts';
import { entriesOf, type Variables, variableKey, variableValue } from '../evaluator/scope.ts';
import type { Value } from '../values/value.ts';
import type { Importer } from './importer.ts';
import { adoptForwards } from './linking.ts';
import { Loader, type SheetFile } from './loader.ts';
import { SheetModule } from './module.ts';
import { SheetRun } from './run.ts';
import { FileScope } from './scopes.ts';

export interface SheetOptions extends Options {
  /** Tried in order. Without any, no other file can be read. */
  importers?: readonly Importer[] | undefined;
  /** Where the source comes from: errors name it, and relative URLs in it start there. */
  url?: URL | undefined;
}

const isImporter = (importer: Partial<Importer> | undefined) =>
  typeof importer?.canonicalize === 'function' && typeof importer.load === 'function';

/** What all runs of a sheet share: the options, and every file that was read. */
export class Project {
  readonly loader: Loader;
  private readonly options: Options;
  private readonly environment: Environment;

  constructor(options: SheetOptions = {}) {
    const { importers = [] } = checkObject('options', options);
    if (!Array.isArray(importers) || !importers.every(isImporter)) {
      invalid('importers', 'an array of objects with canonicalize() and load()', importers);
    }
    this.options = { variables: checkObject('variables', options.variables), seed: options.seed };
    this.environment = environmentFor({ ...options, variables: undefined });
    this.loader = new Loader(importers, this.environment.settings);
  }

  /** Parses a root sheet, and all that it loads. */
  read(text: string, url?: URL): SheetFile {
    if (typeof text !== 'string') invalid('The sheet', 'a string', text);
    if (url !== undefined && !(url instanceof URL)) invalid('url', 'a URL', url);
    try {
      return this.loader.root(text, url);
    } catch (error) {
      throw asSassError(error, { text }, { start: 0, end: 1 }, this.environment.settings);
    }
  }

  /** A fresh top level in which the variables are already defined. A seed starts its sequence anew. */
  start(variables?: Variables): Session {
    const environment = this.environment.with({ seed: this.options.seed });
    const values = new Map<string, Value>();
    for (const [key, data] of [this.options.variables, checkObject('variables', variables)].flatMap((given) => [
      ...entriesOf(given ?? {}),
    ])) {
      const name = variableKey(key);
      if (data !== undefined) values.set(name, variableValue(name, data, environment.settings.limits));
    }
    return new Session(environment, new SheetRun(this.loader, environment.scope, values));
  }
}

const noFile = (): SheetFile => ({
  source: { text: '' },
  url: undefined,
  syntax: 'scss',
  importer: undefined,
  statements: [],
  resolved: new Map(),
});

/** The top level of one run. Several files may run in it one after another, as at a prompt. */
export class Session {
  readonly evaluator: Evaluator;
  private readonly scope: FileScope;
  private readonly environment: Environment;

  constructor(
    environment: Environment,
    private readonly run: SheetRun,
  ) {
    this.scope = new FileScope(run, noFile(), new SheetModule(''));
    for (const [name, value] of run.variables) this.scope.assign(name, value);
    this.environment = environment.within(this.scope);
    this.evaluator = evaluatorIn(this.environment, this.scope);
  }

  execute(file: SheetFile): this {
    const { scope, run, environment } = this;
    try {
      run.runRoot(file, scope, environment.context());
    } catch (error) {
      throw asSassError(error, file.source, { start: 0, end: 1 }, environment.settings);
    }
    // A sheet does not see what it forwards, but whoever loaded it expects to.
    const { forwarded, own } = scope.module;
    adoptForwards(
      forwarded,
      scope.module,
      (name) => run.variables.has(name) && own.variable.get(name) === run.variables.get(name),
    );
    return this;
  }

  /** A variable's name with the underscores that it was declared with. */
  writtenName(name: string): string {
    const { module } = this.scope;
    const origin = module.own.variable.has(name) ? { module, name } : this.scope.originOf('variable', name);
    const written = origin?.module instanceof SheetModule ? origin.module.writtenNames.get(origin.name) : undefined;
    return written === undefined ? name : name.slice(0, name.length - written.length) + written;
  }
}
