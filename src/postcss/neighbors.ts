// What the other plug-ins of a processor claim as their own.
import type { AtRule, Processor } from 'postcss';
import type { CallNode, StringNode } from '../../grammar/expression/ast.ts';
import { childrenOf, type TreeNode } from './tree.ts';

/** Mantine's `darken(var(--bg), 0.1)` takes a color that Sass cannot, and a fraction where Sass takes a percentage. */
function isMantineMix({ arguments: { positional } }: CallNode, isLive: boolean): boolean {
  const [color, amount] = positional;
  const isFraction = amount?.type === 'number' && amount.unit === '' && Number(amount.value) < 1;
  return isFraction || (!isLive && color?.type === 'call' && color.name === 'var');
}

/** The plug-ins that run beside this one. */
export class Neighbors {
  /** postcss-mixins, which postcss-preset-mantine includes. */
  readonly hasMixins: boolean;
  /** postcss-each. With its `plugins` option it runs all at once, and then it must be listed first. */
  readonly hasEach: boolean;
  /** postcss-simple-vars, which may know variables that this plug-in does not. */
  readonly hasVariables: boolean;
  private readonly hasMantineUnits: boolean;
  private readonly hasMantineColors: boolean;

  constructor({ plugins }: Processor) {
    const find = (name: string) => plugins.find((plugin) => 'postcssPlugin' in plugin && plugin.postcssPlugin === name);
    this.hasMixins = find('postcss-mixins') !== undefined;
    this.hasEach = 'AtRule' in (find('postcss-each') ?? {});
    this.hasVariables = find('postcss-simple-vars') !== undefined;
    this.hasMantineUnits = find('postcss-rem-em') !== undefined;
    this.hasMantineColors = find('postcss-mantine-color-mix') !== undefined;
  }

  /** Whether another plug-in will put new nodes in the place of a rule. */
  expands({ name }: AtRule): boolean {
    return name === 'each' ? this.hasEach : this.hasMixins && (name === 'mixin' || name === 'add-mixin');
  }

  /** Whether the body of a rule is a pattern, whose variables another plug-in will replace with text. */
  copiesBody({ name }: AtRule): boolean {
    return name === 'each' ? this.hasEach : this.hasMixins && name === 'define-mixin';
  }

  /** Whether a node is a call of one of Mantine's functions, although Sass has one of the same name. */
  ownsCall(node: TreeNode, isLive: boolean): node is CallNode {
    if (node.type !== 'call' || node.namespace !== null) return false;
    const { name, arguments: args } = node;
    if (args.keywords.length > 0 || args.spreads.length > 0) return false;
    if (name === 'rem') return this.hasMantineUnits && args.positional.length === 1;
    if (!this.hasMantineColors || args.positional.length !== 2) return false;
    return name === 'alpha' || ((name === 'lighten' || name === 'darken') && isMantineMix(node, isLive));
  }
}

/** Changes each foreign call in a tree to text, so that `rem($gap * 2)` is read as `#{rem(#{$gap * 2})}`. */
export function passOnCalls(node: TreeNode, isForeign: (node: TreeNode) => node is CallNode): void {
  for (const child of childrenOf(node)) passOnCalls(child, isForeign);
  if (!isForeign(node)) return;
  const args = node.arguments.positional.flatMap((argument, index) => (index > 0 ? [', ', argument] : [argument]));
  const text: StringNode = { type: 'string', quoted: false, parts: [`${node.name}(`, ...args, ')'], span: node.span };
  // `calc()` takes text only from a `#{}`.
  Object.assign(node, { ...text, parts: [text] });
}
