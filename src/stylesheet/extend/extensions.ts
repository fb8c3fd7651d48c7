import type { Complex, Simple } from '../../../grammar/selector/ast.ts';
import { keyOf } from '../../../grammar/selector/nodes.ts';
import { COST } from '../../base/costs.ts';
import { abridge } from '../../base/error.ts';
import type { Budget } from '../../base/limits.ts';
import type { ExtendEvent } from './events.ts';

/** One selector that extends one target. */
export interface Extension {
  readonly selector: Complex;
  readonly target: Simple;
  /** The `@extend` that it comes from. If that is inside `@media`, it may only extend rules under the same queries. */
  readonly source: ExtendEvent;
}

/** Extensions in the order in which they were added, with no selector twice for one target. */
export class Extensions {
  /** By the key of the target, and then by that of the selector. */
  readonly byTarget = new Map<string, Map<string, Extension>>();

  constructor(private readonly budget: Budget) {}

  *[Symbol.iterator](): Iterator<Extension> {
    for (const extensions of this.byTarget.values()) yield* extensions.values();
  }

  /** Gives the extension that now stands for it, which is an earlier one if that is equal. */
  add(extension: Extension): Extension {
    this.budget.spend(COST.node);
    const { selector, target } = extension;
    const ofTarget = this.byTarget.get(target.key) ?? new Map<string, Extension>();
    const key = keyOf(selector, this.budget);
    const earlier = ofTarget.get(key);
    const merged = earlier ? merge(earlier, extension) : extension;
    this.byTarget.set(target.key, ofTarget.set(key, merged));
    return merged;
  }
}

/** Of two equal extensions, one inside `@media` binds both. An optional one outside it adds nothing to the other. */
function merge(earlier: Extension, later: Extension): Extension {
  const [first, second] = [earlier.source, later.source];
  if (first.media !== undefined && second.media !== undefined && first.media !== second.media) {
    second.fail(
      `This selector already extends "${abridge(later.target.key)}" inside "@media ${abridge(first.media)}".`,
    );
  }
  if (first.media !== undefined || (second.isOptional && second.media === undefined)) return earlier;
  return { ...earlier, selector: first.isOptional ? later.selector : earlier.selector, source: second };
}
