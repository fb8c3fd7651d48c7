import type { Source } from '../../src/base/source.ts';
import { isNewline, NO_MATCH, runEnd } from '../escapes.ts';
import { Reading, type ReadOptions } from '../reading.ts';
import { blankEnd, commentEnd } from '../scanner.ts';
import type { Syntax } from './ast.ts';
import { SheetSkipper } from './skipper.ts';

/** One file of a sheet, while it is read. */
export class SheetReading extends Reading {
  /** Whether stepping over CSS has left nothing out so far, and has let nothing pass that `render()` would refuse. */
  isWhole = true;

  constructor(
    source: Source,
    options: ReadOptions,
    readonly syntax: Syntax,
    /** Otherwise the statements that make CSS are stepped over. */
    readonly readsCss: boolean,
  ) {
    super(source, options);
    this.cachedSkipper = new SheetSkipper(source, options.limits);
  }
}

export const isIndented = (reading: Reading): boolean =>
  reading instanceof SheetReading && reading.syntax === 'indented';

export const isSpace = (code: number): boolean => code === 0x20 || code === 0x09;

export const isLineEnd = (text: string, offset: number): boolean =>
  offset >= text.length || isNewline(text.charCodeAt(offset));

/** Steps over whitespace and comments, but in the indented syntax not over the end of the line. */
export function gapEnd(text: string, start: number, reading: Reading): number {
  if (!isIndented(reading)) return blankEnd(text, start);
  let end = start;
  for (let next = start; next !== NO_MATCH; next = commentEnd(text, end)) end = runEnd(text, next, isSpace);
  return end;
}
