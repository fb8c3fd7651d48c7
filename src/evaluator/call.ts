import { canonicalName, resolveEscapes } from '../../grammar/escapes.ts';
import type { CallNode, InterpolatedCallNode } from '../../grammar/expression/ast.ts';
import { COST } from '../base/costs.ts';
import { abridge } from '../base/error.ts';
import type { Binding } from '../functions/binder.ts';
import { CALCULATIONS } from '../functions/calculation/functions.ts';
import type { Callable, Context, Module } from '../functions/context.ts';
import { findModule, undefinedMember } from '../functions/lookup.ts';
import { cssCall, refuseKeywords } from '../functions/plain-css.ts';
import { withoutSlash } from '../values/arithmetic.ts';
import type { Value } from '../values/value.ts';
import { CallSite } from './arguments.ts';
import { compileCalculation, isCalculationCall } from './calculation.ts';
import { type Compiler, type Operand, type Run, resolve, resolveAll } from './compiler.ts';
import { compileParts } from './interpolation.ts';
import { likelyMeant, warnAboutCssCall } from './mistakes.ts';
import { refuseAsCondition } from './operation.ts';
import { verbatimMinOrMax } from './verbatim.ts';

export function compileCall(node: CallNode, compiler: Compiler): Run {
  if (compiler.isPlainCss) return compileCallInCssFile(node, compiler);
  const name = canonicalName(node.name);
  if (node.namespace !== null) return compileModuleCall(node, node.namespace, name, compiler);
  // Names that start with two dashes belong to CSS's own custom functions.
  if (node.name[0] === '-' && node.name[1] === '-') return compileCssCall(node, compiler);
  if (node.name === 'if') return compileLazyIf(node, compiler);
  if (node.name === '-var' && compiler.settings.live) return compileNegatedVar(node, compiler);
  if (!compiler.scope) return compileLateCall(node, name, compiler);
  const defined = compiler.scope.function(name);
  return defined ? compileKnownCall(node, defined, compiler) : compileBuiltinCall(node, name, compiler);
}

/** To the grammar, `-var(--gap)` is a call of a function named `-var`. */
const compileNegatedVar = (node: CallNode, compiler: Compiler): Run =>
  compiler.compile({ type: 'unary', operator: '-', operand: { ...node, name: 'var' }, span: node.span });

/** A call of a name that the user has not defined: a calculation, a built-in, or plain CSS. */
function compileBuiltinCall(node: CallNode, name: string, compiler: Compiler): Run {
  const { library, traits } = compiler.settings;
  const builtin = library.functions.get(name);
  if (builtin && !builtin.isAlsoCalculation) return compileKnownCall(node, builtin, compiler);
  const calculation = traits.calculations && CALCULATIONS.get(node.name.toLowerCase());
  if (calculation && isCalculationCall(node, calculation)) return compileCalculation(node, calculation, compiler);
  const verbatim = traits.verbatimMinAndMax && verbatimMinOrMax(node, compiler.source.text);
  if (verbatim) return compiler.compile(verbatim);
  return builtin ? compileKnownCall(node, builtin, compiler) : compileCssCall(node, compiler);
}

/** The global built-ins whose names Sass lets a .css file call. Most are functions of CSS too. */
const ALLOWED_IN_CSS =
  /^(?:abs|min|max|round|color|rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|alpha|opacity|grayscale|invert|saturate|counters?|call|get-.*|(?!feature).*-exists)$/;

/** A .css file can call no function of Sass or of the user: `calc(1px + 2px)` is `3px`, but `rgb(0, 0, 0)` is text. */
function compileCallInCssFile(node: CallNode, compiler: Compiler): Run {
  const { library, traits } = compiler.settings;
  if (node.namespace !== null || (library.functions.has(node.name) && !ALLOWED_IN_CSS.test(node.name))) {
    const name = node.namespace === null ? node.name : `${node.namespace}.${node.name}`;
    return compiler.failing(node.span, `A .css file cannot call ${abridge(name)}(). Rename the file to .scss.`);
  }
  const calculation = traits.calculations && CALCULATIONS.get(node.name.toLowerCase());
  return calculation && isCalculationCall(node, calculation)
    ? compileCalculation(node, calculation, compiler)
    : compileCssCall(node, compiler);
}

