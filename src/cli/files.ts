// The files that the command reads and writes.
import {
  chmodSync,
  createReadStream,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fail } from '../base/error.ts';
import { decode, MAX_BYTES } from '../node/decode.ts';
import { failure } from '../node/read.ts';
import { type Invocation, misuse } from './arguments.ts';
import { write } from './output.ts';

export const nameOf = (path: string): string => (path === '-' ? 'stdin' : path);

/** The text of a file, or of standard input for `-`. */
export async function readInput(path: string): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      if (size > MAX_BYTES) fail(`${nameOf(path)} is too long: it has more than ${MAX_BYTES} bytes.`);
      chunks.push(chunk);
    }
  } catch (error) {
    throw failure(`read ${nameOf(path)}`, error);
  }
  return decode(Buffer.concat(chunks), nameOf(path));
}

/** Writes beside the file and then takes its place, so that no reader ever finds half of it. */
export function replaceFile(path: string, text: string, newMode?: number): void {
  const old = statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) {
    // A device or a named pipe must stay what it is.
    writeFileSync(path, text);
    return;
  }
  const target = old ? realpathSync(path) : path;
  const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  const mode = newMode ?? old?.mode;
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(draft, text, { flag: 'wx', mode });
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

function identityOf(path: string): string | undefined {
  const stats = path === '-' ? undefined : statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats?.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
}

/** Sends a command's result to `--out`, or else to standard output. */
export function deliver(text: string, { out, operand, sheets, dataFiles }: Invocation): void {
  if (out === undefined || out === '-') {
    write(text);
    return;
  }
  try {
    const identity = identityOf(out);
    if (identity && [operand, ...sheets, ...dataFiles].some((path) => identityOf(path) === identity)) {
      misuse(`--out would overwrite ${out}, which is an input.`);
    }
    replaceFile(out, text);
  } catch (error) {
    throw failure(`write ${out}`, error);
  }
}
