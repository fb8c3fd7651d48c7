import { invalid } from '../evaluator/options.ts';
import type { Escape } from '../template/options.ts';
import type { Value } from '../values/value.ts';
import { escapeCss, isOneString } from './css.ts';
import { formsDelimiter, REACH } from './joints.ts';
import { escapeHtml, escapeMarkup } from './markup.ts';
import type { Place } from './places.ts';

/** A place, with the end of the output before it and the template's text after it. */
export interface Surroundings {
  readonly place: Place;
  readonly before: string;
  readonly after: string;
}

/** Numbers, hex colors and names, which mean nothing special anywhere but among a tag's names. */
const PLAIN = /^[\w#%.-]+$/;

function escapeAlone(text: string, { place, before, after }: Surroundings): string {
  if (PLAIN.test(text) && place.markup !== 'name') return text;
  // An attribute without a value would take the next attribute for one.
  if (text === '' && place.markup === 'unquoted' && /=\s*$/.test(before) && /^\s/.test(after)) return '""';
  const isQuotedUrl = place.css === 'url' && isOneString(text) && /url\(\s*$/i.test(before) && /^\s*\)/.test(after);
  const css = place.css ? escapeCss(text, isQuotedUrl ? { ...place, css: 'code' } : place) : text;
  return escapeMarkup(css, place);
}

function escapeInPlace(text: string, surroundings: Surroundings): string {
  const { place, before, after } = surroundings;
  let safe = escapeAlone(text, surroundings);
  if (formsDelimiter(before, safe.slice(0, REACH) + after, place)) safe = ` ${safe}`;
  return formsDelimiter(before + safe.slice(-REACH), after, place) ? `${safe} ` : safe;
}

/** What to write for a value's text. */
export function escapeText(text: string, value: Value, method: Escape, surroundings: Surroundings): string {
  if (method === 'css') return escapeInPlace(text, surroundings);
  if (method === 'html') return escapeHtml(text);
  if (method === 'none') return text;
  const escaped = method(text, value);
  return typeof escaped === 'string' ? escaped : invalid('The result of escape()', 'a string', escaped);
}
