// The formulas of the functions that change the channels of one color. An unknown color counts as an RGB color.
import { inversionOf } from '../../color/invert.ts';
import { ALPHA, type Channel, HSL, RGB, type Space } from '../../color/spaces.ts';
import type { Traits } from '../../dialects.ts';
import { legacySpaceFor } from '../../values/color.ts';
import { unquoted } from '../../values/string.ts';
import { expected, type Value } from '../../values/value.ts';
import { toCss } from '../../values/write/value.ts';
import { type Overload, overload } from '../builtin.ts';
import { amountOf, checkChannels, factorOf, replacementOf, takeKeywordsOnly } from '../color/adjust.ts';
import { checkHasHue, invertOptions } from '../color/opposites.ts';
import { alphaValue, degrees, space, spaceOf, weightOf } from '../color/parameters.ts';
import { anything, argumentList, between, kind } from '../parameters.ts';
import { isCssNumber, isSubstitution } from '../plain-css.ts';
import type { Formula, Formulas } from './formula.ts';
import {
  isFormula,
  type RelativeColor,
  relativeColorOf,
  toValue,
  unchanged,
  withChannels,
  writeRelative,
} from './relative-color.ts';
import { clamped, digits, linear, type Term, termOf, writeSum } from './term.ts';
import { isUnknownColor } from './unknown.ts';

export const unknownColor = kind((value, name) => relativeColorOf(value) ?? expected('a color', value, name))('color');

export const ofColor = (overload: Overload): Formula => ({ applies: ([color]) => isUnknownColor(color), overload });

/** For a function that CSS has too. `grayscale(var(--amount))` and `rgba(var(--rgb), 0.5)` are CSS already. */
const isSurelyColor = (value: Value | undefined) =>
  isFormula(value) || (isUnknownColor(value) && !isSubstitution(value));

function withChannel(
  color: RelativeColor,
  space: Space,
  name: string,
  change: (value: Term, channel: Channel) => Term,
) {
  return toValue(
    withChannels(color, space, (channel, value) => (channel.name === name ? change(value, channel) : undefined)),
  );
}

/** Adds an amount, and stops at the bound that it moves toward. */
function shifted(value: Term, amount: number, { min, max }: Channel): Term {
  return clamped(linear(value, 1, amount), amount < 0 ? min : -Infinity, amount > 0 ? max : Infinity);
}

/** `lighten()` and its kin clamp at both ends, but a color within gamut can pass only one of them. */
const shifting = (name: string, sign: number, limit = 100) =>
  ofColor(
    overload([unknownColor, between('amount', 0, limit)], (color, amount) =>
      withChannel(color, HSL, name, (value, channel) => {
        const sum = shifted(value, sign * amount, channel);
        return color.isInGamut || channel === ALPHA ? sum : clamped(sum, 0, limit);
      }),
    ),
  );

const turned = (color: RelativeColor, space: Space, degrees: number) =>
  withChannel(color, space, 'hue', (hue) => linear(hue, 1, degrees));

/** `isInRange` tells whether the channel is sure to lie within its bounds. One beyond them is not pulled back. */
type Update = (
  value: Term,
  argument: Value,
  channel: Channel,
  isInRange: boolean,
  space: Space,
  traits: Traits,
) => Term;

const adjust: Update = (value, argument, channel, isInRange, space, traits) => {
  const amount = amountOf(argument, channel, space, traits);
  const sum = linear(value, 1, amount);
  if (channel.clamps === 'none' || (channel.clamps === 'min' && amount > 0)) return sum;
  if (isInRange || space !== RGB) return shifted(value, amount, channel);
  return termOf(`clamp(min(${value.base}, 0), ${writeSum(sum)}, max(${value.base}, 255))`);
};

