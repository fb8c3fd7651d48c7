import { abridge, fail } from '../base/error.ts';
import type { Place } from './places.ts';

const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const reference = (character: string): string => NAMED[character] ?? `&#${character.charCodeAt(0)};`;

export const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, reference);

const SPECIAL = {
  // Text may be inside a comment or CDATA section, which `>` can help to end.
  text: /<|(?<![^-!\]])>/g,
  '"': /["<>]/g,
  "'": /['<>]/g,
  unquoted: /["'`<>= \t\n\f\r]/g,
};

const refuse = (text: string): never =>
  fail(`The text "${abridge(text)}" is not safe inside this tag; put the "#{…}" in a quoted attribute.`);

/** Makes text safe at a place in HTML or XML. What a `<style>` or `<script>` holds is left to the CSS escapes. */
export function escapeMarkup(text: string, { markup, isXml, forbidsReferences }: Place): string {
  if (markup === undefined || markup === 'raw') return text;
  if (markup === 'name') return /^[\w:.-]*$/.test(text) ? text : refuse(text);
  const escaped = text.replace(isXml ? /&/g : /&(?! )/g, reference).replace(SPECIAL[markup], reference);
  return forbidsReferences && escaped !== text ? refuse(text) : escaped;
}
