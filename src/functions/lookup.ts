import { abridge, fail } from '../base/error.ts';
import type { Callable, Context, MemberKind, Members, Module, Scope } from './context.ts';
import { didYouMean } from './suggest.ts';

/** A namespace of the scope's own wins over a built-in one. */
export function findModule(namespace: string, { scope, settings }: Context): Module {
  const { modules } = settings.library;
  const module = scope.modules.get(namespace) ?? modules.get(namespace);
  if (module) return module;
  return fail(
    `There is no module named ${abridge(namespace)}${didYouMean(namespace, [...scope.modules.keys(), ...modules.keys()])}`,
  );
}

/** A function without a namespace. Users' functions win over built-in ones. */
export function findGlobalFunction(name: string, { scope, settings }: Context): Callable | undefined {
  return scope.function(name) ?? settings.library.functions.get(name);
}

/** The first namespace that has such a member. */
export function namespaceWith(kind: MemberKind, name: string, modules: Scope['modules']): string | undefined {
  for (const [namespace, module] of modules) if (module[kind](name)) return namespace;
  return undefined;
}

export const adviceOnNamespace = (namespace: string, member: string): string =>
  `write ${abridge(namespace)}.${member}, or load the module with @use … as *.`;

/** Reports a name that is not among the members, with the one that was probably meant. */
export function undefinedMember(
  kind: MemberKind,
  name: string,
  known: Pick<Members, 'names'> & Partial<Pick<Scope, 'modules'>>,
  namespace: string | null = null,
): never {
  const prefix = (namespace === null ? '' : `${namespace}.`) + (kind === 'variable' ? '$' : '');
  const suffix = kind === 'function' ? '()' : '';
  const shown = abridge(prefix + name) + suffix;
  const owner = namespace === null && known.modules && namespaceWith(kind, name, known.modules);
  const advice = owner ? `; ${adviceOnNamespace(owner, shown)}` : didYouMean(name, known.names(kind), prefix, suffix);
  return fail(`Undefined ${kind} ${shown}${advice}`);
}
