import { printable } from '../../grammar/source.ts';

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

const ignore = () => {};

/** With nobody to read the complaints, the results are still wanted. */
export function complain(message: string): void {
  const { stderr } = process;
  if (stderr.listenerCount('error', ignore) === 0) stderr.on('error', ignore);
  stderr.write(`${message}\n`);
}
