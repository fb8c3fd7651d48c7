// Frameworks spend most of their time in a few slow functions, such as a color's luminance, called with the same
// arguments again and again. Such a call is repeated from its record.
import type { Callable, Context, Slots } from '../../functions/context.ts';
import { hashOf } from '../../values/equality.ts';
import { footprintOf } from '../../values/size.ts';
import type { Value } from '../../values/value.ts';
import type { Journal } from './journal.ts';
import type { CallEntry } from './records.ts';

/** A quicker call takes less time to run than to look up. */
const MIN_STEPS = 40;

/** Only what is quick to go through counts in full. */
function hashOfArgument(value: Value | undefined): number {
  if (!value) return 0;
  const isSmall =
    value.type === 'number' || value.type === 'color' || (value.type === 'string' && value.text.length < 500);
  return isSmall ? hashOf(value) : footprintOf(value);
}

/** The calls of one function that is defined at the top level of a file. */
export class Calls {
  /** Stands for the function from render to render. */
  private readonly id: number;

  constructor(
    private readonly body: Callable['run'],
    private readonly journal: Journal,
  ) {
    this.id = ++journal.definitions;
  }

  run(args: Slots, context: Context): Value {
    const { id, journal } = this;
    const { calls } = journal.records;
    const own = calls.entries.get(id);
    if (journal.isFull || context.keepsCalculations) return this.body(0, args, context);
    if (!own) return this.runAndTime(args, context);

    const { definitions } = journal;
    let hash = definitions;
    for (const value of args) hash = (Math.imul(hash, 31) + hashOfArgument(value)) | 0;
    const old = own.get(hash);
    // An entry keeps the values that the cache has weighed.
    if (old && this.fits(old, args, context) && journal.repeats(old, context, false)) return old.result as Value;

    const [{ reads, writes, result, steps }, { isSpoiled, readsParent }] = journal.record(
      () => this.body(0, args, context),
      context,
    );
    const isRepeatable =
      steps >= MIN_STEPS && !isSpoiled && !readsParent && args.every((value) => journal.isPlain(value));
    if (isRepeatable && journal.admits(args.length))
      calls.add(id, hash, { reads, writes, result, steps, args, definitions, depth: context.depth });
    return result as Value;
  }

  /** A function is recorded from its first slow call on. */
  private runAndTime(args: Slots, context: Context): Value {
    const spentBefore = context.spent;
    const result = this.body(0, args, context);
    const { entries } = this.journal.records.calls;
    if (context.spent - spentBefore >= MIN_STEPS && !entries.has(this.id)) entries.set(this.id, new Map());
    return result;
  }

  /** A call that lies deeper than the recorded one might pass `limits.callDepth`. */
  private fits(old: CallEntry, args: Slots, context: Context): boolean {
    const { journal } = this;
    if (old.definitions !== journal.definitions || context.depth > old.depth || old.args.length !== args.length)
      return false;
    for (let index = 0; index < args.length; index++) if (!journal.isSame(args[index], old.args[index])) return false;
    return true;
  }
}
