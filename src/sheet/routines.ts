// Functions, mixins and content blocks: defining them, and including the latter two.

import type { Content, Definition, Include, Routine } from '../../grammar/sheet/ast.ts';
import { COST } from '../base/costs.ts';
import { abridge, fail, leaving } from '../base/error.ts';
import { limitError } from '../base/limits.ts';
import { CallSite } from '../evaluator/arguments.ts';
import type { Compiler, Run } from '../evaluator/compiler.ts';
import { signatureOf } from '../evaluator/custom-functions.ts';
import { ArgumentCollector, type Binding, checkKeywordsRead, fillSlots } from '../functions/binder.ts';
import { describeOwn } from '../functions/builtin.ts';
import type { Callable, Context, Module, Signature, Slots } from '../functions/context.ts';
import { findModule, undefinedMember } from '../functions/lookup.ts';
import { loadModule } from '../functions/meta-members.ts';
import { withoutSlash } from '../values/arithmetic.ts';
import { sassNull } from '../values/constants.ts';
import type { MixinTarget } from '../values/references.ts';
import type { Value } from '../values/value.ts';
import { BlockScope, type ContentBlock, type SheetScope, scopeOf } from './scopes.ts';

/** A compiled statement. It gives a value when a `@return` ran. */
export type Execute = Run<Value | undefined>;

interface Runnable extends Pick<Callable, 'name' | 'signatures'> {
  run(slots: Slots, context: Context, content: ContentBlock | undefined): void;
}

type Mixin = MixinTarget & Runnable;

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
    context.spend(COST.call + parameters.length * COST.parameter);
    return enter(scope, this.label, context, () => {
      let index = 0;
      for (const { name, fallback } of parameters)
        scope.declare(name, slots[index++] ?? withoutSlash((fallback as Run)(context)));
      if (rest !== null) scope.declare(rest, slots[index] as Value);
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
        const scope = new BlockScope(home, false);
        scope.content = content;
        scope.hasContent = content !== undefined;
        routine.run(scope, slots, inner);
      };
      home.defineMixin({ name, signatures, acceptsContent: node.usesContent, run } as Mixin);
      return undefined;
    };
  }
  const noReturn = compiler.failing(span, `${abridge(name)}() ended without reaching a @return.`);
  const describe = () => describeOwn(name, [name + node.parameterText.replace(/\s+/g, ' ')], signatures);
  return (context) => {
    const home = scopeOf(context);
    const call: Callable['run'] = (_, slots, inner) =>
      routine.run(new BlockScope(home, false), slots, inner) ?? noReturn(inner);
    // A rest parameter notes whether its keywords were read, which is an effect beside the result.
    const run = home === home.top && node.rest === null ? home.top.runner.globalFunction(call) : call;
    home.defineFunction({ name, signatures, isPure: false, run, describe });
    return undefined;
  };
}

function slotsFor(callee: Runnable, args: CallSite | ArgumentCollector, context: Context): [Binding, Slots] {
  if (args instanceof ArgumentCollector) {
    const [binding, values] = args.bindTo(callee);
    return [binding, fillSlots(binding, values, args.separator, context)];
  }
  if (args.hasSpreads) return slotsFor(callee, args.evaluateAll(context), context);
  const values = args.evaluateOperands(context);
  const binding = args.bindingFor(callee);
  return [binding, fillSlots(binding, values, null, context)];
}

/** Runs a mixin or a content block. */
function runWith(
  callee: Runnable,
  args: CallSite | ArgumentCollector,
  content: ContentBlock | undefined,
  context: Context,
): undefined {
  const [binding, slots] = slotsFor(callee, args, context);
  callee.run(slots, context, content);
  // Where CSS is stepped over, a keyword that nothing read is no mistake: that CSS may read it.
  if (binding.signature.rest !== null && scopeOf(context).top.runner.runsCss)
    checkKeywordsRead(callee.name, binding, slots.at(-1));
}

const required = (...names: string[]) => names.map((name) => ({ name, isOptional: false }));

/** What the mixins of `meta` do. */
const META_MIXINS: Record<string, Pick<Mixin, 'signatures' | 'run'>> = {
  apply: {
    signatures: [{ parameters: required('mixin'), rest: 'args' }],
    run([mixin = sassNull, args = sassNull], context, content) {
      const { target } = mixin.assertMixin('mixin');
      context.spend(COST.call);
      include(target, new ArgumentCollector(context).spread(args), content, context);
    },
  },
  'load-css': {
    signatures: [{ parameters: [...required('url'), { name: 'with', isOptional: true }], rest: null }],
    run([url = sassNull, settings], context) {
      const module = loadModule(url.assertString('url').text, settings?.realNull?.assertMap('with'), context);
      scopeOf(context).top.runner.includeCss(module, context);
    },
  },
  css: {
    signatures: [{ parameters: required('module'), rest: null }],
    run([module = sassNull], context) {
      const { runner } = scopeOf(context).top;
      if (module.type === 'module') runner.includeCss(module.target as Module, context);
      else runner.includeCss(findModule(module.assertString('module').text, context), context);
    },
  },
};

function include(
  target: MixinTarget,
  args: CallSite | ArgumentCollector,
  content: ContentBlock | undefined,
  context: Context,
): undefined {
  if (content && !target.acceptsContent) fail(`The mixin ${abridge(target.name)} takes no content block.`);
  const mixin = 'run' in target ? (target as Mixin) : ({ ...target, ...META_MIXINS[target.name] } as Mixin);
  return runWith(mixin, args, content, context);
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
    return include(target, site, content, context);
  };
}

export function compileContent(node: Content, compiler: Compiler): Execute {
  const site = new CallSite(node.arguments, compiler);
  return (context) => {
    const { content } = scopeOf(context);
    return content && runWith(content, site, undefined, context);
  };
}
