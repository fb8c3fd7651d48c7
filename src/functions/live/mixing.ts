// The formulas of the functions that take several colors.
import { COST } from '../../base/costs.ts';
import { type Color, rgbOf } from '../../color/color.ts';
import { displayed, luminance } from '../../color/contrast.ts';
import { isInGamut } from '../../color/gamut.ts';
import { ALPHA, RGB } from '../../color/spaces.ts';
import { SassColor } from '../../values/color.ts';
import type { Value } from '../../values/value.ts';
import { createFormat } from '../../values/write/format.ts';
import { toCss } from '../../values/write/value.ts';
import { overload } from '../builtin.ts';
import { type Method, mixParameters } from '../color/mixing.ts';
import { requireLegacy, weightOf } from '../color/parameters.ts';
import type { Context } from '../context.ts';
import { candidates } from '../extra.ts';
import { kind } from '../parameters.ts';
import { ofColor, unknownColor } from './colors.ts';
import type { Formulas } from './formula.ts';
import {
  colorAt,
  originIn,
  type RelativeColor,
  relativeColorOf,
  toValue,
  unchanged,
  withChannels,
  writeRelative,
} from './relative-color.ts';
import { digits, linear, type Term, termOf, writeSum } from './term.ts';
import { isUnknownColor } from './unknown.ts';

type AnyColor = RelativeColor | SassColor;

const anyColor = kind((value, name): AnyColor => relativeColorOf(value) ?? value.assertColor(name));

function factor(term: Term): string {
  const sum = writeSum(term);
  return sum.includes(' ') ? `(${sum})` : sum;
}

/**
 * Sass's classic mix, in which the more opaque color counts for more. With `d` for the unknown alpha minus the known
 * one, the unknown color's part of each channel is `weight * (1 + d) / (1 + (2 * weight - 1) * d)`.
 */
function mixWithKnown(color: RelativeColor, known: Color, weight: number): Value {
  const knownAlpha = known.alpha ?? 0;
  const d = linear(unchanged(ALPHA), 1, -knownAlpha);
  const share = factor(linear(d, 1, 1)) + (weight === 0.5 ? '' : ` / ${factor(linear(d, 2 * weight - 1, 1))}`);
  const mixed = withChannels(color, RGB, (channel, value, index) => {
    if (channel === ALPHA) return linear(value, weight, knownAlpha * (1 - weight));
    const start = rgbOf(known)[index] ?? 0;
    return linear(termOf(`${factor(linear(value, 1, -start))} * ${share}`), weight, start);
  });
  return toValue({ ...mixed, isInGamut: color.isInGamut && isInGamut(known) });
}

function colorMix(colors: AnyColor[], weight: number, { space, hues }: Method, { traits }: Context): Value {
  const [first, second] = colors.map((color) =>
    color instanceof SassColor ? toCss(color, createFormat(traits, 'exact', 10)) : originIn(space, color),
  );
  const how = (space === RGB ? 'srgb' : space.name) + (hues ? ` ${hues} hue` : '');
  const staysInGamut = space.isLegacy && colors.every((color) => color instanceof SassColor || color.isInGamut);
  return toValue(colorAt(`color-mix(in ${how}, ${first} ${digits(weight * 100)}%, ${second})`, staysInGamut));
}

const mix = overload(mixParameters(anyColor), (first, second, share, method, context) => {
  const weight = weightOf(share, method !== undefined, context.traits);
  if (weight === 0 || weight === 1) {
    const only = weight === 1 ? first : second;
    return only instanceof SassColor ? only : toValue(only);
  }
  if (!method && first instanceof SassColor && !(second instanceof SassColor))
    return mixWithKnown(second, requireLegacy(first, 'color1', 'method'), 1 - weight);
  if (!method && second instanceof SassColor && !(first instanceof SassColor))
    return mixWithKnown(first, requireLegacy(second, 'color2', 'method'), weight);
  return colorMix([first, second], weight, method ?? { space: RGB, hues: undefined }, context);
});

/**
 * The best candidate is always the darkest or the lightest, and they tie at one luminance of the background. An inner
 * color has full red below that luminance and none above it, and the outer color uses that red as a switch.
 */
const contrastText = overload([unknownColor, candidates], (background, colors, context) => {
  context.spend(COST.gamutMapping * colors.length);
  const measured = colors.map(({ data }) => ({ data, level: luminance(data) + 0.05 }));
  const dark = measured.reduce((best, next) => (next.level < best.level ? next : best));
  const light = measured.reduce((best, next) => (next.level > best.level ? next : best));
  const tie = digits(Math.sqrt(dark.level * light.level) - 0.05);
  const [r, g, b] = [...'rgb'].map((name) => (background.isInGamut ? name : `clamp(0, ${name}, 1)`));
  const isDark = `clamp(0, (${tie} - ${r} * 0.2126 - ${g} * 0.7152 - ${b} * 0.0722) * infinity, 1)`;
  const toggle = colorAt(`color(from ${writeRelative(background)} srgb-linear ${isDark} 0 0 / 1)`);
  const [off, on] = [dark, light].map(({ data }) => [...rgbOf(displayed(data)), data.alpha ?? 0]);
  const chosen = withChannels(toggle, RGB, (_channel, _value, index) => {
    const [start = 0, end = 0] = [off?.[index], on?.[index]];
    return linear(termOf('r'), (end - start) / 255, start);
  });
  return toValue(chosen);
});

export const mixingFormulas = (): Formulas => ({
  'color.mix': { applies: ([first, second]) => isUnknownColor(first) || isUnknownColor(second), overload: mix },
  'extra.contrast-text': ofColor(contrastText),
});
