import { fail } from '../../base/error.ts';
import { clamp } from '../../base/fuzzy.ts';
import { createColor, rgbOf } from '../../color/color.ts';
import { HSL, HWB, LAB, LCH, OKLAB, OKLCH, RGB, type Space } from '../../color/spaces.ts';
import { listOf } from '../../values/collections.ts';
import { SassColor } from '../../values/color.ts';
import { SassNumber } from '../../values/number.ts';
import type { Value } from '../../values/value.ts';
import { type Builtin, builtin, overload } from '../builtin.ts';
import type { Context } from '../context.ts';
import { anything } from '../parameters.ts';
import { cssCall, isCssNumber, isSubstitution } from '../plain-css.ts';
import { colorFrom, parseChannels } from './channel-list.ts';
import { assertLegacy, fractionOf } from './parameters.ts';

function fromArguments(callee: string, space: Space, args: Value[], context: Context): Value {
  if (args.some((argument) => argument.type !== 'number')) {
    if (args.some(isCssNumber)) return cssCall(callee, args, context);
    for (const [index, argument] of args.entries()) argument.assertNumber(space.channels[index]?.name ?? 'alpha');
  }
  return colorFrom(space, args, args[3], context);
}

/** `rgba($color, $alpha)`. */
function withAlpha(callee: string, color: Value, alpha: Value, context: Context): Value {
  if (isSubstitution(color) || (color.type !== 'color' && isSubstitution(alpha)))
    return cssCall(callee, [color, alpha], context);
  const rgb = rgbOf(assertLegacy(color, 'color').data);
  if (isCssNumber(alpha)) return cssCall(callee, [...rgb.map((value) => new SassNumber(value)), alpha], context);
  return new SassColor(createColor(RGB, rgb, clamp(fractionOf(alpha.assertNumber('alpha'), 1, 'alpha'), 0, 1)));
}

const fromList = (callee: string, space: Space) =>
  overload([anything('channels')], (channels, context) => parseChannels(callee, channels, space, context));

/** The forms that take a channel per argument. */
function withCommas(callee: string, space: Space) {
  const [first, second, third] = space.channels;
  const channels = [anything(first.name), anything(second.name), anything(third.name)] as const;
  return [
    overload([...channels, anything('alpha')], (a, b, c, alpha, context) =>
      fromArguments(callee, space, [a, b, c, alpha], context),
    ),
    overload(channels, (a, b, c, context) => fromArguments(callee, space, [a, b, c], context)),
  ];
}

function rgb(name: string, example: [string, string]): Builtin {
  return {
    name,
    summary: 'A color from red, green and blue, or a color with another alpha.',
    example,
    overloads: [
      ...withCommas(name, RGB),
      overload([anything('color'), anything('alpha')], (color, alpha, context) =>
        withAlpha(name, color, alpha, context),
      ),
      fromList(name, RGB),
    ],
  };
}

function hsl(name: string, example: [string, string]): Builtin {
  return {
    name,
    summary: 'A color from hue, saturation and lightness.',
    example,
    overloads: [
      ...withCommas(name, HSL),
      overload([anything('hue'), anything('saturation')], (hue, saturation, context) =>
        isSubstitution(hue) || isSubstitution(saturation)
          ? cssCall(name, [hue, saturation], context)
          : fail(`${name}() is missing its argument $lightness.`),
      ),
      fromList(name, HSL),
    ],
  };
}

function modern(space: Space, channels: string, result: string): Builtin {
  const { name } = space;
  const [first, second, third] = space.channels.map((channel) => channel.name);
  const summary = `A color from ${first}, ${second} and ${third} in the ${name} space.`;
  return { name, summary, example: [`${name}(${channels})`, result], overloads: [fromList(name, space)] };
}

export const constructors: Builtin[] = [
  rgb('rgb', ['rgb(0 20% 102 / 50%)', 'rgba(0, 51, 102, 0.5)']),
  rgb('rgba', ['rgba(#036, 0.5)', 'rgba(0, 51, 102, 0.5)']),
  hsl('hsl', ['hsl(0.5turn 40% 20%)', 'hsl(180, 40%, 20%)']),
  hsl('hsla', ['hsla(210, 100%, 20%, 0.5)', 'hsla(210, 100%, 20%, 0.5)']),
  modern(HWB, '210 0% 60%', '#003366'),
  modern(LAB, '50 40 -20', 'lab(50% 40 -20)'),
  modern(LCH, '50 40 120', 'lch(50% 40 120deg)'),
  modern(OKLAB, '0.5 0.1 -0.1', 'oklab(50% 0.1 -0.1)'),
  modern(OKLCH, '0.7 0.1 none', 'oklch(70% 0.1 none)'),
  builtin({
    name: 'color',
    parameters: [anything('description')],
    summary: 'A color in a predefined space, such as display-p3 or xyz.',
    example: ['color(display-p3 100% 0 0)', 'color(display-p3 1 0 0)'],
    run: (description, context) => parseChannels('color', description, undefined, context),
  }),
  {
    name: 'color.hwb',
    summary: 'A color from hue, whiteness and blackness.',
    example: ['color.hwb(210, 0%, 60%)', '#003366'],
    overloads: [
      overload(
        [anything('hue'), anything('whiteness'), anything('blackness'), anything('alpha').or(new SassNumber(1))],
        (hue, whiteness, blackness, alpha, context) =>
          parseChannels('hwb', listOf([listOf([hue, whiteness, blackness], ' '), alpha], '/'), HWB, context),
      ),
      fromList('hwb', HWB),
    ],
  },
];
