// https://github.com/sass/sass/blob/main/spec/at-rules/extend.md#resolving-a-modules-extensions
import type { SelectorList, Simple } from '../../../grammar/selector/ast.ts';
import { COST } from '../../base/costs.ts';
import { abridge, SassError } from '../../base/error.ts';
import { isBogus, STRAY_COMBINATOR } from '../../selector/bogus.ts';
import type { SelectorContext } from '../../selector/context.ts';
import { setFloors } from '../../selector/extend/specificity.ts';
import { unwrap } from '../../selector/extend/unwrap.ts';
import { findSimple, subjectOf } from '../../selector/shape.ts';
import { refuse, SelectorWriter } from '../../selector/write.ts';
import type { ExtendEvent, ModuleEvents, RuleEvent } from './events.ts';
import { ExtendedModule, isPrivate, type Shared } from './module.ts';

export type { ExtendEvent, ModuleEvents, RuleEvent } from './events.ts';

/** A target that is not optional, and has not been found yet. */
interface Search {
  readonly source: ExtendEvent;
  readonly target: Simple;
}

const targetsOf = ({ target }: ExtendEvent): Simple[] => target.flatMap(subjectOf);

/** Gives an error that has no place yet, such as a limit that is reached, the place of an `@extend`. */
function blaming(source: ExtendEvent, error: unknown): never {
  if (error instanceof SassError && !error.excerpt) source.fail(error.message);
  throw error;
}

/** Runs a module's own events, and gives the targets that it must find. */
function replay({ events }: ModuleEvents, module: ExtendedModule, shared: Shared): Search[] {
  const { context } = shared;
  const searches: Search[] = [];
  for (const event of events) {
    if (event.type === 'rule') {
      module.addRule(event);
      continue;
    }
    shared.latest = event;
    if (!context.traits.bogusCombinators) {
      const bogus = event.rule.selector.find((complex) => isBogus(complex, context));
      if (bogus) refuse(bogus, `${STRAY_COMBINATOR}, so it cannot extend anything`, context);
    }
    for (const target of targetsOf(event)) {
      if (module.addExtend(event, target) && !event.isOptional) searches.push({ source: event, target });
    }
  }
  return searches;
}

/** An `@extend` reaches its own module, and those that this uses, directly or not. */
function checkFound(
  searches: Search[],
  start: ModuleEvents,
  modules: Map<ModuleEvents, ExtendedModule>,
  shared: Shared,
) {
  const { context } = shared;
  const reached = new Set([start]);
  let missing = searches;
  for (const events of reached) {
    if (missing.length === 0) return;
    context.spend((missing.length + events.upstream.length) * COST.lookup);
    const isHere = (target: Simple) =>
      (events === start || !isPrivate(target)) && modules.get(events)?.rules.has(target.key);
    missing = missing.filter(({ target }) => !isHere(target));
    for (const upstream of events.upstream) reached.add(upstream);
  }
  for (const { source, target } of missing) {
    const text = abridge(new SelectorWriter(context).simple(target) || target.key);
    const where = isPrivate(target) ? 'this module, to which it is private' : 'this module or those that it uses';
    source.fail(`No rule has "${text}" in ${where}. If that is expected, write "@extend ${text} !optional".`);
  }
}

function extendAll(all: readonly ModuleEvents[], shared: Shared): void {
  const modules = new Map(all.map((events) => [events, new ExtendedModule(shared)]));
  const searches = new Map([...modules].map(([events, module]) => [events, replay(events, module, shared)]));
  for (const [events, own] of [...searches].reverse()) checkFound(own, events, modules, shared);

  // Extensions flow from the root to the modules that it uses.
  const users = new Map(all.map((events): [ModuleEvents, ExtendedModule[]] => [events, []]));
  for (const [events, module] of [...modules].reverse()) {
    module.inherit(users.get(events) ?? []);
    for (const upstream of events.upstream) users.get(upstream)?.push(module);
  }
}

/** Each selector stays as specific as the written selector and the extenders that its parts come from. */
function unwrapRule(rule: RuleEvent, list: SelectorList, { specificityFloors, context }: Shared): SelectorList {
  const written = new Map<Simple, number>();
  for (const complex of rule.selector) setFloors(written, complex, context);
  return list.map((complex) => {
    let needed = 0;
    const raise = (simple: Simple) => {
      if (!simple.selector) needed = Math.max(needed, written.get(simple) ?? specificityFloors.get(simple) ?? 0);
    };
    findSimple([complex], raise, context);
    return unwrap(complex, needed, context);
  });
}

/**
 * The new selector of each rule that an `@extend` changes. Each module comes after those that it uses. Nothing that is
 * passed in is changed, so the same events can serve another call.
 */
export function applyExtensions(
  modules: readonly ModuleEvents[],
  context: SelectorContext,
): Map<RuleEvent, SelectorList> {
  const extendEvents = modules.flatMap(({ events }) => events.filter((event) => event.type === 'extend'));
  const changed = new Map<RuleEvent, SelectorList>();
  const [latest] = extendEvents;
  if (!latest) return changed;
  const targets = new Set(extendEvents.flatMap(targetsOf).map(({ key }) => key));
  const extending = new Set(extendEvents.map(({ rule }) => rule));
  const shared: Shared = {
    extending,
    context,
    targets,
    specificityFloors: new Map(),
    stretches: new Map(),
    wrapped: new Set(),
    latest,
  };
  try {
    extendAll(modules, shared);
    for (const [rule, stretch] of shared.stretches) {
      const list = stretch.collect(context);
      if (list !== rule.selector) changed.set(rule, shared.wrapped.has(rule) ? unwrapRule(rule, list, shared) : list);
    }
  } catch (error) {
    blaming(shared.latest, error);
  }
  return changed;
}
