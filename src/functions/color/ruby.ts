// The global color functions of the dialects with `channelRounding`, which answer as Ruby Sass does. RGB channels are
// whole numbers after every step. A color stays in whichever of RGB and HSL its last function worked in, so
// `hue(lighten(#d9baf6, 25%))` is still 271deg although the color is white.

import { fail } from '../../base/error.ts';
import { clamp } from '../../base/fuzzy.ts';
import { grayscale, scaleChannel } from '../../color/adjust.ts';
import { type Color, coordinatesOf, mapChannels } from '../../color/color.ts';
import { ALPHA, type Channel, channelIndex, HSL, RGB, type Space } from '../../color/spaces.ts';
import { exactHsl, hslOfWhole, wholeRgb } from '../../color/whole.ts';
import type { Traits } from '../../dialects.ts';
import { legacySpaceFor, SassColor } from '../../values/color.ts';
import { wholeColor } from '../../values/color-arithmetic.ts';
import { SassNumber } from '../../values/number.ts';
import type { Value } from '../../values/value.ts';
import { type Overload, overload } from '../builtin.ts';
import type { Context } from '../context.ts';
import { anything, argumentList, between, kind } from '../parameters.ts';
import { cssCall, isCssNumber, isSubstitution } from '../plain-css.ts';
import { checkChannels, factorOf, takeKeywordsOnly } from './adjust.ts';
import { colorInSpace } from './channel-list.ts';
import { alphaFilter, isFilterAmount, isFilterSetting } from './channels.ts';
import { colorWithAlpha, fromArguments, hslOfTwo, withCommas } from './constructors.ts';
import { mixColors, mixParameters } from './mixing.ts';
import { complement, invert } from './opposites.ts';
import { assertLegacy, color, legacyColor, space } from './parameters.ts';
import { ieHex } from './spaces.ts';

const inSpace = (color: Color, space: Space, { fuzzyRounding }: Traits): Color =>
  (space === RGB ? wholeRgb : hslOfWhole)(color, fuzzyRounding);

/** A legacy color with whole RGB channels. Any other color is newer than Ruby Sass, and stays as it is. */
const rounded = (color: SassColor, traits: Traits) =>
  color.isLegacy ? new SassColor(inSpace(color.data, RGB, traits)) : color;

const roundedColor = kind((value, name, { traits }) => rounded(value.assertColor(name), traits));

/** Makes the channels of an RGB result whole, by rounding or truncating as the dialect does. */
function finished(result: Value, { traits }: Context): Value {
  const isRgb = result.type === 'color' && result.data.space === RGB;
  return isRgb ? wholeColor(coordinatesOf(result.data), result.alpha, traits) : result;
}

/** An argument of `rgb()` or `hsl()`, clamped or refused if it is out of range. A hue's unit is ignored. */
function inRange(value: Value, { name, max, unit }: Channel, traits: Traits): SassNumber {
  const number = value.assertNumber(name);
  if (unit === 'deg') return new SassNumber(number.value);
  const limit = number.hasUnit('%') ? 100 : max;
  return new SassNumber(
    traits.clampsChannels ? clamp(number.value, 0, limit) : number.assertInRange(0, limit, name),
    number,
  );
}

function constructing(callee: string, space: Space, withTwoArguments: Overload): Overload[] {
  return [
    ...withCommas(space, (args, context) => {
      if (args.some(isCssNumber)) return cssCall(callee, args, context);
      const checked = args.map((value, index) => inRange(value, space.channels[index] ?? ALPHA, context.traits));
      return finished(fromArguments(callee, space, checked, context), context);
    }),
    withTwoArguments,
    overload([anything('channels')], (list, context) => finished(colorInSpace(callee, space, list, context), context)),
  ];
}

/** `rgba($color, $alpha)` changes nothing but the alpha, so an HSL color stays exact. */
const withAlpha = (callee: string) =>
  overload([anything('color'), anything('alpha')], (color, alpha, context) => {
    const { traits } = context;
    if (color.type !== 'color') return colorWithAlpha(callee, color, alpha, context);
    // Ruby Sass's `rgb()` knows this form only as CSS.
    if (callee === 'rgb' && isSubstitution(alpha)) return cssCall(callee, [color, alpha], context);
    if (isCssNumber(alpha)) return colorWithAlpha(callee, rounded(color, traits), alpha, context);
    const result = colorWithAlpha(callee, color, inRange(alpha, ALPHA, traits), context);
    return new SassColor({ ...color.data, alpha: result.assertColor().alpha });
  });

const reading = (space: Space, name: string) =>
  overload([legacyColor('color')], ({ data }, { traits }) => {
    const index = channelIndex(space, name);
    return new SassNumber(coordinatesOf(inSpace(data, space, traits))[index] ?? 0, space.channels[index]?.unit);
  });

type HslChannel = 'hue' | 'saturation' | 'lightness';

