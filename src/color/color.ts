import { clamp, fuzzyAtMost, fuzzyEquals, fuzzyLess } from '../base/fuzzy.ts';
import type { Channels, Coordinates } from './cylindrical.ts';
import { convertModel } from './models.ts';
import { type Channel, HSL, HWB, LAB, LCH, RGB, type Space } from './spaces.ts';

/** A color on plain numbers. Channels keep full precision, and may lie outside the space's gamut. */
export interface Color {
  readonly space: Space;
  readonly channels: Channels;
  readonly alpha: number | null;
}

/** NaN and `-0` become 0. */
const tidy = (value: number | null): number | null => (value === null ? null : value || 0);

/** `degrees % 360`. Subtracting, where that is enough, makes `lighten()` 8% quicker. */
function withinTurn(degrees: number): number {
  if (degrees < 0 || degrees >= 720) return degrees % 360;
  return degrees < 360 ? degrees : degrees - 360;
}

/** A hue within [0, 360). */
export function normalHue(hue: number, isOpposite = false): number {
  return withinTurn(withinTurn(hue) + 360 + (isOpposite ? 180 : 0)) || 0;
}

/** A negative saturation turns the hue by 180 degrees, but Sass does not turn a hue of exactly 0. */
const tidyHue = (hue: number | null, isOpposite: boolean) => (hue ? normalHue(hue, isOpposite) : hue);

/** Brings a hue into [0, 360). A negative saturation or chroma becomes a positive one at the opposite hue. */
export function createColor(space: Space, channels: Channels, alpha: number | null = 1): Color {
  // Only in RGB does Sass keep a channel of NaN, and such a color counts as out of gamut.
  if (space === RGB) return { space, channels, alpha };
  let first = tidy(channels[0]);
  let second = tidy(channels[1]);
  let third = tidy(channels[2]);
  if (space.hueIndex >= 0) {
    const isOpposite = space !== HWB && second !== null && fuzzyLess(second, 0);
    if (space !== HWB && second !== null) second = Math.abs(second);
    if (space.hueIndex === 0) first = tidyHue(first, isOpposite);
    else third = tidyHue(third, isOpposite);
  }
  return { space, channels: [first, second, third], alpha };
}

/** Like `createColor`, but clamps what CSS clamps when it parses a color. */
export function createClamped(space: Space, channels: Channels, alpha: number | null): Color {
  const clamped = mapChannels(space, channels, (value, { clamps, min, max }) =>
    value === null || clamps === 'none' ? value : clamp(value, min, clamps === 'both' ? max : Infinity),
  );
  return createColor(space, space === HWB ? balanceHwb(clamped) : clamped, alpha === null ? null : clamp(alpha, 0, 1));
}

/** Whiteness and blackness that add up to more than 100% keep their ratio. */
export function balanceHwb(channels: Channels): Channels {
  const [hue, whiteness, blackness] = channels;
  if (whiteness === null || blackness === null || !(whiteness + blackness > 100)) return channels;
  const total = whiteness + blackness;
  return [hue, (whiteness / total) * 100, (blackness / total) * 100];
}

export function mapChannels(
  space: Space,
  channels: Channels,
  change: (value: number | null, channel: Channel, index: number) => number | null,
): Channels {
  const info = space.channels;
  return [change(channels[0], info[0], 0), change(channels[1], info[1], 1), change(channels[2], info[2], 2)];
}

/** The channels, with 0 for missing ones. */
export const coordinatesOf = ({ channels }: Color): Coordinates => [
  channels[0] ?? 0,
  channels[1] ?? 0,
  channels[2] ?? 0,
];

export const hasMissing = ({ channels, alpha }: Color): boolean =>
  channels[0] === null || channels[1] === null || channels[2] === null || alpha === null;

/** Converts a color. Channels are missing where analogous ones were, and so is a hue that has no effect. */
export function convert(color: Color, to: Space): Color {
  const { space: from, channels } = color;
  if (from === to) return color;
  let point = from.toModel(channels[0] ?? 0, channels[1] ?? 0, channels[2] ?? 0);
  if (from.model !== to.model) point = convertModel(from.model, to.model, point);
  let result = to.fromModel(point[0], point[1], point[2]);
  if (hasMissing(color)) result = carryMissing(color, to, result);
  if (from === LCH && to === LAB && fuzzyEquals(point[0], 0)) result = [result[0], null, null];
  // `createColor` would turn `-0` into 0, but after a conversion to Lab, Sass writes `-0`.
  if (to === LAB) return { space: to, channels: result, alpha: color.alpha ?? 0 };
  return createColor(to, result, color.alpha ?? 0);
}

/** https://drafts.csswg.org/css-color-4/#interpolation-missing */
function carryMissing({ space: from, channels }: Color, to: Space, result: Channels): Channels {
  const analogIn = (space: Space, { kind }: Channel) => space.channels.findIndex((other) => other.kind === kind);
  const isRestMissing = from.channels.every((channel, i) => channels[i] === null || analogIn(to, channel) >= 0);
  return mapChannels(to, result, (value, channel) => {
    const analog = analogIn(from, channel);
    return (analog < 0 ? isRestMissing : channels[analog] === null) ? null : value;
  });
}

/** Like `convert`, but a legacy color gets 0 for missing channels, so that old browsers can read it. */
export function convertForOutput(color: Color, to: Space): Color {
  const result = convert(color, to);
  return result !== color && to.isLegacy && hasMissing(result) ? withoutMissing(result) : result;
}

export function withoutMissing(color: Color): Color {
  return { space: color.space, channels: coordinatesOf(color), alpha: color.alpha ?? 0 };
}

/** Whether a channel has no effect on the color. https://drafts.csswg.org/css-color-4/#powerless */
export function isPowerless(color: Color, index: number): boolean {
  if (index < 0 || index !== color.space.hueIndex) return false;
  const [, second, third] = coordinatesOf(color);
  return color.space === HWB ? fuzzyAtMost(100, second + third) : fuzzyEquals(second, 0);
}

const sameChannel = (a: number | null, b: number | null) => (a === null || b === null ? a === b : fuzzyEquals(a, b));

/** Legacy colors compare across their three spaces; any other color equals only one of its own space. */
export function colorsEqual(a: Color, b: Color): boolean {
  if (!sameChannel(a.alpha, b.alpha)) return false;
  if (a.space === b.space) return a.channels.every((value, i) => sameChannel(value, b.channels[i] ?? null));
  return a.space.isLegacy && b.space.isLegacy && colorsEqual(rgbIgnoringAlpha(a), rgbIgnoringAlpha(b));
}

const rgbIgnoringAlpha = (color: Color): Color => ({ ...convert(color, RGB), alpha: 1 });

export const rgbOf = (color: Color): Coordinates => coordinatesOf(convert(color, RGB));
export const hslOf = (color: Color): Coordinates => coordinatesOf(convert(color, HSL));
export const hwbOf = (color: Color): Coordinates => coordinatesOf(convert(color, HWB));
