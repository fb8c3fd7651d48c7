// The functions of postcss-preset-mantine. Some have the names of Sass's, and all are replaced once, as text, before
// any mixin or loop is expanded.
import type { AtRule, ChildNode, Declaration, Helpers, Plugin, Root } from 'postcss';
import type { CallNode, Expression, StringNode } from '../../grammar/expression/ast.ts';
import { childrenOf } from '../../grammar/expression/tree.ts';

const UNITS = 'postcss-rem-em';
const COLORS = 'postcss-mantine-color-mix';
const FUNCTION_PLUGINS = ['postcss-light-dark', COLORS, UNITS];

const UNIT_OF_VARIABLE = /(?<![\w-])r?em\([^()]*\$/;

/** Mantine's `darken(var(--bg), 0.1)` takes a color that Sass cannot, and a fraction where Sass takes a percentage. */
function isMix({ arguments: { positional } }: CallNode, isLive: boolean): boolean {
  const [color, amount] = positional;
  const isFraction = amount?.type === 'number' && amount.unit === '' && Number(amount.value) < 1;
  return isFraction || (!isLive && color?.type === 'call' && color.name === 'var');
}

/** The preset in one run of PostCSS. Without it, the methods do nothing. */
export class Mantine {
  private readonly names: readonly string[];
  /** Those of the preset's plug-ins for functions that are listed after this plug-in. */
  private readonly later: readonly Plugin[];
  private readonly hiddenBodies = new Map<AtRule, ChildNode[]>();

  constructor(plugins: readonly Plugin[]) {
    this.names = plugins.map(({ postcssPlugin }) => postcssPlugin);
    const after = plugins.slice(this.names.indexOf('sassscript'));
    this.later = after.filter(({ postcssPlugin }) => FUNCTION_PLUGINS.includes(postcssPlugin));
  }

  /** Whether a node is a call of one of Mantine's functions, although Sass has one of the same name. */
  ownsCall(node: Expression, isLive: boolean): node is CallNode {
    if (node.type !== 'call' || node.namespace !== null) return false;
    const { name, arguments: args } = node;
    if (args.keywords.length > 0 || args.spreads.length > 0) return false;
    if (name === 'rem') return args.positional.length === 1 && this.names.includes(UNITS);
    const isColorCall = name === 'alpha' || ((name === 'lighten' || name === 'darken') && isMix(node, isLive));
    return isColorCall && args.positional.length === 2 && this.names.includes(COLORS);
  }

  /** Whether the preset ran first, and so made `$gap` of `rem($gap)`. */
  hasDroppedUnit({ source, value }: Declaration): boolean {
    if (this.later.length > 0 || !value.includes('$') || !this.names.includes(UNITS)) return false;
    const written = source?.input.css.slice(source.start?.offset, source.end?.offset ?? 0) ?? '';
    return UNIT_OF_VARIABLE.test(written) && !UNIT_OF_VARIABLE.test(value);
  }

  /** Keeps the body of a mixin or a loop from the preset, which would drop the `rem` of `rem($size)` there. */
  hideBody(rule: AtRule): void {
    if (this.later.length === 0 || !rule.nodes) return;
    this.hiddenBodies.set(rule, rule.nodes);
    rule.nodes = [];
  }

  /** Call it before PostCSS visits any rule. */
  restoreBodies(): void {
    for (const [rule, nodes] of this.hiddenBodies) rule.nodes = nodes;
    this.hiddenBodies.clear();
  }

  /** Lets the preset replace its functions in what the bodies have become. */
  runAgain(root: Root, helpers: Helpers): void {
    for (const plugin of this.later) plugin.Once?.(root, helpers);
  }
}

/** Changes each foreign call in a tree to text, so that `rem($gap * 2)` is read as `#{rem(#{$gap * 2})}`. */
export function passOnCalls(node: Expression, isForeign: (node: Expression) => node is CallNode): void {
  for (const child of childrenOf(node)) passOnCalls(child, isForeign);
  if (!isForeign(node)) return;
  const args = node.arguments.positional.flatMap((argument, index) => (index > 0 ? [', ', argument] : [argument]));
  const text: StringNode = { type: 'string', quoted: false, parts: [`${node.name}(`, ...args, ')'], span: node.span };
  // `calc()` takes text only from a `#{}`.
  Object.assign(node, { ...text, parts: [text] });
}
