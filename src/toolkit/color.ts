import { fail } from '../base/error.ts';
import { fuzzyEquals } from '../base/fuzzy.ts';
import { grayscale, shiftAlpha, shiftHsl, withAlpha } from '../color/adjust.ts';
import {
  type Color as ColorData,
  colorsEqual,
  convertForOutput,
  hslOf,
  hwbOf,
  withoutMissing,
} from '../color/color.ts';
import { contrast, displayed, luminance, mostContrasting, over } from '../color/contrast.ts';
import { isInGamut } from '../color/gamut.ts';
import { bytesOf, roundedNameOf, writeHex } from '../color/hex.ts';
import { hsvOf } from '../color/hsv.ts';
import { invertInRgb } from '../color/invert.ts';
import { mix } from '../color/mix.ts';
import { RGB } from '../color/spaces.ts';
import { SassColor } from '../values/color.ts';
import { TO_SASS } from '../values/protocol.ts';
import { writeDigits } from '../values/write/number.ts';
import { type ChannelFactors, type ChannelValues, UPDATES, updateChannels } from './channels.ts';
import { type Amount, type ChannelObject, finite, percentOf, readColor, refuseColor, shown } from './input.ts';

/** Whatever can be read as a color: CSS text, a toolkit color, a Sass color or an object of channels. */
export type ColorInput = string | Color | SassColor | ChannelObject;

/** Options of `lighten()` and its kin. */
export interface AmountOptions {
  /** Moves by that part of the way to the channel's bound, rather than by a fixed amount. */
  readonly scale?: boolean;
}

/** Options of the methods that write a color as text. */
export interface WriteOptions {
  /** Whether to write the alpha. By default it is written when it is below 1. */
  readonly alpha?: boolean;
  /** The most decimals to write, from 0 to 100. The default is 10. The alpha keeps at least 2. */
  readonly precision?: number;
}

function precisionOf(options: WriteOptions | undefined): number {
  const precision = options?.precision ?? 10;
  return Number.isInteger(precision) && precision >= 0 && precision <= 100
    ? precision
    : fail(`precision must be a whole number from 0 to 100, but is ${shown(precision)}.`);
}

const digitsOf = (channels: number[], options: WriteOptions | undefined) =>
  channels.map((value) => writeDigits(value, precisionOf(options)));

const fractionFor = (method: string, amount: unknown) => percentOf(amount, (text) => `${method}(${text})`) / 100;

export function tryParse(input: unknown): Color | undefined {
  if (input instanceof Color) return input;
  const data = readColor(input);
  return data && new Color(data);
}

const colorOf = (data: ColorData) => new Color(data);

export const toColor = (input: ColorInput): Color => tryParse(input) ?? refuseColor(input);

/** An immutable sRGB color. It keeps full precision from step to step, and rounds only when it is written. */
export class Color {
  readonly #data: ColorData;

  /** @internal A color beyond sRGB is mapped into it. */
  constructor(data: ColorData) {
    this.#data = withoutMissing(data.space.isLegacy && isInGamut(data) ? data : displayed(data));
    Object.freeze(this);
  }

