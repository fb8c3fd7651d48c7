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
import { decode, type decodeSheet, MAX_BYTES } from '../node/decode.ts';
import { failure } from '../node/read.ts';
import { kindOf } from '../node/resolve.ts';
import type { Invocation } from './arguments.ts';
import { misuse } from './flags.ts';

export const nameOf = (path: string): string => (path === '-' ? 'stdin' : path);

/** The text of a file, or of standard input for `-`. */
export async function readInput(
  path: string,
  { onLook }: Invocation,
  decoder: typeof decodeSheet = decode,
): Promise<string> {
  if (path !== '-') onLook?.(path);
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
  return decoder(Buffer.concat(chunks), nameOf(path));
}

/** Writes a temporary file and renames it, so that no reader ever finds half of the text. */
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
  if (kindOf(path) !== 'file') return undefined;
  const { dev, ino } = statSync(path, { bigint: true });
  return `${dev} ${ino}`;
}

/** Writes one of a command's results, unless that would destroy one of its `inputs`. */
export function writeOutput(path: string, text: string, inputs: Iterable<string>): void {
  try {
    const identity = identityOf(path);
    if (identity && Array.from(inputs, identityOf).includes(identity)) {
      misuse(`--out would overwrite ${path}, which is an input.`);
    }
    replaceFile(path, text);
  } catch (error) {
    throw failure(`write ${path}`, error);
  }
}
