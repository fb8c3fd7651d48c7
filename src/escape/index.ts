// Makes the text of a value safe for the place where it is written.
import { invalid } from '../evaluator/options.ts';
import { freeze } from '../values/freeze.ts';
import type { Value } from '../values/value.ts';
import { escapeCss, isOneString } from './css.ts';
import { escapeHeader } from './header.ts';
import { formsDelimiter, REACH } from './joints.ts';
import { escapeJson } from './json.ts';
import { escapeHtml, escapeMarkup } from './markup.ts';
import type { Place } from './place.ts';

/** How a value's text is made safe. A function gets the text and the value, and gives what to write. */
export type Escape = 'css' | 'html' | 'json' | 'none' | ((text: string, value: Value) => string);

/** A place, with the end of the output before it and the start of the template's text after it. */
export interface Surroundings {
  readonly place: Place;
  readonly before: string;
  readonly after: string;
}

/** Numbers, hex colors and names, which are special nowhere but among a tag's names. */
const PLAIN = /^[\w#%.-]+$/;

function escapeAlone(text: string, { place, before, after }: Surroundings): string {
  if (PLAIN.test(text) && place.markup !== 'name') return text;
  // In `<a b= c="d">`, the second attribute would become the value of the first.
  if (text === '' && place.markup === 'unquoted' && /=\s*$/.test(before) && /^\s/.test(after)) return '""';
  if (place.header) return escapeHeader(text, place.header);
  if (place.json) return escapeMarkup(escapeJson(text, place.json), place);
  const isQuotedUrl = place.css === 'url' && isOneString(text) && /url\(\s*$/i.test(before) && /^\s*\)/.test(after);
  const css = place.css ? escapeCss(text, isQuotedUrl ? { ...place, css: 'code' } : place) : text;
  return escapeMarkup(css, place);
}

function escapeInPlace(text: string, surroundings: Surroundings): string {
  const { place, before, after } = surroundings;
  let safe = escapeAlone(text, surroundings);
  // A space would end an unquoted attribute, which is harmless only at the end of the tag.
  const space = place.markup === 'unquoted' ? '&#32;' : ' ';
  if (formsDelimiter(before, safe.slice(0, REACH) + after, place)) safe = space + safe;
  if (!formsDelimiter(before + safe.slice(-REACH), after, place)) return safe;
  return safe + (after.startsWith('>') ? ' ' : space);
}

/** What to write for a value's text. */
export function escapeText(text: string, value: Value, method: Escape, surroundings: Surroundings): string {
  if (method === 'css') return escapeInPlace(text, surroundings);
  if (method === 'html') return escapeHtml(text);
  if (method === 'json') return escapeJson(text, surroundings.place.json ?? 'string');
  if (method === 'none') return text;
  const escaped = method(text, freeze(value));
  return typeof escaped === 'string' ? escaped : invalid('The result of escape()', 'a string', escaped);
}
