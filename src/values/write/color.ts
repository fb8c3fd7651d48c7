// https://github.com/sass/sass/blob/main/spec/types/color.md#serialization
import { clamp, fuzzyEquals, fuzzyInRange, fuzzyInteger, fuzzyRound } from '../../base/fuzzy.ts';
import { type Color, convert, coordinatesOf, hasMissing, hslOf, mapChannels, rgbOf } from '../../color/color.ts';
import { isInGamut } from '../../color/gamut.ts';
import { hexOf } from '../../color/hex.ts';
import { nameOf } from '../../color/names.ts';
import { HSL, HWB, RGB, XYZ } from '../../color/spaces.ts';
import { wholeRgb } from '../../color/whole.ts';
import type { SassColor } from '../color.ts';
import { type Format, type Notation, optionalSpace } from './format.ts';
import { writeQuantity } from './number.ts';

const PRINTERS_NAMES: Record<string, string> = { aqua: 'cyan', fuchsia: 'magenta' };

const isOpaque = ({ alpha }: Color) => alpha !== null && fuzzyEquals(alpha, 1);

export function writeColor({ data, spelling }: SassColor, format: Format, inspecting: boolean): string {
  const { traits, colors, isCompressed } = format;
  if (colors === 'hex' && (data.space.isLegacy || data.space.name === 'srgb')) return writeHexDigits(data);
  if (typeof spelling === 'string' && traits.keepsColorLiterals && !isCompressed) return spelling;
  const isClassic = data.space.isLegacy && !hasMissing(data);
  if (isClassic && traits.channelRounding !== 'none') {
    const whole = wholeRgb(data, traits.fuzzyRounding);
    const text = isCompressed ? writeShortest(whole, format) : writeLegacy(whole, false, format, inspecting);
    return (traits.prefersCyanAndMagenta && PRINTERS_NAMES[text]) || text;
  }
  const isPlainRgb = colors === 'rounded' && data.space === RGB && isClassic && spelling !== true && !isCompressed;
  const literal = isPlainRgb && nameOrHexOf(data, fuzzyRound);
  // The commonest result by far needs none of the conversions below.
  if (literal) return literal;
  const color = colors === 'rounded' && data.space === RGB ? rounded(data) : data;
  if (!isClassic) return writeModern(color, format, inspecting);
  return isCompressed ? writeShortest(color, format) : writeLegacy(color, spelling === true, format, inspecting);
}

function rounded({ space, channels, alpha }: Color): Color {
  return {
    space,
    channels: mapChannels(space, channels, (value) => (value === null ? null : fuzzyRound(value))),
    alpha,
  };
}

const byteOf = (channel: number) => clamp(fuzzyRound(channel), 0, 255);

/** Six digits, or eight with an alpha. Channels out of gamut are clipped, as browsers clip them. */
function writeHexDigits(color: Color): string {
  const [red, green, blue] = rgbOf(color);
  const hex = hexOf(byteOf(red), byteOf(green), byteOf(blue));
  const alpha = byteOf((color.alpha ?? 0) * 255);
  return alpha === 255 ? hex : hex + alpha.toString(16).padStart(2, '0');
}

/** The name or else the six hex digits of a color, if it is opaque and `whole` makes a byte of each channel. */
function nameOrHexOf(color: Color, whole: (channel: number) => number | undefined): string | undefined {
  if (!isOpaque(color)) return undefined;
  const { channels } = convert(color, RGB);
  const red = whole(channels[0] ?? 0) ?? -1;
  const green = whole(channels[1] ?? 0) ?? -1;
  const blue = whole(channels[2] ?? 0) ?? -1;
  if (!(Math.min(red, green, blue) >= 0 && Math.max(red, green, blue) <= 255)) return undefined;
  return nameOf(red, green, blue) ?? hexOf(red, green, blue);
}

