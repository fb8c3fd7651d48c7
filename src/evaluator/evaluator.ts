import type { Expression } from '../../grammar/expression/ast.ts';
import { CALCULATIONS, describeCalculation } from '../functions/calculation/functions.ts';
import { Context, type FunctionDescription, type Members, type Scope, type Settings } from '../functions/context.ts';
import { freeze } from '../values/freeze.ts';
import type { Value } from '../values/value.ts';
import { variableValue } from './data.ts';
import { EMPTY_SCOPE } from './nested-scope.ts';
import {
  changesSettings,
  checkObject,
  invalid,
  type Options,
  overlay,
  resolveSettings,
  warnOfUnknownOptions,
  withFunctions,
  withVariables,
} from './options.ts';
import { asValue, Program, parseSafely, sourceOf } from './program.ts';
import { isWorthKeeping, ProgramCache } from './program-cache.ts';
import { entriesOf, TableScope, type Variables, variableKey } from './scope.ts';

/** An expression that was parsed once. The variables of a call are laid over those that it was compiled with. */
export interface CompiledExpression {
  /** The variables that it reads, without `$`, in the order in which they first appear. */
  readonly variableNames: readonly string[];
  /** Its value. */
  evaluate(variables?: Variables): Value;
  /** The CSS of its value. */
  toCss(variables?: Variables): string;
}

/** Variables, functions and options that many expressions share. A call's options are laid over the evaluator's. */
export interface Evaluator {
  /** The value of an expression. */
  evaluate(expression: string, options?: Options): Value;
  /** The CSS that Sass writes for an expression. */
  evaluateToCss(expression: string, options?: Options): string;
  /** The result sees the evaluator's variables as they are at each call. */
  compile(expression: string, options?: Options): CompiledExpression;
  /** Takes a Sass value or plain data. */
  set(name: string, value: unknown): void;
  /** A variable's value, if it has one. */
  get(name: string): Value | undefined;
  /** A snapshot, by name without `$`. */
  variables(): ReadonlyMap<string, Value>;
  /** Every function that an expression can call. */
  functions(): FunctionDescription[];
}

/** Settings with a scope: all that an expression needs around it. */
export class Environment {
  /** `programs` is left out where the scope's functions may change, as they do in a sheet. */
  constructor(
    private readonly options: Options,
    readonly settings: Settings = resolveSettings(options),
    readonly scope: Scope = EMPTY_SCOPE,
    private readonly programs?: ProgramCache,
  ) {}

  /** Lays options over these. The settings, and with them the sequence of a seed, stay unless one is given anew. */
  with(overrides: Options | undefined): Environment {
    if (overrides === undefined) return this;
    const { variables, functions } = checkObject('options', overrides);
    let { options, settings, scope, programs } = this;
    if (changesSettings(overrides)) {
      options = overlay(options, overrides);
      settings = resolveSettings(options, settings.random);
    }
    if (functions !== undefined) {
      scope = withFunctions(scope, functions, settings);
      programs &&= new ProgramCache(scope);
    }
    return new Environment(options, settings, withVariables(scope, variables, settings), programs);
  }

  /** `with()` for the options of a call of the main entry point, which has no options of its own. */
  forCall(options: Options | undefined): Environment {
    const environment = this.with(options);
    warnOfUnknownOptions(options, environment.settings);
    return environment;
  }

  /** The same settings around another scope. */
  within(scope: Scope): Environment {
    return new Environment(this.options, this.settings, scope);
  }

  /** The same settings and functions, with variables that can be set later. */
  withTable(variables: Map<string, Value>): Environment {
    return new Environment(this.options, this.settings, new TableScope(this.scope, variables), this.programs);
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

  private programForOneRun(text: string): Program {
    const programs = isWorthKeeping(text, this.scope) ? this.programs : undefined;
    return programs?.programFor(text, this.settings) ?? this.program(text, false);
  }

  evaluate(text: string): Value {
    return this.programForOneRun(text).evaluate(this.context(), asValue);
  }

  evaluateToCss(text: string): string {
    return this.programForOneRun(text).toCss(this.context());
  }

  compile(text: string): CompiledExpression {
    const program = this.program(text, true);
    return {
      variableNames: Object.freeze([...new Set(program.variableNames)]),
      evaluate: (variables) => program.evaluate(this.context(variables), asValue),
      toCss: (variables) => program.toCss(this.context(variables)),
    };
  }
}

let defaultEnvironment: Environment | undefined;

/** The default options, and no variables or functions. */
export function baseEnvironment(): Environment {
  defaultEnvironment ??= new Environment({}, undefined, EMPTY_SCOPE, new ProgramCache(EMPTY_SCOPE));
  return defaultEnvironment;
}

export const environmentFor = (options: Options | undefined): Environment => baseEnvironment().with(options);

/** Where an evaluator keeps its variables. */
export interface VariableStore {
  assign(name: string, value: Value): void;
}

/** The hidden property in which an evaluator keeps its environment. With a `WeakMap`, its variables would be freed later. */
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
    evaluate: (expression, options) => environment.forCall(options).evaluate(expression),
    evaluateToCss: (expression, options) => environment.forCall(options).evaluateToCss(expression),
    compile: (expression, options) => environment.forCall(options).compile(expression),
    set: (name, value) => store.assign(variableKey(name), variableValue(variableKey(name), value, settings)),
    get,
    variables: () => new Map(Array.from(scope.names('variable'), (name) => [name, get(name) as Value])),
    functions: () => describeFunctions(scope, settings),
  };
  return Object.defineProperty(evaluator, ENVIRONMENT, { value: environment });
}

/** Makes an evaluator, which holds variables, functions and options for many expressions. */
export function createEvaluator(options: Options = {}): Evaluator {
  const outer = baseEnvironment().forCall({ ...checkObject('options', options), variables: undefined });
  const table = new Map<string, Value>();
  const evaluator = evaluatorIn(outer.withTable(table), { assign: (name, value) => void table.set(name, value) });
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
