import { fuzzyEquals } from '../base/fuzzy.ts';
import { grayscale, invertChannel, shiftAlpha, shiftHsl, withAlpha } from '../color/adjust.ts';
import {
  type Color as ColorData,
  colorsEqual,
  convertForOutput,
  createColor,
  hslOf,
  hwbOf,
  rgbOf,
  withoutMissing,
} from '../color/color.ts';
import { contrast, displayed, luminance, mostContrasting, over } from '../color/contrast.ts';
import type { Coordinates } from '../color/cylindrical.ts';
import { isInGamut } from '../color/gamut.ts';
import { bytesOf, roundedNameOf, writeHex } from '../color/hex.ts';
import { hsvOf } from '../color/hsv.ts';
import { mix } from '../color/mix.ts';
import { RGB } from '../color/spaces.ts';
import { SassColor } from '../values/color.ts';
import { TO_SASS } from '../values/protocol.ts';
import { writeDigits } from '../values/write/number.ts';
import { type ChannelFactors, type ChannelValues, UPDATES, updateChannels } from './channels.ts';
import { type Amount, type ChannelObject, finite, percentOf, readColor, refuseColor } from './input.ts';

export type ColorInput = string | Color | SassColor | ChannelObject;

export interface AmountOptions {
  /** Moves by that part of the way to the channel's bound, rather than by a fixed amount. */
  readonly scale?: boolean;
}

export interface WriteOptions {
  /** Whether to write the alpha. By default it is written when it is below 1. */
  readonly alpha?: boolean;
}

const digits = (value: number) => writeDigits(value, 10);

const fractionFor = (method: string, amount: unknown) => percentOf(amount, (text) => `${method}(${text})`) / 100;

export function tryParse(input: unknown): Color | undefined {
  if (input instanceof Color) return input;
  const data = readColor(input);
  return data && new Color(data);
}

export const toColor = (input: ColorInput): Color => tryParse(input) ?? refuseColor(input);

/** An immutable sRGB color. It keeps full precision from step to step, and rounds only when it is written. */
export class Color {
  readonly #data: ColorData;

  /** @internal A color beyond sRGB is mapped into it. */
  constructor(data: ColorData) {
    this.#data = withoutMissing(data.space.isLegacy && isInGamut(data) ? data : displayed(data));
    Object.freeze(this);
  }

  /** A whole number from 0 to 255, like `green` and `blue`. */
  get red(): number {
    return bytesOf(this.#data)[0];
  }

  get green(): number {
    return bytesOf(this.#data)[1];
  }

  get blue(): number {
    return bytesOf(this.#data)[2];
  }

  /** From 0 to 1. */
  get alpha(): number {
    return this.#data.alpha ?? 0;
  }

  /** In degrees. The channels that follow run from 0 to 100. */
  get hue(): number {
    return hslOf(this.#data)[0];
  }

  get saturation(): number {
    return hslOf(this.#data)[1];
  }

  get lightness(): number {
    return hslOf(this.#data)[2];
  }

  get whiteness(): number {
    return hwbOf(this.#data)[1];
  }

  get blackness(): number {
    return hwbOf(this.#data)[2];
  }

  get hsvSaturation(): number {
    return hsvOf(this.#data)[1];
  }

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
    return new Color(
      channel === 'alpha' ? shiftAlpha(this.#data, percent / 100) : shiftHsl(this.#data, channel, percent),
    );
  }

  lighten(amount: Amount = 0.25, options?: AmountOptions): Color {
    return this.#move('lighten', 'lightness', 1, amount, options);
  }

  darken(amount: Amount = 0.25, options?: AmountOptions): Color {
    return this.#move('darken', 'lightness', -1, amount, options);
  }

  saturate(amount: Amount = 0.25, options?: AmountOptions): Color {
    return this.#move('saturate', 'saturation', 1, amount, options);
  }

  desaturate(amount: Amount = 0.25, options?: AmountOptions): Color {
    return this.#move('desaturate', 'saturation', -1, amount, options);
  }

  opacify(amount: Amount = 0.25, options?: AmountOptions): Color {
    return this.#move('opacify', 'alpha', 1, amount, options);
  }

  fadeIn(amount: Amount = 0.25, options?: AmountOptions): Color {
    return this.#move('fadeIn', 'alpha', 1, amount, options);
  }

  transparentize(amount: Amount = 0.25, options?: AmountOptions): Color {
    return this.#move('transparentize', 'alpha', -1, amount, options);
  }

  fadeOut(amount: Amount = 0.25, options?: AmountOptions): Color {
    return this.#move('fadeOut', 'alpha', -1, amount, options);
  }

  /** Adds to channels of one model, and to the alpha. */
  adjust(channels: ChannelValues): Color {
    return new Color(updateChannels(this.#data, channels, UPDATES.adjust));
  }

  /** Sets channels of one model, and the alpha. */
  change(channels: ChannelValues): Color {
    return new Color(updateChannels(this.#data, channels, UPDATES.change));
  }

  /** Moves channels toward their maximum, or with a negative amount toward 0. */
  scale(channels: ChannelFactors): Color {
    return new Color(updateChannels(this.#data, channels, UPDATES.scale));
  }

  adjustHue(degrees: number): Color {
    return new Color(shiftHsl(this.#data, 'hue', finite(degrees, 'degrees')));
  }

  spin(degrees: number): Color {
    return this.adjustHue(degrees);
  }

  complement(): Color {
    return this.adjustHue(180);
  }

  grayscale(): Color {
    return new Color(grayscale(this.#data));
  }

  greyscale(): Color {
    return this.grayscale();
  }

  /** The negative, mixed with this color by a weight. */
  invert(weight: Amount = 1): Color {
    const opposite = rgbOf(this.#data).map((value) => invertChannel(value, RGB.channels[0])) as Coordinates;
    const mixed = mix(createColor(RGB, opposite, this.alpha), this.#data, fractionFor('invert', weight));
    return new Color(convertForOutput(mixed, this.#data.space));
  }

  negative(weight: Amount = 1): Color {
    return this.invert(weight);
  }

  /** `weight` is this color's part. */
  mix(other: ColorInput, weight: Amount = 0.5): Color {
    return new Color(mix(this.#data, toColor(other).#data, percentOf(weight, (text) => `mix(other, ${text})`) / 100));
  }

  withAlpha(alpha: Amount): Color {
    return new Color(
      withAlpha(
        this.#data,
        typeof alpha === 'number' && alpha >= 0 && alpha <= 1 ? alpha : fractionFor('withAlpha', alpha),
      ),
    );
  }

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
    return new Color(over(this.#data, toColor(backdrop).#data));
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

  #withCommas(name: string, channels: string[], options: WriteOptions | undefined): string {
    return this.#writesAlpha(options)
      ? `${name}a(${channels.join(', ')}, ${digits(this.alpha)})`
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

  toRgbString(options?: WriteOptions): string {
    return this.#withCommas('rgb', bytesOf(this.#data).slice(0, 3).map(String), options);
  }

  toHslString(options?: WriteOptions): string {
    const [hue, saturation, lightness] = hslOf(this.#data).map(digits);
    return this.#withCommas('hsl', [`${hue}`, `${saturation}%`, `${lightness}%`], options);
  }

  toHwbString(options?: WriteOptions): string {
    const [hue, whiteness, blackness] = hwbOf(this.#data).map(digits);
    return `hwb(${hue} ${whiteness}% ${blackness}%${this.#writesAlpha(options) ? ` / ${digits(this.alpha)}` : ''})`;
  }

  toString(): string {
    return this.toHex();
  }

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
