import { blamedArgument } from '../../base/error.ts';
import { SassArgumentList } from '../../values/collections.ts';
import type { Value } from '../../values/value.ts';
import { BuiltinCallable } from '../builtin.ts';
import type { Context, Slots } from '../context.ts';
import { colorFormulas } from './colors.ts';
import type { Formula, Formulas } from './formula.ts';
import { mixingFormulas } from './mixing.ts';
import { mathFormulas } from './numbers.ts';
import { isUnknown, SUGGEST_LIVE, withAdvice } from './unknown.ts';

let formulas: Formulas | undefined;

/** A built-in that turns to its formula, if it has one, when it meets a value that only the browser knows. */
export class LiveBuiltin extends BuiltinCallable {
  override run(index: number, slots: Slots, context: Context): Value {
    try {
      const formula = context.settings.live && this.formulaFor(index, slots);
      return formula ? this.runOverload(formula.overload, slots, context) : super.run(index, slots, context);
    } catch (error) {
      throw this.explained(error, index, slots, context);
    }
  }

  private formulaFor(index: number, slots: Slots): Formula | undefined {
    formulas ??= { ...colorFormulas(), ...mixingFormulas(), ...mathFormulas() };
    const formula = formulas[this.declaration.name];
    // Of the overloads of `saturate()` and `rgba()`, only one takes a color.
    const isSameOverload = formula?.overload.parameters.length === this.declaration.overloads[index]?.parameters.length;
    return isSameOverload && formula?.applies(slots) ? formula : undefined;
  }

  /** Says what the option `live` has to do with an argument that was refused. */
  private explained(error: unknown, index: number, slots: Slots, { settings }: Context): unknown {
    const name = blamedArgument(error);
    if (name === undefined) return error;
    if (!settings.live) return this.formulaFor(index, slots) ? withAdvice(error, SUGGEST_LIVE) : error;
    const last = slots.at(-1);
    const rest = last instanceof SassArgumentList ? last : undefined;
    const signature = this.signatures[index];
    const position = signature?.parameters.findIndex((parameter) => parameter.name === name) ?? -1;
    const blamed = name === signature?.rest ? (rest?.items ?? []) : [slots[position] ?? rest?.keyword(name)];
    return blamed.some(isUnknown)
      ? withAdvice(error, `Only the browser knows this value, and CSS has no formula for ${this.fullName}() with it.`)
      : error;
  }
}
