import { fstatSync, writeSync } from 'node:fs';
import { printable } from '../base/source.ts';

/** When the reader closes the pipe early, as `head` does, the command ends quietly. */
function onFailure(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE') process.exit();
  process.stderr.write(`Error: Cannot write the output: ${error.message}.\n`);
  process.exit(1);
}

/** A file or a pipe gets the text exactly. On a terminal, control characters are shown as symbols. */
export function write(text: string): void {
  const { stdout } = process;
  if (stdout.listenerCount('error', onFailure) === 0) stdout.on('error', onFailure);
  stdout.write(stdout.isTTY ? text.replace(/[^\n\t]+/g, printable) : text);
}

export const print = (line: string): void => write(`${line}\n`);

/** For a run's only line. Setting up `process.stdout` takes longer than evaluating does, so a file or pipe goes without. */
export function printOnce(line: string): void {
  const bytes = Buffer.from(`${line}\n`);
  let written = 0;
  try {
    if (!fstatSync(1).isCharacterDevice()) written = writeSync(1, bytes);
  } catch {
    // A full or closed pipe is left to the stream.
  }
  if (written === 0) print(line);
  else if (written < bytes.length) process.stdout.on('error', onFailure).write(bytes.subarray(written));
}

const ignore = () => {};

/** Writes to stderr. If that is closed, the command goes on, since its results are still wanted. */
export function complain(message: string): void {
  const { stderr } = process;
  if (stderr.listenerCount('error', ignore) === 0) stderr.on('error', ignore);
  stderr.write(`${message}\n`);
}
