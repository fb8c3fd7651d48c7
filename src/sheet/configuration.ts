import type { Forward } from '../../grammar/sheet/ast.ts';
import type { Value } from '../values/value.ts';

/** Values for the `!default` variables of a module that is about to load. */
export interface Configuration {
  /** An explicit one comes from `with`, and is an error where it has no effect. */
  readonly isExplicit: boolean;
  /** The value for a variable, which then counts as used. */
  take(name: string): Value | undefined;
  /** Whether a value is waiting for this variable. */
  offers(name: string): boolean;
}

export const NO_CONFIGURATION: Configuration = { isExplicit: false, take: () => undefined, offers: () => false };

/** One that offers whatever `lookUp` finds, any number of times: the variables at an `@import`, or those of a run. */
export function implicitConfiguration(lookUp: (name: string) => Value | undefined): Configuration {
  return { isExplicit: false, take: lookUp, offers: (name) => lookUp(name) !== undefined };
}

/** The settings of a `with`, in front of those from further out. Used ones are deleted from the map. */
export function explicitConfiguration(unused: Map<string, Value>, outer: Configuration): Configuration {
  return {
    isExplicit: true,
    take(name) {
      const value = unused.get(name);
      return unused.delete(name) ? value : outer.take(name);
    },
    offers: (name) => unused.has(name) || (outer.isExplicit && outer.offers(name)),
  };
}

/** Whether a `@forward` lets a member through. A variable's name has its `$`. */
export function passesFilter({ filter }: Forward, name: string): boolean {
  return !filter || filter.names.includes(name) === filter.shows;
}

/** What a forwarded module sees of its forwarder's configuration. */
export function throughForward(outer: Configuration, rule: Forward): Configuration {
  // Here alone, Sass compares the filter with names that lack the prefix.
  const isVisible = (name: string) => passesFilter(rule, `$${name}`);
  return {
    isExplicit: outer.isExplicit,
    take: (name) => (isVisible(name) ? outer.take(rule.prefix + name) : undefined),
    offers: (name) => isVisible(name) && outer.offers(rule.prefix + name),
  };
}
