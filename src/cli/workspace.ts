import { SassError } from '../base/error.ts';
import type { Dialect } from '../dialects.ts';
import type { Evaluator } from '../evaluator/evaluator.ts';
import { resolveSettings } from '../evaluator/options.ts';
import type { Warning } from '../functions/context.ts';
import { filesFrom, type SheetFile } from '../sheet/loader.ts';
import { Project, type Session } from '../sheet/session.ts';
import type { Rendered } from '../stylesheet/renderer.ts';
import type { Value } from '../values/value.ts';
import type { Format } from '../values/write/format.ts';
import type { Invocation } from './arguments.ts';
import { define, readDataFiles } from './definitions.ts';
import { mistakesAmong } from './overrides.ts';
import { importerFor, readSheets, type SheetText } from './sheets.ts';

/** The top level that the command works in: the variables of the options, the loaded sheets, and later statements. */
export class Workspace {
  readonly format: Format;
  readonly dialect: Dialect;
  /** The loaded sheets and the statements since, each with the files that it loads. */
  readonly files: SheetFile[] = [];
  /** The CSS of the loaded sheets, if their rules have run. */
  rendered: Rendered | undefined = undefined;
  /** The variables of the options that the loaded sheets know nothing of. */
  strays: ReadonlySet<string> = new Set();
  private readonly project: Project;
  private session: Session;
  private isQuiet = false;
  private given: ReadonlyMap<string, Value> = new Map();
  /** The variables as the loaded sheets left them. */
  private loaded: ReadonlyMap<string, Value> = new Map();

  private constructor(
    private readonly invocation: Invocation,
    private readonly warn: (warning: Warning) => void,
    readonly sheets: readonly SheetText[],
    private readonly statements: SheetText[] = [],
  ) {
    const { options } = invocation;
    this.dialect = options.dialect ?? 'dart-1';
    this.format = resolveSettings(options).format;
    this.project = new Project({
      ...options,
      importers: [importerFor(invocation)],
      onWarning: (warning) => this.isQuiet || warn(warning),
    });
    this.session = this.project.start();
  }

  /** `text` is the expression or template that will be evaluated, if that is known. */
  static async open(invocation: Invocation, warn: (warning: Warning) => void, text = ''): Promise<Workspace> {
    const data = await readDataFiles(invocation);
    const workspace = new Workspace(invocation, warn, await readSheets(invocation));
    await workspace.load(data);
    workspace.checkOverrides(text);
    return workspace;
  }

  get evaluator(): Evaluator {
    return this.session.evaluator;
  }

  /** `files`, and all that they have loaded. */
  get allFiles(): SheetFile[] {
    return filesFrom(this.files);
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

  private read({ text, url, syntax }: SheetText): SheetFile {
    const file = this.project.read(text, url, syntax);
    this.files.push(file);
    return file;
  }

  private async load(data: ReadonlyMap<string, Value>): Promise<void> {
    for (const sheet of this.sheets) this.read(sheet);
    // In `--var primary=$purple`, the value comes from the sheets that it overrides, so they have a trial run first.
    // If that fails because it needs this very variable, the expression sees what was defined up to the failure.
    const trial = (earlier: ReadonlyMap<string, Value>, expression: string) => {
      this.session = this.project.start(earlier);
      if (/[$(]/.test(expression)) this.quietly(() => this.runFiles());
      return this.evaluator;
    };
    this.given = define(this.invocation, data, trial, this.warn);
    if (this.invocation.rules) {
      const { Renderer } = await import('../stylesheet/renderer.ts');
      this.rendered = new Renderer(this.project).render(this.files, this.given, this.invocation.style);
      this.session = this.rendered.session;
    } else {
      this.session = this.project.start(this.given);
      this.runFiles();
    }
  }

  private runFiles(): void {
    for (const file of this.files) this.session.execute(file);
  }

  private checkOverrides(text: string): void {
    // Listing the variables would count as reading them, so the problems are asked for first.
    const problems = this.files.length > 0 ? this.session.overrideProblems() : [];
    this.strays = new Set(problems.filter(({ kind }) => kind === 'unknown').map(({ name }) => name));
    this.loaded = this.evaluator.variables();
    const declared = [...this.loaded.keys()].filter((name) => !this.strays.has(name));
    for (const { warning } of mistakesAmong(problems, declared, this.invocation, text)) this.warn(warning);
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
