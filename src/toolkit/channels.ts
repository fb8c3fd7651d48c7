// `adjust`, `change` and `scale`, which work in whichever model the given channels belong to.
import { abridge, fail } from '../base/error.ts';
import { scaleChannel } from '../color/adjust.ts';
import { type Color as ColorData, convertForOutput } from '../color/color.ts';
import type { Coordinates } from '../color/cylindrical.ts';
import { type Amount, finite, isPercentage, percentOf } from './input.ts';
import { MODELS, type Model, withinRange } from './models.ts';

/** A channel by the name of its getter or by its letter. `b` is the blue, or beside `h` or `w` the blackness. */
export type ToolkitChannel =
  | ('red' | 'green' | 'blue' | 'r' | 'g' | 'b')
  | ('hue' | 'saturation' | 'lightness' | 'h' | 's' | 'l')
  | ('whiteness' | 'blackness' | 'w')
  | ('hsvSaturation' | 'hsvValue' | 'v')
  | 'alpha';

/** The channels for `adjust()` and `change()`. A number is in the getter's units, and a percentage is of the range. */
export type ChannelValues = { readonly [Name in ToolkitChannel]?: number | `${number}%` | undefined };

/** The channels for `scale()`, each with a fraction from -1 to 1 or a percentage. */
export type ChannelFactors = { readonly [Name in Exclude<ToolkitChannel, 'hue' | 'h'>]?: Amount | undefined };

type Update = (old: number, given: unknown, name: string, max: number) => number;

function inChannelUnits(given: unknown, name: string, max: number): number {
  return name !== 'hue' && isPercentage(given) ? (Number.parseFloat(given) * max) / 100 : finite(given, name);
}

export const UPDATES = {
  adjust: (old, given, name, max) => old + inChannelUnits(given, name, max),
  change: (_, given, name, max) => inChannelUnits(given, name, max),
  scale(old, given, name, max) {
    if (name === 'hue') fail('A hue cannot be scaled, since it has no bounds. Use adjustHue().');
    return scaleChannel(old, percentOf(given, (amount) => `scale({ ${name}: ${amount} })`, -100) / 100, {
      min: 0,
      max,
    });
  },
} satisfies Record<string, Update>;

function modelFor(keys: string[]): Model {
  const model = MODELS.find(({ channels }) => keys.every((key) => channels.flat().includes(key)));
  if (model) return model;
  const channels = MODELS.flatMap((candidate) => candidate.channels);
  const stray = keys.find((key) => !channels.flat().includes(key));
  const known = [...new Set(channels.map(([, name]) => name))].join(', ');
  if (stray) fail(`There is no channel "${abridge(stray)}"; there are ${known} and alpha.`);
  return fail(`${keys.join(', ')} belong to different color models; change them in separate calls.`);
}

export function updateChannels(color: ColorData, channels: ChannelValues, update: Update): ColorData {
  if (typeof channels !== 'object' || channels === null)
    fail('Expected an object of channels, such as { lightness: 10 }.');
  const given = new Map(Object.entries(channels).filter(([, value]) => value !== undefined));
  const updated = (old: number, [letter, name]: Model['channels'][number], max: number) => {
    if (given.has(letter) && given.has(name)) fail(`${letter} and ${name} are the same channel; give only one.`);
    const key = given.has(letter) ? letter : name;
    return given.has(key) ? withinRange(update(old, given.get(key), name, max), name, max) : old;
  };
  const alpha = updated(color.alpha ?? 0, ['', 'alpha'], 1);
  const keys = [...given.keys()].filter((key) => key !== 'alpha');
  if (keys.length === 0) return { ...color, alpha };
  const model = modelFor(keys);
  const old = model.read(color);
  const values = model.channels.map((names, index) => updated(old[index] ?? 0, names, model.max));
  return convertForOutput(model.write(values as Coordinates, alpha), color.space);
}
