// The functions of `meta` that look at scopes and modules.

import { canonicalName, escapeIdentifier } from '../../grammar/escapes.ts';
import { COST } from '../base/costs.ts';
import { abridge, fail } from '../base/error.ts';
import { type MapEntry, mapOf, type SassMap } from '../values/collections.ts';
import { sassBoolean, sassFalse } from '../values/constants.ts';
import { SassFunction, SassMixin, SassModule } from '../values/references.ts';
import { admit } from '../values/size.ts';
import type { Value } from '../values/value.ts';
import { type Builtin, builtin } from './builtin.ts';
import type { Context, MemberKind, Members, Module } from './context.ts';
import { findGlobalFunction, findModule, undefinedMember } from './lookup.ts';
import { metaName } from './meta.ts';
import { kind, map, text, truthy } from './parameters.ts';
import { cssFunction } from './plain-css.ts';

const memberName = kind((value, name) => canonicalName(value.assertString(name).text));

/** A namespace, or a module value. */
const module = kind((value, name, context) =>
  value.type === 'module' ? (value.target as Module) : findModule(value.assertString(name).text, context),
)('module');

const mixin = kind((value, name) => value.assertMixin(name).target);

/** What a name without a namespace can refer to. */
function topLevel(context: Context): Members {
  const { scope, settings } = context;
  return {
    variable: (name) => scope.globalVariable(name),
    function: (name) => findGlobalFunction(name, context),
    mixin: (name) => scope.mixin(name),
    names: (kind) => [...scope.names(kind), ...(kind === 'function' ? settings.library.functions.keys() : [])],
  };
}

function memberValue(kind: MemberKind, name: string, members: Members): Value {
  if (kind === 'variable') return members.variable(name) ?? undefinedMember(kind, name, members);
  if (kind === 'mixin') return new SassMixin(members.mixin(name) ?? undefinedMember(kind, name, members));
  const callable = members.function(name) ?? undefinedMember(kind, name, members);
  return new SassFunction(callable.name, callable);
}

function exists(name: string, kind: MemberKind, example: string): Builtin {
  return builtin({
    name: `meta.${name}`,
    aliases: [name],
    parameters: [memberName('name'), module.orNull()],
    summary: `Whether a ${kind === 'variable' ? 'global variable' : kind} is defined, here or in a module.`,
    example: [`meta.${name}(${example})`, 'true'],
    impure: true,
    run: (member, module, context) => sassBoolean((module ?? topLevel(context))[kind](member) !== undefined),
  });
}

function membersOfModule(kind: MemberKind, example: string): Builtin {
  return builtin({
    name: `meta.module-${kind}s`,
    aliases: [`module-${kind}s`],
    parameters: [module],
    summary: `A module's ${kind}s, by name.`,
    example: [`map.has-key(meta.module-${kind}s(${example})`, 'true'],
    impure: true,
    run: (module, context) =>
      mapOf(
        Array.from(
          module.names(kind, context),
          (name): MapEntry => [
            admit(metaName(name, context), context),
            admit(memberValue(kind, name, module), context),
          ],
        ),
        context,
      ),
  });
}

/** The module of a `sass:` URL. */
export function builtinModule(url: string, isConfigured: boolean, { settings }: Context): Module | undefined {
  if (!url.startsWith('sass:')) return undefined;
  const module = url === 'sass:extra' ? undefined : settings.library.modules.get(url.slice('sass:'.length));
  if (!module) fail(`There is no built-in module "${abridge(url)}".`);
  return isConfigured ? fail(`The built-in module ${url} has nothing to configure.`) : module;
}

export function loadModule(url: string, configuration: SassMap | undefined, context: Context): Module {
  const module =
    builtinModule(url, Boolean(configuration?.length), context) ?? context.scope.load(url, configuration, context);
  return module ?? fail(`Only a sheet with an importer can load "${abridge(url)}".`, 'url');
}

export const metaMembers: Builtin[] = [
  exists('global-variable-exists', 'variable', 'pi, math'),
  exists('function-exists', 'function', 'mix'),
  exists('mixin-exists', 'mixin', 'apply, meta'),
  membersOfModule('variable', 'math), pi'),
  membersOfModule('function', 'math), div'),
  membersOfModule('mixin', 'meta), apply'),
  builtin({
    name: 'meta.variable-exists',
    aliases: ['variable-exists'],
    parameters: [memberName('name')],
    summary: 'Whether a variable can be seen from here.',
    example: ['meta.variable-exists(nothing)', 'false'],
    impure: true,
    run: (name, { scope }) => sassBoolean(scope.variable(name) !== undefined),
  }),
  builtin({
    name: 'meta.content-exists',
    aliases: ['content-exists'],
    parameters: [],
    summary: 'Inside a mixin, whether it was given a content block.',
    example: ['meta.function-exists(content-exists)', 'true'],
    impure: true,
    run: ({ scope }) => sassBoolean(scope.hasContent ?? fail('content-exists() only works inside a mixin.')),
  }),
  builtin({
    name: 'meta.get-function',
    aliases: ['get-function'],
    parameters: [text('name'), truthy('css').or(sassFalse), module.orNull()],
    summary: 'A function as a value, for meta.call().',
    example: ['meta.call(meta.get-function(div, $module: math), 1, 4)', '0.25'],
    impure: true,
    run(name, isCss, module, context) {
      if (!isCss) return memberValue('function', canonicalName(name), module ?? topLevel(context));
      if (module) fail('A plain CSS function is in no module.', 'module');
      if (name === '') fail('A plain CSS function needs a name.', 'name');
      context.spend(COST.node);
      return new SassFunction(escapeIdentifier(name), cssFunction(name));
    },
  }),
  builtin({
    name: 'meta.get-mixin',
    aliases: ['get-mixin'],
    parameters: [memberName('name'), module.orNull()],
    summary: 'A mixin as a value, for meta.apply().',
    example: ['meta.get-mixin(apply, meta)', 'get-mixin("apply")'],
    impure: true,
    run: (name, module, context) => memberValue('mixin', name, module ?? topLevel(context)),
  }),
  builtin({
    name: 'meta.accepts-content',
    parameters: [mixin('mixin')],
    summary: 'Whether a mixin takes a content block.',
    example: ['meta.accepts-content(meta.get-mixin(apply, meta))', 'true'],
    run: (mixin) => sassBoolean(mixin.acceptsContent),
  }),
  builtin({
    name: 'meta.get-module',
    aliases: ['get-module'],
    parameters: [module],
    summary: 'The module behind a namespace, as a value.',
    example: ['meta.get-module(math)', 'get-module("math")'],
    impure: true,
    run: (module) => new SassModule(module),
  }),
  builtin({
    name: 'meta.load',
    aliases: ['load'],
    parameters: [text('url'), map('with').orNull()],
    summary: 'Loads a module and gives it as a value.',
    example: ['meta.load("sass:math")', 'get-module("math")'],
    impure: true,
    run: (url, configuration, context) => new SassModule(loadModule(url, configuration, context)),
  }),
];
