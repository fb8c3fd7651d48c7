// The lines before the HTML of a page or a mail: front matter, or headers such as `Subject:`. They are not HTML.
import { escapeJson, jsonModes } from './json.ts';
import { type HeaderMode, HOLE, joinAtHoles } from './place.ts';

const FRONT_MATTER_END = /\n---/;
const MAIL_START = /^(?:subject|from|to|cc|bcc|reply-to|date|mime-version|content-type):/i;
/** A line that is neither another header nor the indented rest of one. */
const MAIL_HEADER_END = /\n(?![\w-]+:|[ \t]+[^\s<])/;
/** In YAML, only a quote at the start of a value opens a string. */
const SINGLE_QUOTED = /^[^:]*:\s+'/;

function headerOf(text: string): string {
  const end = text.startsWith('---') ? FRONT_MATTER_END : MAIL_START.test(text) ? MAIL_HEADER_END : undefined;
  return text.slice(0, end?.exec(text)?.index ?? 0);
}

/** The mode of each hole in the header. The holes after the header have no entry. */
export function headerModes(texts: readonly string[]): HeaderMode[] {
  const header = headerOf(joinAtHoles(texts).trimStart());
  return header.split('\n').flatMap((line) => {
    const isSingleQuoted = header.startsWith('---') && SINGLE_QUOTED.test(line);
    return jsonModes(line.split(HOLE)).map((mode) => (isSingleQuoted ? "'" : mode === 'string' ? '"' : 'bare'));
  });
}

/** Keeps text on its line and inside its quotes. A space breaks up what would start a tag, as in `< b>`. */
export function escapeHeader(text: string, mode: HeaderMode): string {
  const line = text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
  if (mode === '"') return escapeJson(line, 'string');
  const inert = line.replace(/<(?=[a-z/!?%])|\{(?=[{%#])/gi, '$& ');
  return mode === "'" ? inert.replaceAll("'", "''") : inert;
}
