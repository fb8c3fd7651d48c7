// Keeps text in its place in CSS, with hexadecimal escapes.
import { CSS, isQuote, stringTextEnd } from '../../grammar/scanner.ts';
import type { Place } from './place.ts';
import { hexEscape, selfContained } from './self-contained.ts';

const IN_STRING = { '"': /(?!\t)["\\\p{Cc}]/gu, "'": /(?!\t)['\\\p{Cc}]/gu };
/** Brackets and `*` too, since not every parser sees a URL where CSS does. */
const IN_URL = /["'\\()[\]{}*> \p{Cc}]/gu;
const IN_COMMENT = /(?<=\*)\/|\0/g;
const PUNCTUATION = /(?![\t\n\r])["'`\\()[\]{};:*\p{Cc}]/gu;
const PUNCTUATION_AND_SPACE = /["'`\\()[\]{};:* \p{Cc}]/gu;

/** The neighbors are unknown here, so the text must not start or end with half of `/*` or of its closer. */
function escapeForAnyMode(text: string, place: Place): string {
  const code = text.endsWith('\\/') ? undefined : selfContained(text.replace(/\r\n?|\n/g, ' '), place);
  return (code ?? text.replace(PUNCTUATION_AND_SPACE, hexEscape)).replace(/^\*|[*/]$/g, hexEscape);
}

function escapeSyntax(text: string, place: Place): string {
  switch (place.css) {
    case '"':
    case "'":
      return text.replace(IN_STRING[place.css], hexEscape);
    case 'url':
      return text.replace(IN_URL, hexEscape);
    case 'comment':
      return text.replace(IN_COMMENT, hexEscape);
    case 'code':
      return selfContained(text, place) ?? text.replace(PUNCTUATION, hexEscape);
    case 'literal':
      return text.replace(PUNCTUATION_AND_SPACE, hexEscape);
    default:
      return escapeForAnyMode(text, place);
  }
}

/** The start of a tag of HTML, or of another template engine. */
const TAG_START = /<(?![ =])|(?<=\{)[{%#]/g;
/** A stylesheet may still be put in a `<style>`. A tag that the text leaves unfinished could become any other. */
const HARMFUL_TAG_START = /<(?=\/?(?:style|script|[a-z]*$)|!)/gi;
/** A `>` that could end an HTML comment or a CDATA section. In code, `a > b` must stay a combinator. */
const SECTION_END = { code: /(?<=--!?|\]\])>/g, elsewhere: /(?<![^-!\]])>/g };

/** Nothing in CSS may start a tag or a character reference, or end a comment or a CDATA section around it. */
function escapeTags(text: string, { css, markup, isXml, isStylesheet }: Place): string {
  const safe = text
    .replace(isStylesheet ? HARMFUL_TAG_START : TAG_START, hexEscape)
    .replace(SECTION_END[css === 'code' ? 'code' : 'elsewhere'], hexEscape);
  if (isXml && markup === 'raw') return safe.replace(/[<&]/g, hexEscape);
  return css === 'anywhere' || css === 'quoteless' ? safe.replace(/&(?=[#a-z]|$)/gi, hexEscape) : safe;
}

/** Makes text safe at a place in CSS. */
export const escapeCss = (text: string, place: Place): string => escapeTags(escapeSyntax(text, place), place);

/** Whether a text is one quoted string of CSS, and nothing else. */
export function isOneString(text: string): boolean {
  const [quote] = text;
  return isQuote(quote) && stringTextEnd(text, 1, quote, CSS) === text.length - 1 && text.endsWith(quote);
}
