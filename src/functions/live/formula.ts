import type { Overload } from '../builtin.ts';
import type { Slots } from '../context.ts';

/** What a built-in does with `live: true`, when an argument is one that only the browser knows. */
export interface Formula {
  applies(slots: Slots): boolean;
  /** It has the built-in's parameters, in the same order. */
  readonly overload: Overload;
}

/** By the name under which the built-in is declared. */
export type Formulas = Record<string, Formula>;
