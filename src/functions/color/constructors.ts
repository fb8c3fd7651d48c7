import { fail } from '../../base/error.ts';
import { createColor, rgbOf } from '../../color/color.ts';
import { HSL, HWB, LAB, LCH, OKLAB, OKLCH, RGB, type Space } from '../../color/spaces.ts';
import { listOf } from '../../values/collections.ts';
import { SassColor } from '../../values/color.ts';
import { SassNumber } from '../../values/number.ts';
import { expected, type Value } from '../../values/value.ts';
import { type Builtin, builtin, type Overload, overload } from '../builtin.ts';
import type { Context } from '../context.ts';
import { anything } from '../parameters.ts';
import { cssCall, isCssNumber, isSubstitution } from '../plain-css.ts';
import { colorFrom, colorInSpace, describedColor } from './channel-list.ts';
import { alphaValue, assertLegacy } from './parameters.ts';

/** The forms with commas. Unlike those with spaces, they take no `none`. */
export function fromArguments(callee: string, space: Space, args: Value[], context: Context): Value {
  if (args.some((argument) => argument.type !== 'number')) {
    if (args.some(isCssNumber)) return cssCall(callee, args, context);
    for (const [index, argument] of args.entries()) argument.assertNumber(space.channels[index]?.name ?? 'alpha');
  }
  return colorFrom(space, { channels: args.slice(0, 3), alpha: args[3] }, context);
}

/** Two arguments may be all that CSS needs, since a `var()` can stand for several: `rgba(var(--rgb), 0.5)`. */
const mayExpand = (args: Value[]) => args.some(isSubstitution);

/**
 * `rgba($color, $alpha)`: the color's RGB channels with another alpha. If only the browser knows the alpha, the
 * channels are spelled out for it, so `rgba(red, var(--a))` is `rgba(255, 0, 0, var(--a))`.
 */
export function colorWithAlpha(callee: string, first: Value, alpha: Value, context: Context): Value {
  if (first.type !== 'color') {
    return mayExpand([first, alpha]) ? cssCall(callee, [first, alpha], context) : expected('a color', first, 'color');
  }
  const channels = rgbOf(assertLegacy(first, 'color').data);
  return isCssNumber(alpha)
    ? cssCall(callee, [...channels.map((value) => new SassNumber(value)), alpha], context)
    : new SassColor(createColor(RGB, channels, alphaValue(alpha, 'alpha')));
}

/** `hsl()` with two arguments, which is never a color that Sass knows. */
export const hslOfTwo = (callee: string): Overload =>
  overload([anything('hue'), anything('saturation')], (hue, saturation, context) =>
    mayExpand([hue, saturation])
      ? cssCall(callee, [hue, saturation], context)
      : fail(`${callee}() is missing its argument $lightness.`),
  );

const fromList = (callee: string, space: Space) =>
  overload([anything('channels')], (channels, context) => colorInSpace(callee, space, channels, context));

/** The overloads that take an argument for each channel, with an alpha and without. */
export function withCommas(space: Space, build: (args: Value[], context: Context) => Value): Overload[] {
  const [first, second, third] = space.channels;
  const channels = [anything(first.name), anything(second.name), anything(third.name)] as const;
  return [
    overload([...channels, anything('alpha')], (a, b, c, alpha, context) => build([a, b, c, alpha], context)),
    overload(channels, (a, b, c, context) => build([a, b, c], context)),
  ];
}

function rgb(name: string, example: [string, string]): Builtin {
  return {
    name,
    summary: 'A color from red, green and blue, or a color with another alpha.',
    example,
    overloads: [
      ...withCommas(RGB, (args, context) => fromArguments(name, RGB, args, context)),
      overload([anything('color'), anything('alpha')], (color, alpha, context) =>
        colorWithAlpha(name, color, alpha, context),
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
      ...withCommas(HSL, (args, context) => fromArguments(name, HSL, args, context)),
      hslOfTwo(name),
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
    run: describedColor,
  }),
  {
    name: 'color.hwb',
    summary: 'A color from hue, whiteness and blackness.',
    example: ['color.hwb(210, 0%, 60%)', '#003366'],
    overloads: [
      overload(
        [anything('hue'), anything('whiteness'), anything('blackness'), anything('alpha').or(new SassNumber(1))],
        (hue, whiteness, blackness, alpha, context) =>
          colorInSpace('hwb', HWB, listOf([listOf([hue, whiteness, blackness], ' '), alpha], '/'), context),
      ),
      fromList('hwb', HWB),
    ],
  },
];
