// Text that is harmless alone can still complete a delimiter with its neighbor, as `*` does after `/`.
import { resolveEscapes } from '../../grammar/escapes.ts';
import type { Place } from './places.ts';

/** How far a delimiter can reach to either side: `url(` with each letter escaped is the longest. */
export const REACH = 32;

const COMMENT_START = /\/\*/g;
const COMMENT_END = /\*\//g;
const SECTION_END = /--!?>|\]\]>|<\/(?:style|script)/gi;
const TAG_START = /<[/!?a-z]/gi;
const REFERENCE = /&[#\w]+;?/g;

/** Any delimiter that spans a joint has one of these near it. */
const MAY_JOIN = /[*<>&(]/;

function spans(pattern: RegExp, left: string, right: string): boolean {
  const both = left + right;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(both); match && match.index < left.length; match = pattern.exec(both)) {
    if (pattern.lastIndex > left.length) return true;
  }
  return false;
}

/** Whether the name before the first `(` on the right becomes `url` only with the left. */
function spellsUrl(left: string, right: string): boolean {
  const name = right.slice(0, right.indexOf('(') + 1);
  const isUrl = (text: string) => resolveEscapes(text).slice(-4).toLowerCase() === 'url(';
  return name !== '' && isUrl(left + name) && !isUrl(name);
}

export function formsDelimiter(left: string, right: string, { css, markup, isXml, isStylesheet }: Place): boolean {
  if (!MAY_JOIN.test(left + right)) return false;
  if (spans(SECTION_END, left, right)) return true;
  const isString = css === '"' || css === "'";
  const hasTags = markup === undefined ? !isString && !isStylesheet : markup === 'text' || (markup === 'raw' && isXml);
  if (hasTags && spans(TAG_START, left, right)) return true;
  if (css === undefined) return false;
  if (markup !== undefined && (markup !== 'raw' || isXml) && spans(REFERENCE, left, right)) return true;
  if (isString) return false;
  if (css !== 'code' && css !== 'url' && spans(COMMENT_END, left, right)) return true;
  return css !== 'comment' && (spans(COMMENT_START, left, right) || spellsUrl(left, right));
}
