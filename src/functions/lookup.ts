import { abridge, fail } from '../base/error.ts';
import type { Callable, Context, MemberKind, Members, Module } from './context.ts';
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

/** Reports a name that is not among the members, with the one that was probably meant. */
export function undefinedMember(
  kind: MemberKind,
  name: string,
  known: Pick<Members, 'names'>,
  namespace: string | null = null,
): never {
  const prefix = (namespace === null ? '' : `${namespace}.`) + (kind === 'variable' ? '$' : '');
  const suffix = kind === 'function' ? '()' : '';
  return fail(
    `Undefined ${kind} ${abridge(prefix + name)}${suffix}${didYouMean(name, known.names(kind), prefix, suffix)}`,
  );
}