/** Chooses the form that the most browsers read. Only `hsl()` can hold a color that is out of gamut. */
function writeLegacy(color: Color, keepsFunction: boolean, notation: Notation, inspecting: boolean): string {
  const { space } = color;
  if (space === HSL || (!inspecting && !isInGamut(color))) return writeHsl(color, notation);
  if (space === HWB && inspecting) return writeModern(color, notation, inspecting).replace('deg', '');
  const literal = keepsFunction ? undefined : nameOrHexOf(color, fuzzyInteger);
  return literal ?? (space === HWB ? writeHsl(color, notation) : writeRgb(color, notation, inspecting));
}

/** The form for compressed CSS. Sass takes `hsl()` only where it saves more than two characters. */
function writeShortest(color: Color, notation: Notation): string {
  if (!isInGamut(color)) return writeHsl(color, notation);
  const literal = nameOrHexOf(color, fuzzyInteger);
  if (literal) {
    const hex = writeHexDigits(color).replace(/^#(.)\1(.)\2(.)\3$/, '#$1$2$3');
    return literal.length <= hex.length ? literal : hex;
  }
  const [rgb, hsl] = [writeRgb(color, notation, false), writeHsl(convert(color, RGB), notation)];
  return rgb.length <= hsl.length + 2 ? rgb : hsl;
}

/** Older browsers read fractions only in percentages. */
function writeRgb(color: Color, notation: Notation, inspecting: boolean): string {
  const rgb = rgbOf(color);
  const isWhole = rgb.every((value) => (inspecting ? fuzzyInteger(value) !== undefined : Number.isInteger(value)));
  const write = (value: number) =>
    isWhole ? writeQuantity(value + 0, '', notation) : writeQuantity((value * 100) / 255, '%', notation);
  return withCommas('rgb', rgb.map(write), color, notation);
}

function writeHsl(color: Color, notation: Notation): string {
  const channels = hslOf(color).map((value, index) => writeQuantity(value, index > 0 ? '%' : '', notation));
  return withCommas('hsl', channels, color, notation);
}

function withCommas(name: string, [first, second, third]: string[], color: Color, notation: Notation): string {
  const comma = `,${optionalSpace(notation)}`;
  const channels = first + comma + second + comma + third;
  if (isOpaque(color)) return `${name}(${channels})`;
  return `${name}a(${channels}${comma}${writeQuantity(color.alpha ?? 0, '', notation)})`;
}

function writeModern(color: Color, notation: Notation, inspecting: boolean): string {
  const { space, channels, alpha } = color;
  const { isCompressed } = notation;
  const gap = optionalSpace(notation);
  const write = (value: number | null, unit = '') => (value === null ? 'none' : writeQuantity(value, unit, notation));
  const texts = space.channels.map(({ unit, max }, index) => {
    const value = channels[index] ?? null;
    if (isCompressed && !(space.isLegacy && unit === '%')) return write(value);
    return write(value !== null && unit === '%' && !space.isLegacy ? (value * 100) / max : value, unit);
  });
  const body = texts.join(' ') + (isOpaque(color) ? '' : `${gap}/${gap}${write(alpha)}`);
  if (space.isPredefined) return `color(${space.name} ${body})`;
  if (space.isLegacy || inspecting || fuzzyInRange(coordinatesOf(color)[0], 0, space.channels[0].max)) {
    return `${space.name}(${body})`;
  }
  // CSS clamps the lightness of a literal, but not that of a mixed or relative color. Any color serves as the other one.
  const other = isCompressed ? 'red' : 'black';
  if (!channels.includes(null))
    return `color-mix(in ${space.name},${gap}${writeModern(convert(color, XYZ), notation, false)}${gap}100%,${gap}${other})`;
  // A mix would lose the missing channel. Here Sass compares even Oklab's lightness with 100.
  return `${space.name}(${fuzzyInRange(channels[0] ?? 0, 0, 100) ? '' : `from ${other} `}${body})`;
}
