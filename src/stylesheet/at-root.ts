import { resolveEscapes } from '../../grammar/escapes.ts';
import { identifierEnd } from '../../grammar/patterns.ts';
import { abridge, fail } from '../base/error.ts';
import type { Container } from './tree.ts';

/** Which of the blocks around it an `@at-root` leaves. A name is that of an at-rule, or `rule` for style rules. */
export type AtRootQuery = (name: string) => boolean;

export const WITHOUT_STYLE_RULES: AtRootQuery = (name) => name === 'rule';

/** Reads `(with: media supports)` or `(without: all)`. */
export function parseAtRootQuery(text: string): AtRootQuery {
  const [, keyword, list = ''] = /^\(\s*(with|without)\s*:([^()]*)\)$/i.exec(text) ?? [];
  const words = list.trim().split(/\s+/);
  if (!keyword || words.some((word) => identifierEnd(word, 0) !== word.length))
    fail(`Expected a query such as (without: media) after @at-root, but found "${abridge(text)}".`);
  const names = new Set(words.map((word) => resolveEscapes(word).toLowerCase()));
  const listsWhatIsLeft = keyword.toLowerCase() === 'without';
  return (name) => (names.has('all') || names.has(name)) === listsWhatIsLeft;
}

/** How a query names a block. A block of `@keyframes` has no name, so only `all` covers it. */
export function queryNameOf(node: Container): string {
  if (node.type === 'at-rule') return node.name.toLowerCase();
  return node.type === 'style-rule' ? 'rule' : node.type === 'keyframe' ? '' : node.type;
}
