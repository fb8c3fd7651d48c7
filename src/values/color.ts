import { abridge, fail } from '../base/error.ts';
import { fuzzyInRange, fuzzyRound } from '../base/fuzzy.ts';
import { type Color, convert, coordinatesOf, createColor, isPowerless, mapChannels } from '../color/color.ts';
import { isInGamut, toGamut } from '../color/gamut.ts';
import { interpolate, isHueMethod } from '../color/mix.ts';
import { channelIndex, HSL, HWB, RGB, type Space, spaceNamed } from '../color/spaces.ts';
import type { ChannelName, GamutMethod, HueMethod, SpaceName } from '../color/vocabulary.ts';
import { type ReadonlyList, withListMembers } from './arrays.ts';
import { BaseValue, expected } from './value.ts';

/** Channels by name; `null` makes one missing. Without `space`, the channels choose among RGB, HSL and HWB. */
export type ColorOptions = { readonly [Name in ChannelName]?: number | null } & { readonly space?: SpaceName };

/** How a color was written, if it should be written that way again: its own text, or with `rgb()`. */
export type Spelling = string | typeof RGB_FUNCTION | undefined;

export const RGB_FUNCTION = true;

const spaceFor = (name: string): Space =>
  spaceNamed(name) ?? fail(`There is no color space named "${abridge(name)}".`, 'space');

const LEGACY_SPACES = [RGB, HSL, HWB];

/** The legacy space that the first telling name among these belongs to. */
export function legacySpaceFor(names: readonly string[]): Space | undefined {
  let space: Space | undefined;
  for (const name of names) {
    if (name === 'hue') space = HSL;
    else for (const other of LEGACY_SPACES) if (channelIndex(other, name) >= 0) return other;
  }
  return space;
}

const channelNamesIn = (options: ColorOptions) =>
  Object.entries(options).flatMap(([name, value]) =>
    value === undefined || name === 'space' || name === 'alpha' ? [] : name,
  );

/** Makes a color from named channels. Those left out come from `base`. */
function build(space: Space, options: ColorOptions, base?: Color): Color {
  const stray = channelNamesIn(options).find((name) => channelIndex(space, name) < 0);
  if (stray) fail(`The ${space.name} space has no such channel.`, stray);
  const channels = mapChannels(space, base?.channels ?? [0, 0, 0], (old, { name }) => {
    const value = options[name as ChannelName];
    if (value === undefined && base) return old;
    return value === null || typeof value === 'number' ? value : fail('Expected a number or null.', name);
  });
  const { alpha = base ? base.alpha : 1 } = options;
  if (alpha !== null && !fuzzyInRange(alpha, 0, 1)) fail(`Expected a number from 0 to 1, but got ${alpha}.`, 'alpha');
  return createColor(space, channels, alpha);
}

/** A color in one of the color spaces of CSS, at full precision. */
export class SassColor extends BaseValue {
  readonly type = 'color';
  /** @internal */
  readonly data: Color;
  /** @internal */
  readonly spelling: Spelling;

  constructor(options: ColorOptions);
  /** @internal */
  constructor(data: Color, spelling?: Spelling);
  constructor(source: ColorOptions | Color, spelling?: Spelling) {
    super();
    this.data =
      'channels' in source
        ? source
        : build(source.space ? spaceFor(source.space) : (legacySpaceFor(channelNamesIn(source)) ?? RGB), source);
    this.spelling = spelling;
  }

  get space(): SpaceName {
    return this.data.space.name;
  }

  /** Whether the space is RGB, HSL or HWB. */
  get isLegacy(): boolean {
    return this.data.space.isLegacy;
  }

  /** The three channels, with 0 for a missing one. */
  get channels(): ReadonlyList<number> {
    return withListMembers([...coordinatesOf(this.data)]);
  }

  get channelsOrNull(): ReadonlyList<number | null> {
    return withListMembers([...this.data.channels]);
  }

  get alpha(): number {
    return this.data.alpha ?? 0;
  }

  /** Rounded, like `green` and `blue`. These getters are for legacy colors; `channel()` serves all. */
  get red(): number {
    return fuzzyRound(this.legacyChannel('red', 'rgb'));
  }

  get green(): number {
    return fuzzyRound(this.legacyChannel('green', 'rgb'));
  }

  get blue(): number {
    return fuzzyRound(this.legacyChannel('blue', 'rgb'));
  }

