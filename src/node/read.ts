import { readFileSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { SassError } from '../base/error.ts';
import { decodeSheet } from './decode.ts';

/** Turns a failure of the system into a `SassError`. Any other error stays as it is. */
export function failure(action: string, error: unknown): unknown {
  const { errno, code } = error as NodeJS.ErrnoException;
  if (errno === undefined) return error;
  const reason = code === 'EISDIR' ? 'it is a directory' : (getSystemErrorMap().get(errno)?.[1] ?? code);
  return new SassError(`Cannot ${action}: ${reason}.`, { cause: error });
}

/** The text of a stylesheet or a `package.json`. */
export function readText(path: string): string {
  try {
    return decodeSheet(readFileSync(path), path);
  } catch (error) {
    throw failure(`read ${path}`, error);
  }
}
