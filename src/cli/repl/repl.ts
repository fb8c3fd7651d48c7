// The REPL on a terminal: what each key does.
import { emitKeypressEvents, type Key } from 'node:readline';
import { printable } from '../../base/source.ts';
import type { Invocation } from '../arguments.ts';
import { entriesOf } from '../lines/entries.ts';
import { Interpreter } from '../lines/interpreter.ts';
import { terminalStyle } from '../lines/style.ts';
import { version } from '../usage.ts';
import { complete, openCall } from './complete.ts';
import { Editor, nameOfKey } from './editor.ts';
import { History } from './history.ts';
import { preview } from './preview.ts';
import { Screen } from './screen.ts';
import { Transcript } from './transcript.ts';
import { tabulate } from './width.ts';

const { stdin, stdout } = process;

/** Takes the keys one by one, and has the terminal mark what is pasted. */
function holdTerminal(isHeld: boolean): void {
  stdin.setRawMode(isHeld);
  stdout.write(isHeld ? '\x1b[?2004h' : '\x1b[?2004l');
}

class Repl {
  private readonly history = new History();
  private readonly editor = new Editor(this.history);
  private linesRead = 0;
  /** What Tab found, until the next key. */
  private candidates: readonly string[] = [];
  /** Text that has arrived since the last drawing, or since a paste began. */
  private typed = '';
  private isPasting = false;
  private followsReturn = false;
  private drawing: NodeJS.Immediate | undefined = undefined;

  constructor(
    private readonly interpreter: Interpreter,
    private readonly screen: Screen,
    private readonly transcript: Transcript,
  ) {}

  /** Resolves when the user leaves. */
  run(): Promise<void> {
    return new Promise((resolve) => {
      const leave = () => {
        clearImmediate(this.drawing);
        stdin.off('keypress', onKey).pause();
        stdout.off('resize', redraw);
        resolve();
      };
      const onKey = (text: string | undefined, key: Key) => {
        this.receive(text, key);
        if (this.interpreter.hasExited) leave();
        else redraw();
      };
      // Keys that arrive together are drawn once.
      const redraw = () => {
        this.drawing ??= setImmediate(() => this.draw());
      };
      emitKeypressEvents(stdin);
      stdin.on('keypress', onKey).once('end', leave);
      stdout.on('resize', redraw);
      redraw();
    });
  }

  private receive(text: string | undefined, key: Key): void {
    const name = nameOfKey(key);
    const isHalfOfCrlf = name === 'enter' && this.followsReturn;
    this.followsReturn = name === 'return';
    this.candidates = [];
    if (isHalfOfCrlf) return;
    // A paste whose end mark got lost must not lock the keyboard.
    if (name === 'ctrl-c') this.isPasting = false;
    if (name === 'paste-start' || name === 'paste-end') {
      this.isPasting = name === 'paste-start';
    } else if (this.isPasting) {
      this.typed += name === 'return' ? '\n' : (key.sequence ?? '');
    } else if (text && !key.meta && !/\p{Cc}/u.test(text)) {
      this.typed += text;
    } else {
      this.takeTyped();
      this.press(name);
    }
  }

  private takeTyped(): void {
    if (this.typed) this.editor.insert(this.typed);
    this.typed = '';
  }

  private press(key: string): void {
    const { editor, screen } = this;
    if (key === 'return' || key === 'enter') {
      this.enter();
    } else if (key === 'meta-return' || key === 'meta-enter') {
      editor.insert('\n');
    } else if (key === 'tab') {
      this.complete();
    } else if (key === 'ctrl-c') {
      screen.commit(editor.text && `${editor.text}^C`);
      if (!editor.text) screen.print(this.transcript.style.paint('faint', 'To leave, press Ctrl-D or type .exit.'));
      editor.clear();
    } else if (key === 'ctrl-d' && !editor.text) {
      screen.commit('');
      this.interpreter.hasExited = true;
    } else if (key === 'ctrl-l') {
      screen.clear();
    } else if (key === 'ctrl-z' && process.platform !== 'win32') {
      screen.commit(editor.text);
      holdTerminal(false);
      // It stops the whole job, with `npx` if that started it, and returns when the shell resumes it.
      process.kill(0, 'SIGTSTP');
      holdTerminal(true);
    } else {
      editor.press(key);
    }
  }

  /** Runs the input, or starts another line of it. Empty lines run it even if it is unfinished. */
  private enter(): void {
    const { editor, interpreter } = this;
    const { entries, isUnfinished, hasOpenBracket } = entriesOf(editor.text, this.linesRead);
    const input = editor.text.trimEnd();
    const emptyLines = editor.text.slice(input.length).split('\n').length - 1;
    if (isUnfinished && emptyLines < (hasOpenBracket ? 2 : 1)) {
      editor.insert('\n');
      return;
    }
    if (input) this.history.add(input);
    this.linesRead += input.split('\n').length;
    for (const entry of entries) if (!interpreter.hasExited) interpreter.run(entry);
    this.transcript.flush(input);
    editor.clear();
  }

  private complete(): void {
    const { editor } = this;
    if (editor.lineStart > 0 && !editor.text.slice(editor.lineStart, editor.cursor).trim()) {
      editor.insert('  ');
      return;
    }
    const { start, text, candidates } = complete(editor.text.slice(0, editor.cursor), this.interpreter.workspace);
    editor.insert(editor.text[editor.cursor] === '(' ? text.replace(/\($/, '') : text, start);
    if (candidates.length > 1) this.candidates = candidates;
  }

  private draw(): void {
    this.drawing = undefined;
    if (this.isPasting) return;
    this.takeTyped();
    this.screen.draw(this.editor.text, this.editor.cursor, this.notes());
  }

  /** What goes below the input: the completions, or else the preview, or else the signature of the open call. */
  private notes(): string[] {
    const { text, cursor } = this.editor;
    const { workspace } = this.interpreter;
    const { style, columns } = this.transcript;
    const faint = (line: string) => style.paint('faint', line);
    if (this.candidates.length > 0) {
      const words = this.candidates.map((candidate) => printable(candidate).replace(/[( ]$/, ''));
      return tabulate(words, columns - 1, Math.max(2, Math.min(8, this.screen.rows - 2))).map(faint);
    }
    const value = preview(text, workspace);
    if (value) {
      // An unfinished name is a string that equals itself, which is not worth showing.
      const isEcho = value.type === 'string' && !value.hasQuotes && value.text === text.trim();
      return isEcho ? [] : [`${faint('=')} ${style.show(value, workspace.format)}`];
    }
    const signatures = openCall(text.slice(0, cursor), workspace)?.signatures ?? [];
    return signatures.slice(0, 4).map((signature) => faint(`  ${printable(signature.replace(/\s+/g, ' '))}`));
  }
}

export async function startRepl(invocation: Invocation): Promise<void> {
  const style = terminalStyle(process.env);
  const screen = new Screen(stdout, style);
  const transcript = new Transcript(screen, style, invocation);
  const interpreter = await Interpreter.open(invocation, transcript).finally(() => transcript.flush());
  holdTerminal(true);
  process.once('exit', () => holdTerminal(false));
  const hint = `(${interpreter.workspace.dialect}). Type .help for help.`;
  screen.print(`${style.paint('strong', `sassscript ${version}`)} ${style.paint('faint', hint)}`);
  await new Repl(interpreter, screen, transcript).run();
}
