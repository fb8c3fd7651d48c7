// Mixing, and the functions that find a color's opposite or its gray.
import { fail } from '../../base/error.ts';
import { fuzzyEquals } from '../../base/fuzzy.ts';
import { grayscale, invertChannel } from '../../color/adjust.ts';
import { type Color, convert, convertForOutput, createColor, mapChannels } from '../../color/color.ts';
import { interpolate, isHueMethod, mix } from '../../color/mix.ts';
import { HSL, HWB, RGB, type Space } from '../../color/spaces.ts';
import { SassColor } from '../../values/color.ts';
import { sassNull } from '../../values/constants.ts';
import { SassNumber } from '../../values/number.ts';
import { expected, type Value } from '../../values/value.ts';
import { describe } from '../../values/write/value.ts';
import { type Builtin, builtin } from '../builtin.ts';
import type { Context } from '../context.ts';
import { anything, keywordText, kind, number } from '../parameters.ts';
import { cssCall } from '../plain-css.ts';
import { present } from './adjust.ts';
import { plainItems } from './channel-list.ts';
import { isFilterAmount } from './channels.ts';
import { color, space, spaceOf } from './parameters.ts';

/** `oklch` or `oklch longer hue`. */
const method = kind((value, name) => {
  const [first, ...words] = plainItems(value, name);
  const space = spaceOf(first ?? value, name);
  if (words.length === 0) return { space, hues: undefined };
  const [hues = '', ...rest] = words.map((word) => keywordText(word, name).toLowerCase());
  if (!isHueMethod(hues) || rest.join(' ') !== 'hue')
    return expected('a space and then shorter, longer, increasing or decreasing hue', value, name);
  return space.hueIndex < 0 ? fail(`The ${space.name} space has no hue to interpolate.`, name) : { space, hues };
});

/** A weight as a fraction. Only a mix without a space or method insists on its `%`. */
function fractionFrom(weight: SassNumber, isClassic: boolean, { traits }: Context): number {
  return (
    (isClassic && !traits.lenientUnits ? weight.assertUnit('%', 'weight') : weight).assertInRange(0, 100, 'weight') /
    100
  );
}

function requireLegacy(color: SassColor, name: string, remedy: string): Color {
  return color.isLegacy
    ? color.data
    : fail(`${describe(color)} is no RGB, HSL or HWB color, so $${remedy} is needed.`, name);
}

/** A cylindrical space keeps its saturation or chroma, and HWB swaps white for black. */
function opposite(color: Color): Color {
  const { space, channels, alpha } = color;
  const inverted = mapChannels(space, channels, (value, channel, index) => {
    if (space === HWB && index > 0) return channels[3 - index] ?? null;
    return channel.kind === 'chroma' ? value : invertChannel(present(value, channel.name, color), channel);
  });
  return createColor(space, inverted, space === RGB ? alpha : (alpha ?? 0));
}

function invert(color: SassColor, weight: number, space: Space | undefined): SassColor {
  const { data } = color;
  if (!space)
    return new SassColor(
      convert(mix(opposite(convert(requireLegacy(color, 'color', 'space'), RGB)), data, weight), data.space),
    );
  if (fuzzyEquals(weight, 0)) return color;
  const inverted = { ...opposite(convert(data, space)), alpha: data.alpha ?? 0 };
  return new SassColor(
    fuzzyEquals(weight, 1) ? convertForOutput(inverted, data.space) : interpolate(data, inverted, 1 - weight, space),
  );
}

const FULL = new SassNumber(100, '%');

/** The global function and the module's differ in which arguments they take for the CSS filter. */
function filterFunctions(prefix: string, isFilter: (value: Value) => boolean): Builtin[] {
  return [
    builtin({
      name: `${prefix}invert`,
      parameters: [anything('color'), number('weight').or(FULL), anything('space').or(sassNull)],
      summary: 'The negative of a color, mixed with the color by a weight. Of a number, it is the CSS filter.',
      example: [`${prefix}invert(#b37399)`, '#4c8c66'],
      run(color, share, spaceName, context) {
        if (isFilter(color)) {
          if (share.value !== 100 || !share.hasUnit('%'))
            fail('The CSS filter invert() takes only one argument.', 'weight');
          return cssCall('invert', [color], context);
        }
        const space = spaceName.type === 'null' ? undefined : spaceOf(spaceName, 'space');
        return invert(color.assertColor('color'), fractionFrom(share, !space, context), space);
      },
    }),
    builtin({
      name: `${prefix}grayscale`,
      parameters: [anything('color')],
      summary: 'The gray of the same lightness. Of a number, it is the CSS filter.',
      example: [`${prefix}grayscale(#036)`, '#333333'],
      run: (color, context) =>
        isFilter(color)
          ? cssCall('grayscale', [color], context)
          : new SassColor(grayscale(color.assertColor('color').data)),
    }),
  ];
}

export const mixing: Builtin[] = [
  ...filterFunctions('', isFilterAmount),
  ...filterFunctions('color.', ({ type }) => type === 'number'),
  builtin({
    name: 'color.mix',
    aliases: ['mix'],
    parameters: [
      color('color1').formerly('color-1'),
      color('color2').formerly('color-2'),
      number('weight').or(new SassNumber(50, '%')),
      method('method').orNull(),
    ],
    summary: "Mixes two colors. The weight is the first one's part, and the method a space such as oklch.",
    example: ['color.mix(#f00, #00f, 25%)', '#4000bf'],
    run(first, second, share, method, context) {
      const weight = fractionFrom(share, !method, context);
      if (!method)
        return new SassColor(
          mix(requireLegacy(first, 'color1', 'method'), requireLegacy(second, 'color2', 'method'), weight),
        );
      const mixed = interpolate(first.data, second.data, weight, method.space, method.hues);
      return (mixed === second.data && fuzzyEquals(weight, 0) ? second : first).derive(mixed);
    },
  }),
  builtin({
    name: 'color.complement',
    aliases: ['complement'],
    parameters: [color('color'), space('space').orNull()],
    summary: 'The color at the opposite hue.',
    example: ['color.complement(#036)', '#663300'],
    run(color, space) {
      if (space && space.hueIndex < 0) fail(`The ${space.name} space has no hue.`, 'space');
      const source = space ? convert(color.data, space) : convertForOutput(requireLegacy(color, 'color', 'space'), HSL);
      const turned = mapChannels(source.space, source.channels, (value, { name }) =>
        name === 'hue' ? present(value, name, source) + 180 : value,
      );
      return new SassColor(convertForOutput(createColor(source.space, turned, source.alpha), color.data.space));
    },
  }),
];
