// The classic color functions in dialects with `channelRounding`, where a color stays in whichever of RGB and HSL
// the last function worked in. Each is the usual built-in with its arguments or its arithmetic adapted.

import { clamp } from '../../base/fuzzy.ts';
import { scaleChannel } from '../../color/adjust.ts';
import { type Color, coordinatesOf, mapChannels } from '../../color/color.ts';
import { ALPHA, type Channel, HSL, RGB, type Space } from '../../color/spaces.ts';
import { exactHsl, hslOfWhole, wholeRgb } from '../../color/whole.ts';
import type { Traits } from '../../dialects.ts';
import { legacySpaceFor, SassColor } from '../../values/color.ts';
import { wholeColor } from '../../values/color-arithmetic.ts';
import { SassNumber } from '../../values/number.ts';
import type { Value } from '../../values/value.ts';
import { type Builtin, overload } from '../builtin.ts';
import type { Context } from '../context.ts';
import { argumentList, kind, Parameter } from '../parameters.ts';
import { checkChannels, takeKeywordsOnly } from './adjust.ts';
import { legacyColor } from './parameters.ts';

type Overload = Builtin['overloads'][number];

const inSpace = (color: Color, space: Space, { fuzzyRounding }: Traits): Color =>
  (space === RGB ? wholeRgb : hslOfWhole)(color, fuzzyRounding);

/** Makes the channels of an RGB result whole. */
function settled(result: Value, traits: Traits): Value {
  const isRgb = result.type === 'color' && result.data.space === RGB;
  return isRgb ? wholeColor(coordinatesOf(result.data), result.alpha, traits) : result;
}

/** The same overload, with each argument passed through `prepare` first and its result settled. */
function adapt(
  { parameters, run }: Overload,
  prepare: (value: Value, name: string, traits: Traits) => Value,
): Overload {
  return {
    parameters: parameters.map(
      ({ name, read, options }) =>
        new Parameter(
          name,
          (value, written, context) => read(prepare(value, name, context.traits), written, context),
          options,
        ),
    ),
    run: (...args) => settled(run(...args), (args.at(-1) as Context).traits),
  };
}

/** Hands over colors in one space. */
const workingIn = (space: Space) => (original: Overload) =>
  adapt(original, (value, _, traits) =>
    value.type === 'color' && value.isLegacy ? new SassColor(inSpace(value.data, space, traits)) : value,
  );

/** Moves one HSL channel by what `amountOf` makes of the second argument. The CSS filters are left as they are. */
const shifting =
  (index: 0 | 1 | 2, amountOf: (argument: number) => number) =>
  (original: Overload): Overload => ({
    parameters: original.parameters.map((entry) => (entry.name === 'degrees' ? bareNumber('degrees') : entry)),
    run(...args) {
      const [color, argument] = args;
      if (!(color instanceof SassColor && color.isLegacy)) return original.run(...args);
      const hsl = coordinatesOf(inSpace(color.data, HSL, (args.at(-1) as Context).traits));
      const shifted = hsl[index] + amountOf(argument as number);
      hsl[index] = index === 0 ? shifted : clamp(shifted, 0, 100);
      return new SassColor(exactHsl(hsl, color.alpha));
    },
  });

const bareNumber = kind((value, name) => value.assertNumber(name).value);

/** Keeps each channel of `rgb()` and `hsl()` within its range, by clamping or refusing. */
function checkedChannel(value: Value, name: string, traits: Traits): Value {
  if (value.type !== 'number' || name === 'color' || name === 'channels') return value;
  if (name === 'hue') return new SassNumber(value.value);
  const max = value.hasUnit('%') || name === 'saturation' || name === 'lightness' ? 100 : name === 'alpha' ? 1 : 255;
  return new SassNumber(traits.clampsChannels ? clamp(value.value, 0, max) : value.assertInRange(0, max, name), value);
}

function construct(original: Overload): Overload {
  const adapted = adapt(original, checkedChannel);
  if (original.parameters[0]?.name !== 'color') return adapted;
  // `rgba($color, $alpha)` changes nothing else, so an HSL color stays exact.
  const run: Overload['run'] = (...args) => {
    const [color] = args;
    const result = adapted.run(...args);
    return color instanceof SassColor && result.type === 'color'
      ? new SassColor({ ...color.data, alpha: result.alpha })
      : result;
  };
  return { ...adapted, run };
}

type Update = (old: number, amount: SassNumber, channel: Channel, traits: Traits) => number;

const adjust: Update = (old, amount, { name, max }) =>
  name === 'hue' ? old + amount.value : clamp(old + amount.assertInRange(-max, max, name), 0, max);

const scale: Update = (old, amount, channel) =>
  scaleChannel(old, amount.assertUnit('%', channel.name).assertInRange(-100, 100, channel.name) / 100, channel);

const change: Update = (_, amount, { name, max }) =>
  name === 'hue' ? amount.value : amount.assertInRange(0, max, name);

const updating = (update: Update) => () =>
  overload([legacyColor('color'), argumentList('kwargs')], ({ data }, args, { traits }) => {
    takeKeywordsOnly(args);
    const named = legacySpaceFor(args.keywordNames);
    const source = named ? inSpace(data, named === RGB ? RGB : HSL, traits) : data;
    checkChannels(args.keywordNames, source.space);
    const updated = (old: number | null, channel: Channel) => {
      const amount = args.keyword(channel.name)?.assertNumber(channel.name);
      if (amount && update === scale && channel.name === 'hue') checkChannels(['hue'], RGB);
      return amount ? update(old ?? 0, amount, channel, traits) : old;
    };
    const channels = mapChannels(source.space, source.channels, updated);
    const result = { space: source.space, channels, alpha: updated(source.alpha, ALPHA) };
    return settled(
      new SassColor(result.space === HSL ? exactHsl(coordinatesOf(result), result.alpha) : result),
      traits,
    );
  });

const each = (names: string[], adapter: (original: Overload) => Overload) =>
  names.map((name) => [name, adapter] as const);

const ADAPTERS = new Map<string, (original: Overload) => Overload>([
  ...each(['rgb', 'rgba', 'hsl', 'hsla'], construct),
  ...each(['hue', 'saturation', 'lightness'], workingIn(HSL)),
  ...each(['red', 'green', 'blue', 'mix', 'invert', 'ie-hex-str'], workingIn(RGB)),
  ['lighten', shifting(2, (amount) => amount)],
  ['darken', shifting(2, (amount) => -amount)],
  ['saturate', shifting(1, (amount) => amount)],
  ['desaturate', shifting(1, (amount) => -amount)],
  ['grayscale', shifting(1, () => -100)],
  ['adjust-hue', shifting(0, (degrees) => degrees)],
  ['complement', shifting(0, () => 180)],
  ['adjust-color', updating(adjust)],
  ['scale-color', updating(scale)],
  ['change-color', updating(change)],
]);

/** Overrides for the global names among the given built-ins. The `color` module is newer, and stays as it is. */
export function withWholeChannels(builtins: readonly Builtin[]): Builtin[] {
  return builtins.flatMap((original) =>
    [original.name, ...(original.aliases ?? [])].flatMap((name) => {
      const adapter = ADAPTERS.get(name);
      const when = (traits: Traits) => traits.channelRounding !== 'none';
      return adapter ? { ...original, name, aliases: [], when, overloads: original.overloads.map(adapter) } : [];
    }),
  );
}
