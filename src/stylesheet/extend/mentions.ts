import type { Complex, SelectorList, Simple } from '../../../grammar/selector/ast.ts';
import { COST } from '../../base/costs.ts';
import type { Budget } from '../../base/limits.ts';
import { findSimple, someSimple } from '../../selector/shape.ts';

/** Finds the things whose selectors mention a target. Other simple selectors are not listed, since nothing asks. */
export class Mentions<Holder> {
  private readonly byTarget = new Map<string, Set<Holder>>();

  /** `targets` has the key of every target in the stylesheet. */
  constructor(
    private readonly targets: ReadonlySet<string>,
    private readonly budget: Budget,
  ) {}

  add(holder: Holder, selector: SelectorList): void {
    findSimple(selector, (simple) => this.note(holder, simple), this.budget);
  }

  /** Leaves out what is inside pseudo selectors. */
  addOutermost(holder: Holder, selector: Complex): void {
    someSimple(selector, (simple) => this.note(holder, simple), this.budget);
  }

  private note(holder: Holder, { key }: Simple): void {
    if (!this.targets.has(key)) return;
    this.budget.spend(COST.lookup);
    this.byTarget.set(key, (this.byTarget.get(key) ?? new Set<Holder>()).add(holder));
  }

  /** Whether anything has ever mentioned it. */
  has(target: string): boolean {
    return this.byTarget.has(target);
  }

  /** Those that mention these targets now, in the order in which they were added for each. */
  of(targets: Iterable<string>): Holder[] {
    const holders = [...targets].flatMap((target) => [...(this.byTarget.get(target) ?? [])]);
    this.budget.spend(holders.length * COST.lookup);
    return holders;
  }

  /** Like `of()`, but gives each once and forgets it there, for a caller who will add it again as it then is. */
  take(targets: Iterable<string>): Set<Holder> {
    const keys = [...targets];
    const holders = new Set(this.of(keys));
    for (const key of keys) this.byTarget.get(key)?.clear();
    return holders;
  }
}
