import type { Expression } from '../../grammar/expression/ast.ts';
import { CALCULATIONS, describeCalculation } from '../functions/calculation/functions.ts';
import { Context, type FunctionDescription, type Members, type Scope, type Settings } from '../functions/context.ts';
import { freeze } from '../values/freeze.ts';
import type { Value } from '../values/value.ts';
import { EMPTY_SCOPE } from './nested-scope.ts';
import { checkObject, invalid, type Options, resolveSettings, withFunctions, withVariables } from './options.ts';
import { asCss, asValue, Program, parseSafely, sourceOf } from './program.ts';
import { entriesOf, TableScope, type Variables, variableKey, variableValue } from './scope.ts';

/** An expression that was parsed once. The variables of a call are laid over those that it was compiled with. */
export interface CompiledExpression {
  /** The variables that it reads, without `$`, in the order in which they first appear. */
  readonly variableNames: readonly string[];
  evaluate(variables?: Variables): Value;
  toCss(variables?: Variables): string;
}

/** Variables, functions and options that many expressions share. A call's options are laid over the evaluator's. */
export interface Evaluator {
  evaluate(expression: string, options?: Options): Value;
  evaluateToCss(expression: string, options?: Options): string;
  /** The result sees the evaluator's variables as they are at each call. */
  compile(expression: string, options?: Options): CompiledExpression;
  /** Takes a Sass value or plain data. */
  set(name: string, value: unknown): void;
  get(name: string): Value | undefined;
  /** A snapshot, by name without `$`. */
  variables(): ReadonlyMap<string, Value>;
  /** Every function that an expression can call. */
  functions(): FunctionDescription[];
}

/** Settings with a scope: all that an expression needs around it. */
export class Environment {
  constructor(
    private readonly options: Options,
    readonly settings: Settings = resolveSettings(options),
    readonly scope: Scope = EMPTY_SCOPE,
  ) {}

  /** Lays options over these. The settings, and with them the sequence of a seed, stay unless one is given anew. */
  with(overrides: Options | undefined): Environment {
    if (checkObject('options', overrides) === undefined) return this;
    const { variables, functions, dialect, colors, data, live, precision, seed, limits, onWarning } = overrides ?? {};
    let { options, settings } = this;
    if ([dialect, colors, data, live, precision, seed, limits, onWarning].some((given) => given !== undefined)) {
      options = {
        dialect: dialect === undefined ? options.dialect : dialect,
        colors: colors === undefined ? options.colors : colors,
        data: data === undefined ? options.data : data,
        live: live === undefined ? options.live : live,
        precision: precision === undefined ? options.precision : precision,
        limits: limits === undefined ? options.limits : { ...options.limits, ...checkObject('limits', limits) },
        onWarning: onWarning === undefined ? options.onWarning : onWarning,
        seed,
      };
      settings = resolveSettings(options);
      if (seed === undefined) settings = { ...settings, random: this.settings.random };
    }
    return new Environment(
      options,
      settings,
      withVariables(withFunctions(this.scope, functions, settings), variables, settings),
    );
  }

  /** The same settings around another scope. */
  within(scope: Scope): Environment {
    return new Environment(this.options, this.settings, scope);
  }

  context(variables?: Variables): Context {
    return new Context(this.settings, withVariables(this.scope, variables, this.settings));
  }

  parse(text: string): Expression {
    return parseSafely(sourceOf(text), this.settings);
  }

  program(text: string, isReused: boolean): Program {
    const source = sourceOf(text);
    return new Program(source, parseSafely(source, this.settings), this.settings, this.scope, isReused);
  }

  evaluate(text: string): Value {
    return this.program(text, false).evaluate(this.context(), asValue);
  }

  evaluateToCss(text: string): string {
    return this.program(text, false).evaluate(this.context(), asCss);
  }

  compile(text: string): CompiledExpression {
    const program = this.program(text, true);
    return {
      variableNames: Object.freeze([...new Set(program.variableNames)]),
      evaluate: (variables) => program.evaluate(this.context(variables), asValue),
      toCss: (variables) => program.evaluate(this.context(variables), asCss),
    };
  }
}

let defaultEnvironment: Environment | undefined;

export function environmentFor(options: Options | undefined): Environment {
  defaultEnvironment ??= new Environment({});
  return defaultEnvironment.with(options);
}

/** Where an evaluator keeps its variables. */
export interface VariableStore {
  assign(name: string, value: Value): void;
}

/** A hidden property. A `WeakMap` would keep each short-lived evaluator's variables past the quick collections. */
const ENVIRONMENT = Symbol('environment');

/** For the entry points that take an evaluator to work in. */
export function environmentOf(evaluator: Evaluator): Environment {
  const environment = (evaluator as { [ENVIRONMENT]?: Environment } | undefined)?.[ENVIRONMENT];
  return environment ?? invalid('evaluator', "made by createEvaluator() or a sheet's run()", evaluator);
}

export function evaluatorIn(environment: Environment, store: VariableStore): Evaluator {
  const { scope, settings } = environment;
  const get = (name: string) => {
    const value = scope.variable(variableKey(name));
    return value && freeze(value);
  };
  const evaluator: Evaluator = {
    evaluate: (expression, options) => environment.with(options).evaluate(expression),
    evaluateToCss: (expression, options) => environment.with(options).evaluateToCss(expression),
    compile: (expression, options) => environment.with(options).compile(expression),
    set: (name, value) => store.assign(variableKey(name), variableValue(variableKey(name), value, settings)),
    get,
    variables: () => new Map(Array.from(scope.names('variable'), (name) => [name, get(name) as Value])),
    functions: () => describeFunctions(scope, settings),
  };
  return Object.defineProperty(evaluator, ENVIRONMENT, { value: environment });
}

export function createEvaluator(options: Options = {}): Evaluator {
  const outer = environmentFor({ ...checkObject('options', options), variables: undefined });
  const scope = new TableScope(outer.scope, new Map());
  const evaluator = evaluatorIn(outer.within(scope), {
    assign: (name, value) => void scope.variables.set(name, value),
  });
  for (const [name, value] of entriesOf(checkObject('variables', options.variables) ?? {})) {
    if (value !== undefined) evaluator.set(name, value);
  }
  return evaluator;
}

function describeFunctions(scope: Scope, { library, traits }: Settings): FunctionDescription[] {
  const described = (members: Members) =>
    Array.from(members.names('function'), (name) => [name, members.function(name)?.describe()] as const);
  const all = new Map<string, FunctionDescription>();
  for (const callable of library.functions.values()) all.set(callable.name, callable.describe());
  for (const calculation of traits.calculations ? CALCULATIONS.values() : []) {
    const description = describeCalculation(calculation);
    const { signatures = [], keywords = [] } = all.get(calculation.name) ?? {};
    all.set(calculation.name, { ...description, signatures: [...description.signatures, ...signatures], keywords });
  }
  const add = (name: string, description: FunctionDescription) =>
    all.set(name, {
      ...description,
      name,
      signatures: description.signatures.map((text) => name + text.slice(text.indexOf('('))),
    });
  for (const [namespace, module] of new Map([...library.modules, ...scope.modules])) {
    const isBuiltin = library.modules.get(module.name) === module;
    for (const [name, description] of described(module)) {
      if (description && (description.summary || !isBuiltin)) add(`${namespace}.${name}`, description);
    }
  }
  for (const [name, description] of described(scope)) if (description) add(name, description);
  return [...all.values()];
}
