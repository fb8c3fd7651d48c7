// Reading one channel of a color.
import { fail } from '../../base/error.ts';
import { roundHalfAway } from '../../base/fuzzy.ts';
import { convert, coordinatesOf, isPowerless } from '../../color/color.ts';
import { ALPHA, channelIndex, HSL, HWB, RGB, type Space } from '../../color/spaces.ts';
import { channelOf, indexOfChannel } from '../../values/color.ts';
import { sassBoolean } from '../../values/constants.ts';
import { SassNumber } from '../../values/number.ts';
import { expected, type Value } from '../../values/value.ts';
import { type Builtin, builtin, overload } from '../builtin.ts';
import type { Context } from '../context.ts';
import { wholeBy } from '../math.ts';
import { anything, argumentList, kind } from '../parameters.ts';
import { cssCall, isCssNumber } from '../plain-css.ts';
import { assertLegacy, color, legacyColor, space } from './parameters.ts';

const channelName = kind((value, name) => {
  const string = value.assertString(name);
  return string.hasQuotes ? string.text : expected('a quoted string', string, name);
})('channel');

function classicChannel(space: Space, name: string, result: string): Builtin {
  const index = channelIndex(space, name);
  const unit = space.channels[index]?.unit;
  return builtin({
    name: `color.${name}`,
    aliases: space === HWB ? [] : [name],
    when: (traits) => traits.classicColorFunctions,
    parameters: [legacyColor('color')],
    summary: `The ${name} in ${space.name.toUpperCase()}${space === RGB ? ', rounded' : ''}.`,
    example: [`color.${name}(#036)`, result],
    run({ data }) {
      const value = coordinatesOf(convert(data, space))[index] ?? 0;
      return new SassNumber(space === RGB ? wholeBy(roundHalfAway, value) : value, unit);
    },
  });
}

/** An argument of Internet Explorer's `alpha(opacity=20)`. */
export const isFilterSetting = (value: Value): boolean =>
  value.type === 'string' && !value.hasQuotes && /^[a-z]+\s*=/i.test(value.text);

const wrongCount = (count: number) =>
  fail(count === 0 ? 'alpha() is missing its argument $color.' : `alpha() takes at most 1 argument, but got ${count}.`);

/** Internet Explorer's filter, given one setting or a list of them. */
export function alphaFilter(settings: Value, context: Context): Value {
  const isFilter = settings.length > 0 && settings.items.every(isFilterSetting);
  return isFilter ? cssCall('alpha', [settings], context) : wrongCount(settings.length);
}

function alpha(name: string, takesFilter: (context: Context) => boolean): Builtin {
  return {
    name,
    summary: 'The alpha of an RGB, HSL or HWB color.',
    example: [`${name}(rgba(red, 0.4))`, '0.4'],
    overloads: [
      overload([anything('color')], (color, context) =>
        isFilterSetting(color) && takesFilter(context)
          ? alphaFilter(color, context)
          : new SassNumber(assertLegacy(color, 'color').alpha),
      ),
      overload([argumentList('args')], (args, context) =>
        takesFilter(context) ? alphaFilter(args, context) : wrongCount(args.length),
      ),
    ],
  };
}

/** Whether a global function was given the argument of the CSS filter that shares its name. */
export const isFilterAmount = (value: Value): boolean => value.type === 'number' || isCssNumber(value);

function opacity(name: string, isFilter: (value: Value, context: Context) => boolean): Builtin {
  return builtin({
    name,
    parameters: [anything('color')],
    summary: 'The alpha of a color.',
    example: [`${name}(rgba(red, 0.4))`, '0.4'],
    run: (color, context) =>
      isFilter(color, context)
        ? cssCall('opacity', [color], context)
        : new SassNumber(color.assertColor('color').alpha),
  });
}

export const channels: Builtin[] = [
  classicChannel(RGB, 'red', '0'),
  classicChannel(RGB, 'green', '51'),
  classicChannel(RGB, 'blue', '102'),
  classicChannel(HSL, 'hue', '210deg'),
  classicChannel(HSL, 'saturation', '100%'),
  classicChannel(HSL, 'lightness', '20%'),
  classicChannel(HWB, 'whiteness', '0%'),
  classicChannel(HWB, 'blackness', '60%'),
  alpha('alpha', () => true),
  alpha('color.alpha', ({ traits }) => traits.filtersInColorModule),
  opacity('opacity', isFilterAmount),
  opacity('color.opacity', (value, { traits }) => value.type === 'number' && traits.filtersInColorModule),
  builtin({
    name: 'color.channel',
    parameters: [color('color'), channelName, space('space').orNull()],
    summary: "Any channel, in the color's own space or another.",
    example: ['color.channel(#036, "hue", $space: hsl)', '210deg'],
    run({ data }, name, space = data.space) {
      if (name === 'alpha') return new SassNumber(data.alpha ?? 0);
      const value = channelOf(convert(data, space), name) ?? 0;
      const { unit, max } = space.channels[indexOfChannel(space, name)] ?? ALPHA;
      return new SassNumber(unit === '%' ? (value * 100) / max : value, unit);
    },
  }),
  builtin({
    name: 'color.is-missing',
    parameters: [color('color'), channelName],
    summary: 'Whether a channel is none.',
    example: ['color.is-missing(lch(50 0 none), "hue")', 'true'],
    run: ({ data }, name) => sassBoolean(channelOf(data, name) === null),
  }),
  builtin({
    name: 'color.is-powerless',
    parameters: [color('color'), channelName, space('space').orNull()],
    summary: 'Whether a channel has no effect on the color.',
    example: ['color.is-powerless(gray, "hue", $space: hsl)', 'true'],
    run: ({ data }, name, space = data.space) =>
      sassBoolean(name !== 'alpha' && isPowerless(convert(data, space), indexOfChannel(space, name))),
  }),
];
