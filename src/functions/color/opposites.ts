// `invert()`, `complement()` and `grayscale()`.
import { fail } from '../../base/error.ts';
import { fuzzyEquals } from '../../base/fuzzy.ts';
import { grayscale } from '../../color/adjust.ts';
import { convert, convertForOutput, createColor, mapChannels } from '../../color/color.ts';
import { inversionOf, invertIn, invertInRgb } from '../../color/invert.ts';
import { HSL, RGB, type Space } from '../../color/spaces.ts';
import { SassColor } from '../../values/color.ts';
import { SassNumber } from '../../values/number.ts';
import type { Value } from '../../values/value.ts';
import { type Builtin, builtin } from '../builtin.ts';
import type { Context } from '../context.ts';
import { anything, number } from '../parameters.ts';
import { cssCall } from '../plain-css.ts';
import { isFilterAmount } from './channels.ts';
import { color, present, requireLegacy, space, weightOf } from './parameters.ts';

export const invertOptions = [number('weight').or(new SassNumber(100, '%')), space('space').orNull()] as const;

/** Sass will not guess at the opposite of `none`, so a channel that has to be turned or mirrored must be there. */
function checkInvertible({ data }: SassColor, space: Space): void {
  const converted = convert(data, space);
  space.channels.forEach((channel, index) => {
    const inversion = inversionOf(channel, space);
    if (inversion === 'turn' || inversion === 'mirror')
      present(converted.channels[index] ?? null, channel.name, converted);
  });
}

/** Without a space, this is the function of Sass's early days: it works in RGB, and only on legacy colors. */
export function invert(color: SassColor, share: SassNumber, space: Space | undefined, { traits }: Context): SassColor {
  const weight = weightOf(share, space !== undefined, traits);
  if (space && fuzzyEquals(weight, 0)) return color;
  const data = space ? color.data : requireLegacy(color, 'color', 'space');
  checkInvertible(color, space ?? RGB);
  return new SassColor(space ? invertIn(space, data, weight) : invertInRgb(data, weight));
}

function invertFilter(amount: Value, weight: SassNumber, context: Context): Value {
  const isDefault = weight.value === 100 && weight.hasUnit('%');
  return isDefault
    ? cssCall('invert', [amount], context)
    : fail('The CSS filter invert() takes only one argument.', 'weight');
}

export function checkHasHue(space: Space | undefined): void {
  if (space && space.hueIndex < 0) fail(`The ${space.name} space has no hue.`, 'space');
}

export function complement(color: SassColor, space: Space | undefined): SassColor {
  checkHasHue(space);
  const source = space ? convert(color.data, space) : convertForOutput(requireLegacy(color, 'color', 'space'), HSL);
  const turned = mapChannels(source.space, source.channels, (value, { name }) =>
    name === 'hue' ? present(value, name, source) + 180 : value,
  );
  return new SassColor(convertForOutput(createColor(source.space, turned, source.alpha), color.data.space));
}

/** These share their names with CSS filters. Only the global ones take `var(--a)` for a filter's amount. */
function filterFunctions(prefix: string, isFilter: (value: Value) => boolean): Builtin[] {
  return [
    builtin({
      name: `${prefix}invert`,
      parameters: [anything('color'), ...invertOptions],
      summary: 'The negative of a color, mixed with the color by a weight. Of a number, it is the CSS filter.',
      example: [`${prefix}invert(#b37399)`, '#4c8c66'],
      run: (color, weight, space, context) =>
        isFilter(color)
          ? invertFilter(color, weight, context)
          : invert(color.assertColor('color'), weight, space, context),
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

export const opposites: Builtin[] = [
  ...filterFunctions('', isFilterAmount),
  ...filterFunctions('color.', ({ type }) => type === 'number'),
  builtin({
    name: 'color.complement',
    aliases: ['complement'],
    parameters: [color('color'), space('space').orNull()],
    summary: 'The color at the opposite hue.',
    example: ['color.complement(#036)', '#663300'],
    run: complement,
  }),
];
