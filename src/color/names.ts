import colorNames from 'color-name';
import type { Color } from './color.ts';
import { RGB } from './spaces.ts';

const pack = (red: number, green: number, blue: number) => (red << 16) | (green << 8) | blue;

const COLORS = new Map<string, Color>([['transparent', { space: RGB, channels: [0, 0, 0], alpha: 0 }]]);
const NAMES = new Map<number, string>();
/** By the last 12 bits of a color, whether it may have a name. Most have none, and this says so sooner than the map. */
const MAY_BE_NAMED = new Uint8Array(0x1000);

for (const [name, [red, green, blue]] of Object.entries(colorNames)) {
  COLORS.set(name, { space: RGB, channels: [red, green, blue], alpha: 1 });
  MAY_BE_NAMED[pack(red, green, blue) & 0xfff] = 1;
  // Of two names for one color, the first in the alphabet wins: aqua, fuchsia, gray.
  if (!NAMES.has(pack(red, green, blue))) NAMES.set(pack(red, green, blue), name);
}

export const colorNamed = (name: string): Color | undefined => COLORS.get(name) ?? COLORS.get(name.toLowerCase());

/** The name of an opaque color, given as whole numbers from 0 to 255. */
export function nameOf(red: number, green: number, blue: number): string | undefined {
  const packed = pack(red, green, blue);
  return MAY_BE_NAMED[packed & 0xfff] ? NAMES.get(packed) : undefined;
}
