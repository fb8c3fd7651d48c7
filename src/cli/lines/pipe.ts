// The REPL without a terminal: no prompt, and one line for each result.
import { once } from 'node:events';
import type { SassError } from '../../base/error.ts';
import type { Warning } from '../../functions/context.ts';
import { toData } from '../../node/data.ts';
import { LineDecoder, undecodable } from '../../node/decode.ts';
import { failure } from '../../node/read.ts';
import type { Value } from '../../values/value.ts';
import { toText } from '../../values/write/value.ts';
import type { Invocation } from '../arguments.ts';
import { describeError, describeWarning } from '../messages.ts';
import { complain, write } from '../output.ts';
import type { Workspace } from '../workspace.ts';
import { type Entry, EntryReader } from './entries.ts';
import { Interpreter, type Listener } from './interpreter.ts';
import { Style } from './style.ts';

/** Writing costs more than evaluating, so results are gathered until the input pauses, or up to this length. */
const BATCH_LENGTH = 2 ** 16;

class PipeListener implements Listener {
  readonly inputName = 'stdin';
  readonly style = new Style(0);
  readonly columns = 100;
  private batch = '';

  constructor(private readonly invocation: Invocation) {}

  result(value: Value, { format }: Workspace): void {
    const { json, options } = this.invocation;
    this.print(json ? JSON.stringify(toData(value, format, options)) : toText(value, format));
  }

  print(text: string): void {
    this.batch += `${text}\n`;
    if (this.batch.length > BATCH_LENGTH) this.flush();
  }

  warning(warning: Warning): void {
    this.flush();
    complain(describeWarning(warning));
  }

  error(error: SassError): void {
    this.fail(describeError(error));
  }

  fail(message: string): void {
    this.flush();
    complain(message);
    process.exitCode = 1;
  }

  flush(): void {
    if (this.batch) write(this.batch);
    this.batch = '';
  }
}

async function* linesOfStdin(): AsyncGenerator<(string | undefined)[]> {
  const decoder = new LineDecoder('stdin');
  try {
    for await (const chunk of process.stdin) yield decoder.push(chunk);
  } catch (error) {
    throw failure('read stdin', error);
  }
  yield decoder.push(new Uint8Array(), true);
}

export async function evaluateLines(invocation: Invocation): Promise<void> {
  const listener = new PipeListener(invocation);
  const interpreter = await Interpreter.open(invocation, listener);
  const reader = new EntryReader('pipe');
  const run = async (entries: Entry[]) => {
    for (const entry of entries) {
      if (!interpreter.hasExited) interpreter.run(entry);
      if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain');
    }
  };
  for await (const lines of linesOfStdin()) {
    for (const line of lines) {
      // An entry must not run without one of its lines, so a character that no parser takes stands in for it.
      await run(reader.push(line ?? (reader.isUnfinished ? ' \0' : '')));
      if (interpreter.hasExited) break;
      if (line === undefined) listener.fail(`Error: ${undecodable('stdin', reader.line)}`);
    }
    listener.flush();
    if (interpreter.hasExited) return;
  }
  await run(reader.end());
  listener.flush();
}
