// Puts a copy of a module's finished CSS at the current place, for `meta.load-css()` and `@import`.
import { COST } from '../base/costs.ts';
import type { Context } from '../functions/context.ts';
import { copyOf } from '../selector/rule.ts';
import type { Builder } from './builder.ts';
import { applyExtensions } from './extend/index.ts';
import { assemble, type ModuleCss } from './modules.ts';
import { type Container, type CssNode, emptyCopy, type StyleRule } from './tree.ts';

export function includeModule(module: ModuleCss, builder: Builder, context: Context): void {
  const { modules, nodes } = assemble(module);
  context.spend(modules.length * COST.node);
  const extended = applyExtensions(modules, context);

  const selectorOf = ({ rule }: StyleRule) => copyOf(extended.get(rule) ?? rule.selector, context);
  const open = (node: Container, body: () => void) => {
    if (node.type === 'media') builder.media(node.queries, node.origin, body);
    else if (node.type === 'keyframe') builder.keyframe(emptyCopy(node), body);
    else if (node.type === 'supports') builder.supports(emptyCopy(node), body);
    else if (node.type === 'at-rule') builder.atRule(emptyCopy(node), body);
    else builder.styleRule(selectorOf(node), node.isPlainCss, node.origin, body);
  };
  const include = (node: CssNode) => {
    if ('children' in node) open(node, () => node.children.forEach(include));
    else builder.add({ ...node, endsGroup: false });
  };
  nodes.forEach(include);
}
