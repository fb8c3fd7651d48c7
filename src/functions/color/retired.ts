import { fail } from '../../base/error.ts';
import { type Builtin, builtin } from '../builtin.ts';
import { argumentList } from '../parameters.ts';

const adjust = (channel: string, amount = '$amount') => `color.adjust($color, $${channel}: ${amount})`;
const channel = (space: string) => (name: string) =>
  [name, `color.channel($color, "${name}", $space: ${space})`] as const;

/** What to write instead of each classic color function. */
export const REPLACEMENTS: ReadonlyMap<string, string> = new Map([
  ...['red', 'green', 'blue'].map(channel('rgb')),
  ...['hue', 'saturation', 'lightness'].map(channel('hsl')),
  ...['whiteness', 'blackness'].map(channel('hwb')),
  ['adjust-hue', adjust('hue', '$degrees')],
  ['lighten', adjust('lightness')],
  ['darken', adjust('lightness', '-$amount')],
  ['saturate', adjust('saturation')],
  ['desaturate', adjust('saturation', '-$amount')],
  ['opacify', adjust('alpha')],
  ['fade-in', adjust('alpha')],
  ['transparentize', adjust('alpha', '-$amount')],
  ['fade-out', adjust('alpha', '-$amount')],
]);

/** `color.lighten()` and the like exist only to say what replaces them, unless a later built-in takes the name. */
export const retired: Builtin[] = Array.from(REPLACEMENTS, ([name, replacement]) =>
  builtin({
    name: `color.${name}`,
    parameters: [argumentList('args')],
    summary: '',
    run: () => fail(`The color module has no ${name}(); use ${replacement}.`),
  }),
);
