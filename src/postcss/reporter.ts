// Tells PostCSS of the errors and warnings in one file.
import type { Node, Result } from 'postcss';
import { COST } from '../base/costs.ts';
import { SassError } from '../base/error.ts';
import type { Budget } from '../base/limits.ts';
import { printable } from '../base/source.ts';
import type { Warning } from '../functions/context.ts';
import { offsetOf, type Piece, rangeOf, syntaxError } from './piece.ts';

/** A warning that waits for the other plug-ins, and is dropped if one of them has dealt with `text`. */
interface Leftover {
  readonly message: string;
  readonly piece: Piece;
  readonly text: string;
}

/** The text of a node, without that of its children. */
const ownText = (node: Node): string =>
  ['name', 'params', 'selector', 'prop', 'value', 'text'].map((field) => Reflect.get(node, field)).join(' ');

/** Knows which piece is being evaluated, so that errors and warnings point into it. */
export class Reporter {
  /** Pays for the warnings. */
  budget: Budget | undefined = undefined;
  private current: Piece | undefined = undefined;
  private readonly given = new Set<string>();
  private readonly leftovers: Leftover[] = [];

  constructor(
    private readonly result: Result,
    private readonly onWarning: ((warning: Warning) => void) | undefined,
  ) {}

  /** Runs a job on a piece. A `SassError` becomes PostCSS's error. */
  at<Outcome>(piece: Piece, job: () => Outcome): Outcome {
    this.current = piece;
    try {
      return job();
    } catch (error) {
      throw error instanceof SassError ? syntaxError(error, piece) : error;
    }
  }

  /** Warns once for each place in the source, however often a mixin or a loop repeats it. */
  warn(message: string, piece: Piece, offset = 0): void {
    const { node } = piece;
    const file = node.source?.input.file;
    const key = [file, node.source?.start?.offset, piece.after + offset, message].join();
    if (this.given.has(key)) return;
    this.given.add(key);
    // Finding the line and the column takes time in proportion to the piece.
    this.at(piece, () => this.budget?.spend(COST.warning + piece.text.length * COST.visitedCharacter));
    const text = printable(message);
    const { line, column } = this.result.warn(text, { node, plugin: 'sassscript', ...rangeOf(piece, offset, offset) });
    this.onWarning?.({ message: text, line: line ?? 1, column: column ?? 1, ...(file !== undefined && { file }) });
  }

  /** Passes on a warning from the evaluation of the current piece. */
  relay(warning: Warning): void {
    const { current } = this;
    if (current) this.warn(warning.message, current, warning.file ? 0 : offsetOf(current.text, warning));
  }

  /** Warns at the end, if the piece's node is still there and still has `text`. */
  warnIfLeft(message: string, piece: Piece, text: string): void {
    this.leftovers.push({ message, piece, text });
  }

  /** Call it when all plug-ins have run. */
  finish(root: Node): void {
    for (const { message, piece, text } of this.leftovers) {
      if (piece.node.root() !== root || !ownText(piece.node).includes(text)) continue;
      this.warn(message, piece, Math.max(0, piece.text.indexOf(text)));
    }
  }
}
