// The functions of `meta` that look at values. Those that look at scopes and modules are in `meta-members.ts`.

import { canonicalName, resolveEscapes } from '../../grammar/escapes.ts';
import { fail } from '../base/error.ts';
import { countedListOf, mapOf, SassArgumentList } from '../values/collections.ts';
import { sassBoolean } from '../values/constants.ts';
import type { CustomFunction, SassFunction } from '../values/references.ts';
import { costOfWriting } from '../values/size.ts';
import { SassString, unquoted } from '../values/string.ts';
import { expected, type Value } from '../values/value.ts';
import { writeCalculationValue } from '../values/write/calculation.ts';
import { inspect } from '../values/write/value.ts';
import { ArgumentCollector, callWith } from './binder.ts';
import { type Builtin, builtin } from './builtin.ts';
import { CALCULATIONS } from './calculation/functions.ts';
import type { Callable, Context } from './context.ts';
import { findGlobalFunction } from './lookup.ts';
import { anything, argumentList, each, kind, text, truthy } from './parameters.ts';
import { cssCall, cssFunction } from './plain-css.ts';

const FEATURES = [
  'global-variable-shadowing',
  'extend-selector-pseudoclass',
  'units-level-3',
  'at-error',
  'custom-property',
];

const calculation = kind((value, name) => value.assertCalculation(name));

function callableOf({ target }: SassFunction, { settings }: Context): Callable {
  if (!('callback' in target)) return target as Callable;
  const { signature, callback } = target as { signature: string; callback: CustomFunction };
  return settings.define(signature, callback, settings);
}

const callable = kind((value, name, context) => {
  if (value.type !== 'string' || !context.traits.callByName) return callableOf(value.assertFunction(name), context);
  const found = findGlobalFunction(canonicalName(value.text), context);
  if (!found && CALCULATIONS.get(value.text.toLowerCase())?.shadowsBuiltin === false)
    fail('A calculation cannot be called by name.', name);
  return found ?? cssFunction(resolveEscapes(value.text));
});

function typeName(value: Value): string {
  if (value instanceof SassArgumentList) return 'arglist';
  return value.type === 'boolean' ? 'bool' : value.type;
}

/** A name that `meta` gives out. */
export const metaName = (name: string, { traits }: Context): SassString =>
  new SassString(name, { quotes: traits.quotedMetaNames });

function counter(name: string, parameters: string): Builtin {
  return builtin({
    name,
    when: (traits) => traits.counterFunctions,
    parameters: [each(anything('args'))],
    summary: `CSS's ${name}(), written without spaces after its commas.`,
    example: [`${name}(${parameters})`, `${name}(${parameters.replaceAll(', ', ',')})`],
    run: (args, context) => cssCall(name, args, context, ','),
  });
}

function call(parameter: string, hasNameParameter: boolean): Builtin {
  return builtin({
    name: 'meta.call',
    aliases: ['call'],
    when: (traits) => traits.callHasNameParameter === hasNameParameter,
    parameters: [callable(parameter), argumentList('args')],
    summary: 'Calls a function value.',
    example: ['meta.call(meta.get-function(invert), white)', 'black'],
    impure: true,
    quick: true,
    run: (callable, args, context) => callWith(callable, new ArgumentCollector(context).spread(args), context),
  });
}

export const meta: Builtin[] = [
  counter('counter', 'item, upper-roman'),
  counter('counters', 'item, "."'),
  builtin({
    name: 'if',
    parameters: [truthy('condition'), anything('if-true'), anything('if-false')],
    summary: "Chooses a value, and evaluates only that one. CSS's form, if(sass($a): 1; else: 2), works too.",
    example: ['if(1px < 2px, small, large)', 'small'],
    quick: true,
    run: (condition, ifTrue, ifFalse) => (condition ? ifTrue : ifFalse),
  }),
  builtin({
    name: 'meta.type-of',
    aliases: ['type-of'],
    parameters: [anything('value')],
    summary: "The name of a value's type.",
    example: ['meta.type-of(#036)', 'color'],
    quick: true,
    run: (value) => unquoted(typeName(value)),
  }),
  builtin({
    name: 'meta.inspect',
    aliases: ['inspect'],
    parameters: [anything('value')],
    summary: 'Any value as text, even one that has no CSS.',
    example: ['meta.inspect((a: null))', '(a: null)'],
    run(value, context) {
      context.spend(costOfWriting(value));
      return unquoted(inspect(value, context.format));
    },
  }),
  builtin({
    name: 'meta.keywords',
    aliases: ['keywords'],
    parameters: [anything('args')],
    summary: 'The keyword arguments that a rest parameter received, as a map.',
    example: ['meta.function-exists(keywords)', 'true'],
    // Reading them tells the binder that they are welcome.
    impure: true,
    run(args, context) {
      const { keywords } = args instanceof SassArgumentList ? args : expected('an argument list', args, 'args');
      return mapOf(
        Array.from(keywords, ([name, value]) => [unquoted(name), value]),
        context,
      );
    },
  }),
  builtin({
    name: 'meta.feature-exists',
    aliases: ['feature-exists'],
    when: (traits) => traits.featureExists,
    parameters: [text('feature')],
    summary: 'Whether Sass has one of five old language features.',
    example: ['meta.feature-exists(at-error)', 'true'],
    run: (feature) => sassBoolean(FEATURES.includes(feature)),
  }),
  call('function', false),
  call('name', true),
  builtin({
    name: 'meta.calc-name',
    parameters: [calculation('calc')],
    summary: 'The name of a calculation.',
    example: ['meta.calc-name(min(1em, 2px)) == min', 'true'],
    run: ({ name }, context) => metaName(name, context),
  }),
  builtin({
    name: 'meta.calc-args',
    parameters: [calculation('calc')],
    summary: 'The arguments of a calculation, as a list.',
    example: ['meta.calc-args(min(1em, 2px))', '1em, 2px'],
    run(calculation, context) {
      context.spend(costOfWriting(calculation));
      const { inspectPrecision } = context.format;
      const values = calculation.terms.map((term) =>
        term.type === 'operation' ? unquoted(writeCalculationValue(term, inspectPrecision)) : term,
      );
      return countedListOf(values, ',', context);
    },
  }),
];
