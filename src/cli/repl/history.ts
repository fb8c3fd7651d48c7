// The file is stored data, described in docs/repl.md: one entry a line, oldest first, each a JSON string.
import { appendFileSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { replaceFile } from '../files.ts';

const MAX_ENTRIES = 1000;
const MAX_ENTRY_LENGTH = 10_000;
const PRIVATE = 0o600;

/** A line that is not a JSON string is skipped, so that a damaged line does not cost the rest of the file. */
function entryOf(line: string): string[] {
  try {
    const entry: unknown = JSON.parse(line);
    return typeof entry === 'string' ? [entry] : [];
  } catch {
    return [];
  }
}

/** The history is a convenience: without a file that can be read and written, it lasts for one run. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export class History {
  readonly entries: string[];
  private readonly path = process.env.SASSSCRIPT_HISTORY ?? attempt(() => join(homedir(), '.sassscript_history'));

  constructor() {
    this.entries = (attempt(() => this.readLines()) ?? []).flatMap(entryOf).slice(-MAX_ENTRIES);
  }

  add(entry: string): void {
    if (entry === this.entries.at(-1)) return;
    this.entries.push(entry);
    if (this.entries.length > MAX_ENTRIES) this.entries.shift();
    const { path } = this;
    if (path && entry.length <= MAX_ENTRY_LENGTH) attempt(() => this.store(path, JSON.stringify(entry)));
  }

  private readLines(): string[] {
    const { path } = this;
    const isFile = path && statSync(path, { throwIfNoEntry: false })?.isFile();
    return isFile
      ? readFileSync(path, 'utf8')
          .replace(/^\ufeff/, '')
          .split('\n')
      : [];
  }

  /** Reads the file anew, and appends if it can, since other REPLs may be writing to it too. */
  private store(path: string, line: string): void {
    const lines = this.readLines();
    if (lines.at(-1) === '' && lines.length <= MAX_ENTRIES) appendFileSync(path, `${line}\n`, { mode: PRIVATE });
    else replaceFile(path, `${[...lines.filter(Boolean), line].slice(-MAX_ENTRIES).join('\n')}\n`, PRIVATE);
  }
}
