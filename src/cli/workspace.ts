import { existsSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { fail, SassError } from '../base/error.ts';
import type { Dialect } from '../dialects.ts';
import type { Evaluator } from '../evaluator/evaluator.ts';
import { resolveSettings } from '../evaluator/options.ts';
import { variableKey } from '../evaluator/scope.ts';
import type { Warning } from '../functions/context.ts';
import { fileImporter } from '../node/index.ts';
import { kindOf } from '../node/resolve.ts';
import type { SheetFile } from '../sheet/loader.ts';
import { Project, type Session } from '../sheet/session.ts';
import type { Value } from '../values/value.ts';
import type { Format } from '../values/write/format.ts';
import type { Invocation } from './arguments.ts';
import { define, readDataFiles } from './definitions.ts';
import { readInput } from './files.ts';

interface SheetText {
  readonly text: string;
  readonly url: URL;
}

/** A name that is no file is looked for as `@use` would: a partial, an index, a load path or a `pkg:` URL. */
function locate(name: string, loadPaths: readonly string[]): string {
  if (name === '-' || (existsSync(name) && kindOf(name) !== 'directory')) return name;
  try {
    const url = fileImporter({ loadPaths }).canonicalize(name, { fromImport: false, containingUrl: null });
    return url ? fileURLToPath(url) : name;
  } catch (error) {
    return fail(`Cannot load ${name}: ${error instanceof Error ? error.message : error}`);
  }
}

async function readSheet(name: string, loadPaths: readonly string[]): Promise<SheetText> {
  const path = locate(name, loadPaths);
  return { text: await readInput(path), url: pathToFileURL(path === '-' ? 'stdin' : path) };
}

/** The top level that the command works in: the variables of the options, the loaded sheets, and later statements. */
export class Workspace {
  readonly format: Format;
  readonly dialect: Dialect;
  /** The loaded sheets and the statements since, each with the files that it loads. */
  readonly files: SheetFile[] = [];
  private readonly project: Project;
  private session: Session;
  private isQuiet = false;
  private given: ReadonlyMap<string, Value> = new Map();
  /** The variables as the loaded sheets left them. */
  private loaded: ReadonlyMap<string, Value> = new Map();

  private constructor(
    private readonly invocation: Invocation,
    private readonly warn: (warning: Warning) => void,
    private readonly sheets: readonly SheetText[],
    private readonly statements: SheetText[] = [],
  ) {
    const { options, loadPaths } = invocation;
    this.dialect = options.dialect ?? 'dart-1';
    this.format = resolveSettings(options).format;
    this.project = new Project({
      ...options,
      importers: [fileImporter({ loadPaths })],
      onWarning: (warning) => this.isQuiet || warn(warning),
    });
    this.session = this.project.start();
  }

  static async open(invocation: Invocation, warn: (warning: Warning) => void): Promise<Workspace> {
    const data = await readDataFiles(invocation);
    const sheets: SheetText[] = [];
    for (const name of invocation.sheets) sheets.push(await readSheet(name, invocation.loadPaths));
    const workspace = new Workspace(invocation, warn, sheets);
    workspace.load(data);
    return workspace;
  }

  get evaluator(): Evaluator {
    return this.session.evaluator;
  }

  writtenName(name: string): string {
    return this.session.writtenName(name);
  }

  /** Runs statements, and keeps them for a change of dialect. */
  execute(text: string, url: URL): void {
    this.session.execute(this.read({ text, url }));
    this.statements.push({ text, url });
  }

  /** A copy in another dialect, in which everything has run again. `errors` are those of what failed there. */
  inDialect(dialect: Dialect): { workspace: Workspace; errors: SassError[] } {
    const { invocation, sheets, statements, given } = this;
    const options = { ...invocation.options, dialect };
    const workspace = new Workspace({ ...invocation, options }, this.warn, sheets, [...statements]);
    const rerun = (sheet: SheetText) => workspace.quietly(() => workspace.session.execute(workspace.read(sheet)));
    workspace.given = given;
    workspace.session = workspace.project.start(given);
    const errors = sheets.flatMap((sheet) => rerun(sheet) ?? []);
    workspace.loaded = workspace.evaluator.variables();
    for (const statement of statements) {
      const error = rerun(statement);
      if (error && !statement.text.startsWith('$')) errors.push(error);
    }
    // What was assigned at the prompt keeps its value, which may have come from `$_` or `random()`.
    for (const [name, value] of this.evaluator.variables()) {
      if (value === this.loaded.get(name) && workspace.loaded.has(name)) continue;
      workspace.quietly(() => workspace.evaluator.set(name, value));
    }
    return { workspace, errors };
  }

  private read({ text, url }: SheetText): SheetFile {
    const file = this.project.read(text, url);
    this.files.push(file);
    return file;
  }

  private load(data: ReadonlyMap<string, Value>): void {
    for (const sheet of this.sheets) this.read(sheet);
    // A `--var` may both use the sheets and override them, as in `primary=$purple`, so they run once more for it.
    // That trial may fail for want of the very variable, and then offers what it had got to.
    const trial = (earlier: ReadonlyMap<string, Value>, expression: string) => {
      this.session = this.project.start(earlier);
      if (/[$(]/.test(expression)) this.quietly(() => this.runFiles());
      return this.evaluator;
    };
    this.given = define(this.invocation, data, trial, this.warn);
    this.session = this.project.start(this.given);
    this.runFiles();
    this.loaded = this.evaluator.variables();
    this.warnOfLostDefinitions();
  }

  private runFiles(): void {
    for (const file of this.files) this.session.execute(file);
  }

  private warnOfLostDefinitions(): void {
    for (const { name } of this.invocation.definitions) {
      const given = this.given.get(variableKey(name))?.realNull;
      if (!given || given.equals(this.evaluator.get(name)) || String(given) === String(this.evaluator.get(name)))
        continue;
      this.warn({
        message: `A sheet assigns $${name} without !default, which replaces its --var.`,
        line: 1,
        column: 1,
      });
    }
  }

  /** Runs `work` without warnings, and gives its error instead of throwing it. */
  private quietly(work: () => unknown): SassError | undefined {
    this.isQuiet = true;
    try {
      work();
      return undefined;
    } catch (error) {
      if (error instanceof SassError) return error;
      throw error;
    } finally {
      this.isQuiet = false;
    }
  }
}
