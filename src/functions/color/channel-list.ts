// The one-argument form of the color functions: `rgb(1 2 3 / 0.5)`, `color(srgb 1 0 0)`, `lab(from red l a b)`.

import { numberPattern } from '../../../grammar/number-pattern.ts';
import { fail } from '../../base/error.ts';
import { createClamped, mapChannels } from '../../color/color.ts';
import { HSL, RGB, type Space } from '../../color/spaces.ts';
import { listOf } from '../../values/collections.ts';
import { RGB_FUNCTION, SassColor } from '../../values/color.ts';
import { SassNumber } from '../../values/number.ts';
import { unquoted } from '../../values/string.ts';
import { expected, type Value } from '../../values/value.ts';
import type { Context } from '../context.ts';
import { cssCall, isCssNumber, isSubstitution } from '../plain-css.ts';
import { channelValue, fractionOf, isNone, spaceOf } from './parameters.ts';

/** Makes a color from a number or `none` for each channel, clamped as CSS would. */
export function colorFrom(
  space: Space,
  values: readonly Value[],
  alpha: Value | undefined,
  { traits }: Context,
): SassColor {
  const channels = mapChannels(space, [0, 0, 0], (_, channel, index) => {
    const value = values[index];
    return value?.type === 'number' ? channelValue(value, channel, space, traits) : null;
  });
  return new SassColor(createClamped(space, channels, alphaFrom(alpha)), space === RGB ? RGB_FUNCTION : undefined);
}

function alphaFrom(value: Value | undefined): number | null {
  if (!value) return 1;
  const isMissing = value.type === 'string' && !value.hasQuotes && value.text === 'none';
  return isMissing ? null : fractionOf(value.assertNumber('alpha'), 1, 'alpha');
}

/** The items of a list that has no brackets and no commas. */
export function plainItems(value: Value, name: string, allowsSlash = false): readonly Value[] {
  const isPlain = !value.hasBrackets && value.separator !== ',' && (allowsSlash || value.separator !== '/');
  return isPlain ? value.items : expected('a list separated by spaces, without brackets', value, name);
}

const NUMBER = numberPattern('%|(?:-?[a-z_][\\w-]*)?');

function numberOrText(text: string): Value {
  const [, digits, unit] = NUMBER.exec(text) ?? [];
  return digits ? new SassNumber(Number(digits), unit) : unquoted(text);
}

/** Splits the alpha off. Where `/` divides, it has already merged with the last channel into a number or a string. */
function splitAlpha(
  input: Value,
  name: string,
  { traits }: Context,
): [channels: Value, alpha?: Value | undefined] | undefined {
  const items = plainItems(input, name, true);
  if (input.separator === '/') {
    return items.length === 2 ? [items[0] as Value, items[1]] : expected('one slash, before the alpha', input, name);
  }
  const last = items.at(-1);
  let halves: Value[] = [];
  if (last?.type === 'number' && last.slash) halves = [last.slash.left, last.slash.right];
  else if (last?.type === 'string' && !last.hasQuotes && traits.slashDivides)
    halves = last.text.split('/', 3).map(numberOrText);
  if (halves.length > 2) return undefined;
  return halves.length === 2 ? [listOf(items.with(-1, halves[0] as Value), ' '), halves[1]] : [input];
}

/** A color, or the call itself where only the browser can know the channels. `color()` has no `fixedSpace`. */
export function parseChannels(callee: string, input: Value, fixedSpace: Space | undefined, context: Context): Value {
  const name = fixedSpace ? 'channels' : 'description';
  const passThrough = () => cssCall(callee, [input], context);
  const parts = isSubstitution(input) ? undefined : splitAlpha(input, name, context);
  if (!parts) return passThrough();
  const [list, alpha] = parts;
  const items = plainItems(list, name);
  const first = items[0] ?? expected('three channels', list, name);
  if (first.type === 'string' && !first.hasQuotes && /^from$/i.test(first.text)) return passThrough();

  const space = fixedSpace ?? (isSubstitution(first) ? undefined : spaceOf(first, name));
  if (!fixedSpace && space?.isPredefined === false)
    fail(`Use ${space.name}() rather than color() for that space.`, name);
  const channels = fixedSpace ? items : items.slice(1);
  const stray = channels.find((channel) => channel.type !== 'number' && !isNone(channel) && !isCssNumber(channel));
  if (stray) expected('a number or none for each channel', stray, name);

  const hasCssAlpha = alpha !== undefined && isCssNumber(alpha);
  if (!space || hasCssAlpha || channels.some(isCssNumber)) {
    if (!hasCssAlpha) alphaFrom(alpha);
    const takesCommas = channels.length === 3 && (space === RGB || space === HSL);
    return takesCommas ? cssCall(callee, alpha ? [...channels, alpha] : channels, context) : passThrough();
  }
  return channels.length === 3 ? colorFrom(space, channels, alpha, context) : expected('three channels', list, name);
}
