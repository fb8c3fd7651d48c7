import { createEvaluator, type Evaluator, type Value } from 'sassscript';
import { compileSheet, type Sheet } from 'sassscript/sheet';
import { canonical, defaultedNames } from '../editor/scan.ts';
import type { State } from '../state.ts';
import { LIMITS, Presenter, problemOf, warningsInto } from './present.ts';
import type { Problem, SheetInput, SheetReport, SheetVariable } from './reports.ts';

type Request = Pick<State, 'sheet' | 'overrides' | 'probe' | 'dialect' | 'colors'>;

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

  constructor({ sheet, dialect, colors }: Request) {
    const options = { dialect, colors, limits: LIMITS, seed: Math.floor(Math.random() * 2 ** 31) };
    // With a URL, problems in the sheet can be told from those in an expression that calls into it.
    const url = new URL('playground:sheet.scss');
    this.sheet = compileSheet(sheet, { ...options, url, onWarning: (warning) => this.warn(warning) });
    this.presenter = new Presenter(options);
    this.inputNames = defaultedNames(sheet).slice(0, MAX_VARIABLES);
    this.initial = this.run({}, []) ?? createEvaluator(options);
    this.initialValues = this.initial.variables();
  }

  report({ overrides, probe }: Request): SheetReport {
    const values = new Map<string, Value>();
    const sources = new Map(overrides.map(([name, source]) => [canonical(name), source]));
    const inputs = this.inputNames.map((name) => this.input(name, sources.get(name), values));
    const problems = [...this.parseWarnings];
    const start = performance.now();
    const evaluator = this.run(Object.fromEntries(values), problems);
    const milliseconds = performance.now() - start;
    if (!evaluator) return { inputs, problems };
    const variables = evaluator.variables();
    // A run lists its overrides first; the order of the sheet stays put while they come and go.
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

  private run(variables: Record<string, Value>, problems: Problem[]): Evaluator | undefined {
    this.warn = warningsInto(problems);
    try {
      return this.sheet.run(variables);
    } catch (error) {
      problems.unshift(problemOf(error));
      return undefined;
    }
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

export function reportSheet(request: Request): SheetReport {
  const key = `${request.dialect} ${request.colors} ${request.sheet}`;
  try {
    if (last?.key !== key) last = { key, loaded: new LoadedSheet(request) };
    return last.loaded.report(request);
  } catch (error) {
    return { problems: [problemOf(error)] };
  }
}
