// Functions, mixins and content blocks: defining them, and including the latter two.

import type { Content, Definition, Include, Routine } from '../../grammar/sheet/ast.ts';
import { abridge, fail, leaving } from '../base/error.ts';
import { limitError } from '../base/limits.ts';
import { CallSite } from '../evaluator/arguments.ts';
import type { Compiler, Run } from '../evaluator/compiler.ts';
import { signatureOf } from '../evaluator/custom-functions.ts';
import { ArgumentCollector, fillSlots } from '../functions/binder.ts';
import { describeOwn } from '../functions/builtin.ts';
import type { Callable, Context, Signature, Slots } from '../functions/context.ts';
import { findModule, undefinedMember } from '../functions/lookup.ts';
import { loadModule } from '../functions/meta-members.ts';
import { withoutSlash } from '../values/arithmetic.ts';
import { sassNull } from '../values/constants.ts';
import type { MixinTarget } from '../values/references.ts';
import type { Value } from '../values/value.ts';
import { BlockScope, type ContentBlock, type SheetScope, scopeOf } from './scopes.ts';

/** A compiled statement. It gives a value when a `@return` ran. */
export type Execute = Run<Value | undefined>;

type Callee = Pick<Callable, 'name' | 'signatures'>;

interface Mixin extends MixinTarget, Callee {
  run(slots: Slots, context: Context, content: ContentBlock | undefined): void;
}

/** Runs something one level deeper in another scope. `label` names it in the call stack of an error. */
export function enter(scope: SheetScope, label: string, context: Context, body: Execute): Value | undefined {
  if (context.depth >= context.limits.callDepth) throw limitError(context.limits, 'callDepth');
  const outer = context.scope;
  context.depth++;
  context.scope = scope;
  try {
    return body(context);
  } catch (error) {
    throw leaving(error, label);
  } finally {
    context.scope = outer;
    context.depth--;
  }
}

/** The parts of a routine that all runs share. */
class CompiledRoutine {
  readonly signatures: readonly Signature[];
  private readonly parameters: { name: string; fallback: Run | null }[];
  private readonly rest: string | null;

  constructor(
    private readonly label: string,
    routine: Routine,
    private readonly body: Execute,
    compiler: Compiler,
  ) {
    this.signatures = [signatureOf(routine)];
    this.parameters = routine.parameters.map(({ name, defaultValue }) => ({
      name,
      fallback: defaultValue && compiler.compile(defaultValue),
    }));
    this.rest = routine.rest;
  }

  run(scope: BlockScope, slots: Slots, context: Context): Value | undefined {
    const { parameters, rest } = this;
    context.spend(1 + parameters.length / 2);
    return enter(scope, this.label, context, () => {
      let index = 0;
      for (const { name, fallback } of parameters)
        scope.variables.set(name, slots[index++] ?? withoutSlash((fallback as Run)(context)));
      if (rest !== null) scope.variables.set(rest, slots[index] as Value);
      return this.body(context);
    });
  }
}

export function compileDefinition(node: Definition, body: Execute, compiler: Compiler): Execute {
  const { name, span } = node;
  const routine = new CompiledRoutine(`${name}()`, node, body, compiler);
  const { signatures } = routine;
  if (node.type === 'mixin') {
    return (context) => {
      const home = scopeOf(context);
      const run: Mixin['run'] = (slots, inner, content) => {
        routine.run(
          Object.assign(new BlockScope(home, false), { content, hasContent: content !== undefined }),
          slots,
          inner,
        );
      };
      home.top.module.own.mixin.set(name, { name, signatures, acceptsContent: node.usesContent, run } as Mixin);
      return undefined;
    };
  }
  const noReturn = compiler.failing(span, `${abridge(name)}() ended without reaching a @return.`);
  const describe = () => describeOwn(name, [name + node.parameterText.replace(/\s+/g, ' ')], signatures);
  return (context) => {
    const home = scopeOf(context);
    const run: Callable['run'] = (_, slots, inner) =>
      routine.run(new BlockScope(home, false), slots, inner) ?? noReturn(inner);
    home.defineFunction({ name, signatures, isPure: false, run, describe });
    return undefined;
  };
}

/** Unread keywords are no mistake here as they are for a function: the CSS that was stepped over may read them. */
function slotsFor(callee: Callee, args: ArgumentCollector, context: Context): Slots {
  const [binding, values] = args.bindTo(callee);
  return fillSlots(binding, values, args.separator, context);
}

const required = (...names: string[]) => names.map((name) => ({ name, isOptional: false }));

/** What the mixins of `meta` do. Those that emit CSS only load their module. */
const META_MIXINS: Record<string, Pick<Mixin, 'signatures' | 'run'>> = {
  apply: {
    signatures: [{ parameters: required('mixin'), rest: 'args' }],
    run([mixin = sassNull, args = sassNull], context, content) {
      const { target } = mixin.assertMixin('mixin');
      context.spend(1);
      include(target, new ArgumentCollector(context).spread(args), content, context);
    },
  },
  'load-css': {
    signatures: [{ parameters: [...required('url'), { name: 'with', isOptional: true }], rest: null }],
    run([url = sassNull, settings], context) {
      loadModule(url.assertString('url').text, settings?.realNull?.assertMap('with'), context);
    },
  },
  css: { signatures: [{ parameters: [], rest: 'args' }], run() {} },
};

function include(
  target: MixinTarget,
  args: ArgumentCollector,
  content: ContentBlock | undefined,
  context: Context,
): undefined {
  if (content && !target.acceptsContent) fail(`The mixin ${abridge(target.name)} takes no content block.`);
  const mixin = 'run' in target ? (target as Mixin) : ({ ...target, ...META_MIXINS[target.name] } as Mixin);
  return void mixin.run(slotsFor(mixin, args, context), context, content);
}

export function compileInclude(node: Include, contentBody: Execute | undefined, compiler: Compiler): Execute {
  const { namespace, name } = node;
  const site = new CallSite(node.arguments, compiler);
  const routine = node.content && contentBody && new CompiledRoutine('@content', node.content, contentBody, compiler);
  return (context) => {
    const home = scopeOf(context);
    const members = namespace === null ? home : findModule(namespace, context);
    const target = members.mixin(name) ?? undefinedMember('mixin', name, members, namespace);
    const content: ContentBlock | undefined = routine
      ? {
          name: '@content',
          signatures: routine.signatures,
          run: (slots, inner) => void routine.run(new BlockScope(home, false), slots, inner),
        }
      : undefined;
    return include(target, site.evaluateAll(context), content, context);
  };
}

export function compileContent(node: Content, compiler: Compiler): Execute {
  const site = new CallSite(node.arguments, compiler);
  return (context) => {
    const { content } = scopeOf(context);
    return void content?.run(slotsFor(content, site.evaluateAll(context), context), context);
  };
}
