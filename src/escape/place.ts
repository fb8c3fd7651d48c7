/** Where a hole is in CSS. A quote stands for the inside of a string. */
export type CssMode = 'code' | '"' | "'" | 'url' | 'comment';

/**
 * How to escape for CSS. Besides the modes, there are three rules for a hole whose mode is not certain:
 * - `anywhere`: the text may be code, but ends no declaration, rule or comment in any mode.
 * - `quoteless`: the same without quotes, so that it ends no string either.
 * - `literal`: all punctuation is escaped.
 */
export type CssRule = CssMode | 'anywhere' | 'quoteless' | 'literal';

/**
 * Where a hole is in HTML or XML. `name` is among the names of a tag and its attributes. A quote or `unquoted` stands
 * for an attribute's value, and `raw` for the content of a `<style>` or `<script>`.
 */
export type MarkupMode = 'text' | 'name' | '"' | "'" | 'unquoted' | 'raw';

/** Where a hole is in JSON: between quotes, or where a whole value goes. */
export type JsonMode = 'string' | 'value';

/** Where a hole is on a line of front matter or of a mail's header. */
export type HeaderMode = 'bare' | '"' | "'";

/** Where a value is written. It is escaped for its own language first, and then for the markup around that. */
export interface Place {
  readonly css?: CssRule | undefined;
  readonly json?: JsonMode | undefined;
  readonly header?: HeaderMode | undefined;
  readonly markup?: MarkupMode | undefined;
  /** At the top level of a declaration's value, where a second colon would look like a new declaration. */
  readonly isInDeclaration?: boolean;
  /** In a selector or in text for people to read, where `Violet` or `#1234` must not be rewritten as a hex color. */
  readonly keepsNames?: boolean;
  /** Sass's strings are written with their quotes, as in a declaration, and not as by `#{}`. */
  readonly keepsQuotes?: boolean;
  /** In a file of CSS, where a tag is only text, as in the data URL of an SVG. */
  readonly isStylesheet?: boolean;
  /** In SVG, MathML or XML, where even a `<style>` has tags and character references. */
  readonly isXml?: boolean;
  /** The markup may really be CSS, in which the `;` of a character reference would end a declaration. */
  readonly forbidsReferences?: boolean;
  /** The text has the syntax of another template engine, which may change the quotes around the hole. */
  readonly hasEngine?: boolean;
}

/** Stands for each hole while a template is scanned as one text. */
export const HOLE = '\0';

/** One text with a `HOLE` in each gap. */
export const joinAtHoles = (texts: readonly string[]): string =>
  texts.map((text) => text.replaceAll(HOLE, '\ufffd')).join(HOLE);
