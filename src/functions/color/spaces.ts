// Converting between spaces, and asking about gamuts.
import { COST } from '../../base/costs.ts';
import { fail } from '../../base/error.ts';
import { colorsEqual, convert, convertForOutput, withoutMissing } from '../../color/color.ts';
import { isInGamut, toGamut } from '../../color/gamut.ts';
import { writeHex } from '../../color/hex.ts';
import { XYZ } from '../../color/spaces.ts';
import type { SassColor } from '../../values/color.ts';
import { sassBoolean } from '../../values/constants.ts';
import { type SassString, unquoted } from '../../values/string.ts';
import { expected } from '../../values/value.ts';
import { type Builtin, builtin } from '../builtin.ts';
import { keywordText, kind } from '../parameters.ts';
import { color, space } from './parameters.ts';

const gamutMethod = kind((value, name) => {
  const method = keywordText(value, name);
  return method === 'clip' || method === 'local-minde' ? method : expected('clip or local-minde', value, name);
});

export const ieHex = ({ data }: SassColor): SassString => unquoted(writeHex(data, 'first').toUpperCase());

export const spaces: Builtin[] = [
  builtin({
    name: 'color.space',
    parameters: [color('color')],
    summary: "The name of a color's space.",
    example: ['color.space(#036)', 'rgb'],
    run: (color) => unquoted(color.space),
  }),
  builtin({
    name: 'color.to-space',
    parameters: [color('color'), space('space').allowingNull()],
    summary: 'Converts a color to another space.',
    example: ['color.to-space(#036, srgb)', 'color(srgb 0 0.2 0.4)'],
    run: (color, space = color.data.space) => color.derive(convertForOutput(color.data, space)),
  }),
  builtin({
    name: 'color.is-legacy',
    parameters: [color('color')],
    summary: 'Whether a color is in RGB, HSL or HWB.',
    example: ['color.is-legacy(lab(50 0 0))', 'false'],
    run: (color) => sassBoolean(color.isLegacy),
  }),
  builtin({
    name: 'color.is-in-gamut',
    parameters: [color('color'), space('space').orNull()],
    summary: "Whether a color lies within its space's bounds, or another's.",
    example: ['color.is-in-gamut(color(display-p3 1 0 0), srgb)', 'false'],
    run: ({ data }, space = data.space) => sassBoolean(isInGamut(convert(data, space))),
  }),
  builtin({
    name: 'color.to-gamut',
    steps: COST.gamutMapping,
    parameters: [color('color'), space('space').orNull(), gamutMethod('method').orNull()],
    summary: 'A similar color within a gamut. The method must be given: clip or local-minde.',
    example: ['color.to-gamut(color(srgb 1.2 0.5 0), $method: clip)', 'color(srgb 1 0.5 0)'],
    run(color, space = color.data.space, method) {
      if (!method)
        return fail(
          "A method is required: local-minde keeps the color's look, and clip cuts each channel off.",
          'method',
        );
      return space.hasGamut
        ? color.derive(convertForOutput(toGamut(convert(color.data, space), method), color.data.space))
        : color;
    },
  }),
  builtin({
    name: 'color.same',
    parameters: [color('color1'), color('color2')],
    summary: 'Whether two colors look the same, whatever their spaces.',
    example: ['color.same(red, color(srgb 1 0 0))', 'true'],
    run(first, second) {
      const shared = first.space === second.space ? first.data.space : XYZ;
      return sassBoolean(
        colorsEqual(convert(withoutMissing(first.data), shared), convert(withoutMissing(second.data), shared)),
      );
    },
  }),
  builtin({
    name: 'color.ie-hex-str',
    aliases: ['ie-hex-str'],
    steps: COST.gamutMapping,
    parameters: [color('color')],
    summary: 'A color as #AARRGGBB.',
    example: ['color.ie-hex-str(rgba(#036, 0.6))', '#99003366'],
    run: ieHex,
  }),
];
