import { excerptOf, locationOf, positionOf, printable, type Source, type Span } from './source.ts';

/** The error for any bad input. */
export class SassError extends Error {
  override readonly name = 'SassError';
  /** Counted from 1. An error that has no source text, as from `assertNumber()`, is at 1:1. */
  line = 1;
  column = 1;
  span: Span = { start: 0, end: 0 };
  /** The source line, and below it a line of carets under the span. Empty when there is no source text. */
  excerpt = '';
  /** The file that holds the span, for an error in a sheet. */
  declare file?: string;
  /** The Sass calls and imports that led here, innermost first, for an error in a sheet. */
  declare sassStack?: string[];
  /** @internal The name of the argument at fault, without its `$`. */
  declare argument?: string;

  constructor(message: string, options?: { cause?: unknown }) {
    super(printable(message), options);
  }

  /** The message, and below it the place, the excerpt and the Sass call stack. */
  override toString(): string {
    if (!this.excerpt) return `${this.name}: ${this.message}`;
    const details = [
      `at ${locationOf(this)}`,
      ...this.excerpt.split('\n'),
      ...(this.sassStack ?? []).map((frame) => `in ${frame}`),
    ];
    return [`${this.name}: ${this.message}`, ...details].join('\n  ');
  }
}

/** The name of the call or import that an error came out of. `place()` turns it into a line of `sassStack`. */
const leftBehind = new WeakMap<SassError, string>();

/** Notes that an error is leaving a sheet's function, mixin or file. */
export function leaving(error: unknown, label: string): unknown {
  if (error instanceof SassError && error.excerpt) leftBehind.set(error, label);
  return error;
}

/** Gives an error its place. One that has a place keeps it, since the innermost is the most exact. */
export function place(error: SassError, source: Source, span: Span): SassError {
  if (error.excerpt) {
    const label = leftBehind.get(error);
    if (leftBehind.delete(error)) {
      error.sassStack ??= [];
      error.sassStack.push(
        printable(`${label} at ${locationOf({ file: source.file, ...positionOf(source, span.start) })}`),
      );
    }
    return error;
  }
  Object.assign(error, positionOf(source, span.start));
  error.span = { start: span.start, end: span.end };
  error.excerpt = excerptOf(source, span);
  if (source.file !== undefined) error.file = source.file;
  return error;
}

/** Throws an error without a place, for the evaluator to place. With `argument`, the message blames that one. */
export function fail(message: string, argument?: string): never {
  if (argument === undefined) throw new SassError(message);
  throw Object.assign(new SassError(`$${argument}: ${message}`), { argument });
}

/** The argument that `fail` blamed, for an error that has no place yet. */
export function blamedArgument(error: unknown): string | undefined {
  return error instanceof SassError && !error.excerpt ? error.argument : undefined;
}

/** Shortens users' text for a message. */
export function abridge(text: string): string {
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}
