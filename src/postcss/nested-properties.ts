// `font: 1em { family: serif }` stands for `font: 1em; font-family: serif`.
import type { ChildNode, Declaration, Helpers, Rule } from 'postcss';
import { isAssignment } from './assignment.ts';

/** A selector has no space after a colon, and does not end in one. */
const PROPERTY_AS_SELECTOR = /^(?!--)((?:[\w-]|#\{[^{}]*\})+):(?:\s+|$)/;

/** postcss-scss gives a block that has a value of its own as a declaration with children. Any other is a rule. */
type Block = Rule | (Declaration & { nodes: ChildNode[] });

const isBlock = (node: ChildNode): node is Block => node.type === 'rule' || (node.type === 'decl' && 'nodes' in node);

/** The property, and the value before the brace. */
function headOf(block: Block): Pick<Declaration, 'prop' | 'value'> | undefined {
  if (block.type === 'decl') return { prop: block.prop, value: block.value + (block.important ? ' !important' : '') };
  const [head, prop] = PROPERTY_AS_SELECTOR.exec(block.selector) ?? [];
  return head && prop && block.parent?.type !== 'root' ? { prop, value: block.selector.slice(head.length) } : undefined;
}

/** The nodes that a block of nested properties stands for, one level deep. For any other node, `undefined`. */
export function flattenProperties(node: ChildNode, helpers: Helpers): ChildNode[] | undefined {
  if (!isBlock(node)) return undefined;
  const head = headOf(node);
  if (!head) return undefined;
  const before = node.raws.before ?? '';
  for (const child of node.nodes) {
    child.raws.before = before;
    if (child.type === 'rule') child.selector = `${head.prop}-${child.selector}`;
    if (child.type === 'decl' && !isAssignment(child)) child.prop = `${head.prop}-${child.prop}`;
  }
  const value = head.value.trim();
  const own = Object.assign(new helpers.Declaration({ ...head, value, raws: { before } }), { source: node.source });
  return value === '' ? [...node.nodes] : [own, ...node.nodes];
}
