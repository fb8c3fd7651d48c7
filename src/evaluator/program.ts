import type { Expression } from '../../grammar/expression/ast.ts';
import { parseExpression } from '../../grammar/expression/parse.ts';
import { place, SassError } from '../base/error.ts';
import { limitError } from '../base/limits.ts';
import type { Source, Span } from '../base/source.ts';
import { Context, type Scope, type Settings } from '../functions/context.ts';
import { freeze } from '../values/freeze.ts';
import type { Value } from '../values/value.ts';
import { toCss } from '../values/write/value.ts';
import { type Operand, resolve } from './compiler.ts';
import { invalid } from './options.ts';
import { createCompiler } from './translate.ts';

/**
 * Places an error that has no place yet. The limits keep real input far from the end of the stack, but they multiply
 * and can be raised, so the engine's own complaint becomes a `SassError` too.
 */
export function asSassError(error: unknown, source: Source, span: Span, { limits }: Settings): unknown {
  if (error instanceof SassError) return place(error, source, span);
  if (!(error instanceof Error) || (error.name !== 'RangeError' && error.name !== 'InternalError')) return error;
  if (!/stack|recursion/i.test(error.message))
    return /^Invalid \w+ length|maximum size|size overflow/i.test(error.message)
      ? place(limitError(limits, 'size'), source, span)
      : error;
  return place(
    new SassError('This goes deeper than the stack allows, before limits.nesting or limits.callDepth is reached.'),
    source,
    span,
  );
}

export function sourceOf(text: string): Source {
  return { text: typeof text === 'string' ? text : invalid('The expression', 'a string', text) };
}

export function parseSafely(source: Source, settings: Settings, span?: Span): Expression {
  try {
    return parseExpression(source, settings, span);
  } catch (error) {
    throw asSassError(error, source, span ?? { start: 0, end: source.text.length }, settings);
  }
}

/** A compiled expression, ready to run in any scope that has the functions of the one it was compiled in. */
export class Program {
  private readonly compiled: Operand;
  private readonly span: Span;
  /** The variables that it reads, in order and with repeats. */
  readonly variableNames: readonly string[];

  /** `isReused` makes compiling work out the constant parts, which pays only from the second run on. */
  constructor(
    private readonly source: Source,
    node: Expression,
    private readonly settings: Settings,
    scope: Scope,
    isReused: boolean,
  ) {
    const compiler = createCompiler({
      settings,
      source,
      scope,
      folding: isReused ? new Context(settings, scope) : undefined,
    });
    this.span = node.span;
    this.variableNames = compiler.variableNames;
    try {
      this.compiled = compiler.operand(node);
    } catch (error) {
      throw asSassError(error, source, node.span, settings);
    }
  }

  /** Runs it, and lets `finish` use the value where errors still get this expression's place. */
  evaluate<Result>(context: Context, finish: (value: Value, context: Context) => Result): Result {
    try {
      return finish(resolve(this.compiled, context), context);
    } catch (error) {
      throw asSassError(error, this.source, this.span, this.settings);
    }
  }
}

/** For a value that goes to the caller. */
export const asValue = (value: Value): Value => freeze(value);

export function asCss(value: Value, context: Context): string {
  const css = toCss(value, context.format);
  context.checkSize(css.length);
  return css;
}
