import { fail } from '../base/error.ts';
import { roundHalfAway } from '../base/fuzzy.ts';
import type { Traits } from '../dialects.ts';
import { areComparable, isAtLeast, isGreater, isLess } from '../values/arithmetic.ts';
import { SassCalculation } from '../values/calculation.ts';
import { sassBoolean } from '../values/constants.ts';
import { SassNumber } from '../values/number.ts';
import { BINARY_OPERATORS } from '../values/operators.ts';
import { SassString } from '../values/string.ts';
import { unitText } from '../values/units.ts';
import { expected } from '../values/value.ts';
import { type Builtin, builtin, type Documentation } from './builtin.ts';
import { anything, each, kind, number, radiansOf, unitless } from './parameters.ts';

export const MATH_VARIABLES = new Map(
  Object.entries({
    e: Math.E,
    pi: Math.PI,
    epsilon: Number.EPSILON,
    'max-safe-integer': Number.MAX_SAFE_INTEGER,
    'min-safe-integer': Number.MIN_SAFE_INTEGER,
    'max-number': Number.MAX_VALUE,
    'min-number': Number.MIN_VALUE,
  }).map(([name, value]) => [name, Object.freeze(new SassNumber(value)) as SassNumber]),
);

export const degreesFrom = (radians: number): SassNumber => new SassNumber(radians * (180 / Math.PI), 'deg');

const absolute = (number: SassNumber) => new SassNumber(Math.abs(number.value), number);

/** CSS's `abs()`. It gives nothing for `-10%`, whose sign depends on what it is a percentage of. */
export const cssAbsolute = (number: SassNumber, traits: Traits): SassNumber | undefined =>
  number.hasUnit('%') && !traits.lenientUnits ? undefined : absolute(number);

/** Rounds to a whole number. Sass gives `0` for `-0`, and refuses infinity. */
export function wholeBy(round: (value: number) => number, value: number): number {
  return Number.isFinite(value) ? round(value) + 0 : expected('a finite number', new SassNumber(value), 'number');
}

export function hypotenuse(sides: readonly SassNumber[], first: SassNumber, name?: string): SassNumber {
  const squares = sides.reduce((sum, side) => sum + side.convertValueToMatch(first, name) ** 2, 0);
  return new SassNumber(Math.sqrt(squares), first);
}

const radians = kind((value, name) => radiansOf(value.assertNumber(name), name));

const firstOf = (numbers: SassNumber[]) => numbers[0] ?? fail('At least one number is needed.', 'numbers');

const documented = (name: string, summary: string, argument: string, result: string) =>
  ({ name: `math.${name}`, summary, example: [`math.${name}(${argument})`, result] }) satisfies Documentation & {
    name: string;
  };

function rounding(name: string, round: (value: number) => number, summary: string, result: string): Builtin {
  return builtin({
    ...documented(name, summary, '2.5px', result),
    aliases: [name],
    parameters: [number('number').formerly('value')],
    run: (number) => new SassNumber(wholeBy(round, number.value), number),
  });
}

function extreme(name: string, isWorse: typeof isLess, summary: string, result: string): Builtin {
  return builtin({
    ...documented(name, summary, '1in, 90px', result),
    aliases: [name],
    parameters: [each(number('numbers'))],
    run: (numbers) => numbers.reduce((best, next) => (isWorse(best, next) ? next : best), firstOf(numbers)),
  });
}

function trigonometric(name: 'sin' | 'cos' | 'tan', noun: string, angle: string, result: string): Builtin[] {
  return [
    builtin({
      ...documented(name, `The ${noun} of an angle, which is in radians if it has no unit.`, angle, result),
      parameters: [radians('number')],
      run: (angle) => new SassNumber(Math[name](angle)),
    }),
    builtin({
      ...documented(`a${name}`, `The angle that has this ${noun}.`, result, angle),
      parameters: [unitless('number')],
      run: (ratio) => degreesFrom(Math[`a${name}`](ratio)),
    }),
  ];
}

