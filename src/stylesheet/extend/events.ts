import type { SelectorList } from '../../../grammar/selector/ast.ts';

/** A style rule, with its `&` resolved. */
export interface RuleEvent {
  readonly type: 'rule';
  readonly selector: SelectorList;
  /** The text of the media queries around it. */
  readonly media: string | undefined;
}

/** An `@extend`. */
export interface ExtendEvent {
  readonly type: 'extend';
  /** The style rule that holds it, which is an earlier event of the same module. */
  readonly rule: RuleEvent;
  /** Simple selectors, from `parseExtendTarget()`. */
  readonly target: SelectorList;
  readonly isOptional: boolean;
  readonly media: string | undefined;
  /** Throws a `SassError` that points at the `@extend`. */
  fail(message: string): never;
}

/** What extending needs to know about a module. */
export interface ModuleEvents {
  /** The modules that it uses or forwards, in that order. */
  readonly upstream: readonly ModuleEvents[];
  /** In the order in which they ran, which decides the order of the extended selectors. */
  readonly events: readonly (RuleEvent | ExtendEvent)[];
}
