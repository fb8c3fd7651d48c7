// CSS color literals: https://drafts.csswg.org/css-color-4/#color-syntax
import { numberPattern } from '../../grammar/number-pattern.ts';
import { type Color, createClamped } from './color.ts';
import { parseHex } from './hex.ts';
import { colorNamed } from './names.ts';
import { ALPHA, type Channel, HSL, RGB, type Space, spaceNamed } from './spaces.ts';

/** Longer text is no color that anyone wrote, and is refused before any pattern runs. */
export const MAX_COLOR_LENGTH = 512;

const FUNCTION = /^(rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\(([^()]*)\)$/;
const COMPONENT = numberPattern('%|deg|grad|rad|turn|');

/** The degrees in each unit of angle. */
export const DEGREES: Record<string, number> = { '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

/** The color that a text is, as a whole and in any letter case. */
export function parseColor(text: string): Color | undefined {
  if (text[0] === '#') return parseHex(text);
  if (text.length > MAX_COLOR_LENGTH) return undefined;
  return text.endsWith(')') ? parseFunction(text.toLowerCase()) : colorNamed(text);
}

const wordsOf = (text: string) => text.trim().split(/\s+/);

function parseFunction(text: string): Color | undefined {
  const [, name, body] = FUNCTION.exec(text) ?? [];
  if (name === undefined || body === undefined) return undefined;
  const space = spaceNamed(name === 'rgba' || name === 'hsla' ? name.slice(0, 3) : name);
  if (body.includes(',')) {
    const words = body.split(',').map((word) => word.trim());
    const isValid = (space === RGB || space === HSL) && !words.includes('none');
    return isValid ? fromWords(space, words.slice(0, 3), words.slice(3)) : undefined;
  }
  const [main = '', ...alpha] = body.split('/').map((part) => part.trim());
  if (space) return fromWords(space, wordsOf(main), alpha);
  const [spaceName = '', ...words] = wordsOf(main);
  const predefined = spaceNamed(spaceName);
  return predefined?.isPredefined ? fromWords(predefined, words, alpha) : undefined;
}

function fromWords(space: Space, words: string[], alphaWords: string[]): Color | undefined {
  if (words.length !== 3 || alphaWords.length > 1) return undefined;
  const [first, second, third] = space.channels.map((channel, index) => parseComponent(words[index] ?? '', channel));
  const alpha = parseComponent(alphaWords[0] ?? '1', ALPHA);
  if (first === undefined || second === undefined || third === undefined || alpha === undefined) return undefined;
  return createClamped(space, [first, second, third], alpha);
}

function parseComponent(word: string, channel: Channel): number | null | undefined {
  if (word === 'none') return null;
  const [, digits, unit = ''] = COMPONENT.exec(word) ?? [];
  const value = Number(digits);
  if (!Number.isFinite(value)) return undefined;
  if (channel.unit === 'deg') return unit === '%' ? undefined : value * (DEGREES[unit] ?? 1);
  return unit === '' ? value : unit === '%' ? (channel.max * value) / 100 : undefined;
}
