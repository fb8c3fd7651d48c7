import { isWhitespace, runEnd } from '../escapes.ts';
import { nameEnd } from '../patterns.ts';
import { startsInterpolation } from '../scanner.ts';
import { Skipper } from '../skipper.ts';

/** Also knows where a statement starts, because `//` is no comment in the value of a custom property. */
export class SheetSkipper extends Skipper {
  override until(start: number, stops: string, silentComments = true): number {
    if (!silentComments || !stops.includes('}')) return super.until(start, stops, silentComments);
    const { text } = this;
    let startsStatement = true;
    let offset = start;
    while (offset < text.length && !stops.includes(text.charAt(offset))) {
      const character = text.charAt(offset);
      const isProperty = startsStatement && text.startsWith('--', offset);
      // Whitespace and comments may come before the first word of a statement.
      if (character > ' ' && character !== '/') startsStatement = character === ';' || character === '{';
      offset = isProperty ? this.customPropertyEnd(offset) : this.pieceEnd(offset, true);
    }
    return Math.min(offset, text.length);
  }

  /** A name that starts with two dashes, with its value if it has one. */
  private customPropertyEnd(start: number): number {
    const { text } = this;
    let end = nameEnd(text, start);
    while (startsInterpolation(text, end)) end = nameEnd(text, this.groupEnd(end + 1));
    return text[runEnd(text, end, isWhitespace)] === ':' ? this.until(end, ';}', false) : end;
  }
}
