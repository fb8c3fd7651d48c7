// A parameter checks its argument and hands the body a plain, typed value.
import type { SassArgumentList } from '../values/collections.ts';
import { sassNull } from '../values/constants.ts';
import type { SassNumber } from '../values/number.ts';
import { expected, type Value } from '../values/value.ts';
import type { Context } from './context.ts';

type Reader<Result> = (value: Value, name: string, context: Context) => Result;

export class Parameter<Result> {
  constructor(
    readonly name: string,
    readonly read: Reader<Result>,
    readonly options: { readonly fallback?: Value; readonly isRest?: true; readonly formerName?: string } = {},
  ) {}

  /** Makes it optional. */
  or(fallback: Value): Parameter<Result> {
    return new Parameter(this.name, this.read, { ...this.options, fallback });
  }

  /** Reads Sass's `null` as `undefined`. */
  allowingNull(): Parameter<Result | undefined> {
    const read: Reader<Result | undefined> = (value, name, context) =>
      value.type === 'null' ? undefined : this.read(value, name, context);
    return new Parameter(this.name, read, this.options);
  }

  /** Makes it optional, and `undefined` when it is left out. */
  orNull(): Parameter<Result | undefined> {
    return this.allowingNull().or(sassNull);
  }

  /** Gives the name that it has in dialects with `hyphenatedKeywords`. */
  formerly(formerName: string): Parameter<Result> {
    return new Parameter(this.name, this.read, { ...this.options, formerName });
  }
}

/** Makes a kind of parameter, to be given a name where it is used. */
export function kind<Result>(read: Reader<Result>): (name: string) => Parameter<Result> {
  return (name) => new Parameter(name, read);
}

export const anything = kind((value) => value);
export const truthy = kind((value) => value.isTruthy);
export const string = kind((value, name) => value.assertString(name));
export const text = kind((value, name) => value.assertString(name).text);
export const map = kind((value, name) => value.assertMap(name));
export const number = kind((value, name) => value.assertNumber(name));
export const unitless = kind((value, name) => value.assertNumber(name).assertNoUnits(name).value);
export const integer = kind((value, name) => value.assertNumber(name).assertNoUnits(name).assertInt(name));

/** A number within bounds, whatever its unit. */
export const between = (name: string, min: number, max: number): Parameter<number> =>
  new Parameter(name, (value) => value.assertNumber(name).assertInRange(min, max, name));

/** The rest parameter, with each argument read as the given parameter would read it. */
export function each<Result>({ name, read }: Parameter<Result>): Parameter<Result[]> {
  return new Parameter(name, (list, _, context) => list.items.map((item) => read(item, name, context)), {
    isRest: true,
  });
}

/** The rest parameter as it is, keywords and all. */
export const argumentList = (name: string): Parameter<SassArgumentList> =>
  new Parameter(name, (list) => list as SassArgumentList, { isRest: true });

export function keywordText(value: Value, name: string): string {
  const word = value.assertString(name);
  return word.hasQuotes ? expected('an unquoted string', word, name) : word.text;
}

/** In radians. A number without units already is. */
export function radiansOf(angle: SassNumber, name?: string): number {
  return angle.hasUnits && !angle.compatibleWithUnit('rad')
    ? expected('an angle', angle, name)
    : angle.coerceValue(['rad'], []);
}