function compileKnownCall(node: CallNode, callable: Callable, compiler: Compiler): Run {
  if (!callable.isPure) compiler.markUnknown();
  const site = new CallSite(node.arguments, compiler);
  return (context) => {
    try {
      return site.call(callable, context);
    } catch (error) {
      throw compiler.placed(error, site.spanOfBlamed(error) ?? node.span);
    }
  };
}

/**
 * A sheet may define a function of any name before this call runs, so the name is looked up each time. The call is
 * compiled for the user's function or for the built-in only when it first turns out to be that one.
 */
function compileLateCall(node: CallNode, name: string, compiler: Compiler): Run {
  compiler.markUnknown();
  let site: CallSite | undefined;
  let builtin: Run | undefined;
  return (context) => {
    try {
      context.spend(context.scope.lookupSteps);
      const defined = context.scope.function(name);
      if (!defined) {
        builtin ??= compileBuiltinCall(node, name, compiler);
        return builtin(context);
      }
      site ??= new CallSite(node.arguments, compiler);
      return site.call(defined, context);
    } catch (error) {
      throw compiler.placed(error, node.span);
    }
  };
}

function compileModuleCall(node: CallNode, namespace: string, name: string, compiler: Compiler): Run {
  const { scope, settings } = compiler;
  const module: Module | undefined = scope && (scope.modules.get(namespace) ?? settings.library.modules.get(namespace));
  const known = module?.function(name);
  if (known) return compileKnownCall(node, known, compiler);
  compiler.markUnknown();
  const site = new CallSite(node.arguments, compiler);
  return compiler.at(node.span, (context) => {
    const members = findModule(namespace, context);
    return site.call(members.function(name) ?? undefinedMember('function', name, members, namespace), context);
  });
}

/** `if($condition, $if-true, $if-false)`, which evaluates only the branch that it takes. */
function compileLazyIf(node: CallNode, compiler: Compiler): Run {
  const callee = compiler.settings.library.functions.get('if') as Callable;
  const { positional, keywords } = node.arguments;
  const condition = positional[0] ?? keywords.find(([keyword]) => keyword === 'condition')?.[1];
  const refusal = condition && refuseAsCondition(condition, compiler);
  if (refusal) return refusal;
  const site = new CallSite(node.arguments, compiler);
  return compiler.at(node.span, (context) => {
    context.spend(COST.call);
    if (!site.hasSpreads) return choose(site.bindingFor(callee), site.operands, context);
    return choose(...site.collect(context, (operand) => operand).bindTo(callee), context);
  });
}

/** The argument for a parameter, whether it was passed by position or by name. */
const argumentAt = (place: number, { positionalCount, places }: Binding, args: readonly Operand[]) =>
  args[place < positionalCount ? place : positionalCount + places.indexOf(place)] as Operand;

function choose(binding: Binding, args: readonly Operand[], context: Context): Value {
  const { isTruthy } = resolve(argumentAt(0, binding, args), context);
  return withoutSlash(resolve(argumentAt(isTruthy ? 1 : 2, binding, args), context));
}

/** `name` is a closure where it is interpolated. */
function compileCssArguments(
  name: string | Run<string>,
  node: CallNode | InterpolatedCallNode,
  compiler: Compiler,
): Run {
  const { positional, keywords, spreads } = node.arguments;
  const operands = compiler.operands(positional.concat(spreads));
  const hasKeywords = keywords.length > 0 || spreads.length > 1;
  return (context) => {
    try {
      const text = typeof name === 'string' ? name : name(context);
      if (!hasKeywords) return cssCall(text, resolveAll(operands, context), context);
      const meant = likelyMeant(text, context);
      return refuseKeywords(abridge(text), meant ? `; ${meant}` : '.');
    } catch (error) {
      throw compiler.placed(error, node.span);
    }
  };
}

/** Sass writes the name with its escapes resolved. */
function compileCssCall(node: CallNode, compiler: Compiler): Run {
  const run = compileCssArguments(resolveEscapes(node.name), node, compiler);
  return compiler.isPlainCss ? run : warnAboutCssCall(node, compiler, run);
}

export const compileInterpolatedCall = (node: InterpolatedCallNode, compiler: Compiler): Run =>
  compileCssArguments(compileParts(node.name, compiler, { writesStrings: true }), node, compiler);
