// `lighten()` and its kin, which move one channel by a fixed amount.
import { shiftAlpha, shiftHsl } from '../../color/adjust.ts';
import type { Traits } from '../../dialects.ts';
import { SassColor } from '../../values/color.ts';
import { type Builtin, builtin, overload } from '../builtin.ts';
import { anything, between } from '../parameters.ts';
import { cssCall, isCssNumber } from '../plain-css.ts';
import { degrees, legacyColor } from './parameters.ts';

const when = (traits: Traits) => traits.classicColorFunctions;

const byPercent = [legacyColor('color'), between('amount', 0, 100)] as const;
const byFraction = [legacyColor('color'), between('amount', 0, 1)] as const;

export const classic: Builtin[] = [
  builtin({
    name: 'lighten',
    when,
    parameters: byPercent,
    summary: 'Raises HSL lightness by a fixed amount.',
    example: ['lighten(#800, 20%)', '#ee0000'],
    run: ({ data }, amount) => new SassColor(shiftHsl(data, 'lightness', amount)),
  }),
  builtin({
    name: 'darken',
    when,
    parameters: byPercent,
    summary: 'Lowers HSL lightness by a fixed amount.',
    example: ['darken(#b37399, 20%)', '#7c4465'],
    run: ({ data }, amount) => new SassColor(shiftHsl(data, 'lightness', -amount)),
  }),
  {
    name: 'saturate',
    when,
    summary: 'Raises HSL saturation by a fixed amount. With one argument it is the CSS filter.',
    example: ['saturate(#855, 20%)', '#9e3f3f'],
    overloads: [
      overload([anything('amount')], (amount, context) =>
        cssCall('saturate', [isCssNumber(amount) ? amount : amount.assertNumber('amount')], context),
      ),
      overload(byPercent, ({ data }, amount) => new SassColor(shiftHsl(data, 'saturation', amount))),
    ],
  },
  builtin({
    name: 'desaturate',
    when,
    parameters: byPercent,
    summary: 'Lowers HSL saturation by a fixed amount.',
    example: ['desaturate(#855, 20%)', '#726b6b'],
    run: ({ data }, amount) => new SassColor(shiftHsl(data, 'saturation', -amount)),
  }),
  builtin({
    name: 'adjust-hue',
    when,
    parameters: [legacyColor('color'), degrees('degrees')],
    summary: 'Turns the hue.',
    example: ['adjust-hue(#811, 45deg)', '#886a11'],
    run: ({ data }, degrees) => new SassColor(shiftHsl(data, 'hue', degrees)),
  }),
  builtin({
    name: 'opacify',
    aliases: ['fade-in'],
    when,
    parameters: byFraction,
    summary: 'Raises the alpha by a fixed amount.',
    example: ['opacify(rgba(#036, 0.5), 0.2)', 'rgba(0, 51, 102, 0.7)'],
    run: ({ data }, amount) => new SassColor(shiftAlpha(data, amount)),
  }),
  builtin({
    name: 'transparentize',
    aliases: ['fade-out'],
    when,
    parameters: byFraction,
    summary: 'Lowers the alpha by a fixed amount.',
    example: ['transparentize(#036, 0.2)', 'rgba(0, 51, 102, 0.8)'],
    run: ({ data }, amount) => new SassColor(shiftAlpha(data, -amount)),
  }),
];
