import type { SassError } from '../../base/error.ts';
import { printable, type Span } from '../../base/source.ts';
import type { Warning } from '../../functions/context.ts';
import { toData } from '../../node/data.ts';
import type { Value } from '../../values/value.ts';
import type { Invocation } from '../arguments.ts';
import type { Listener } from '../lines/interpreter.ts';
import type { Style } from '../lines/style.ts';
import { describeError, describeWarning } from '../messages.ts';
import { complain } from '../output.ts';
import type { Workspace } from '../workspace.ts';
import type { Screen } from './screen.ts';

/** Keeps what an input gives until all of it has run, since its errors decide how the input itself is drawn. */
export class Transcript implements Listener {
  readonly inputName = 'input';
  private readonly faults: Span[] = [];
  private readonly lines: { text: string; isComplaint: boolean }[] = [];

  constructor(
    private readonly screen: Screen,
    readonly style: Style,
    private readonly invocation: Invocation,
  ) {}

  get columns(): number {
    return this.screen.columns;
  }

  result(value: Value, { format }: Workspace): void {
    const { json, options } = this.invocation;
    this.print(json ? printable(JSON.stringify(toData(value, format, options))) : this.style.show(value, format));
  }

  print(text: string): void {
    this.lines.push({ text, isComplaint: false });
  }

  warning(warning: Warning): void {
    const { message, file } = warning;
    this.complain('warning', describeWarning(file === this.inputName ? { message, line: 1, column: 1 } : warning));
  }

  error(error: SassError, span: Span | undefined): void {
    if (span) this.faults.push(span);
    this.complain('error', span ? `Error: ${error.message}` : describeError(error));
  }

  /** Shows the input, if there was one, and below it all that was kept. */
  flush(input?: string): void {
    const { screen } = this;
    if (input !== undefined) screen.commit(input, this.faults.splice(0));
    for (const { text, isComplaint } of this.lines.splice(0)) {
      if (isComplaint && !process.stderr.isTTY) complain(text);
      else screen.print(text);
    }
  }

  private complain(look: 'warning' | 'error', message: string): void {
    const text = process.stderr.isTTY ? message.replace(/^\S+/, (label) => this.style.paint(look, label)) : message;
    this.lines.push({ text, isComplaint: true });
  }
}
