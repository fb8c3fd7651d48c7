import { fstatSync, writeSync } from 'node:fs';
import { printable } from '../base/source.ts';

/** A reader that has seen enough, as `head` has, ends the command quietly. */
function onFailure(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE') process.exit();
  process.stderr.write(`Error: Cannot write the output: ${error.message}.\n`);
  process.exit(1);
}

/** A terminal is shown control characters, where a file or a pipe gets the text exactly. */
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

/** With nobody to read the complaints, the results are still wanted. */
export function complain(message: string): void {
  const { stderr } = process;
  if (stderr.listenerCount('error', ignore) === 0) stderr.on('error', ignore);
  stderr.write(`${message}\n`);
}
