import type { Complex, SelectorList } from '../../../grammar/selector/ast.ts';
import { COST } from '../../base/costs.ts';
import type { Budget } from '../../base/limits.ts';
import { extendComplex, extendList } from '../../selector/extend/index.ts';
import type { Plan } from '../../selector/extend/plan.ts';
import { LONGEST_PRUNED } from '../../selector/extend/prune.ts';
import type { RuleEvent } from './events.ts';

/**
 * A rule's selector list, or a part of it. Once a list is too long to be pruned, its selectors no longer affect each
 * other, so it is split into one stretch for each. Then the 5,000th icon that extends `%icon` costs what the 200th did.
 */
export class Stretch {
  /** What it has been split into. */
  private parts: Stretch[] | undefined;

  constructor(
    readonly rule: RuleEvent,
    public selectors: SelectorList,
    private readonly isWhole = true,
  ) {}

  get isSplit(): boolean {
    return this.parts !== undefined;
  }

  /** Gives the stretches that hold its selectors now, or nothing if the plan changes none. */
  extend(plan: Plan): readonly Stretch[] | undefined {
    const [first] = this.selectors;
    const extended = this.isWhole ? extendList(this.selectors, plan) : first && extendComplex(first, plan);
    if (!extended) return undefined;
    this.selectors = extended;
    if (this.isWhole && extended.length <= LONGEST_PRUNED) return [this];
    plan.context.spend(extended.length * COST.node);
    this.parts = extended.map((selector) => new Stretch(this.rule, [selector], false));
    return this.parts;
  }

  /** All its selectors, in order. */
  collect(budget: Budget): SelectorList {
    if (!this.parts) return this.selectors;
    const backwards: Complex[] = [];
    const pending = [...this.parts];
    for (let part = pending.pop(); part; part = pending.pop()) {
      budget.spend(COST.lookup);
      if (!part.parts) backwards.push(...part.selectors);
      else for (const inner of part.parts) pending.push(inner);
    }
    return backwards.reverse();
  }
}
