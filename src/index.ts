import type { Expression } from '../grammar/expression/ast.ts';
import { baseEnvironment, type CompiledExpression } from './evaluator/evaluator.ts';
import type { Options } from './evaluator/options.ts';
import type { Value } from './values/value.ts';

export type { Expression } from '../grammar/expression/ast.ts';
export { SassError } from './base/error.ts';
export type { Limits } from './base/limits.ts';
export type { Span } from './base/source.ts';
export type { ChannelName, SpaceName } from './color/vocabulary.ts';
export type { Dialect } from './dialects.ts';
export { css, fromJs, toJs } from './evaluator/convert.ts';
export type { CustomFunctions } from './evaluator/custom-functions.ts';
export { type CompiledExpression, createEvaluator, type Evaluator } from './evaluator/evaluator.ts';
export type { Options } from './evaluator/options.ts';
export type { Variables } from './evaluator/scope.ts';
export { sass } from './evaluator/tag.ts';
export type { FunctionDescription, Warning } from './functions/context.ts';
export { CalculationOperation, type CalculationValue, SassCalculation } from './values/calculation.ts';
export { SassArgumentList, SassList, SassMap } from './values/collections.ts';
export { type ColorOptions, SassColor } from './values/color.ts';
export { SassBoolean, type SassNull, sassFalse, sassNull, sassTrue } from './values/constants.ts';
export type { JsValue } from './values/javascript.ts';
export { SassNumber } from './values/number.ts';
export { type CustomFunction, SassFunction, type SassMixin, type SassModule } from './values/references.ts';
export { SassString } from './values/string.ts';
export type { ListSeparator, Value } from './values/value.ts';

/** The value of an expression. */
export function evaluate(expression: string, options?: Options): Value {
  return baseEnvironment().forCall(options).evaluate(expression);
}

/** The CSS that Sass writes for an expression as a declaration's value. */
export function evaluateToCss(expression: string, options?: Options): string {
  return baseEnvironment().forCall(options).evaluateToCss(expression);
}

/** Parses an expression once, to evaluate it many times. */
export function compile(expression: string, options?: Options): CompiledExpression {
  return baseEnvironment().forCall(options).compile(expression);
}

/** The syntax tree of an expression, as plain data. Only `dialect` and `limits` matter here. */
export function parse(expression: string, options?: Options): Expression {
  return baseEnvironment().forCall(options).parse(expression);
}