  /** A whole number from 0 to 255. */
  get red(): number {
    return bytesOf(this.#data)[0];
  }

  /** A whole number from 0 to 255. */
  get green(): number {
    return bytesOf(this.#data)[1];
  }

  /** A whole number from 0 to 255. */
  get blue(): number {
    return bytesOf(this.#data)[2];
  }

  /** From 0 to 1. */
  get alpha(): number {
    return this.#data.alpha ?? 0;
  }

  /** In degrees, from 0 to 360. */
  get hue(): number {
    return hslOf(this.#data)[0];
  }

  /** The saturation in HSL, from 0 to 100. */
  get saturation(): number {
    return hslOf(this.#data)[1];
  }

  /** The lightness in HSL, from 0 to 100. */
  get lightness(): number {
    return hslOf(this.#data)[2];
  }

  /** The whiteness in HWB, from 0 to 100. */
  get whiteness(): number {
    return hwbOf(this.#data)[1];
  }

  /** The blackness in HWB, from 0 to 100. */
  get blackness(): number {
    return hwbOf(this.#data)[2];
  }

  /** The saturation in HSV, from 0 to 100. */
  get hsvSaturation(): number {
    return hsvOf(this.#data)[1];
  }

  /** The value in HSV, from 0 to 100. */
  get hsvValue(): number {
    return hsvOf(this.#data)[2];
  }

  /** The CSS name, if the rounded color has one. */
  get name(): string | undefined {
    return roundedNameOf(this.#data);
  }

  #move(
    method: string,
    channel: 'lightness' | 'saturation' | 'alpha',
    sign: number,
    amount: unknown,
    options?: AmountOptions,
  ): Color {
    const percent = sign * percentOf(amount, (text) => `${method}(${text})`);
    if (options?.scale) return this.scale({ [channel]: `${percent}%` });
    return colorOf(
      channel === 'alpha' ? shiftAlpha(this.#data, percent / 100) : shiftHsl(this.#data, channel, percent),
    );
  }

  /** Raises the HSL lightness. */
  lighten(amount: Amount = 0.25, options?: AmountOptions): Color {
    return this.#move('lighten', 'lightness', 1, amount, options);
  }

  /** Lowers the HSL lightness. */
  darken(amount: Amount = 0.25, options?: AmountOptions): Color {
    return this.#move('darken', 'lightness', -1, amount, options);
  }

  /** Raises the HSL saturation. */
  saturate(amount: Amount = 0.25, options?: AmountOptions): Color {
    return this.#move('saturate', 'saturation', 1, amount, options);
  }

  /** Lowers the HSL saturation. */
  desaturate(amount: Amount = 0.25, options?: AmountOptions): Color {
    return this.#move('desaturate', 'saturation', -1, amount, options);
  }

  /** Raises the alpha. */
  opacify(amount: Amount = 0.25, options?: AmountOptions): Color {
    return this.#move('opacify', 'alpha', 1, amount, options);
  }

  /** The same as `opacify()`. */
  fadeIn(amount: Amount = 0.25, options?: AmountOptions): Color {
    return this.#move('fadeIn', 'alpha', 1, amount, options);
  }

  /** Lowers the alpha. */
  transparentize(amount: Amount = 0.25, options?: AmountOptions): Color {
    return this.#move('transparentize', 'alpha', -1, amount, options);
  }

  /** The same as `transparentize()`. */
  fadeOut(amount: Amount = 0.25, options?: AmountOptions): Color {
    return this.#move('fadeOut', 'alpha', -1, amount, options);
  }

  /** Adds to channels of one model, and to the alpha. */
  adjust(channels: ChannelValues): Color {
    return colorOf(updateChannels(this.#data, channels, UPDATES.adjust));
  }

  /** Sets channels of one model, and the alpha. */
  change(channels: ChannelValues): Color {
    return colorOf(updateChannels(this.#data, channels, UPDATES.change));
  }

  /** Moves channels toward their maximum, or with a negative amount toward 0. */
  scale(channels: ChannelFactors): Color {
    return colorOf(updateChannels(this.#data, channels, UPDATES.scale));
  }

  /** Turns the hue. */
  adjustHue(degrees: number): Color {
    return colorOf(shiftHsl(this.#data, 'hue', finite(degrees, 'degrees')));
  }

  /** The same as `adjustHue()`. */
  spin(degrees: number): Color {
    return this.adjustHue(degrees);
  }

  /** The color at the opposite hue. */
  complement(): Color {
    return this.adjustHue(180);
  }

  /** The gray of the same HSL lightness. */
  grayscale(): Color {
    return colorOf(grayscale(this.#data));
  }

  /** The same as `grayscale()`. */
  greyscale(): Color {
    return this.grayscale();
  }

  /** The negative, mixed with this color by a weight. */
  invert(weight: Amount = 1): Color {
    return colorOf(invertInRgb(this.#data, fractionFor('invert', weight)));
  }

  /** The same as `invert()`. */
  negative(weight: Amount = 1): Color {
    return this.invert(weight);
  }

  /** Sass's `mix()`. `weight` is this color's part. */
  mix(other: ColorInput, weight: Amount = 0.5): Color {
    return colorOf(mix(this.#data, toColor(other).#data, percentOf(weight, (text) => `mix(other, ${text})`) / 100));
  }

  /** The same color with another alpha. */
  withAlpha(alpha: Amount): Color {
    return colorOf(
      withAlpha(
        this.#data,
        typeof alpha === 'number' && alpha >= 0 && alpha <= 1 ? alpha : fractionFor('withAlpha', alpha),
      ),
    );
  }

  /** The same color with an alpha of 1. */
  opaque(): Color {
    return this.withAlpha(1);
  }

  /** Sass's `==`: the channels are compared before rounding. */
  equals(other: ColorInput): boolean {
    const parsed = tryParse(other);
    return parsed !== undefined && colorsEqual(convertForOutput(this.#data, RGB), convertForOutput(parsed.#data, RGB));
  }

  /** What this color looks like painted on a backdrop. */
  over(backdrop: ColorInput): Color {
    return colorOf(over(this.#data, toColor(backdrop).#data));
  }

  /** WCAG's relative luminance, from 0 to 1. */
  luminance(): number {
    return luminance(this.#data);
  }

  /** WCAG's contrast ratio, from 1 to 21. It ignores alpha, so composite a translucent color with `over()` first. */
  contrast(other: ColorInput): number {
    return contrast(this.#data, toColor(other).#data);
  }

  /** The candidate that is most readable on this color; without candidates, black or white. */
  contrastText(...candidates: (ColorInput | readonly ColorInput[])[]): Color {
    const given = candidates.flat();
    return mostContrasting(
      this.#data,
      (given.length > 0 ? given : ['black', 'white']).map(toColor),
      (each) => each.#data,
    );
  }

  #writesAlpha(options: WriteOptions | undefined): boolean {
    return options?.alpha ?? !fuzzyEquals(this.alpha, 1);
  }

  #alphaDigits(options: WriteOptions | undefined): string {
    return writeDigits(this.alpha, Math.max(2, precisionOf(options)));
  }

  #withCommas(name: string, channels: string[], options: WriteOptions | undefined): string {
    return this.#writesAlpha(options)
      ? `${name}a(${channels.join(', ')}, ${this.#alphaDigits(options)})`
      : `${name}(${channels.join(', ')})`;
  }

  /** `#rrggbb` or `#rrggbbaa`. */
  toHex(options?: WriteOptions): string {
    return writeHex(this.#data, this.#writesAlpha(options) ? 'last' : 'none');
  }

  /** `#rrggbb` or `#aarrggbb`, as Qt and Android read colors. */
  toArgb(options?: WriteOptions): string {
    return writeHex(this.#data, this.#writesAlpha(options) ? 'first' : 'none');
  }

  /** `rgb(51, 102, 153)` or `rgba(51, 102, 153, 0.5)`, with whole channels. */
  toRgbString(options?: WriteOptions): string {
    return this.#withCommas('rgb', bytesOf(this.#data).slice(0, 3).map(String), options);
  }

  /** `hsl(210, 50%, 40%)` or `hsla(210, 50%, 40%, 0.5)`. */
  toHslString(options?: WriteOptions): string {
    const [hue, saturation, lightness] = digitsOf(hslOf(this.#data), options);
    return this.#withCommas('hsl', [`${hue}`, `${saturation}%`, `${lightness}%`], options);
  }

  /** `hwb(210 20% 40%)` or `hwb(210 20% 40% / 0.5)`. */
  toHwbString(options?: WriteOptions): string {
    const [hue, whiteness, blackness] = digitsOf(hwbOf(this.#data), options);
    return `hwb(${hue} ${whiteness}% ${blackness}%${this.#writesAlpha(options) ? ` / ${this.#alphaDigits(options)}` : ''})`;
  }

  /** The same as `toHex()`. */
  toString(): string {
    return this.toHex();
  }

  /** The same as `toHex()`, for `JSON.stringify()`. */
  toJSON(): string {
    return this.toHex();
  }

  /** @internal */
  [TO_SASS](): SassColor {
    return new SassColor(this.#data);
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `color('${this}')`;
  }
}
