import type { Complex, Compound, SelectorList, Simple } from '../../../grammar/selector/ast.ts';
import type { SelectorContext } from '../context.ts';

/** A selector that may stand in for a target. */
export interface Extender {
  readonly selector: Complex;
}

/**
 * What keeps a selector in a list even though another covers it.
 * https://github.com/sass/sass/blob/main/spec/at-rules/extend.md#specificity
 */
export class Protections {
  /** The first law: what the author wrote stays. These are the very objects, not equal ones. */
  readonly originals = new Set<Complex>();
  /** The lists in which no selector makes another needless, so that only additions have to be checked. */
  readonly pruned = new Set<SelectorList>();

  /** The second law: what comes from an extender yields only to a selector as specific as that extender. */
  constructor(readonly specificityFloors: ReadonlyMap<Simple, number> = new Map()) {}
}

/** One round of extending. */
export interface Plan<Source extends Extender = Extender> {
  /** By the key of each target, its extenders in order. */
  readonly extenders: ReadonlyMap<string, ReadonlyMap<string, Source>>;
  /** The extenders take the place of their target, instead of joining it. */
  readonly replaces: boolean;
  /** The targets are one compound selector, so a compound that has only some of them stays as it is. */
  readonly needsEveryTarget: boolean;
  readonly protections: Protections;
  readonly context: SelectorContext;
  /** Called for each extender that is merged into a result, but not for one that only joins an `:is()`. */
  onUse?(extender: Source): void;
}

/** How many of the plan's targets a compound selector has. */
export function targetsIn(compound: Compound, { extenders }: Plan): number {
  return new Set(compound.map(({ key }) => key).filter((key) => extenders.has(key))).size;
}
