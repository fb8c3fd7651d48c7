import { join } from 'node:path';
import pty from '@lydell/node-pty';
import xterm from '@xterm/headless';
import { expect, onTestFinished } from 'vitest';
import { COMMAND, folder } from './support.js';

export const KEYS = { up: '\x1b[A', down: '\x1b[B', right: '\x1b[C', left: '\x1b[D', home: '\x1b[H' };
export const ctrl = (letter) => String.fromCharCode(letter.charCodeAt(0) - 96);
export const pasted = (text) => `\x1b[200~${text.replaceAll('\n', '\r')}\x1b[201~`;

const PATIENCE = { timeout: 30_000, interval: 10 };

/** Starts the REPL in a pseudo-terminal whose output a terminal emulator draws, and waits for its prompt. */
export async function startRepl({ args = [], cols = 80, rows = 40, env, files, cwd = folder(files) } = {}) {
  const terminal = new xterm.Terminal({ cols, rows, allowProposedApi: true });
  const child = pty.spawn(process.execPath, [COMMAND, ...args], {
    name: 'xterm-256color',
    cols,
    rows,
    cwd,
    env: { PATH: process.env.PATH, HOME: cwd, USERPROFILE: cwd, ...env },
  });
  let output = '';
  child.onData((data) => {
    output += data;
    terminal.write(data);
  });
  let hasExited = false;
  const exit = new Promise((resolve) => child.onExit(({ exitCode }) => resolve(exitCode))).finally(() => {
    hasExited = true;
  });
  onTestFinished(async () => {
    if (!hasExited) child.kill();
    await exit;
  });

  const buffer = () => terminal.buffer.active;
  const lines = () => {
    const all = Array.from({ length: buffer().length }, (_, row) =>
      buffer().getLine(row).translateToString().trimEnd(),
    );
    return all.slice(0, all.findLastIndex(Boolean) + 1);
  };
  const repl = {
    exit,
    lines,
    terminal,
    historyPath: join(cwd, '.sassscript_history'),
    output: () => output,
    type: (text) => child.write(text),
    /** Waits until the screen ends with these lines. */
    shows: (...last) => expect.poll(() => lines().slice(-last.length), PATIENCE).toEqual(last),
    hasCursorAt: (column, line) =>
      expect
        .poll(() => [buffer().cursorX, lines()[buffer().baseY + buffer().cursorY]], PATIENCE)
        .toEqual([column, line]),
    cell: (line, column) => buffer().getLine(lines().lastIndexOf(line)).getCell(column),
    resize(columns) {
      terminal.resize(columns, rows);
      child.resize(columns, rows);
    },
  };
  await repl.shows('>');
  return repl;
}
