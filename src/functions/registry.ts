import type { Traits } from '../dialects.ts';
import type { MixinTarget } from '../values/references.ts';
import type { Value } from '../values/value.ts';
import type { Builtin } from './builtin.ts';
import { CALCULATIONS } from './calculation/functions.ts';
import { adjustments } from './color/adjust.ts';
import { channels } from './color/channels.ts';
import { classic } from './color/classic.ts';
import { constructors } from './color/constructors.ts';
import { mixing } from './color/mixing.ts';
import { opposites } from './color/opposites.ts';
import { retired } from './color/retired.ts';
import { rubyColorFunctions } from './color/ruby.ts';
import { spaces } from './color/spaces.ts';
import type { Callable, GlobalBuiltin, Library, MemberKind, Module } from './context.ts';
import { extra } from './extra.ts';
import { lists } from './list.ts';
import { LiveBuiltin } from './live/builtin.ts';
import { maps } from './map.ts';
import { MATH_VARIABLES, math } from './math.ts';
import { meta } from './meta.ts';
import { metaMembers } from './meta-members.ts';
import { selectorFunctions } from './selector.ts';
import { strings } from './string.ts';

/** Every built-in of every dialect. */
const BUILTINS: readonly Builtin[] = [
  ...[retired, constructors, channels, classic, opposites, mixing, adjustments, spaces],
  ...[math, strings, lists, maps, selectorFunctions, meta, metaMembers, extra],
].flat();

/** The mixins of `sass:meta`. Only a sheet can include one, so the code that runs them is in `src/sheet/`. */
const META_MIXINS = new Map(
  ['css', 'load-css', 'apply'].map((name) => [name, { name, acceptsContent: name === 'apply' }]),
);

class BuiltinModule implements Module {
  readonly functions = new Map<string, Callable>();
  private readonly variables: ReadonlyMap<string, Value>;
  private readonly mixins: ReadonlyMap<string, MixinTarget>;

  constructor(readonly name: string) {
    this.variables = name === 'math' ? MATH_VARIABLES : new Map();
    this.mixins = name === 'meta' ? META_MIXINS : new Map();
  }

  variable(name: string): Value | undefined {
    return this.variables.get(name);
  }

  function(name: string): Callable | undefined {
    return this.functions.get(name);
  }

  mixin(name: string): MixinTarget | undefined {
    return this.mixins.get(name);
  }

  names(kind: MemberKind): Iterable<string> {
    return this[`${kind}s`].keys();
  }
}

function createLibrary(traits: Traits): Library {
  const functions = new Map<string, GlobalBuiltin>();
  const modules = new Map<string, BuiltinModule>();
  const tableFor = (namespace: string) => {
    const module = modules.get(namespace) ?? new BuiltinModule(namespace);
    modules.set(namespace, module);
    return module.functions;
  };
  const variants = traits.channelRounding === 'none' ? {} : rubyColorFunctions();
  for (const declaration of BUILTINS) {
    if (declaration.when?.(traits) === false) continue;
    for (const name of [declaration.name, ...(declaration.aliases ?? [])]) {
      const overloads = variants[name];
      const callable = new LiveBuiltin(
        name,
        overloads ? { ...declaration, overloads } : declaration,
        traits,
        CALCULATIONS.has(name),
      );
      const table = name.includes('.') ? tableFor(name.slice(0, name.indexOf('.'))) : functions;
      table.set(callable.name, callable);
    }
  }
  return { functions, modules };
}

const libraries = new Map<Traits, Library>();

export function libraryFor(traits: Traits): Library {
  let library = libraries.get(traits);
  if (!library) {
    library = createLibrary(traits);
    libraries.set(traits, library);
  }
  return library;
}
