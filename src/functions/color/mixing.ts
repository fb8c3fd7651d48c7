// `mix()`, in Sass's classic way or by one of CSS's interpolation methods.
import { fail } from '../../base/error.ts';
import { fuzzyEquals } from '../../base/fuzzy.ts';
import { interpolate, isHueMethod, mix } from '../../color/mix.ts';
import type { Space } from '../../color/spaces.ts';
import type { HueMethod } from '../../color/vocabulary.ts';
import { SassColor } from '../../values/color.ts';
import { SassNumber } from '../../values/number.ts';
import { expected } from '../../values/value.ts';
import { type Builtin, builtin } from '../builtin.ts';
import type { Context } from '../context.ts';
import { keywordText, kind, number, type Parameter } from '../parameters.ts';
import { color, requireLegacy, spacedItems, spaceOf, weightOf } from './parameters.ts';

export interface Method {
  readonly space: Space;
  readonly hues: HueMethod | undefined;
}

/** `oklch` or `oklch longer hue`. */
const method = kind((value, name): Method => {
  const [first, ...words] = spacedItems(value, name);
  const space = spaceOf(first ?? value, name);
  if (words.length === 0) return { space, hues: undefined };
  const [hues = '', ...rest] = words.map((word) => keywordText(word, name).toLowerCase());
  if (!isHueMethod(hues) || rest.join(' ') !== 'hue')
    return expected('a space and then shorter, longer, increasing or decreasing hue', value, name);
  return space.hueIndex < 0 ? fail(`The ${space.name} space has no hue to interpolate.`, name) : { space, hues };
});

/** The parameters of `mix()`, with the given kind for its two colors. */
export const mixParameters = <Color>(color: (name: string) => Parameter<Color>) =>
  [
    color('color1').formerly('color-1'),
    color('color2').formerly('color-2'),
    number('weight').or(new SassNumber(50, '%')),
    method('method').orNull(),
  ] as const;

export function mixColors(
  first: SassColor,
  second: SassColor,
  share: SassNumber,
  method: Method | undefined,
  { traits }: Context,
): SassColor {
  const weight = weightOf(share, method !== undefined, traits);
  if (!method)
    return new SassColor(
      mix(requireLegacy(first, 'color1', 'method'), requireLegacy(second, 'color2', 'method'), weight),
    );
  const mixed = interpolate(first.data, second.data, weight, method.space, method.hues);
  return (mixed === second.data && fuzzyEquals(weight, 0) ? second : first).derive(mixed);
}

export const mixing: Builtin[] = [
  builtin({
    name: 'color.mix',
    aliases: ['mix'],
    parameters: mixParameters(color),
    summary: "Mixes two colors. The weight is the first one's part, and the method a space such as oklch.",
    example: ['color.mix(#f00, #00f, 25%)', '#4000bf'],
    run: mixColors,
  }),
];
