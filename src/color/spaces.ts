import a98Rgb from 'colorjs.io/src/spaces/a98rgb.js';
import lab from 'colorjs.io/src/spaces/lab.js';
import oklab from 'colorjs.io/src/spaces/oklab.js';
import displayP3 from 'colorjs.io/src/spaces/p3.js';
import displayP3Linear from 'colorjs.io/src/spaces/p3-linear.js';
import prophotoRgb from 'colorjs.io/src/spaces/prophoto.js';
import rec2020 from 'colorjs.io/src/spaces/rec2020.js';
import srgb from 'colorjs.io/src/spaces/srgb.js';
import srgbLinear from 'colorjs.io/src/spaces/srgb-linear.js';
import xyzD50 from 'colorjs.io/src/spaces/xyz-d50.js';
import xyzD65 from 'colorjs.io/src/spaces/xyz-d65.js';
import * as cylindrical from './cylindrical.ts';
import type { Model } from './models.ts';
import type { SpaceName } from './vocabulary.ts';

export interface Channel {
  readonly name: string;
  /** Channels of one kind are missing together across spaces. https://drafts.csswg.org/css-color-4/#analogous-components */
  readonly kind: string;
  /** The range that `0%` to `100%`, scaling and the gamut refer to. */
  readonly min: number;
  readonly max: number;
  /** The unit that the channel is read out in. */
  readonly unit: '' | '%' | 'deg';
  /** Which ends of the range CSS clamps to when it parses a color. */
  readonly clamps: 'none' | 'min' | 'both';
}

export interface Space {
  readonly name: SpaceName;
  readonly channels: readonly [Channel, Channel, Channel];
  /** RGB, HSL or HWB. */
  readonly isLegacy: boolean;
  readonly hasGamut: boolean;
  /** Written as `color(name …)` rather than `name(…)`. */
  readonly isPredefined: boolean;
  /** -1 for a rectangular space. */
  readonly hueIndex: number;
  /** The rectangular space of Color.js that this one is a view of. Views of one model convert without Color.js. */
  readonly model: Model;
  toModel(first: number, second: number, third: number): cylindrical.Coordinates;
  fromModel(first: number, second: number, third: number): cylindrical.Channels;
}

function channel(name: string, traits: Partial<Channel> = {}): Channel {
  return { name, kind: name, min: 0, max: 1, unit: '', clamps: 'none', ...traits };
}

const same = (first: number, second: number, third: number): cylindrical.Coordinates => [first, second, third];

function space(name: SpaceName, model: Model, channels: Space['channels'], traits: Partial<Space>): Space {
  const hueIndex = channels.indexOf(HUE);
  const defaults = { isLegacy: false, hasGamut: false, isPredefined: false, toModel: same, fromModel: same };
  return { name, model, channels, hueIndex, ...defaults, ...traits };
}

export const ALPHA = channel('alpha', { clamps: 'both' });
const HUE = channel('hue', { max: 360, unit: 'deg' });

const percent = (name: string, traits?: Partial<Channel>) => channel(name, { max: 100, unit: '%', ...traits });
const primaries = (traits?: Partial<Channel>) =>
  [channel('red', traits), channel('green', traits), channel('blue', traits)] as const;

const legacy = { isLegacy: true, hasGamut: true };

export const RGB = space('rgb', srgb, primaries({ max: 255, clamps: 'both' }), {
  ...legacy,
  toModel: (red, green, blue) => [red / 255, green / 255, blue / 255],
  fromModel: (red, green, blue) => [red * 255, green * 255, blue * 255],
});

export const HSL = space(
  'hsl',
  srgb,
  [HUE, percent('saturation', { kind: 'chroma', clamps: 'min' }), percent('lightness')],
  {
    ...legacy,
    toModel: cylindrical.hslToRgb,
    fromModel: cylindrical.rgbToHsl,
  },
);

export const HWB = space('hwb', srgb, [HUE, percent('whiteness'), percent('blackness')], {
  ...legacy,
  toModel: cylindrical.hwbToRgb,
  fromModel: cylindrical.rgbToHwb,
});

const lightness = (max: number) => percent('lightness', { max, clamps: 'both' });

function labSpace(name: SpaceName, model: Model, maxLightness: number, max: number): Space {
  const axis = { min: -max, max };
  return space(name, model, [lightness(maxLightness), channel('a', axis), channel('b', axis)], {});
}

function lchSpace(name: SpaceName, model: Model, maxLightness: number, max: number): Space {
  return space(name, model, [lightness(maxLightness), channel('chroma', { max, clamps: 'min' }), HUE], {
    toModel: cylindrical.lchToLab,
    fromModel: cylindrical.labToLch,
  });
}

const rgbSpace = (name: SpaceName, model: Model) =>
  space(name, model, primaries(), { hasGamut: true, isPredefined: true });

function xyzSpace(name: SpaceName, model: Model): Space {
  const axes = [
    channel('x', { kind: 'red' }),
    channel('y', { kind: 'green' }),
    channel('z', { kind: 'blue' }),
  ] as const;
  return space(name, model, axes, { isPredefined: true });
}

export const LAB = labSpace('lab', lab, 100, 125);
export const LCH = lchSpace('lch', lab, 100, 150);
export const OKLAB = labSpace('oklab', oklab, 1, 0.4);
export const OKLCH = lchSpace('oklch', oklab, 1, 0.4);
export const SRGB_LINEAR = rgbSpace('srgb-linear', srgbLinear);
export const XYZ = xyzSpace('xyz', xyzD65);

const SPACES = new Map<string, Space>(
  [
    ...[RGB, HSL, HWB, LAB, LCH, OKLAB, OKLCH, XYZ, SRGB_LINEAR],
    xyzSpace('xyz-d50', xyzD50),
    rgbSpace('srgb', srgb),
    rgbSpace('display-p3', displayP3),
    rgbSpace('display-p3-linear', displayP3Linear),
    rgbSpace('a98-rgb', a98Rgb),
    rgbSpace('prophoto-rgb', prophotoRgb),
    rgbSpace('rec2020', rec2020),
  ].map((entry) => [entry.name, entry]),
).set('xyz-d65', XYZ);

export const spaceNamed = (name: string): Space | undefined => SPACES.get(name.toLowerCase());

export const spaceNames = (): Iterable<string> => SPACES.keys();

/** -1 if the space has no such channel. */
export const channelIndex = ({ channels }: Space, name: string): number =>
  channels.findIndex((entry) => entry.name === name);
