import { isWhitespace } from '../../escapes.ts';

/** One list of parts from several, with neighboring text joined. */
export function joined<Part>(...lists: (string | readonly (string | Part)[])[]): (string | Part)[] {
  const parts: (string | Part)[] = [];
  for (const list of lists) addTo(parts, list);
  return parts;
}

export function addTo<Part>(parts: (string | Part)[], more: string | readonly (string | Part)[]): void {
  for (const part of typeof more === 'string' ? [more] : more) {
    const last = parts.at(-1);
    if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
    else if (part !== '') parts.push(part);
  }
}

/** The end of a text without its trailing whitespace. A space that a backslash escapes stays. */
export function trimmedEnd(text: string, end = text.length): number {
  let trimmed = end;
  while (isWhitespace(text.charCodeAt(trimmed - 1)) && text[trimmed - 2] !== '\\') trimmed--;
  return trimmed;
}

/** Takes the whitespace off the end of parts. */
export function trimEnd<Part>(parts: (string | Part)[]): (string | Part)[] {
  const last = parts.at(-1);
  if (typeof last !== 'string') return parts;
  parts.pop();
  addTo(parts, last.slice(0, trimmedEnd(last)));
  return parts;
}
