// Keeps text in its place in JSON, also where that JSON is the content of a `<script>`.
import type { JsonMode } from './place.ts';

/** What could end a `<script>`, start a character reference or another engine's tag, or end a line of JavaScript. */
const ACTIVE = /[<>&\u2028\u2029]|\{(?=[{%#]|$)/g;

const unicodeEscape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Escapes the text of a string, or makes a whole JSON value safe. The meaning stays the same. */
export function escapeJson(text: string, mode: JsonMode): string {
  return (mode === 'string' ? JSON.stringify(text).slice(1, -1) : text).replace(ACTIVE, unicodeEscape);
}

/** For each gap between the texts, whether it is inside a string. */
export function jsonModes(texts: readonly string[]): JsonMode[] {
  let isInString = false;
  return texts.slice(0, -1).map((text) => {
    for (const [mark] of text.matchAll(/\\.|"/g)) if (mark === '"') isInString = !isInString;
    return isInString ? 'string' : 'value';
  });
}
