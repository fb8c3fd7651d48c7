import type { Budget } from '../base/limits.ts';

/** Where the dialects differ on selectors. */
export interface SelectorTraits {
  /** Combinators may be doubled, and may lead or trail in any selector. Otherwise most of that is an error. */
  readonly bogusCombinators: boolean;
  /** Inside `:is()`, `:where()` and `:has()`, extending adds an `:is()` instead of multiplying the selector out. */
  readonly extendsWithIs: boolean;
  /** A selector stays as it is when its replacement cannot be merged into it. Otherwise it is dropped. */
  readonly keepsUnreplaceable: boolean;
}

/** The part of an evaluation's context that selectors need. */
export interface SelectorContext extends Budget {
  readonly traits: SelectorTraits;
}
