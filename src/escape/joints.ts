// Text that is harmless alone can still complete a delimiter with the text beside it, as `*` does after `/`.
import { resolveEscapes } from '../../grammar/escapes.ts';
import { isQuote } from '../../grammar/scanner.ts';
import type { Place } from './place.ts';

/** How far a delimiter can reach to either side: `url(` with each letter escaped is the longest. */
export const REACH = 32;

const COMMENT_START = /\/\*/g;
const COMMENT_END = /\*\//g;
const SECTION_END = /--!?>|\]\]>|<\/(?:style|script)/gi;
const TAG_START = /<[/!?a-z]/gi;
const ENGINE_TAG_START = /\{[{%]|<%/g;
const REFERENCE = /&[#\w]+;?/g;

/** Each of the delimiters has one of these characters. */
const MAY_JOIN = /[*<>&({]/;

/** Whether a match starts on the left and ends on the right. */
function spans(pattern: RegExp, left: string, right: string): boolean {
  const both = left + right;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(both); match && match.index < left.length; match = pattern.exec(both)) {
    if (pattern.lastIndex > left.length) return true;
  }
  return false;
}

/** Whether the two sides spell `url(` only together, as `u` and `rl(` do. */
function spellsUrl(left: string, right: string): boolean {
  const name = right.slice(0, right.indexOf('(') + 1);
  const isUrl = (text: string) => resolveEscapes(text).slice(-4).toLowerCase() === 'url(';
  return name !== '' && isUrl(left + name) && !isUrl(name);
}

/** Whether two texts, put side by side at a place, would make a delimiter that neither has alone. */
export function formsDelimiter(left: string, right: string, { css, markup, isXml, isStylesheet }: Place): boolean {
  if (!MAY_JOIN.test(left + right)) return false;
  if (spans(SECTION_END, left, right) || (!isStylesheet && spans(ENGINE_TAG_START, left, right))) return true;
  const isString = isQuote(css);
  const hasTags = markup === undefined ? !isString && !isStylesheet : markup === 'text' || (markup === 'raw' && isXml);
  if (hasTags && spans(TAG_START, left, right)) return true;
  if (css === undefined) return false;
  if (markup !== undefined && (markup !== 'raw' || isXml) && spans(REFERENCE, left, right)) return true;
  if (isString) return false;
  if (css !== 'code' && css !== 'url' && spans(COMMENT_END, left, right)) return true;
  return css !== 'comment' && (spans(COMMENT_START, left, right) || spellsUrl(left, right));
}
