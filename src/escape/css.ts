// Makes text safe at a place in CSS. Every escape is a hexadecimal one, which no reader of CSS or HTML takes for more.
import { isName, isWhitespace, NO_MATCH, runEnd } from '../../grammar/escapes.ts';
import { escapeEnd } from '../../grammar/patterns.ts';
import type { Place } from './places.ts';

const hex = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `;

const IN_STRING = { '"': /(?!\t)["\\\p{Cc}]/gu, "'": /(?!\t)['\\\p{Cc}]/gu };
/** Brackets and `*` too, since not every parser sees a URL where CSS does. */
const IN_URL = /["'\\()[\]{}*> \p{Cc}]/gu;
const IN_COMMENT = /(?<=\*)\//g;
const PUNCTUATION = /(?![\t\n\r])["'`\\()[\]{};:*\p{Cc}]/gu;
const PUNCTUATION_AND_SPACE = /["'`\\()[\]{};:* \p{Cc}]/gu;

/** What would count if the inside of a string were read as code. Escapes are matched so as to be stepped over. */
const ACTIVE_IN_STRING = /\\.|["'()[\]{};*]/g;
const ACTIVE_OR_COLON = /\\.|["'()[\]{};*:]/g;
const ACTIVE_IN_URL = /\\.|[[\]{}*]/g;
const STRING_START = /[ \t\n\r]*["']/y;
const NEVER_CODE = /(?![\t\n\r])\p{Cc}|\\[<>&*]/u;
/** PostCSS can mistake a parenthesis without a function's name for that of an earlier `url`. */
const MAY_CONFUSE = /(?<![\w-])\(|@/y;
/** HTML escaping turns these into references, and the `;` of one would make `name: value` after it a declaration. */
const BECOMES_REFERENCE = '<>="\'`&';

function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : NO_MATCH;
}

/** A browser reads `\r\n` as one character, so it takes all of it into an escape. */
function cssEscapeEnd(text: string, start: number): number {
  const end = escapeEnd(text, start);
  return end !== NO_MATCH && text.startsWith('\r\n', end - 1) ? end + 1 : end;
}

function stringEnd(text: string, start: number): number {
  for (let end = start + 1; end < text.length && end !== NO_MATCH; ) {
    const character = text[end];
    if (character === text[start]) return end + 1;
    if (character === '\n' || character === '\r') break;
    end = character === '\\' ? cssEscapeEnd(text, end) : end + 1;
  }
  return NO_MATCH;
}

/** The end of an unquoted URL with its `)`, given the offset of its `(`. */
function urlEnd(text: string, start: number): number {
  let end = runEnd(text, start + 1, isWhitespace);
  while (end !== NO_MATCH && /[^\0- "'()]/.test(text.charAt(end))) {
    end = text[end] === '\\' ? cssEscapeEnd(text, end) : end + 1;
  }
  if (end === NO_MATCH) return NO_MATCH;
  end = runEnd(text, end, isWhitespace);
  return text[end] === ')' ? end + 1 : NO_MATCH;
}

/** Escapes characters between a string's quotes or a URL's parentheses, which leaves its meaning as it is. */
function disarm(token: string, active: RegExp): string {
  const body = token.slice(1, -1).replace(active, (match) => (match.length > 1 ? match : hex(match)));
  return token[0] + body + token.at(-1);
}

/**
 * Reads text as CSS that closes all it opens and ends nothing around it. Gives `undefined` for any other text.
 * `isWary` is for readers that may not see its strings and parentheses as such.
 */
function selfContained(text: string, place: Place, isWary: boolean): string | undefined {
  const { css, isInDeclaration } = place;
  if (NEVER_CODE.test(text) || (css === 'quoteless' && /["'`]/.test(text))) return undefined;
  const closers: string[] = [];
  let forbidsColon = isInDeclaration === true;
  // The branches of `if()` are all that needs a semicolon.
  const allowsIf = css === 'code' && !/url(?!\()/.test(text);
  let isInIf = false;
  let isInEscapedName = false;
  let result = '';
  let copied = 0;
  for (let start = 0, end = 1; start < text.length; start = end++) {
    const character = text.charAt(start);
    if (!isWary && matchEnd(MAY_CONFUSE, text, start) !== NO_MATCH) return selfContained(text, place, true);
    const isOutermost = closers.length === 0;
    let active: RegExp | undefined;
    if (css === 'anywhere' && isOutermost && BECOMES_REFERENCE.includes(character)) {
      forbidsColon ||= !text.startsWith('&:', start);
    }
    switch (character) {
      case '\\':
        end = cssEscapeEnd(text, start);
        if (text.startsWith('/*', start + 1)) return undefined;
        break;
      case '"':
      case "'":
        end = stringEnd(text, start);
        if (isWary) active = isOutermost ? ACTIVE_OR_COLON : ACTIVE_IN_STRING;
        break;
      case '(': {
        // Escapes could spell `url`.
        if (isInEscapedName) return undefined;
        const isUrl = text.slice(Math.max(0, start - 3), start).toLowerCase() === 'url';
        if (isOutermost) isInIf = text.endsWith('if', start);
        if (isUrl && matchEnd(STRING_START, text, end) === NO_MATCH) {
          end = urlEnd(text, start);
          active = ACTIVE_IN_URL;
        } else closers.push(')');
        break;
      }
      case '[':
        closers.push(']');
        break;
      case ')':
      case ']':
        if (closers.pop() !== character) return undefined;
        break;
      case ';':
        if (!(allowsIf && isInIf && closers[0] === ')')) return undefined;
        break;
      case ':':
        if (forbidsColon && closers[0] !== ')' && !text.startsWith('progid:DXImageTransform.', start - 6))
          return undefined;
        break;
      case '*':
        if (text[start - 1] === '/' || text[end] === '/') return undefined;
        break;
      case '{':
      case '}':
        return undefined;
    }
    if (end === NO_MATCH) return undefined;
    if (active) {
      result += text.slice(copied, start) + disarm(text.slice(start, end), active);
      copied = end;
    }
    isInEscapedName = character === '\\' || (isInEscapedName && isName(text.charCodeAt(start)));
  }
  if (closers.length > 0) return undefined;
  // A last escape must not take in what follows it.
  return result + text.slice(copied) + (/\\[\da-f]{1,6}$/i.test(text.slice(-7)) ? ' ' : '');
}

/** Without a view of its neighbors, a text must not start or end with half of a comment's delimiter. */
function escapeForAnyMode(text: string, place: Place): string {
  const code = text.endsWith('\\/') ? undefined : selfContained(text.replace(/\r\n?|\n/g, ' '), place, true);
  return (code ?? text.replace(PUNCTUATION_AND_SPACE, hex)).replace(/^\*|[*/]$/g, hex);
}

function escapeSyntax(text: string, place: Place): string {
  switch (place.css) {
    case '"':
    case "'":
      return text.replace(IN_STRING[place.css], hex);
    case 'url':
      return text.replace(IN_URL, hex);
    case 'comment':
      return text.replace(IN_COMMENT, hex);
    case 'code':
      return selfContained(text, place, false) ?? text.replace(PUNCTUATION, hex);
    case 'literal':
      return text.replace(PUNCTUATION_AND_SPACE, hex);
    default:
      return escapeForAnyMode(text, place);
  }
}

const TAG_START = /<(?![ =])/g;
/** A stylesheet may still be put in a `<style>`. A tag that the text leaves unfinished could become any other. */
const HARMFUL_TAG_START = /<(?=\/?(?:style|script|[a-z]*$)|!)/gi;

/** Nothing in CSS may start a tag, or end a comment or CDATA section around it. */
function escapeTags(text: string, { css, markup, isXml, isStylesheet }: Place): string {
  const safe = text
    .replace(isStylesheet ? HARMFUL_TAG_START : TAG_START, hex)
    .replace(css === 'code' ? /(?<=--!?|\]\])>/g : /(?<![^-!\]])>/g, hex);
  if (isXml && markup === 'raw') return safe.replace(/[<&]/g, hex);
  return css === 'anywhere' || css === 'quoteless' ? safe.replace(/&(?=[#a-z]|$)/gi, hex) : safe;
}

export const escapeCss = (text: string, place: Place): string => escapeTags(escapeSyntax(text, place), place);

export const isOneString = (text: string): boolean => /^["']/.test(text) && stringEnd(text, 0) === text.length;
