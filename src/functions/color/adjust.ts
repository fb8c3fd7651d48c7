// `adjust`, `scale` and `change`, which take channels as keywords.
import { abridge, fail } from '../../base/error.ts';
import { clamp } from '../../base/fuzzy.ts';
import { adjustChannel, scaleChannel } from '../../color/adjust.ts';
import { balanceHwb, type Color, convert, convertForOutput, createColor, mapChannels } from '../../color/color.ts';
import { ALPHA, type Channel, channelIndex, HWB, type Space } from '../../color/spaces.ts';
import type { Traits } from '../../dialects.ts';
import type { SassArgumentList } from '../../values/collections.ts';
import { legacySpaceFor, SassColor } from '../../values/color.ts';
import { expected, type Value } from '../../values/value.ts';
import { type Builtin, builtin } from '../builtin.ts';
import { argumentList } from '../parameters.ts';
import { didYouMean } from '../suggest.ts';
import { channelValue, color, fractionOf, isNone, present, spaceOf } from './parameters.ts';

/** What `adjust()` adds to a channel. */
export function amountOf(argument: Value, channel: Channel, space: Space, traits: Traits): number {
  const amount = argument.assertNumber(channel.name);
  if (channel !== ALPHA) return channelValue(amount, channel, space, traits);
  return traits.lenientUnits ? amount.value : fractionOf(amount, 1, 'alpha');
}

/** How far `scale()` moves a channel, from -1 to 1. */
export function factorOf(argument: Value, { name, unit }: Channel): number {
  if (unit === 'deg') fail('A hue cannot be scaled, since it has no bounds. Use color.adjust().', name);
  return argument.assertNumber(name).assertUnit('%', name).assertInRange(-100, 100, name) / 100;
}

/** What `change()` sets a channel to. */
export function replacementOf(argument: Value, channel: Channel, space: Space, traits: Traits): number | null {
  if (isNone(argument)) return null;
  const number = argument.type === 'number' ? argument : expected('a number or none', argument, channel.name);
  if (channel !== ALPHA) return channelValue(number, channel, space, traits);
  if (number.hasUnit('%')) return number.assertInRange(0, 100, 'alpha') / 100;
  return (traits.lenientUnits ? number : number.assertNoUnits('alpha')).assertInRange(0, 1, 'alpha');
}

/** The new value of one channel. */
type Update = (old: number | null, argument: Value, channel: Channel, color: Color, traits: Traits) => number | null;

const adjust: Update = (old, argument, channel, color, traits) => {
  const amount = amountOf(argument, channel, color.space, traits);
  const value = present(old, channel.name, color);
  return channel === ALPHA ? clamp(value + amount, 0, 1) : adjustChannel(value, amount, channel);
};

const scale: Update = (old, argument, channel, color) =>
  scaleChannel(present(old, channel.name, color), factorOf(argument, channel), channel);

const change: Update = (_, argument, channel, { space }, traits) => replacementOf(argument, channel, space, traits);

/** Accepts the keywords of a call that takes no positional argument after the color. */
export function takeKeywordsOnly(args: SassArgumentList): void {
  if (args.length > 0) fail('Pass each channel by name, as in $lightness: 10%.');
  args.wereKeywordsRead = true;
}

const LEGACY_CHANNELS = ['red', 'green', 'blue', 'hue', 'saturation', 'lightness', 'whiteness', 'blackness'];
const MODERN_CHANNELS = ['chroma', 'a', 'b', 'x', 'y', 'z'];

export function checkChannels(names: readonly string[], space: Space): void {
  for (const name of names) {
    if (name === 'alpha' || name === 'space' || channelIndex(space, name) >= 0) continue;
    const known = [
      ...(space.isLegacy ? LEGACY_CHANNELS : space.channels.map((channel) => channel.name)),
      'alpha',
      'space',
    ];
    const hint = known.includes(name)
      ? '. Change the channels of different spaces in separate calls.'
      : MODERN_CHANNELS.includes(name)
        ? '. Name a space that has it with $space, such as oklch, lab or xyz.'
        : didYouMean(name, known, '$');
    fail(`The ${space.name} space has no such channel${hint}`, abridge(name));
  }
}

/** The color in the space that the keywords name or, for a legacy color, imply. */
function inWorkingSpace(color: Color, args: SassArgumentList): Color {
  const named = args.keyword('space');
  if (named) return convert(color, spaceOf(named, 'space'));
  return color.space.isLegacy ? convertForOutput(color, legacySpaceFor(args.keywordNames) ?? color.space) : color;
}

function updater(verb: string, update: Update, summary: string, example: [string, string]): Builtin {
  return builtin({
    name: `color.${verb}`,
    aliases: [`${verb}-color`],
    keywords: [...LEGACY_CHANNELS, ...MODERN_CHANNELS, 'alpha', 'space'],
    parameters: [color('color'), argumentList('kwargs')],
    summary: `${summary} Name them as keywords, with $space for another space.`,
    example: [`color.${verb}(${example[0]})`, example[1]],
    run({ data }, args, { traits }) {
      takeKeywordsOnly(args);
      const source = inWorkingSpace(data, args);
      const { space } = source;
      checkChannels(args.keywordNames, space);
      const isChange = update === change;
      const updated = (old: number | null, channel: Channel) => {
        const argument = args.keyword(channel.name);
        if (argument) return update(old, argument, channel, source, traits);
        // Sass multiplies and divides an unchanged percentage by 100. The rounding error of that can show: a channel
        // that is no longer exactly whole makes `rgba()` be written with percentages.
        return isChange && old !== null && space.isLegacy && channel.unit === '%' ? (100 * old) / 100 : old;
      };
      const channels = mapChannels(space, source.channels, updated);
      const alpha = updated(isChange ? (source.alpha ?? 0) : source.alpha, ALPHA);
      const result = createColor(space, isChange && space === HWB ? balanceHwb(channels) : channels, alpha);
      return new SassColor(convertForOutput(result, data.space));
    },
  });
}

export const adjustments: Builtin[] = [
  updater('adjust', adjust, 'Adds fixed amounts to channels.', ['#6b717f, $red: 15', '#7a717f']),
  updater('scale', scale, 'Moves channels toward their bounds by percentages.', ['#036, $lightness: 50%', '#3399ff']),
  updater('change', change, 'Sets channels.', ['#6b717f, $red: 100', '#64717f']),
];
