import { isWhitespace } from '../../escapes.ts';
import { append } from '../../expression/text-parser.ts';

/** An array that has grown has room for 17 items or more. A tree that is kept takes a copy without it. */
export const fitted = <Item>(items: Item[]): Item[] => items.slice();

/** One list of parts from several, with neighboring text joined. */
export function joined<Part>(...lists: (string | readonly (string | Part)[])[]): (string | Part)[] {
  const parts: (string | Part)[] = [];
  for (const list of lists) append(parts, typeof list === 'string' ? [list] : list);
  return parts;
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
  const rest = last.slice(0, trimmedEnd(last));
  if (rest) parts[parts.length - 1] = rest;
  else parts.pop();
  return parts;
}
