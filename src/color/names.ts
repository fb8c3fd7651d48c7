import keywords from 'colorjs.io/src/keywords.js';
import type { Color } from './color.ts';
import type { Coordinates } from './cylindrical.ts';
import { RGB } from './spaces.ts';

const pack = (red: number, green: number, blue: number) => (red << 16) | (green << 8) | blue;

const COLORS = new Map<string, Color>([['transparent', { space: RGB, channels: [0, 0, 0], alpha: 0 }]]);
const NAMES = new Map<number, string>();

for (const [name, fractions] of Object.entries(keywords)) {
  const channels = fractions.map((fraction) => Math.round(fraction * 255)) as Coordinates;
  COLORS.set(name, { space: RGB, channels, alpha: 1 });
  // Of two names for one color, the first in the alphabet wins: aqua, fuchsia, gray.
  if (!NAMES.has(pack(...channels))) NAMES.set(pack(...channels), name);
}

export const colorNamed = (name: string): Color | undefined => COLORS.get(name.toLowerCase());

/** The name of an opaque color, given as whole numbers from 0 to 255. */
export const nameOf = (red: number, green: number, blue: number): string | undefined =>
  NAMES.get(pack(red, green, blue));
