import { readFileSync } from 'node:fs';
import { fail } from '../../grammar/error.ts';

/** By byte-order mark or, without one, by where the zero bytes of ASCII text fall. */
function encodingOf(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  const isUtf32 = bytes.length >= 4 && ((third === 0 && fourth === 0) || (first === 0 && second === 0));
  if (isUtf32) return 'utf-32';
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

/** The text of UTF-8 or UTF-16 bytes, without a byte-order mark. `name` is for the message. */
export function decode(bytes: Uint8Array, name: string): string {
  const encoding = encodingOf(bytes);
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch {
    // The message below covers both malformed bytes and an encoding that TextDecoder lacks.
  }
  const lenient = encoding === 'utf-8' ? new TextDecoder().decode(bytes) : '';
  const line = lenient.split('\n').findIndex((text) => text.includes('\ufffd')) + 1;
  return fail(
    `${name} cannot be decoded: it is not UTF-8 or UTF-16 text${line > 0 ? ` (see line ${line})` : ''}; save it as UTF-8.`,
  );
}

export const readText = (path: string): string => decode(readFileSync(path), path);
