// Makes the members of one module visible in, or through, another.

import type { Forward } from '../../grammar/sheet/ast.ts';
import { COST } from '../base/costs.ts';
import { fail } from '../base/error.ts';
import type { Context, Module } from '../functions/context.ts';
import { passesFilter } from './configuration.ts';
import { isSameOrigin, KINDS, type Links, originOf, SheetModule, spell } from './module.ts';
import { AMBIGUOUS, type FileScope } from './scopes.ts';

/** `@use … as *`. */
export function starMembers(module: Module, scope: FileScope, context: Context): void {
  const { own } = scope.module;
  for (const kind of KINDS) {
    for (const name of module.names(kind, context)) {
      context.spend(2 * COST.lookup);
      const origin = originOf(module, kind, name);
      const rival = scope.starred[kind].get(name);
      scope.starred[kind].set(name, rival && !isSameOrigin(rival, origin) ? AMBIGUOUS : origin);
      if (kind !== 'variable') continue;
      scope.runner.linkedVariable(name);
      const existing = own.variable.peek(name);
      if (!existing) continue;
      // A variable of the run has already configured the module, which now holds it.
      if (existing === scope.runner.overrides.values.get(name)) own.variable.delete(name);
      else fail(`This sheet and the module that it uses "as *" both define the ${spell(kind, name)}.`);
    }
  }
}

/** `@forward`. */
export function forwardMembers(module: Module, rule: Forward, scope: FileScope, context: Context): void {
  const links = scope.pendingForwards ?? scope.module.forwarded;
  for (const kind of KINDS) {
    for (const inner of module.names(kind, context)) {
      context.spend(2 * COST.lookup + (rule.filter?.names.length ?? 0) * COST.scannedCharacter);
      const name = rule.prefix + inner;
      if (!passesFilter(rule, kind === 'variable' ? `$${name}` : name)) continue;
      const origin = originOf(module, kind, inner);
      const rival = links[kind].get(name);
      if (rival && !isSameOrigin(rival, origin)) fail(`Two forwarded modules both define the ${spell(kind, name)}.`);
      links[kind].set(name, origin);
      if (kind !== 'variable') continue;
      scope.runner.linkedVariable(name);
      if (module instanceof SheetModule && module.configurable.has(inner)) scope.module.configurable.add(name);
    }
  }
}

/** Makes forwarded members visible inside a module too. `shadows` says which of its own give way to them. */
export function adoptForwards(links: Links, module: SheetModule, shadows: (name: string) => boolean): void {
  for (const kind of KINDS) {
    for (const [name, origin] of links[kind]) {
      module.imported[kind].set(name, origin);
      module.forwarded[kind].set(name, origin);
      if (shadows(name)) module.own[kind].delete(name);
    }
  }
}
