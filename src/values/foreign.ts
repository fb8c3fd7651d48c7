// Values that the `sass` or `sass-embedded` package made, as a function written for those returns them.
// https://sass-lang.com/documentation/js-api/classes/value/
import { fail } from '../base/error.ts';
import type { SpaceName } from '../color/vocabulary.ts';
import {
  CalculationOperation,
  type CalculationOperator,
  type CalculationValue,
  SassCalculation,
} from './calculation.ts';
import { listOf, type MapEntry, SassMap } from './collections.ts';
import { colorFromChannels } from './color.ts';
import { sassBoolean, sassNull } from './constants.ts';
import { SassNumber } from './number.ts';
import { SassString, unquoted } from './string.ts';
import type { ListSeparator, Value } from './value.ts';

/** The members of all their classes. Each value has only those of its own. */
interface Foreign {
  readonly realNull: unknown;
  readonly value?: unknown;
  readonly numeratorUnits?: Iterable<string>;
  readonly denominatorUnits: Iterable<string>;
  readonly text?: string;
  readonly hasQuotes: boolean;
  readonly channelsOrNull?: Iterable<number | null>;
  readonly space: SpaceName;
  readonly alpha: number;
  isChannelMissing(name: 'alpha'): boolean;
  readonly name: string;
  readonly arguments?: Iterable<Term>;
  readonly contents?: Iterable<readonly [unknown, unknown]>;
  readonly asList: Iterable<unknown>;
  readonly separator: ListSeparator;
  readonly hasBrackets: boolean;
}

/** What a calculation holds: a value, an operation, or interpolated text. */
interface Term {
  readonly operator?: CalculationOperator;
  readonly left: Term;
  readonly right: Term;
  readonly value?: unknown;
}

export const isForeign = (data: object): data is Foreign => 'assertNumber' in data && 'realNull' in data;

/** `convert` takes care of the values inside this one. */
export function fromForeign(data: Foreign, convert: (item: unknown) => Value): Value {
  const { value, numeratorUnits, text, channelsOrNull } = data;
  if (data.realNull === null) return sassNull;
  if (typeof value === 'boolean') return sassBoolean(value);
  if (typeof value === 'number' && numeratorUnits)
    return new SassNumber(value, { numeratorUnits: [...numeratorUnits], denominatorUnits: [...data.denominatorUnits] });
  if (text !== undefined) return new SassString(text, { quotes: data.hasQuotes });
  if (channelsOrNull)
    return colorFromChannels(data.space, [...channelsOrNull], data.isChannelMissing('alpha') ? null : data.alpha);
  if (data.contents)
    return new SassMap(Array.from(data.contents, ([key, item]): MapEntry => [convert(key), convert(item)]));
  if (data.arguments) {
    const termOf = (term: Term): CalculationValue => {
      if (term.operator) return new CalculationOperation(term.operator, termOf(term.left), termOf(term.right));
      return typeof term.value === 'string' ? unquoted(`(${term.value})`) : (convert(term) as CalculationValue);
    };
    return new SassCalculation(data.name, Array.from(data.arguments, termOf));
  }
  // Anything but a list is a list of itself.
  const items = [...data.asList];
  if (items[0] === data)
    fail('A function or mixin of the sass package cannot be used here; make a SassFunction instead.');
  return listOf(items.map(convert), data.separator, data.hasBrackets);
}
