import { SassError } from '../../base/error.ts';
import type { Position, Span } from '../../base/source.ts';
import type { Warning } from '../../functions/context.ts';
import type { Value } from '../../values/value.ts';
import type { Invocation } from '../arguments.ts';
import { Workspace } from '../workspace.ts';
import { type Console, runCommand } from './commands.ts';
import type { Entry } from './entries.ts';
import type { Style } from './style.ts';

/** Where an interpreter's results go: to a pipe, or to the screen. */
export interface Listener {
  /** What errors and warnings call the input. */
  readonly inputName: string;
  readonly style: Style;
  readonly columns: number;
  result(value: Value, workspace: Workspace): void;
  print(text: string): void;
  warning(warning: Warning): void;
  /** `span` is the error's place in the input, if it lies in the entry that was running. */
  error(error: SassError, span: Span | undefined): void;
}

/** A statement runs as a file of its own. Its URL says where it began, since a function in it may fail much later. */
const urlOf = ({ line, column }: Entry) => new URL(`entry:${line}/${column}`);
const ENTRY_URL = /^entry:(\d+)\/(\d+)$/;
const FRAME_PLACE = /(?<= at )(?:(entry:\d+\/\d+):)?(\d+):(\d+)$/;

/** Runs entries one after another in a workspace. */
export class Interpreter implements Console {
  hasExited = false;
  private entry: Entry | undefined = undefined;

  private constructor(
    public workspace: Workspace,
    readonly listener: Listener,
  ) {}

  static async open(invocation: Invocation, listener: Listener): Promise<Interpreter> {
    let interpreter: Interpreter | undefined;
    const warn = (warning: Warning) => (interpreter ? interpreter.warn(warning) : listener.warning(warning));
    interpreter = new Interpreter(await Workspace.open(invocation, warn), listener);
    return interpreter;
  }

  run(entry: Entry): void {
    this.entry = entry;
    try {
      if (entry.kind === 'command') runCommand(entry.text, this);
      else if (entry.kind === 'expression') this.evaluate(entry.text);
      // Several lines without a semicolon would be taken for the indented syntax, if they held an error.
      else this.workspace.execute(entry.text.includes('\n') ? `${entry.text};` : entry.text, urlOf(entry));
    } catch (error) {
      if (!(error instanceof SassError)) throw error;
      this.report(error, entry);
    }
  }

  warn(warning: Warning): void {
    this.listener.warning({ ...warning, ...this.locate(warning) });
  }

  private evaluate(text: string): void {
    const { workspace } = this;
    const value = workspace.evaluator.evaluate(text);
    this.listener.result(value, workspace);
    workspace.evaluator.set('_', value);
  }

  private report(error: SassError, entry: Entry): void {
    const isInEntry = error.excerpt !== '' && (error.file === undefined || error.file === urlOf(entry).href);
    const span = { start: entry.offset + error.span.start, end: entry.offset + error.span.end };
    Object.assign(error, this.locate(error));
    error.sassStack = error.sassStack?.map((frame) =>
      frame.replace(FRAME_PLACE, (_, file: string | undefined, line: string, column: string) => {
        const place = this.locate({ file, line: Number(line), column: Number(column) });
        return `${place?.file}:${place?.line}:${place?.column}`;
      }),
    );
    this.listener.error(error, isInEntry ? span : undefined);
  }

  /** Turns a place in an entry into one in the input. A place in a real file needs no such thing. */
  private locate({ file, line, column }: Position & { file?: string | undefined }) {
    const match = ENTRY_URL.exec(file ?? '');
    const start = file === undefined ? this.entry : match && { line: Number(match[1]), column: Number(match[2]) };
    if (!start) return undefined;
    return {
      file: this.listener.inputName,
      line: start.line + line - 1,
      column: line === 1 ? start.column + column - 1 : column,
    };
  }
}
