// Colors in the dialects whose RGB channels are whole numbers after every step.
import { fail } from '../base/error.ts';
import { clamp, fuzzyEquals, fuzzyRound } from '../base/fuzzy.ts';
import { coordinatesOf, createColor } from '../color/color.ts';
import type { Coordinates } from '../color/cylindrical.ts';
import { RGB } from '../color/spaces.ts';
import { wholeRgb } from '../color/whole.ts';
import type { Traits } from '../dialects.ts';
import { flooredModulo } from './arithmetic.ts';
import { SassColor } from './color.ts';
import type { Value } from './value.ts';
import { describe } from './write/value.ts';

const wholeRgbOf = ({ data }: SassColor, traits: Traits) => coordinatesOf(wholeRgb(data, traits.fuzzyRounding));

/** An RGB color from computed channels, made whole the dialect's way. */
export function wholeColor(channels: readonly number[], alpha: number, traits: Traits): SassColor {
  const makeWhole = traits.channelRounding === 'truncate' ? Math.trunc : fuzzyRound;
  return new SassColor(
    createColor(RGB, channels.map((value) => makeWhole(clamp(value, 0, 255))) as Coordinates, alpha),
  );
}

export function roundedColorsEqual(a: SassColor, b: SassColor, traits: Traits): boolean {
  return fuzzyEquals(a.alpha, b.alpha) && wholeRgbOf(a, traits).join() === wholeRgbOf(b, traits).join();
}

const CHANNEL_OPERATIONS = {
  '+': (a: number, b: number) => a + b,
  '-': (a: number, b: number) => a - b,
  '*': (a: number, b: number) => a * b,
  '/': (a: number, b: number) => a / b,
  '%': flooredModulo,
};

/** `#010203 + #040506` or `#010203 * 2`. Gives nothing for other operands. */
export function combineChannels(
  operator: keyof typeof CHANNEL_OPERATIONS,
  left: Value,
  right: Value,
  traits: Traits,
): Value | undefined {
  if (left.type === 'number' && right.type === 'color' && operator !== '%')
    return combineChannels(operator, right, left, traits);
  if (left.type !== 'color' || (right.type !== 'color' && right.type !== 'number')) return undefined;
  if (right.type === 'color' && !fuzzyEquals(left.alpha, right.alpha)) {
    fail(`${describe(left)} and ${describe(right)} need the same alpha for ${operator}.`);
  }
  const operands =
    right.type === 'color' ? wholeRgbOf(right, traits) : Array<number>(3).fill(right.assertNoUnits().value);
  const channels = wholeRgbOf(left, traits).map((value, index) =>
    CHANNEL_OPERATIONS[operator](value, operands[index] ?? 0),
  );
  if (channels.some(Number.isNaN)) fail(`A channel of ${describe(left)} is divided by zero.`);
  return wholeColor(channels, left.alpha, traits);
}