const scale: Update = (value, argument, channel, isInRange) => {
  const factor = factorOf(argument, channel);
  const share = Math.abs(factor);
  const scaled = linear(value, 1 - share, share * (factor > 0 ? channel.max : channel.min));
  return isInRange ? scaled : termOf(`${factor > 0 ? 'max' : 'min'}(${value.base}, ${writeSum(scaled)})`);
};

const change: Update = (value, argument, channel, _, space, traits) =>
  linear(value, 0, replacementOf(argument, channel, space, traits) ?? 0);

const updating = (update: Update) =>
  ofColor(
    overload([unknownColor, argumentList('kwargs')], (color, args, { traits }) => {
      takeKeywordsOnly(args);
      const named = args.keyword('space');
      const space = named ? spaceOf(named, 'space') : (legacySpaceFor(args.keywordNames) ?? RGB);
      checkChannels(args.keywordNames, space);
      return toValue(
        withChannels(color, space, (channel, value) => {
          const argument = args.keyword(channel.name);
          // Even within sRGB, z passes its bound of 1: white has 1.089.
          const isInRange = channel === ALPHA || (color.isInGamut && channel.name !== 'z');
          return argument && update(value, argument, channel, isInRange, space, traits);
        }),
      );
    }),
  );

/** Each channel goes the weight's part of the way to its opposite. */
const invert = overload([unknownColor, ...invertOptions], (color, share, named, { traits }) => {
  const weight = weightOf(share, named !== undefined, traits);
  const space = named ?? RGB;
  const inverted = withChannels(color, space, (channel, value, index) => {
    const inversion = channel === ALPHA || weight === 0 ? 'stay' : inversionOf(channel, space);
    if (inversion === 'stay') return undefined;
    if (inversion === 'mirror') return linear(value, 1 - 2 * weight, weight * (channel.min + channel.max));
    if (inversion === 'turn' && weight === 1) return linear(value, 1, 180);
    const opposite = inversion === 'turn' ? 'mod(h + 180, 360)' : unchanged(space.channels[3 - index] ?? ALPHA).base;
    return termOf(weight === 1 ? opposite : `(${value.base} + (${opposite} - ${value.base}) * ${digits(weight)})`);
  });
  return toValue(inverted);
});

const grayscale = overload([unknownColor], (color) =>
  withChannel(color, HSL, 'saturation', (value) => linear(value, 0, 0)),
);

const withAlpha: Formula = {
  applies: ([color]) => isSurelyColor(color),
  overload: overload([unknownColor, anything('alpha')], (color, alpha, { format }) =>
    isCssNumber(alpha)
      ? unquoted(`rgb(from ${writeRelative(color)} r g b / ${toCss(alpha, format)})`)
      : withChannel(color, RGB, 'alpha', (value) => linear(value, 0, alphaValue(alpha, 'alpha'))),
  ),
};

export const colorFormulas = (): Formulas => ({
  lighten: shifting('lightness', 1),
  darken: shifting('lightness', -1),
  saturate: shifting('saturation', 1),
  desaturate: shifting('saturation', -1),
  opacify: shifting('alpha', 1, 1),
  transparentize: shifting('alpha', -1, 1),
  'adjust-hue': ofColor(overload([unknownColor, degrees('degrees')], (color, degrees) => turned(color, HSL, degrees))),
  'color.complement': ofColor(
    overload([unknownColor, space('space').orNull()], (color, space = HSL) => {
      checkHasHue(space);
      return turned(color, space, 180);
    }),
  ),
  'color.adjust': updating(adjust),
  'color.scale': updating(scale),
  'color.change': updating(change),
  'color.invert': ofColor(invert),
  'color.grayscale': ofColor(grayscale),
  // The filter takes one argument, so with more the first must be a color.
  invert: {
    applies: ([color, ...rest]) => isSurelyColor(color) || (isUnknownColor(color) && rest.some(Boolean)),
    overload: invert,
  },
  grayscale: { applies: ([color]) => isSurelyColor(color), overload: grayscale },
  rgb: withAlpha,
  rgba: withAlpha,
});
