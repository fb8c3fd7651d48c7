import { COST } from '../../base/costs.ts';
import type { Budget } from '../../base/limits.ts';

/** A subsequence, linked from its end so that longer ones share it. */
interface Found<Item> {
  readonly item: Item;
  readonly earlier: Found<Item> | undefined;
  readonly length: number;
}

/**
 * A longest common subsequence, where `shared` gives the item that two items have in common, if any.
 * https://en.wikipedia.org/wiki/Longest_common_subsequence
 */
export function commonSubsequence<Item>(
  rows: readonly Item[],
  columns: readonly Item[],
  shared: (row: Item, column: Item) => Item | undefined,
  budget: Budget,
): Item[] {
  budget.spend(rows.length * columns.length * COST.entry);
  // The best for the rows so far, and the columns up to each index.
  let best: (Found<Item> | undefined)[] = [];
  for (const row of rows) {
    const above = best;
    best = [];
    for (const [index, column] of columns.entries()) {
      const item = shared(row, column);
      const [earlier, up, left] = [above[index - 1], above[index], best[index - 1]];
      if (item) best.push({ item, earlier, length: (earlier?.length ?? 0) + 1 });
      else best.push((left?.length ?? 0) > (up?.length ?? 0) ? left : up);
    }
  }
  const items: Item[] = [];
  for (let found = best.at(-1); found; found = found.earlier) items.push(found.item);
  return items.reverse();
}
