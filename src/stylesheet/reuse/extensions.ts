// Overrides seldom change a selector, so one render can mostly take over what `@extend` did in the last.
import type { Context } from '../../functions/context.ts';
import type { SelectorList } from '../../selector/rule.ts';
import type { ModuleEvents, RuleEvent } from '../extend/events.ts';
import { applyExtensions } from '../extend/index.ts';
import { haveSameItems } from './identical.ts';

type Event = ModuleEvents['events'][number];

/** Compares selectors, which are plain data. Those of two renders share most of their parts. */
function isSameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) return Array.isArray(b) && haveSameItems(a, b, isSameData);
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const [first, second] = [a as Record<string, unknown>, b as Record<string, unknown>];
  for (const key in first) if (!isSameData(first[key], second[key])) return false;
  for (const key in second) if (!(key in first)) return false;
  return true;
}

/** `successors` has the event that stands in the place of an old one, where that is another object. */
function isSameEvent(old: Event, event: Event, successors: ReadonlyMap<Event, Event>): boolean {
  if (old.media !== event.media) return false;
  if (old.type === 'rule') return event.type === 'rule' && isSameData(old.selector, event.selector);
  if (event.type !== 'extend' || event.rule !== (successors.get(old.rule) ?? old.rule)) return false;
  return old.isOptional === event.isOptional && isSameData(old.target, event.target);
}

/** How many events each module has, and which others it uses. */
function graphOf(modules: readonly ModuleEvents[]): string {
  const indexes = new Map(modules.map((module, index) => [module, index]));
  return modules
    .map(({ events, upstream }) => `${events.length}:${upstream.map((each) => indexes.get(each))}`)
    .join(' ');
}

export class Extensions {
  private constructor(
    private readonly modules: readonly ModuleEvents[],
    /** For the rules whose selectors were changed. */
    private readonly selectors: ReadonlyMap<RuleEvent, SelectorList>,
    private readonly steps: number,
    /** Shared by all that were carried over from one another. */
    private readonly lineage: object,
  ) {}

  static of(modules: readonly ModuleEvents[], previous: Extensions | undefined, context: Context): Extensions {
    const fits = previous !== undefined && context.spent + previous.steps <= context.limits.steps;
    const selectors = fits && previous.carriedOverTo(modules);
    const spentBefore = context.spent;
    if (!selectors) return new Extensions(modules, applyExtensions(modules, context), context.spent - spentBefore, {});
    context.spend(previous.steps);
    return new Extensions(modules, selectors, previous.steps, previous.lineage);
  }

  /** Whether every rule that both have gets the same selector from both. */
  continues(other: Extensions): boolean {
    return this.lineage === other.lineage;
  }

  selectorOf(rule: RuleEvent): SelectorList {
    return this.selectors.get(rule) ?? rule.selector;
  }

  /** The same selectors for the rules of another render, if it has the same modules, rules and `@extend`s. */
  private carriedOverTo(modules: readonly ModuleEvents[]): Map<RuleEvent, SelectorList> | undefined {
    if (graphOf(modules) !== graphOf(this.modules)) return undefined;
    const successors = new Map<Event, Event>();
    for (const [index, { events }] of modules.entries()) {
      const earlier = this.modules[index]?.events ?? [];
      for (let position = 0; position < events.length; position++) {
        if (earlier[position] === events[position]) continue;
        const [old, event] = [earlier[position] as Event, events[position] as Event];
        successors.set(old, event);
        if (!isSameEvent(old, event, successors)) return undefined;
      }
    }
    // A reused rule that has moved to the place of an equal one might be extended differently there.
    for (const event of successors.values()) if (successors.has(event)) return undefined;
    return new Map(
      Array.from(this.selectors, ([rule, selector]) => [(successors.get(rule) ?? rule) as RuleEvent, selector]),
    );
  }
}
