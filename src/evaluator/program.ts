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
import { warnOfQuotedCss } from './quoted-css.ts';
import { createCompiler } from './translate.ts';

/** To the grammar, `$theme.primary` is only a stray dot. Its author meant to read a map. */
function withAdviceOnDot(error: SassError, { text, file }: Source): SassError {
  const { start } = error.span;
  if (error.file !== file || text[start] !== '.' || !/"\."(?: here)?\.$/.test(error.message)) return error;
  const variable = /\$[\w-]+$/.exec(text.slice(Math.max(0, start - 100), start))?.[0];
  const keys = /^(?:\.[\w-]+)+/.exec(text.slice(start, start + 100))?.[0];
  if (variable && keys) error.message += ` To read a map, write map.get(${variable}${keys.replaceAll('.', ', ')}).`;
  return error;
}

/**
 * Places an error that has no place yet. The limits keep real input far from the end of the stack, but they multiply
 * and can be raised, so the engine's own complaint becomes a `SassError` too.
 */
export function asSassError(error: unknown, source: Source, span: Span, { limits }: Settings): unknown {
  if (error instanceof SassError) return place(withAdviceOnDot(error, source), source, span);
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
  /** What it took to work out the constant parts. */
  readonly foldingSteps: number;

  /** `isReused` makes compiling work out the constant parts, which pays only from the second run on. */
  constructor(
    private readonly source: Source,
    node: Expression,
    readonly settings: Settings,
    scope: Scope,
    isReused: boolean,
  ) {
    const folding = isReused ? new Context(settings, scope) : undefined;
    const compiler = createCompiler({ settings, source, scope, folding });
    this.span = node.span;
    this.variableNames = compiler.variableNames;
    try {
      this.compiled = compiler.operand(node);
    } catch (error) {
      throw asSassError(error, source, node.span, settings);
    }
    this.foldingSteps = folding?.spent ?? 0;
  }

  /** The CSS of its value, for a caller who will put it into a declaration. */
  toCss(context: Context): string {
    if (!context.settings.onWarning) return this.evaluate(context, asCss);
    return this.evaluate(context, (value) => {
      warnOfQuotedCss(value, context, this.source, this.span);
      return asCss(value, context);
    });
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
