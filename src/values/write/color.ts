import { fuzzyEquals, fuzzyInRange, fuzzyInteger, fuzzyRound } from '../../base/fuzzy.ts';
import { type Color, convert, coordinatesOf, hasMissing, hslOf, mapChannels, rgbOf } from '../../color/color.ts';
import { isInGamut } from '../../color/gamut.ts';
import { hexOf } from '../../color/hex.ts';
import { nameOf } from '../../color/names.ts';
import { HSL, HWB, RGB, XYZ } from '../../color/spaces.ts';
import { wholeRgb } from '../../color/whole.ts';
import type { SassColor } from '../color.ts';
import type { Format } from './format.ts';
import { writeQuantity, writeWhole } from './number.ts';

/** Where two names share a color, the dialects that round their channels prefer these. */
const PRINTERS_NAMES: Record<string, string> = { aqua: 'cyan', fuchsia: 'magenta' };

const isOpaque = ({ alpha }: Color) => alpha !== null && fuzzyEquals(alpha, 1);

export function writeColor(value: SassColor, format: Format, inspecting: boolean): string {
  const { traits } = format;
  const { spelling } = value;
  if (typeof spelling === 'string' && traits.keepsColorLiterals) return spelling;
  const precision = inspecting ? format.inspectPrecision : format.precision;
  let color = value.data;
  if (traits.channelRounding !== 'none' && color.space.isLegacy && !hasMissing(color)) {
    const text = writeLegacy(wholeRgb(color, traits.fuzzyRounding), false, precision, inspecting);
    return (traits.prefersCyanAndMagenta && PRINTERS_NAMES[text]) || text;
  }
  if (format.colors !== 'exact' && color.space === RGB) {
    const text = writeRounded(color, spelling === true, precision);
    if (text) return text;
    color = rounded(color);
  }
  if (color.space.isLegacy && !hasMissing(color)) return writeLegacy(color, spelling === true, precision, inspecting);
  return writeModern(color, precision, inspecting);
}

/** A short way to the commonest result: an RGB color within gamut. */
function writeRounded(color: Color, keepsFunction: boolean, precision: number): string | undefined {
  const red = fuzzyRound(color.channels[0] ?? -1);
  const green = fuzzyRound(color.channels[1] ?? -1);
  const blue = fuzzyRound(color.channels[2] ?? -1);
  if (color.alpha === null || !(Math.min(red, green, blue) >= 0 && Math.max(red, green, blue) <= 255)) return undefined;
  if (keepsFunction || !isOpaque(color))
    return withCommas('rgb', `${writeWhole(red)}, ${writeWhole(green)}, ${writeWhole(blue)}`, color, precision);
  return nameOf(red, green, blue) ?? hexOf(red, green, blue);
}

function rounded({ space, channels, alpha }: Color): Color {
  return {
    space,
    channels: mapChannels(space, channels, (value) => (value === null ? null : fuzzyRound(value))),
    alpha,
  };
}

/** Chooses the form that the most browsers read. Only `hsl()` can hold a color that is out of gamut. */
function writeLegacy(color: Color, keepsFunction: boolean, precision: number, inspecting: boolean): string {
  const { space } = color;
  if (space === HSL || (!inspecting && !isInGamut(color))) return writeHsl(color, precision);
  if (space === HWB && inspecting) return writeModern(color, precision, inspecting).replace('deg', '');
  const rgb = rgbOf(color);
  const red = fuzzyInteger(rgb[0]);
  const green = fuzzyInteger(rgb[1]);
  const blue = fuzzyInteger(rgb[2]);
  const isWhole = red !== undefined && green !== undefined && blue !== undefined;
  if (
    isWhole &&
    !keepsFunction &&
    isOpaque(color) &&
    Math.min(red, green, blue) >= 0 &&
    Math.max(red, green, blue) < 256
  ) {
    return nameOf(red, green, blue) ?? hexOf(red, green, blue);
  }
  if (space === HWB) return writeHsl(color, precision);
  // Older browsers read fractions only in percentages.
  const isExact = inspecting ? isWhole : rgb.every(Number.isInteger);
  const write = (value: number) =>
    isExact ? writeQuantity(value + 0, '', precision) : writeQuantity((value * 100) / 255, '%', precision);
  return withCommas('rgb', `${write(rgb[0])}, ${write(rgb[1])}, ${write(rgb[2])}`, color, precision);
}

function writeHsl(color: Color, precision: number): string {
  const [hue, saturation, lightness] = hslOf(color);
  const channels = `${writeQuantity(hue, '', precision)}, ${writeQuantity(saturation, '%', precision)}, ${writeQuantity(lightness, '%', precision)}`;
  return withCommas('hsl', channels, color, precision);
}

function withCommas(name: string, channels: string, color: Color, precision: number): string {
  if (isOpaque(color)) return `${name}(${channels})`;
  return `${name}a(${channels}, ${writeQuantity(color.alpha ?? 0, '', precision)})`;
}

function writeModern(color: Color, precision: number, inspecting: boolean): string {
  const { space, channels, alpha } = color;
  const write = (value: number | null, unit = '') => (value === null ? 'none' : writeQuantity(value, unit, precision));
  const texts = space.channels.map(({ unit, max }, index) => {
    const value = channels[index] ?? null;
    return write(value !== null && unit === '%' && !space.isLegacy ? (value * 100) / max : value, unit);
  });
  const body = texts.join(' ') + (isOpaque(color) ? '' : ` / ${write(alpha)}`);
  if (space.isPredefined) return `color(${space.name} ${body})`;
  if (space.isLegacy || inspecting || fuzzyInRange(coordinatesOf(color)[0], 0, space.channels[0].max)) {
    return `${space.name}(${body})`;
  }
  // CSS clamps the lightness of a literal, but not that of a mixed or relative color.
  // Without a mix to write, Sass compares even Oklab's lightness with 100.
  if (channels.includes(null))
    return `${space.name}(${fuzzyInRange(channels[0] ?? 0, 0, 100) ? '' : 'from black '}${body})`;
  return `color-mix(in ${space.name}, ${writeModern(convert(color, XYZ), precision, false)} 100%, black)`;
}
