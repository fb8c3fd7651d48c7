import type { Traits } from '../dialects.ts';
import { costOf } from '../values/size.ts';
import type { Value } from '../values/value.ts';
import { createFormat } from '../values/write/format.ts';
import { inspect } from '../values/write/value.ts';
import type { Callable, Context, FunctionDescription, Signature, Slots } from './context.ts';
import type { Parameter } from './parameters.ts';

type Parameters = readonly Parameter<unknown>[];

type Arguments<Declared extends Parameters> = {
  [Index in keyof Declared]: Declared[Index] extends Parameter<infer Result> ? Result : never;
};

export interface Overload<Declared extends Parameters = Parameters> {
  readonly parameters: Declared;
  run(...args: [...Arguments<Declared>, Context]): Value;
}

export interface Documentation {
  /** One sentence. It is empty for a removed function, such as `color.lighten()`, which the reference leaves out. */
  readonly summary: string;
  /** An expression and its result, which a test checks. */
  readonly example?: readonly [expression: string, result: string];
}

interface Declaration extends Documentation {
  /** `module.name`, or a global name. */
  readonly name: string;
  /** Further names, in the same form. */
  readonly aliases?: readonly string[];
  /** The keywords that its rest parameter takes. */
  readonly keywords?: readonly string[];
  /** The dialects that have it. Of two built-ins with one name, the later one that applies wins. */
  readonly when?: (traits: Traits) => boolean;
  /** Its result depends on more than its arguments, so a call is never folded. */
  readonly impure?: true;
  /** Its work does not grow with its arguments, or it counts its own steps. */
  readonly quick?: true;
  /** The steps that each call takes besides, such as for a search for a color within gamut. */
  readonly steps?: number;
}

export interface Builtin extends Declaration {
  readonly overloads: readonly Overload[];
}

export function overload<const Declared extends Parameters>(
  parameters: Declared,
  run: Overload<Declared>['run'],
): Overload {
  return { parameters, run: run as unknown as Overload['run'] };
}

export function builtin<const Declared extends Parameters>(declaration: Declaration & Overload<Declared>): Builtin {
  return { ...declaration, overloads: [overload(declaration.parameters, declaration.run)] };
}

/** A built-in under one of its names, in one dialect. */
export class BuiltinCallable implements Callable {
  readonly name: string;
  readonly isPure: boolean;
  private builtSignatures: readonly Signature[] | undefined = undefined;

  constructor(
    protected readonly fullName: string,
    protected readonly declaration: Builtin,
    private readonly traits: Traits,
    readonly isAlsoCalculation: boolean,
  ) {
    this.name = fullName.slice(fullName.indexOf('.') + 1);
    this.isPure = !declaration.impure;
  }

  /** Made on first use, since a program calls few of the built-ins. */
  get signatures(): readonly Signature[] {
    this.builtSignatures ??= this.declaration.overloads.map(this.signatureOf, this);
    return this.builtSignatures;
  }

  private signatureOf({ parameters }: Overload): Signature {
    return {
      parameters: parameters
        .filter(({ options }) => !options.isRest)
        .map((entry) => ({ name: this.nameOf(entry), isOptional: entry.options.fallback !== undefined })),
      rest: parameters.find(({ options }) => options.isRest)?.name ?? null,
    };
  }

  private nameOf({ name, options }: Parameter<unknown>): string {
    return (this.traits.hyphenatedKeywords && options.formerName) || name;
  }

  private read(parameter: Parameter<unknown> | undefined, given: Value | undefined, context: Context): unknown {
    const { read, options } = parameter as Parameter<unknown>;
    const value = given ?? (options.fallback as Value);
    if (!this.declaration.quick) context.spend(costOf(value));
    return read(value, this.nameOf(parameter as Parameter<unknown>), context);
  }

  run(index: number, slots: Slots, context: Context): Value {
    return this.runOverload(this.declaration.overloads[index] as Overload, slots, context);
  }

  protected runOverload({ parameters, run }: Overload, slots: Slots, context: Context): Value {
    context.spend(this.declaration.steps ?? 0);
    // Most built-ins have one parameter or two, and are a tenth quicker without an array of arguments.
    if (parameters.length === 1) return run(this.read(parameters[0], slots[0], context), context);
    if (parameters.length === 2)
      return run(this.read(parameters[0], slots[0], context), this.read(parameters[1], slots[1], context), context);
    const args = new Array<unknown>(parameters.length + 1);
    for (let slot = 0; slot < parameters.length; slot++) args[slot] = this.read(parameters[slot], slots[slot], context);
    args[parameters.length] = context;
    return run(...(args as [...unknown[], Context]));
  }

  describe(): FunctionDescription {
    const format = createFormat(this.traits);
    const write = (parameter: Parameter<unknown>) => {
      const { fallback, isRest } = parameter.options;
      return `$${this.nameOf(parameter)}${isRest ? '...' : fallback ? `: ${inspect(fallback, format)}` : ''}`;
    };
    const lists = this.declaration.overloads.map(({ parameters }) => parameters.map(write).join(', '));
    const { name, summary, example, keywords = [] } = this.declaration;
    return {
      name: this.fullName,
      signatures: lists.map((list) => `${this.fullName}(${list})`),
      keywords: [...keywordsOf(this.signatures), ...keywords],
      summary,
      example: example && { expression: example[0].replaceAll(`${name}(`, `${this.fullName}(`), result: example[1] },
    };
  }
}

const keywordsOf = (signatures: readonly Signature[]) =>
  new Set(signatures.flatMap(({ parameters }) => parameters.map(({ name }) => name)));

/** The description of a function that is not built in. `texts` are its signatures as they were written. */
export function describeOwn(name: string, texts: string[], signatures: readonly Signature[]): FunctionDescription {
  return { name, signatures: texts, keywords: [...keywordsOf(signatures)], summary: '', example: undefined };
}
