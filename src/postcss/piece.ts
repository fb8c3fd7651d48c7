// Turns places in a piece of a node's text into places in the file.
import type { AtRule, Declaration, Node, Rule } from 'postcss';
import type { SassError } from '../base/error.ts';
import { locationOf, type Position } from '../base/source.ts';

/** A value, selector, property or the like, with the node that it belongs to. */
export interface Piece {
  readonly node: Node;
  readonly text: string;
  /** How many characters of the node come before it, at least. */
  readonly after: number;
}

/** PostCSS drops the comments from a value, but lines and columns must count them. */
function written(clean: string, raws: { value: string; raw: string } | undefined): string {
  return raws?.value === clean ? raws.raw : clean;
}

/** The value of a declaration. */
export const valuePiece = (node: Declaration): Piece => ({
  node,
  text: written(node.value, node.raws.value),
  after: node.prop.length + 1,
});

/** What follows the name of an at-rule. */
export const paramsPiece = (node: AtRule): Piece => ({
  node,
  text: written(node.params, node.raws.params),
  after: node.name.length + 1,
});

/** The selector of a rule. */
export const selectorPiece = (node: Rule): Piece => ({
  node,
  text: written(node.selector, node.raws.selector),
  after: 0,
});

/** Any other text of a node, such as its property or its name. */
export const pieceOf = (node: Node, text: string): Piece => ({ node, text, after: 0 });

/** A part of a piece. */
export const partOf = ({ node, text, after }: Piece, start: number, end?: number): Piece => ({
  node,
  text: text.slice(start, end),
  after: after + start,
});

/** Turns a range in a piece into one in its node. Text that another plug-in wrote has only the node's own place. */
export function rangeOf(
  { node, text, after }: Piece,
  start: number,
  end: number,
): { index?: number; endIndex?: number } {
  const { input, start: first, end: last } = node.source ?? {};
  const index = first && last ? (input?.css.slice(first.offset, last.offset).indexOf(text.trimEnd(), after) ?? -1) : -1;
  return index < 0
    ? {}
    : { index: index + start, endIndex: index + Math.max(Math.min(end, text.trimEnd().length), start + 1) };
}

/** The offset of a line and a column in a text. */
export function offsetOf(text: string, { line, column }: Position): number {
  const lines = text.split(/(?<=\r\n|[\n\f]|\r(?!\n))/, line - 1);
  return lines.join('').length + column - 1;
}

/** An error inside a sheet's function is reported at the piece that called it, with its own place in the message. */
export function syntaxError(error: SassError, piece: Piece): Error {
  const isInSheet = error.file !== undefined || error.sassStack !== undefined;
  const { start, end } = isInSheet || !error.excerpt ? { start: 0, end: piece.text.length } : error.span;
  const message = isInSheet ? `${error.message} (at ${locationOf(error)} of the sheet)` : error.message;
  return Object.assign(piece.node.error(message, { plugin: 'sassscript', ...rangeOf(piece, start, end) }), {
    cause: error,
  });
}
