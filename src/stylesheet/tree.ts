// The CSS between running a sheet and writing it. Nesting is resolved already; `@extend` is applied while writing.
import type { MediaQuery } from '../../grammar/media/ast.ts';
import type { Source, Span } from '../base/source.ts';
import type { Value } from '../values/value.ts';
import type { RuleEvent } from './extend/events.ts';

export type OutputStyle = 'expanded' | 'compressed';

/** The statement that made a node, through the end of its block. */
export interface Origin {
  readonly source: Source;
  readonly span: Span;
}

interface Node<Type extends string> {
  readonly type: Type;
  readonly origin: Origin;
  /** It is the last node that came of a top-level style rule, so a blank line follows it. */
  endsGroup?: boolean;
}

export interface Declaration extends Node<'declaration'> {
  readonly name: string;
  /** A string is all that followed the colon of a custom property. */
  readonly value: Value | string;
}

export interface Comment extends Node<'comment'> {
  readonly text: string;
}

export interface Import extends Node<'import'> {
  readonly url: string;
  readonly modifiers: string;
}

/** An at-rule without a block. */
export interface AtStatement extends Node<'at-statement'> {
  readonly name: string;
  readonly prelude: string;
}

interface Block<Type extends string> extends Node<Type> {
  readonly children: CssNode[];
}

export interface StyleRule extends Block<'style-rule'> {
  /** Shared by the parts that a rule falls into around its nested rules. */
  readonly rule: RuleEvent;
  /** It comes from a .css file, so the rules in it stay nested. */
  readonly isPlainCss: boolean;
}

/** A block of `@keyframes`, such as `50% {…}`. */
export interface Keyframe extends Block<'keyframe'> {
  readonly selectors: readonly string[];
}

export interface MediaRule extends Block<'media'> {
  readonly queries: readonly MediaQuery[];
  /** The queries in the expanded style. */
  readonly text: string;
}

export interface SupportsRule extends Block<'supports'> {
  readonly condition: string;
}

/** One that Sass passes on. It is written even when it is empty. */
export interface AtRule extends Block<'at-rule'> {
  readonly name: string;
  readonly prelude: string;
}

export type Leaf = Declaration | Comment | Import | AtStatement;
export type Container = StyleRule | Keyframe | MediaRule | SupportsRule | AtRule;
export type CssNode = Leaf | Container;

export const emptyCopy = <Copied extends Container>(node: Copied): Copied => ({
  ...node,
  endsGroup: false,
  children: [],
});