export const math: Builtin[] = [
  rounding('round', roundHalfAway, 'Rounds to the nearest whole number, and halves away from zero.', '3px'),
  rounding('ceil', Math.ceil, 'Rounds up to a whole number.', '3px'),
  rounding('floor', Math.floor, 'Rounds down to a whole number.', '2px'),
  extreme('min', isGreater, 'The smallest of the numbers.', '90px'),
  extreme('max', isLess, 'The largest of the numbers.', '1in'),
  ...trigonometric('sin', 'sine', '30deg', '0.5'),
  ...trigonometric('cos', 'cosine', '60deg', '0.5'),
  ...trigonometric('tan', 'tangent', '45deg', '1'),
  builtin({
    ...documented('abs', 'A number without its sign.', '-2px', '2px'),
    parameters: [number('number')],
    run: absolute,
  }),
  builtin({
    name: 'abs',
    summary: 'A number without its sign.',
    example: ['abs(-2px)', '2px'],
    parameters: [number('number').formerly('value')],
    run: (number, { traits }) => cssAbsolute(number, traits) ?? new SassCalculation('abs', [number]),
  }),
  builtin({
    ...documented('percentage', 'Turns a fraction into a percentage.', '0.25', '25%'),
    aliases: ['percentage'],
    parameters: [unitless('number').formerly('value')],
    run: (fraction) => new SassNumber(fraction * 100, '%'),
  }),
  builtin({
    ...documented('div', 'Divides, canceling units.', '1in, 4px', '24'),
    parameters: [anything('number1'), anything('number2')],
    run: BINARY_OPERATORS['/'],
  }),
  builtin({
    ...documented('clamp', 'Keeps a number between two bounds.', '1px, 5px, 3px', '3px'),
    parameters: [number('min'), number('number'), number('max')],
    run(min, number, max) {
      number.convertValueToMatch(min, 'number');
      max.convertValueToMatch(min, 'max');
      if (isAtLeast(min, max) || isAtLeast(min, number)) return min;
      return isAtLeast(number, max) ? max : number;
    },
  }),
  builtin({
    ...documented('hypot', 'The length of a vector.', '3px, 4px', '5px'),
    parameters: [each(number('numbers'))],
    run: (sides) => hypotenuse(sides, firstOf(sides), 'numbers'),
  }),
  builtin({
    ...documented('log', 'The logarithm to a base, or the natural one.', '8, 2', '3'),
    parameters: [unitless('number'), unitless('base').orNull()],
    run: (number, base) => new SassNumber(Math.log(number) / (base === undefined ? 1 : Math.log(base))),
  }),
  builtin({
    ...documented('pow', 'Raises a number to a power.', '2, 10', '1024'),
    parameters: [unitless('base'), unitless('exponent')],
    run: (base, exponent) => new SassNumber(base ** exponent),
  }),
  builtin({
    ...documented('sqrt', 'The square root.', '9', '3'),
    parameters: [unitless('number')],
    run: (number) => new SassNumber(Math.sqrt(number)),
  }),
  builtin({
    ...documented('atan2', 'The angle of the point (x, y).', '1px, -1px', '135deg'),
    parameters: [number('y'), number('x')],
    run: (y, x) => degreesFrom(Math.atan2(y.value, x.convertValueToMatch(y, 'x'))),
  }),
  builtin({
    ...documented('random', 'A whole number from 1 to the limit, or without one a fraction below 1.', '1', '1'),
    aliases: ['random'],
    parameters: [number('limit').orNull()],
    impure: true,
    run(limit, { settings, traits }) {
      if (!limit) return new SassNumber(settings.random());
      const count = limit.assertInt('limit');
      if (count < 1) expected('a number of at least 1', limit, 'limit');
      return new SassNumber(Math.floor(settings.random() * count) + 1, traits.randomKeepsUnits ? limit : undefined);
    },
  }),
  builtin({
    ...documented('unit', "A number's units, as a quoted string.", '2px', '"px"'),
    aliases: ['unit'],
    parameters: [number('number')],
    run(number, { traits }) {
      if (!traits.sortsUnits) return new SassString(unitText(number));
      const [above, below] = [number.numeratorUnits, number.denominatorUnits].map((units) =>
        units.toSorted().join('*'),
      );
      return new SassString(below ? `${above}/${below}` : above);
    },
  }),
  builtin({
    ...documented('is-unitless', 'Whether a number has no units.', '2px', 'false'),
    aliases: ['unitless'],
    parameters: [number('number')],
    run: (number) => sassBoolean(!number.hasUnits),
  }),
  builtin({
    ...documented('compatible', 'Whether two numbers can be added and compared.', '1cm, 2px', 'true'),
    aliases: ['comparable'],
    parameters: [number('number1').formerly('number-1'), number('number2').formerly('number-2')],
    run: (first, second) => sassBoolean(areComparable(first, second)),
  }),
];
