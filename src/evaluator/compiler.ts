import type { Expression } from '../../grammar/expression/ast.ts';
import { place, SassError } from '../base/error.ts';
import type { Source, Span } from '../base/source.ts';
import type { Context, Scope, Settings } from '../functions/context.ts';
import type { Value } from '../values/value.ts';

/** A compiled expression. */
export type Run<Result = Value> = (context: Context) => Result;

/**
 * A compiled expression, or simply its value if that is a constant. A constant such as `1/2` is still wrapped in a
 * closure, because a call divides its arguments' slashes away and looks for them only in what closures give.
 */
export type Operand = Run | Value;

export const resolve = (operand: Operand, context: Context): Value =>
  typeof operand === 'function' ? operand(context) : operand;

export const resolveAll = (operands: readonly Operand[], context: Context): Value[] =>
  operands.map((operand) => resolve(operand, context));

export interface CompileOptions {
  readonly settings: Settings;
  readonly source: Source;
  /** Where functions are looked up now. Without it they are looked up at each call, as a sheet needs. */
  readonly scope: Scope | undefined;
  /** The context in which constants are worked out. Without it nothing is folded, which suits a single run. */
  readonly folding: Context | undefined;
  /** In a .css file, a call is a calculation or plain CSS, and never a function of Sass or of the user. */
  readonly isPlainCss?: boolean;
}

/** An error is costly to make, so a source that is full of them is no longer folded. */
const MAX_FAILED_FOLDS = 100;

/** Turns the nodes of one source into closures. What each kind of node becomes is the business of `translate`. */
export class Compiler {
  readonly settings: Settings;
  readonly source: Source;
  readonly scope: Scope | undefined;
  readonly isPlainCss: boolean;
  /** The variables without a namespace that were met, in order and with repeats. */
  readonly variableNames: string[] = [];
  private readonly folding: Context | undefined;
  /** Counts what is not known until run time. A node is constant if compiling it left this as it was. */
  private unknowns = 0;
  private failedFolds = 0;

  constructor(
    private readonly translate: (node: Expression, compiler: Compiler) => Operand,
    options: CompileOptions,
  ) {
    this.settings = options.settings;
    this.source = options.source;
    this.scope = options.scope;
    this.folding = options.folding;
    this.isPlainCss = options.isPlainCss ?? false;
  }

  compile(node: Expression): Run {
    const operand = this.operand(node);
    return typeof operand === 'function' ? operand : () => operand;
  }

  operand(node: Expression): Operand {
    const before = this.unknowns;
    const operand = this.translate(node, this);
    if (!this.folding || this.unknowns !== before || this.failedFolds > MAX_FAILED_FOLDS) return operand;
    try {
      const value = resolve(operand, this.folding);
      return value.type === 'number' && value.slash ? () => value : value;
    } catch (error) {
      if (!(error instanceof SassError)) throw error;
      // The fault may lie in a branch that never runs, so it waits for run time.
      this.markUnknown();
      this.failedFolds++;
      return operand;
    }
  }

  operands(nodes: readonly Expression[]): Operand[] {
    return nodes.map((node) => this.operand(node));
  }

  /** Keeps the node that is being compiled, and all around it, from being folded. */
  markUnknown(): void {
    this.unknowns++;
  }

  /** Values and built-ins throw without a place. This is where they get one. */
  placed(error: unknown, span: Span): unknown {
    return error instanceof SassError ? place(error, this.source, span) : error;
  }

  /** Wraps a closure so that what it throws is placed. */
  at<Result>(span: Span, run: Run<Result>): Run<Result> {
    return (context) => {
      try {
        return run(context);
      } catch (error) {
        throw this.placed(error, span);
      }
    };
  }

  /** A closure that fails when it runs, and not before. */
  failing(span: Span, message: string): Run<never> {
    return () => {
      throw place(new SassError(message), this.source, span);
    };
  }

  warn(message: string, span: Span, context: Context): void {
    context.warn(message, this.source, span);
  }
}
