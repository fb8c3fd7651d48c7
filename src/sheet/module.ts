import { COST } from '../base/costs.ts';
import { abridge, fail } from '../base/error.ts';
import type { Budget } from '../base/limits.ts';
import type { Callable, MemberKind, Module } from '../functions/context.ts';
import type { MixinTarget } from '../values/references.ts';
import type { Value } from '../values/value.ts';
import { VariableTable } from './variables.ts';

export const KINDS: readonly MemberKind[] = ['variable', 'function', 'mixin'];

export const spell = (kind: MemberKind, name: string): string =>
  `${kind} ${kind === 'variable' ? '$' : ''}${abridge(name)}`;

/** Where a member really lives: its module, and its name there. */
export interface Origin {
  readonly module: Module;
  readonly name: string;
}

export const isSameOrigin = (a: Origin, b: Origin): boolean => a.module === b.module && a.name === b.name;

/** Members that live in other modules, under the names that they have here. */
export type Links = Record<MemberKind, Map<string, Origin>>;

export const createLinks = (): Links => ({ variable: new Map(), function: new Map(), mixin: new Map() });

const isPublic = (name: string) => name[0] !== '-';

/** The top-level members of a sheet and of the files that it imports. Its methods show the view from outside. */
export class SheetModule implements Module {
  readonly own = {
    variable: new VariableTable(),
    function: new Map<string, Callable>(),
    mixin: new Map<string, MixinTarget>(),
  };
  /** Visible from outside only. */
  readonly forwarded = createLinks();
  /** What imported files forwarded, which is visible inside too. */
  readonly imported = createLinks();
  /** The variables that `with` could have set. */
  readonly configurable = new Set<string>();
  /** For the variables that were declared with underscores. */
  readonly writtenNames = new Map<string, string>();

  constructor(readonly name: string) {}

  variable(name: string): Value | undefined {
    return (isPublic(name) && this.own.variable.get(name)) || follow('variable', this.forwarded.variable.get(name));
  }

  function(name: string): Callable | undefined {
    return (isPublic(name) && this.own.function.get(name)) || follow('function', this.forwarded.function.get(name));
  }

  mixin(name: string): MixinTarget | undefined {
    return (isPublic(name) && this.own.mixin.get(name)) || follow('mixin', this.forwarded.mixin.get(name));
  }

  names(kind: MemberKind, budget?: Budget): Iterable<string> {
    budget?.spend(this.own[kind].size * COST.copiedItem);
    return new Set([...this.forwarded[kind].keys(), ...[...this.own[kind].keys()].filter(isPublic)]);
  }
}

export function follow<Kind extends MemberKind>(
  kind: Kind,
  origin: Origin | undefined,
): ReturnType<Module[Kind]> | undefined {
  return origin?.module[kind](origin.name) as ReturnType<Module[Kind]> | undefined;
}

export function originOf(module: Module, kind: MemberKind, name: string): Origin {
  const isForwarded = module instanceof SheetModule && !module.own[kind].has(name);
  return (isForwarded && module.forwarded[kind].get(name)) || { module, name };
}

export function assignAt({ module, name }: Origin, value: Value): void {
  if (module instanceof SheetModule) module.own.variable.set(name, value);
  else fail(`$${abridge(name)} is built in, and cannot be changed.`);
}