function shifted({ data, alpha }: SassColor, channel: HslChannel, amount: number, { traits }: Context): SassColor {
  const hsl = coordinatesOf(inSpace(data, HSL, traits));
  const index = channelIndex(HSL, channel);
  const sum = (hsl[index] ?? 0) + amount;
  hsl[index] = channel === 'hue' ? sum : clamp(sum, 0, 100);
  return new SassColor(exactHsl(hsl, alpha));
}

const shifting = (channel: HslChannel, sign: number) =>
  overload([legacyColor('color'), between('amount', 0, 100)], (color, amount, context) =>
    shifted(color, channel, sign * amount, context),
  );

type Update = (old: number, amount: SassNumber, channel: Channel) => number;

const adjust: Update = (old, amount, { name, max }) =>
  name === 'hue' ? old + amount.value : clamp(old + amount.assertInRange(-max, max, name), 0, max);

const scale: Update = (old, amount, channel) => scaleChannel(old, factorOf(amount, channel), channel);

const change: Update = (_, amount, { name, max }) =>
  name === 'hue' ? amount.value : amount.assertInRange(0, max, name);

const updating = (verb: string, update: Update) =>
  overload([legacyColor('color'), argumentList('kwargs')], ({ data }, args, context) => {
    takeKeywordsOnly(args);
    if (args.keyword('space')) fail(`In this dialect, only color.${verb}() takes a space.`, 'space');
    const named = legacySpaceFor(args.keywordNames);
    const source = named ? inSpace(data, named === RGB ? RGB : HSL, context.traits) : data;
    checkChannels(args.keywordNames, source.space);
    const updated = (old: number | null, channel: Channel) => {
      const amount = args.keyword(channel.name)?.assertNumber(channel.name);
      return amount ? update(old ?? 0, amount, channel) : old;
    };
    const channels = mapChannels(source.space, source.channels, updated);
    const result = { space: source.space, channels, alpha: updated(source.alpha, ALPHA) };
    return result.space === HSL
      ? new SassColor(exactHsl(coordinatesOf(result), result.alpha))
      : finished(new SassColor(result), context);
  });

/** By global name, the overloads that take the place of the usual ones. The `color` module is newer, and has none. */
export function rubyColorFunctions(): Record<string, Overload[]> {
  return {
    rgb: constructing('rgb', RGB, withAlpha('rgb')),
    rgba: constructing('rgba', RGB, withAlpha('rgba')),
    hsl: constructing('hsl', HSL, hslOfTwo('hsl')),
    hsla: constructing('hsla', HSL, hslOfTwo('hsla')),
    red: [reading(RGB, 'red')],
    green: [reading(RGB, 'green')],
    blue: [reading(RGB, 'blue')],
    hue: [reading(HSL, 'hue')],
    saturation: [reading(HSL, 'saturation')],
    lightness: [reading(HSL, 'lightness')],
    alpha: [
      overload([anything('color')], (color, context) =>
        isFilterSetting(color) ? alphaFilter(color, context) : new SassNumber(assertLegacy(color, 'color').alpha),
      ),
      overload([argumentList('args')], (args, context) =>
        args.length === 0 ? cssCall('alpha', [], context) : alphaFilter(args, context),
      ),
    ],
    lighten: [shifting('lightness', 1)],
    darken: [shifting('lightness', -1)],
    desaturate: [shifting('saturation', -1)],
    saturate: [
      // Any lone argument is taken for the CSS filter's, even a color.
      overload([anything('amount')], (amount, context) => cssCall('saturate', [amount], context)),
      shifting('saturation', 1),
    ],
    'adjust-hue': [
      overload([legacyColor('color'), anything('degrees')], (color, degrees, context) =>
        shifted(color, 'hue', degrees.assertNumber('degrees').value, context),
      ),
    ],
    complement: [
      overload([color('color'), space('space').orNull()], (color, space, context) =>
        space || !color.isLegacy ? finished(complement(color, space), context) : shifted(color, 'hue', 180, context),
      ),
    ],
    grayscale: [
      overload([anything('color')], (value, context) => {
        if (isFilterAmount(value)) return cssCall('grayscale', [value], context);
        const color = value.assertColor('color');
        return color.isLegacy ? shifted(color, 'saturation', -100, context) : new SassColor(grayscale(color.data));
      }),
    ],
    invert: [
      overload(
        [anything('color'), anything('weight').or(new SassNumber(100, '%')), space('space').orNull()],
        (value, weight, space, context) => {
          // The filter's second argument is dropped: `invert(1, 20%)` is `invert(1)`.
          if (isFilterAmount(value)) return cssCall('invert', [value], context);
          const color = rounded(value.assertColor('color'), context.traits);
          return finished(invert(color, weight.assertNumber('weight'), space, context), context);
        },
      ),
    ],
    mix: [
      overload(mixParameters(roundedColor), (first, second, weight, method, context) =>
        finished(mixColors(first, second, weight, method, context), context),
      ),
    ],
    'ie-hex-str': [overload([roundedColor('color')], ieHex)],
    'adjust-color': [updating('adjust', adjust)],
    'scale-color': [updating('scale', scale)],
    'change-color': [updating('change', change)],
  };
}
