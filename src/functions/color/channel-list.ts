// The color functions in the syntax of CSS Color 4: `rgb(1 2 3 / 0.5)`, `color(srgb 1 0 0)`, `lab(from red l a b)`.
//
// Sass parses what is between the parentheses as one ordinary value, so these functions work in two steps. They
// recover the components that the author wrote. Then they make a color if every component is known, and otherwise
// write the call back for the browser.
// https://github.com/sass/sass/blob/main/spec/functions.md#rgb-and-rgba

import { numberPattern } from '../../../grammar/number-pattern.ts';
import { fail } from '../../base/error.ts';
import { createClamped, mapChannels } from '../../color/color.ts';
import { HSL, RGB, type Space } from '../../color/spaces.ts';
import { RGB_FUNCTION, SassColor } from '../../values/color.ts';
import { SassNumber } from '../../values/number.ts';
import { unquoted } from '../../values/string.ts';
import { expected, type Value } from '../../values/value.ts';
import type { Context } from '../context.ts';
import { cssCall, isCssNumber, isSubstitution } from '../plain-css.ts';
import { channelValue, fractionOf, isNone, spacedItems, spaceOf } from './parameters.ts';

/** What stands before and after the slash. */
export interface Components {
  readonly channels: readonly Value[];
  readonly alpha: Value | undefined;
}

const bareText = (value: Value | undefined) => (value?.type === 'string' && !value.hasQuotes ? value.text : '');

const NUMBER = numberPattern('%|(?:-?[a-z_][\\w-]*)?');

function valueOfText(text: string): Value {
  const [, digits, unit] = NUMBER.exec(text) ?? [];
  return digits ? new SassNumber(Number(digits), unit) : unquoted(text);
}

/** Undoes what `/` did as an operator: `3 / 0.5` became one number, and `none / 0.5` one string. */
function operandsOfSlash(value: Value, { traits }: Context): Value[] {
  if (value.type === 'number' && value.slash) return [value.slash.left, value.slash.right];
  const text = bareText(value);
  return traits.slashDivides && text.includes('/') ? text.split('/', 3).map(valueOfText) : [value];
}

/** The argument in pieces, as if it were cut at each slash. */
function cutAtSlashes(argument: Value, name: string, context: Context): [before: readonly Value[], ...after: Value[]] {
  if (argument.separator === '/' && !argument.hasBrackets) {
    const [channels, alpha, extra] = argument.items;
    if (!channels || !alpha || extra) return expected('one slash, before the alpha', argument, name);
    return [spacedItems(channels, name), alpha];
  }
  const items = spacedItems(argument, name);
  const last = items.slice(-1).flatMap((item) => operandsOfSlash(item, context));
  return [[...items.slice(0, -1), ...last.slice(0, 1)], ...last.slice(1)];
}

/**
 * Gives nothing for the arguments that Sass does not look into: a lone `var(--all)`, a relative color, and text with
 * several slashes, such as `1 2 calc(6px / 1em) / 0.5`.
 */
function componentsOf(argument: Value, name: string, context: Context): Components | undefined {
  if (isSubstitution(argument)) return undefined;
  const [channels, alpha, extra] = cutAtSlashes(argument, name, context);
  if (channels.length === 0) expected('3 channels', argument, name);
  return extra || bareText(channels[0]).toLowerCase() === 'from' ? undefined : { channels, alpha };
}

/** Unlike a channel's, the alpha's `none` must be in lowercase. */
function alphaOf(value: Value | undefined): number | null {
  if (!value) return 1;
  return bareText(value) === 'none' ? null : fractionOf(value.assertNumber('alpha'), 1, 'alpha');
}

/** Checks each component, and tells whether one of them is left to the browser, as `var(--a)` or `calc(…)` is. */
function needsBrowser({ channels, alpha }: Components, name: string): boolean {
  for (const channel of channels) {
    if (channel.type !== 'number' && !isNone(channel) && !isCssNumber(channel))
      expected('a number or none for each channel', channel, name);
  }
  if (alpha && isCssNumber(alpha)) return true;
  alphaOf(alpha);
  return channels.some(isCssNumber);
}

/** Makes a color from a number or `none` for each channel, clamped as CSS would. */
export function colorFrom(space: Space, { channels, alpha }: Components, { traits }: Context): SassColor {
  if (channels.length !== 3) fail(`A color in the ${space.name} space needs 3 channels, but got ${channels.length}.`);
  const values = mapChannels(space, [0, 0, 0], (_, channel, index) => {
    const value = channels[index];
    return value?.type === 'number' ? channelValue(value, channel, space, traits) : null;
  });
  return new SassColor(createClamped(space, values, alphaOf(alpha)), space === RGB ? RGB_FUNCTION : undefined);
}

/** A function that is named after its space: `rgb()`, `hsl()`, `hwb()`, `lab()` and their kin. */
export function colorInSpace(callee: string, space: Space, argument: Value, context: Context): Value {
  const components = componentsOf(argument, 'channels', context);
  if (!components) return cssCall(callee, [argument], context);
  if (!needsBrowser(components, 'channels')) return colorFrom(space, components, context);
  // More browsers read commas, so `rgb(1 2 var(--b) / 0.5)` is written as `rgb(1, 2, var(--b), 0.5)`.
  const { channels, alpha } = components;
  const hasCommaForm = (space === RGB || space === HSL) && channels.length === 3;
  return cssCall(callee, hasCommaForm ? channels.concat(alpha ?? []) : [argument], context);
}

function predefinedSpace(word: Value): Space {
  const space = spaceOf(word, 'description');
  return space.isPredefined ? space : fail(`Use ${space.name}() rather than color() for that space.`, 'description');
}

/** `color()`, whose first component names the space. */
export function describedColor(argument: Value, context: Context): Value {
  const described = componentsOf(argument, 'description', context);
  if (!described) return cssCall('color', [argument], context);
  const [word = argument, ...channels] = described.channels;
  const components = { channels, alpha: described.alpha };
  const space = isSubstitution(word) ? undefined : predefinedSpace(word);
  return needsBrowser(components, 'description') || !space
    ? cssCall('color', [argument], context)
    : colorFrom(space, components, context);
}
