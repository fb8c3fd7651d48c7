// The statements that make CSS. Only a sheet that is rendered has them; otherwise they are stepped over.
// `Inner` is the type of the statements in a block. The span of a statement ends before its block.
import type { Span } from '../../src/base/source.ts';
import type { Expression, Node, Parts } from '../expression/ast.ts';

export interface Block<Inner> {
  statements: Inner[];
  /** From `{` through `}`. In the indented syntax, the lines of the statements. */
  span: Span;
}

/** Also a block of `@keyframes`, such as `50% {…}`. */
export interface StyleRule<Inner> extends Node<'style-rule'> {
  /** Source text, which is parsed as a selector once its interpolation is filled in. */
  selector: Parts;
  block: Block<Inner>;
}

/** `a: b`, `a: { b: c }`, or both at once. */
export interface Declaration<Inner> extends Node<'declaration'> {
  name: Parts;
  value: Expression | null;
  block: Block<Inner> | null;
}

/** A declaration whose value is not SassScript, such as a custom property. */
export interface RawDeclaration extends Node<'raw-declaration'> {
  name: Parts;
  /** All that follows the colon, with its leading whitespace. */
  value: Parts;
}

export interface LoudComment extends Node<'comment'> {
  /** With its delimiters, and with `\n` for every line break. */
  text: Parts;
}

export interface MediaRule<Inner> extends Node<'media'> {
  /** With the spacing and the keywords as Sass writes them: `(a:$b)AND (c)` is `["(", a, ": ", $b, ") and (", c, ")"]`. */
  query: Parts;
  block: Block<Inner>;
}

/** The `a: b` of `@supports (a: b)`, without its parentheses. Calculations in it are not simplified. */
export interface SupportsDeclaration extends Node<'supports-declaration'> {
  name: Expression;
  /** For a custom property, an unquoted string of all that follows the colon. */
  value: Expression;
  isCustomProperty: boolean;
}

/** Text with the spacing, keywords and parentheses as Sass writes them. An expression is written as in `#{}`. */
export type SupportsParts = (string | Expression | SupportsDeclaration)[];

export interface SupportsRule<Inner> extends Node<'supports'> {
  condition: SupportsParts;
  block: Block<Inner>;
}

/** `@at-root a {…}` has a block that holds that one style rule. */
export interface AtRootRule<Inner> extends Node<'at-root'> {
  /** Such as `(without: media)`, with its parentheses. */
  query: Parts | null;
  block: Block<Inner>;
}

/** One that Sass passes on, such as `@font-face` or `@keyframes`. `@charset` has no node. */
export interface AtRule<Inner> extends Node<'at-rule'> {
  /** Without its `@`. */
  name: Parts;
  prelude: Parts;
  block: Block<Inner> | null;
}

export interface ExtendRule extends Node<'extend'> {
  selector: Parts;
  isOptional: boolean;
}

/** One URL of an `@import` that is left to the browser. */
export interface CssImport extends Node<'css-import'> {
  /** As it is written out, with its quotes or its `url()`. */
  url: Parts;
  /** Media queries, `supports()` and the like. Empty for none. */
  modifiers: SupportsParts;
}
