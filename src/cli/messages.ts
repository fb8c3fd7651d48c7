// The text of errors and warnings.
import { SassError } from '../base/error.ts';
import { locationOf, type Position } from '../base/source.ts';
import type { Warning } from '../functions/context.ts';

type Place = Position & { readonly file?: string | undefined };

/** A file within the working directory goes by its path from there. */
function shorten(location: string): string {
  const directory = `${process.cwd().replaceAll('\\', '/')}/`;
  return directory !== '//' && location.startsWith(directory) ? location.slice(directory.length) : location;
}

/** A short expression is its own address, so its line and column would only be noise. */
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

/** Runs `work` on a text that the library knows no name for, and names the text in its errors. */
export function within<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof SassError) error.file ??= file;
    throw error;
  }
}
