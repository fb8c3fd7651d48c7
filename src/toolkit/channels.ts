// `adjust`, `change` and `scale`, which work in whichever model the given channels belong to.
import { abridge, fail } from '../base/error.ts';
import { clamp } from '../base/fuzzy.ts';
import { scaleChannel } from '../color/adjust.ts';
import {
  balanceHwb,
  type Color as ColorData,
  convertForOutput,
  createColor,
  hslOf,
  hwbOf,
  rgbOf,
} from '../color/color.ts';
import type { Coordinates } from '../color/cylindrical.ts';
import { fromHsv, hsvOf } from '../color/hsv.ts';
import { HSL, HWB, RGB } from '../color/spaces.ts';
import { type Amount, finite, isPercentage, percentOf } from './input.ts';

export type ToolkitChannel =
  | 'red'
  | 'green'
  | 'blue'
  | 'hue'
  | 'saturation'
  | 'lightness'
  | 'whiteness'
  | 'blackness'
  | 'hsvSaturation'
  | 'hsvValue'
  | 'alpha';

/** A number is in the units of the channel's getter, and a percentage is of the channel's range. */
export type ChannelValues = { readonly [Name in ToolkitChannel]?: number | `${number}%` | undefined };

export type ChannelFactors = { readonly [Name in Exclude<ToolkitChannel, 'hue'>]?: Amount | undefined };

interface Model {
  readonly names: readonly string[];
  readonly max: number;
  read(color: ColorData): Coordinates;
  write(values: Coordinates, alpha: number): ColorData;
}

const MODELS: Model[] = [
  { names: ['red', 'green', 'blue'], max: 255, read: rgbOf, write: (values, alpha) => createColor(RGB, values, alpha) },
  {
    names: ['hue', 'saturation', 'lightness'],
    max: 100,
    read: hslOf,
    write: (values, alpha) => createColor(HSL, values, alpha),
  },
  {
    names: ['hue', 'whiteness', 'blackness'],
    max: 100,
    read: hwbOf,
    write: (values, alpha) => createColor(HWB, balanceHwb(values), alpha),
  },
  { names: ['hue', 'hsvSaturation', 'hsvValue'], max: 100, read: hsvOf, write: fromHsv },
];

type Update = (old: number, given: unknown, name: string, max: number) => number;

function inChannelUnits(given: unknown, name: string, max: number): number {
  return name !== 'hue' && isPercentage(given) ? (Number.parseFloat(given) * max) / 100 : finite(given, name);
}

export const UPDATES = {
  adjust: (old, given, name, max) => old + inChannelUnits(given, name, max),
  change: (_, given, name, max) => inChannelUnits(given, name, max),
  scale(old, given, name, max) {
    if (name === 'hue') fail('A hue has no bounds to scale toward; use adjustHue().');
    return scaleChannel(old, percentOf(given, (amount) => `scale({ ${name}: ${amount} })`, -100) / 100, {
      min: 0,
      max,
    });
  },
} satisfies Record<string, Update>;

function modelFor(names: string[]): Model {
  const model = MODELS.find((candidate) => names.every((name) => candidate.names.includes(name)));
  if (model) return model;
  const known = [...new Set(MODELS.flatMap((candidate) => candidate.names))];
  const stray = names.find((name) => !known.includes(name));
  if (stray) fail(`There is no channel "${abridge(stray)}"; there are ${known.join(', ')} and alpha.`);
  return fail(`${names.join(', ')} belong to different color models; change them in separate calls.`);
}

/** Every channel but the hue is clamped to its range, so the color stays one that a screen can show. */
export function updateChannels(color: ColorData, channels: ChannelValues, update: Update): ColorData {
  if (typeof channels !== 'object' || channels === null)
    fail('Expected an object of channels, such as { lightness: 10 }.');
  const given = new Map(Object.entries(channels).filter(([, value]) => value !== undefined));
  const updated = (old: number, name: string, max: number) => {
    if (!given.has(name)) return old;
    const value = update(old, given.get(name), name, max);
    return name === 'hue' ? value : clamp(value, 0, max);
  };
  const alpha = updated(color.alpha ?? 0, 'alpha', 1);
  const names = [...given.keys()].filter((name) => name !== 'alpha');
  if (names.length === 0) return { ...color, alpha };
  const model = modelFor(names);
  const values = model.read(color).map((old, index) => updated(old, model.names[index] ?? '', model.max));
  return convertForOutput(model.write(values as Coordinates, alpha), color.space);
}
