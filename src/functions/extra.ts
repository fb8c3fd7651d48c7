// What Sass lacks. It shares its arithmetic with `sassscript/color`.

import { COST } from '../base/costs.ts';
import { fuzzyEquals } from '../base/fuzzy.ts';
import { convertForOutput, createColor } from '../color/color.ts';
import { contrast, luminance, mostContrasting, over } from '../color/contrast.ts';
import { roundedNameOf, writeHex } from '../color/hex.ts';
import { fromHsv, hsvOf } from '../color/hsv.ts';
import { RGB } from '../color/spaces.ts';
import { SassColor } from '../values/color.ts';
import { sassNull } from '../values/constants.ts';
import { SassNumber } from '../values/number.ts';
import { unquoted } from '../values/string.ts';
import { type Builtin, builtin } from './builtin.ts';
import { alpha, color, degrees, percentage } from './color/parameters.ts';
import { Parameter } from './parameters.ts';

const BLACK_AND_WHITE = [0, 255].map((level) => new SassColor(createColor(RGB, [level, level, level])));

/** The colors that `contrast-text()` chooses from, given one by one or in lists. */
export const candidates = new Parameter(
  'candidates',
  (args, name) => {
    const colors = args.items.flatMap(({ items }) => items).map((candidate) => candidate.assertColor(name));
    return colors.length > 0 ? colors : BLACK_AND_WHITE;
  },
  { isRest: true },
);

function hsvChannel(name: string, index: number, unit: string, result: string): Builtin {
  return builtin({
    name: `extra.hsv-${name}`,
    parameters: [color('color')],
    summary: `The ${name} in HSV.`,
    example: [`extra.hsv-${name}(#369)`, result],
    run: ({ data }) => new SassNumber(hsvOf(data)[index] ?? 0, unit),
  });
}

export const extra: Builtin[] = [
  builtin({
    name: 'extra.luminance',
    steps: COST.gamutMapping,
    parameters: [color('color')],
    summary: "WCAG's relative luminance, from 0 to 1.",
    example: ['extra.luminance(red)', '0.2126'],
    run: ({ data }) => new SassNumber(luminance(data)),
  }),
  builtin({
    name: 'extra.contrast',
    steps: COST.gamutMapping,
    parameters: [color('color1'), color('color2')],
    summary: "WCAG's contrast ratio, from 1 to 21.",
    example: ['extra.contrast(black, white)', '21'],
    run: (first, second) => new SassNumber(contrast(first.data, second.data)),
  }),
  builtin({
    name: 'extra.contrast-text',
    parameters: [color('color'), candidates],
    summary: 'The candidate with the most contrast to a background; without candidates, black or white.',
    example: ['extra.contrast-text(darkred)', 'white'],
    run(background, colors, context) {
      context.spend(COST.gamutMapping * 2 * colors.length);
      return mostContrasting(background.data, colors, ({ data }) => data);
    },
  }),
  builtin({
    name: 'extra.over',
    steps: COST.gamutMapping,
    parameters: [color('color'), color('backdrop')],
    summary: 'What a translucent color looks like on a backdrop.',
    example: ['extra.over(rgba(white, 0.2), black)', '#333333'],
    run: (top, backdrop) => new SassColor(over(top.data, backdrop.data)),
  }),
  builtin({
    name: 'extra.name',
    steps: COST.gamutMapping,
    parameters: [color('color')],
    summary: "A color's CSS name as a string, or null.",
    example: ['extra.name(#639)', 'rebeccapurple'],
    run({ data }) {
      const name = roundedNameOf(data);
      return name ? unquoted(name) : sassNull;
    },
  }),
  builtin({
    name: 'extra.hex',
    steps: COST.gamutMapping,
    parameters: [color('color')],
    summary: 'Any color in hex digits as a string, with its alpha if that is below 1.',
    example: ['extra.hex(hsl(0 100% 50% / 0.5))', '#ff000080'],
    run: ({ data, alpha }) => unquoted(writeHex(data, fuzzyEquals(alpha, 1) ? 'none' : 'last')),
  }),
  builtin({
    name: 'extra.hsv',
    parameters: [degrees('hue'), percentage('saturation'), percentage('value'), alpha('alpha').or(new SassNumber(1))],
    summary: 'An RGB color from hue, saturation and value.',
    example: ['extra.hsv(210, 100%, 40%)', '#003366'],
    run: (hue, saturation, value, alpha) =>
      new SassColor(convertForOutput(fromHsv([hue, saturation, value], alpha), RGB)),
  }),
  hsvChannel('hue', 0, 'deg', '210deg'),
  hsvChannel('saturation', 1, '%', '66.6666666667%'),
  hsvChannel('value', 2, '%', '60%'),
];
