// The text of errors and warnings.
import { SassError } from '../base/error.ts';
import { locationOf, type Position, printable } from '../base/source.ts';
import type { Warning } from '../functions/context.ts';
import { UsageError } from './flags.ts';
import { complain } from './output.ts';

type Place = Position & { readonly file?: string | undefined };

/** A file within the working directory goes by its path from there. */
export function shorten(location: string): string {
  const directory = `${process.cwd().replaceAll('\\', '/')}/`;
  return directory !== '//' && location.startsWith(directory) ? location.slice(directory.length) : location;
}

/** An expression of one line needs no line and column: the excerpt shows the place. */
const placeLines = (place: Place): string[] =>
  place.file === undefined && place.line === 1 ? [] : [`at ${shorten(locationOf(place))}`];

export function describeError(error: SassError): string {
  const frames = (error.sassStack ?? []).map((frame) => `in ${frame.replace(/(?<= at ).*/, shorten)}`);
  const shownFrames =
    frames.length > 12 ? [...frames.slice(0, 8), `… ${frames.length - 10} more`, ...frames.slice(-2)] : frames;
  const details = error.excerpt ? [...placeLines(error), ...error.excerpt.split('\n'), ...shownFrames] : [];
  return [`Error: ${error.message}`, ...details].join('\n  ');
}

export function describeWarning(warning: Warning): string {
  const { message } = warning;
  return [message.startsWith('@debug: ') ? message : `Warning: ${message}`, ...placeLines(warning)].join('\n  ');
}

export const warnOnStderr = (warning: Warning): void => complain(describeWarning(warning));

/** Prints an error of the user's, and gives the exit code for it. Any other error is thrown again. */
export function report(error: unknown): 1 | 2 {
  if (error instanceof UsageError) complain(`Error: ${printable(error.message)}\nSee sassscript --help.`);
  else if (error instanceof SassError) complain(describeError(error));
  else throw error;
  return error instanceof UsageError ? 2 : 1;
}

/** Runs `work`, and puts the name of `file` on any of its errors that has none. */
export function within<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof SassError) error.file ??= file;
    throw error;
  }
}