  get hue(): number {
    return this.legacyChannel('hue', 'hsl');
  }

  get saturation(): number {
    return this.legacyChannel('saturation', 'hsl');
  }

  get lightness(): number {
    return this.legacyChannel('lightness', 'hsl');
  }

  get whiteness(): number {
    return this.legacyChannel('whiteness', 'hwb');
  }

  get blackness(): number {
    return this.legacyChannel('blackness', 'hwb');
  }

  private legacyChannel(name: ChannelName, space: SpaceName): number {
    return this.isLegacy ? this.channel(name, { space }) : expected('an RGB, HSL or HWB color', this);
  }

  private dataIn(space: SpaceName | undefined): Color {
    return space === undefined ? this.data : convert(this.data, spaceFor(space));
  }

  /** A channel's value, or 0 if it is missing. */
  channel(name: ChannelName, options?: { space?: SpaceName }): number {
    return channelOf(this.dataIn(options?.space), name) ?? 0;
  }

  isChannelMissing(name: ChannelName): boolean {
    return channelOf(this.data, name) === null;
  }

  isChannelPowerless(name: ChannelName, options?: { space?: SpaceName }): boolean {
    const color = this.dataIn(options?.space);
    return name !== 'alpha' && isPowerless(color, indexOfChannel(color.space, name));
  }

  toSpace(space: SpaceName): SassColor {
    return this.derive(this.dataIn(space));
  }

  isInGamut(space?: SpaceName): boolean {
    return isInGamut(this.dataIn(space));
  }

  toGamut({ space, method }: { space?: SpaceName; method: GamutMethod }): SassColor {
    if (method !== 'clip' && method !== 'local-minde') fail('Expected clip or local-minde.', 'method');
    return this.derive(convert(toGamut(this.dataIn(space), method), this.data.space));
  }

  /** Mixes in this color's space. `weight` is this color's part, from 0 to 1. */
  interpolate(other: SassColor, options?: { weight?: number; method?: HueMethod }): SassColor {
    const { weight = 0.5, method = 'shorter' } = options ?? {};
    if (!fuzzyInRange(weight, 0, 1)) fail(`Expected a number from 0 to 1, but got ${weight}.`, 'weight');
    if (!isHueMethod(method)) fail('Expected shorter, longer, increasing or decreasing.', 'method');
    return this.derive(interpolate(this.data, other.data, weight, this.data.space, method));
  }

  /** A copy with other channels. They belong to `space` if that is given, but the copy keeps this color's space. */
  change(options: ColorOptions): SassColor {
    const own = this.data.space;
    const names = channelNamesIn(options);
    const fitsOwn = !own.isLegacy || names.every((name) => channelIndex(own, name) >= 0);
    const space = options.space ? spaceFor(options.space) : fitsOwn ? own : (legacySpaceFor(names) ?? own);
    return colorOf(convert(build(space, options, convert(this.data, space)), own));
  }

  /** @internal A color for data that was computed from this one. If nothing changed, it keeps its spelling. */
  derive(data: Color): SassColor {
    return data === this.data ? this : colorOf(data);
  }
}

// The class does not name itself in its own body, since the bundler would then rename it to `_SassColor`.
const colorOf = (data: Color) => new SassColor(data);

/** A color from its channels in their usual order. */
export function colorFromChannels(name: string, channels: (number | null)[], alpha: number | null): SassColor {
  const [first = null, second = null, third = null] = channels;
  return new SassColor(createColor(spaceFor(name), [first, second, third], alpha));
}

export function indexOfChannel(space: Space, name: string): number {
  const index = channelIndex(space, name);
  if (index >= 0) return index;
  const known = space.channels.map((channel) => channel.name).join(', ');
  return fail(`The ${space.name} space has no channel "${abridge(name)}", only ${known} and alpha.`, 'channel');
}

export function channelOf(color: Color, name: string): number | null {
  return name === 'alpha' ? color.alpha : (color.channels[indexOfChannel(color.space, name)] ?? null);
}

/** A color for a literal. Sass keeps its spelling, except for hex digits with an alpha, which old browsers lack. */
export function spelledColor(data: Color, text: string): SassColor {
  if (text[0] === '#') return new SassColor(data, text.length === 4 || text.length === 7 ? text : undefined);
  if (!text.endsWith(')')) return new SassColor(data, text);
  return new SassColor(data, data.space === RGB ? RGB_FUNCTION : undefined);
}
