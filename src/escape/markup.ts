// Keeps text in its place in HTML and XML, with character references.
import { abridge, fail } from '../base/error.ts';
import type { Place } from './place.ts';

const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const reference = (character: string): string => NAMED[character] ?? `&#${character.charCodeAt(0)};`;

/** Escapes the five characters that can be special in HTML. */
export const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, reference);

/** Text has its quotes escaped too, in case something that runs later makes it part of a tag. */
const SPECIAL = {
  text: /[&<>"']/g,
  '"': /[&<>"]/g,
  "'": /[&<>']/g,
  unquoted: /[&<>"'`= \t\n\f\r]/g,
};

/** A brace that could start a tag of another template engine. */
const ENGINE_START = /\{(?=[{%#]|$)/g;
/** What could end a tag of another engine, a string in it, or an attribute whose quotes that engine chooses. */
const ENGINE_PUNCTUATION = /["'`\\{}]/g;
/** XML allows these nowhere, not even as references. */
const NOT_XML = /(?![\t\n\r\x7f-\x9f])\p{Cc}|[\ufffe\uffff]/gu;

const refuse = (text: string): never =>
  fail(`The text "${abridge(text)}" is not safe inside this tag; put the "#{…}" in a quoted attribute.`);

/** Makes text safe at a place in HTML or XML. What a `<style>` or `<script>` holds has its own language's escapes. */
export function escapeMarkup(text: string, { markup, isXml, forbidsReferences, hasEngine }: Place): string {
  if (markup === undefined || markup === 'raw') return text;
  if (markup === 'name') return /^[\w:.-]*$/.test(text) ? text : refuse(text);
  const escaped = text
    .replace(SPECIAL[markup], reference)
    .replace(hasEngine && !forbidsReferences ? ENGINE_PUNCTUATION : ENGINE_START, reference);
  if (forbidsReferences && escaped !== text) refuse(text);
  return escaped.replace(isXml ? NOT_XML : /\0/g, '\ufffd');
}
