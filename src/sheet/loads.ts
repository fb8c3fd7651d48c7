// `@import`, `@use` and `@forward` as closures.
import type { Forward, Import, Use } from '../../grammar/sheet/ast.ts';
import { abridge, fail } from '../base/error.ts';
import type { Compiler } from '../evaluator/compiler.ts';
import { withoutSlash } from '../values/arithmetic.ts';
import type { Value } from '../values/value.ts';
import { NO_CONFIGURATION, throughForward } from './configuration.ts';
import { forwardMembers, starMembers } from './linking.ts';
import type { Execute } from './routines.ts';
import { scopeOf } from './scopes.ts';

export function compileLoad(node: Import | Use | Forward, compiler: Compiler): Execute {
  if (node.type === 'import') return (context) => void scopeOf(context).top.runner.import(node, context);
  const settings = node.settings.map((setting) => ({ ...setting, run: compiler.compile(setting.value) }));
  return (context) => {
    const { top } = scopeOf(context);
    const outer = node.type === 'forward' ? throughForward(top.forwarding, node) : NO_CONFIGURATION;
    const values = new Map<string, Value>();
    // The run's variables win over the root sheet's own `with`, as if each of its settings had `!default`.
    for (const { name, isDefault, run } of settings)
      values.set(name, ((isDefault || top.isRoot) && outer.take(name)?.realNull) || withoutSlash(run(context)));
    const module = top.runner.use({ url: node.url, values, outer, from: top, label: `@${node.type}` }, context);
    if (node.type === 'forward') forwardMembers(module, node, top, context);
    else if (node.namespace === null) starMembers(module, top, context);
    else if (top.modules.has(node.namespace) && top.modules.get(node.namespace) !== module)
      fail(`The namespace ${abridge(node.namespace)} is taken.`);
    else top.modules.set(node.namespace, module);
    return undefined;
  };
}
