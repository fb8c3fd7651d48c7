import { canonicalName } from '../../grammar/escapes.ts';
import type { ParameterList } from '../../grammar/expression/ast.ts';
import { parseSignature } from '../../grammar/expression/parse.ts';
import { COST } from '../base/costs.ts';
import { abridge, place, SassError } from '../base/error.ts';
import { limitError } from '../base/limits.ts';
import { describeOwn } from '../functions/builtin.ts';
import type { Callable, Context, Settings, Signature, Slots } from '../functions/context.ts';
import { withoutSlash } from '../values/arithmetic.ts';
import { freeze } from '../values/freeze.ts';
import { dataToValue } from '../values/from-javascript.ts';
import type { CustomFunction } from '../values/references.ts';
import type { Value } from '../values/value.ts';
import type { Run } from './compiler.ts';
import { DATA_RULES } from './data.ts';
import { TableScope } from './scope.ts';
import { createCompiler } from './translate.ts';

/** By signature, such as `'space($steps, $unit: 4px)'`. Signatures that share a name are overloads. */
export type CustomFunctions = Readonly<Record<string, CustomFunction>>;

interface Overload {
  readonly name: string;
  readonly text: string;
  readonly signature: Signature;
  readonly defaults: readonly (Run | undefined)[];
  readonly callback: CustomFunction;
}

export function signatureOf({ parameters, rest }: ParameterList): Signature {
  return {
    parameters: parameters.map(({ name, defaultValue }) => ({ name, isOptional: defaultValue !== null })),
    rest,
  };
}

function parseOverload(text: string, callback: CustomFunction, settings: Settings): Overload {
  if (typeof callback !== 'function') throw new TypeError(`The value for the function "${text}" must be a function.`);
  const source = { text };
  if (!text.includes('(')) {
    const error = new SassError(
      `A function's key is its signature, so "${abridge(text)}" needs its parameters, as in "${abridge(text)}($value)".`,
    );
    throw place(error, source, { start: 0, end: text.length });
  }
  const node = parseSignature(source, settings);
  const compiler = createCompiler({ settings, source, scope: undefined, folding: undefined });
  const defaults = node.parameters.map(({ defaultValue }) =>
    defaultValue ? compiler.compile(defaultValue) : undefined,
  );
  return { name: canonicalName(node.name), text: text.trim(), signature: signatureOf(node), defaults, callback };
}

/** A default sees the parameters before it, and the variables of the call. */
function withDefaults({ signature, defaults }: Overload, slots: Slots, context: Context): Value[] {
  const { scope } = context;
  const earlier = new TableScope(scope, new Map());
  context.scope = earlier;
  try {
    signature.parameters.forEach(({ name }, index) => {
      const value = slots[index] ?? withoutSlash((defaults[index] as Run)(context));
      slots[index] = value;
      earlier.variables.set(name, value);
    });
    return slots as Value[];
  } finally {
    context.scope = scope;
  }
}

const GETS_AN_ARRAY =
  'A custom function gets one array of Sass values, as in ([size]) => size.assertNumber().value * 2.';

const isNotANumber = (value: Value) =>
  value.type === 'number' ? Number.isNaN(value.value) : value.type === 'string' && value.text.startsWith('NaN');

/** The errors that already tell of a custom function, which pass through outer ones unchanged. */
const reported = new WeakSet<object>();

function failure(name: string, cause: unknown): unknown {
  if (cause instanceof SassError && reported.has(cause)) return cause;
  const reason =
    cause instanceof Error ? cause.message : typeof cause === 'string' ? cause : 'It threw something that is no Error.';
  const hint = /\.assert\w+ is not a function/.test(reason) ? `. ${GETS_AN_ARRAY}` : '';
  const error = new SassError(`${abridge(name)}() failed: ${reason}${hint}`, { cause });
  reported.add(error);
  return error;
}

function invoke({ name, callback }: Overload, args: Value[], context: Context): Value {
  for (const argument of args) {
    if (!Object.isFrozen(argument)) context.spend(argument.length * COST.copiedItem);
    freeze(argument);
  }
  const wasGivenNaN = args.some(isNotANumber);
  try {
    const result = dataToValue(callback(args), { budget: context, rules: DATA_RULES[context.settings.data] });
    if (isNotANumber(result) && !wasGivenNaN) context.mistake = `${abridge(name)}() returned NaN. ${GETS_AN_ARRAY}`;
    return result;
  } catch (error) {
    throw failure(name, error);
  }
}

/** A callback may start another evaluation, so the depth is counted across evaluations. It is 0 between them. */
let depth = 0;

function customCallable(name: string, overloads: readonly Overload[]): Callable {
  const signatures = overloads.map(({ signature }) => signature);
  return {
    name,
    signatures,
    isPure: false,
    run(index, slots, context) {
      const overload = overloads[index] as Overload;
      try {
        if (++depth > context.limits.callDepth) throw limitError(context.limits, 'callDepth');
        return invoke(overload, withDefaults(overload, slots, context), context);
      } finally {
        depth--;
      }
    },
    describe: () =>
      describeOwn(
        name,
        overloads.map(({ text }) => text),
        signatures,
      ),
  };
}

export function defineFunction(signature: string, callback: CustomFunction, settings: Settings): Callable {
  const overload = parseOverload(signature, callback, settings);
  return customCallable(overload.name, [overload]);
}

export function defineFunctions(functions: CustomFunctions, settings: Settings): Map<string, Callable> {
  const byName = new Map<string, Overload[]>();
  for (const [signature, callback] of Object.entries(functions)) {
    const overload = parseOverload(signature, callback, settings);
    byName.set(overload.name, [...(byName.get(overload.name) ?? []), overload]);
  }
  return new Map(Array.from(byName, ([name, overloads]) => [name, customCallable(name, overloads)]));
}
