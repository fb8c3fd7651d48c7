import type { Arguments } from '../../grammar/expression/ast.ts';
import { COST } from '../base/costs.ts';
import { blamedArgument } from '../base/error.ts';
import type { Span } from '../base/source.ts';
import { ArgumentCollector, type Binding, bind, callBound, callWith } from '../functions/binder.ts';
import type { Callable, Context, Signature } from '../functions/context.ts';
import { withoutSlash } from '../values/arithmetic.ts';
import type { Value } from '../values/value.ts';
import { type Compiler, type Operand, resolve } from './compiler.ts';

/** The compiled arguments of one call, which remember how they were last bound. */
export class CallSite {
  /** The positional arguments, then the keyword ones. */
  readonly operands: Operand[];
  private readonly positionalCount: number;
  private readonly keywords: readonly string[];
  private readonly spreads: Operand[] | undefined;
  private boundTo: readonly Signature[] | undefined = undefined;
  private binding: Binding | undefined = undefined;

  constructor(
    private readonly nodes: Arguments,
    private readonly compiler: Compiler,
  ) {
    const { positional, keywords, spreads } = nodes;
    this.operands = compiler.operands(
      keywords.length === 0 ? positional : [...positional, ...keywords.map(([, value]) => value)],
    );
    this.positionalCount = positional.length;
    this.keywords = keywords.map(([name]) => name);
    this.spreads = spreads.length === 0 ? undefined : compiler.operands(spreads);
  }

  get hasSpreads(): boolean {
    return this.spreads !== undefined;
  }

  /** For a call without spreads. The work is done once per callee. */
  bindingFor(callee: Pick<Callable, 'name' | 'signatures'>): Binding {
    if (!this.binding || this.boundTo !== callee.signatures) {
      this.binding = bind(callee, this.positionalCount, this.keywords);
      this.boundTo = callee.signatures;
    }
    return this.binding;
  }

  /** Where the argument that an error blames is written, if it is among these. */
  spanOfBlamed(error: unknown): Span | undefined {
    const name = blamedArgument(error);
    if (name === undefined || !this.binding) return undefined;
    const { positional, keywords } = this.nodes;
    const position = this.binding.signature.parameters.findIndex((parameter) => parameter.name === name);
    return (keywords.find(([keyword]) => keyword === name)?.[1] ?? positional[position])?.span;
  }

  /** Evaluates the spreads, and gathers them with what `take` makes of each other argument. */
  collect<Argument>(context: Context, take: (operand: Operand) => Argument): ArgumentCollector<Argument> {
    const args = new ArgumentCollector<Argument>(context);
    this.operands.forEach((operand, index) => {
      if (index < this.positionalCount) args.positional.push(take(operand));
      else args.keywords.set(this.keywords[index - this.positionalCount] ?? '', take(operand));
    });
    const [list, map] = this.spreads ?? [];
    if (list) args.spread(resolve(list, context));
    if (map) args.spreadKeywords(resolve(map, context));
    return args;
  }

  evaluateAll(context: Context): ArgumentCollector {
    return this.collect(context, (operand) => withoutSlash(resolve(operand, context)));
  }

  call(callable: Callable, context: Context): Value {
    const result = this.run(callable, context);
    const { mistake } = context;
    if (mistake !== undefined) {
      context.mistake = undefined;
      const { positional, keywords, spreads } = this.nodes;
      const last = positional.at(-1) ?? keywords[0]?.[1] ?? spreads[0];
      context.warnOnce(mistake, this.compiler.source, last?.span ?? { start: 0, end: 0 });
    }
    return result;
  }

  private run(callable: Callable, context: Context): Value {
    if (this.spreads) return callWith(callable, this.evaluateAll(context), context);
    const values = this.evaluateOperands(context);
    return callBound(callable, this.bindingFor(callable), values, null, context);
  }

  /** For a call without spreads. */
  evaluateOperands(context: Context): Value[] {
    const { operands } = this;
    // With `map()` in place of this loop, a compiled `lighten()` takes a sixth longer.
    const values = new Array<Value>(operands.length);
    for (let index = 0; index < values.length; index++) {
      const operand = operands[index] as Operand;
      values[index] = typeof operand === 'function' ? withoutSlash(operand(context)) : operand;
    }
    context.spend(values.length * COST.operand);
    return values;
  }
}
