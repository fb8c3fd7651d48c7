/** A range of a source text, as offsets in UTF-16 code units. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Text that spans point into. Only a sheet's files have a name. */
export interface Source {
  readonly text: string;
  readonly file?: string | undefined;
}

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** An excerpt shows this many characters on either side of its span's start, at most. */
const EXCERPT_REACH = 80;

const lineStartsBySource = new WeakMap<Source, number[]>();

function lineStarts(source: Source): number[] {
  let starts = lineStartsBySource.get(source);
  if (!starts) {
    starts = [0];
    for (const match of source.text.matchAll(/\r\n|[\n\r\f]/g)) starts.push(match.index + match[0].length);
    lineStartsBySource.set(source, starts);
  }
  return starts;
}

/** The line and column of an offset, both counted from 1. */
export function positionOf(source: Source, offset: number): Position {
  const starts = lineStarts(source);
  let low = 0;
  for (let high = starts.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle;
  }
  return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
}

/** `file:line:column`, or without a file `line:column`. */
export function locationOf({ file, line, column }: Position & Pick<Source, 'file'>): string {
  return `${file === undefined ? '' : `${printable(file)}:`}${line}:${column}`;
}

/** The line on which a span starts, and below it a line of carets under the span. */
export function excerptOf(source: Source, { start, end }: Span): string {
  const lineStart = start - positionOf(source, start).column + 1;
  const from = Math.max(lineStart, start - EXCERPT_REACH);
  const before = (from > lineStart ? '…' : '') + printable(source.text.slice(from, start));
  const [rest = ''] = source.text.slice(start, start + EXCERPT_REACH + 1).split(/[\n\r\f]/);
  const after = printable(rest.length > EXCERPT_REACH ? `${rest.slice(0, -1)}…` : rest);
  const carets = '^'.repeat(Math.max(1, columnsOf(after.slice(0, end - start))));
  return `${before}${after}\n${' '.repeat(columnsOf(before))}${carets}`;
}

/** Swaps each control character for one that a terminal shows rather than obeys. The length stays the same. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (control) => {
    if (control === '\t') return ' ';
    return control < ' ' ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : '\ufffd';
  });
}

const WIDE = /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/u;

/** How many terminal columns a text takes. */
function columnsOf(text: string): number {
  let columns = 0;
  for (const character of text.replace(/\p{Mn}/gu, '')) columns += WIDE.test(character) ? 2 : 1;
  return columns;
}
