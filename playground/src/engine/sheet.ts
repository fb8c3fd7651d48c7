import { createEvaluator, type Evaluator, SassError, type Value } from 'sassscript';
import { compileSheet, type Sheet } from 'sassscript/sheet';
import { canonical, defaultedNames } from '../editor/scan.ts';
import type { State } from '../state.ts';
import { LIMITS, Presenter, problemOf, warningsInto } from './present.ts';
import type { CssReport, Problem, SheetInput, SheetReport, SheetVariable } from './reports.ts';

export type SheetRequest = Pick<State, 'sheet' | 'overrides' | 'probe' | 'dialect' | 'colors'>;

const MAX_VARIABLES = 3000;

/** A sheet that is parsed once, however often its overrides change. */
class LoadedSheet {
  private readonly sheet: Sheet;
  private readonly presenter: Presenter;
  private readonly inputNames: string[];
  /** The run without overrides, which may fail where one with them does not. */
  private readonly initial: Evaluator;
  private readonly initialValues: ReadonlyMap<string, Value>;
  private readonly parseWarnings: Problem[] = [];
  private warn = warningsInto(this.parseWarnings);

  constructor({ sheet, dialect, colors }: SheetRequest) {
    const options = { dialect, colors, limits: LIMITS, seed: Math.floor(Math.random() * 2 ** 31) };
    // With a URL, problems in the sheet can be told from those in an expression that calls into it.
    const url = new URL('playground:sheet.scss');
    this.sheet = compileSheet(sheet, { ...options, url, onWarning: (warning) => this.warn(warning) });
    this.presenter = new Presenter(options);
    this.inputNames = defaultedNames(sheet).slice(0, MAX_VARIABLES);
    this.initial = this.run(new Map(), []) ?? createEvaluator(options);
    this.initialValues = this.initial.variables();
  }

  /** The sheet's variables with these overrides, unless it fails. */
  variables({ overrides }: SheetRequest): ReadonlyMap<string, Value> | undefined {
    return this.run(this.inputs(overrides).values, [])?.variables();
  }

  report({ overrides, probe }: SheetRequest): SheetReport {
    const { inputs, values } = this.inputs(overrides);
    const problems = [...this.parseWarnings];
    const start = performance.now();
    const evaluator = this.run(values, problems);
    const milliseconds = performance.now() - start;
    if (!evaluator) return { inputs, problems };
    const variables = evaluator.variables();
    // A run lists its overrides first. The sheet's own order is used instead, so that nothing jumps on the page.
    const names = [...new Set([...this.initialValues.keys(), ...variables.keys()])].slice(0, MAX_VARIABLES);
    const run = {
      variables: names.flatMap((name) => this.compare(name, variables.get(name))),
      variableCount: variables.size,
      functions: evaluator.functions().filter(({ example }) => !example),
      milliseconds,
      probe: this.presenter.attempt(evaluator, probe),
    };
    return { inputs, run, problems };
  }

  /** The sheet's CSS with these overrides, unless it fails even without its rules. */
  css({ overrides }: SheetRequest): CssReport | undefined {
    const { values } = this.inputs(overrides);
    const known: Problem[] = [];
    if (!this.run(values, known)) return undefined;
    const warnings: Problem[] = [];
    this.warn = warningsInto(warnings);
    try {
      const text = this.sheet.render(values).css;
      return { text, problems: warnings.filter(({ message }) => !known.some((each) => each.message === message)) };
    } catch (error) {
      return { problems: [problemOf(error)] };
    }
  }

  private run(variables: ReadonlyMap<string, Value>, problems: Problem[]): Evaluator | undefined {
    this.warn = warningsInto(problems);
    try {
      return this.sheet.run(variables);
    } catch (error) {
      problems.unshift(problemOf(error));
      return undefined;
    }
  }

  private inputs(overrides: SheetRequest['overrides']): { inputs: SheetInput[]; values: Map<string, Value> } {
    const values = new Map<string, Value>();
    const sources = new Map(overrides.map(([name, source]) => [canonical(name), source]));
    return { inputs: this.inputNames.map((name) => this.input(name, sources.get(name), values)), values };
  }

  /** Evaluates an override, if there is one, into `values`. */
  private input(name: string, source: string | undefined, values: Map<string, Value>): SheetInput {
    const initial = this.initialValues.get(name);
    const keep = (value: Value) => {
      values.set(name, value);
      return value;
    };
    return {
      name,
      initial: initial && this.presenter.show(initial),
      override: source === undefined ? undefined : this.presenter.attempt(this.initial, source, keep),
    };
  }

  private compare(name: string, value: Value | undefined): SheetVariable[] {
    if (!value) return [];
    const initial = this.initialValues.get(name);
    const shown = this.presenter.show(value);
    const before = initial && !initial.equals(value) ? this.presenter.show(initial) : undefined;
    return [{ name, value: shown, before: before?.text === shown.text ? undefined : before }];
  }
}

let last: { key: string; loaded: LoadedSheet } | undefined;

function load(request: SheetRequest): LoadedSheet {
  const key = `${request.dialect} ${request.colors} ${request.sheet}`;
  if (last?.key !== key) last = { key, loaded: new LoadedSheet(request) };
  return last.loaded;
}

export function reportSheet(request: SheetRequest): SheetReport {
  try {
    return load(request).report(request);
  } catch (error) {
    return { problems: [problemOf(error)] };
  }
}

/** Only `reportSheet()` says why a sheet does not parse. */
function loadIfValid(request: SheetRequest): LoadedSheet | undefined {
  try {
    return load(request);
  } catch (error) {
    if (error instanceof SassError) return undefined;
    throw error;
  }
}

export const reportCss = (request: SheetRequest) => loadIfValid(request)?.css(request);

export const variablesOf = (request: SheetRequest) => loadIfValid(request)?.variables(request);
