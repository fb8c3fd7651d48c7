import type { MediaQuery } from '../../grammar/media/ast.ts';
import { Cursor } from './cursor.ts';
import type { ModuleCss } from './modules.ts';
import type { StyleRule } from './tree.ts';

/** The media queries that hold at a place. */
export interface Media {
  readonly queries: readonly MediaQuery[];
  readonly text: string;
  /** The `@media` around this one, if its queries are merged into these. */
  readonly mergedWith: Media | undefined;
}

/** What encloses the statement that is running. It starts out as the place around it, and its block changes the rest. */
export class Place {
  /** What `&` stands for. */
  parent: StyleRule | undefined;
  /** The same, unless an `@at-root` has left it. */
  rule: StyleRule | undefined;
  media: Media | undefined;
  isInKeyframes: boolean;
  /** In an at-rule that Sass passes on, declarations need no style rule. */
  isInAtRule: boolean;
  /** The `font` of `font: { size: 1em }`. */
  property: string | undefined;
  /** How many of the outermost blocks `@at-root` cannot leave. */
  floor: number;

  /** Without more than the module, it is that module's top level. */
  constructor(
    readonly module: ModuleCss,
    public cursor = new Cursor(module.nodes),
    outer?: Place,
  ) {
    this.parent = outer?.parent;
    this.rule = outer?.rule;
    this.media = outer?.media;
    this.isInKeyframes = outer?.isInKeyframes ?? false;
    this.isInAtRule = outer?.isInAtRule ?? false;
    this.property = outer?.property;
    this.floor = outer?.floor ?? 0;
  }

  /** A place inside this one. */
  inner(cursor = this.cursor): Place {
    return new Place(this.module, cursor, this);
  }
}
