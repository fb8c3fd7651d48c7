import { COST } from '../base/costs.ts';
import { fail } from '../base/error.ts';
import { SassArgumentList } from '../values/collections.ts';
import { cssOf, type Workspace } from '../values/operators.ts';
import { type SassString, unquoted } from '../values/string.ts';
import type { Value } from '../values/value.ts';
import { describeOwn } from './builtin.ts';
import type { Callable } from './context.ts';

/** A call that Sass leaves to the browser. */
export function cssCall(name: string, args: readonly Value[], workspace: Workspace, separator = ', '): SassString {
  let text = '';
  args.forEach((argument, index) => {
    text += (index > 0 ? separator : '') + cssOf(argument, workspace);
    workspace.checkSize(text.length);
  });
  workspace.spend(COST.scalar + args.length * COST.joinedText);
  return unquoted(`${name}(${text})`);
}

export function refuseKeywords(name: string, hint = '.'): never {
  return fail(`${name}() is plain CSS, which has no keyword arguments${hint}`);
}

/** The function that `meta.get-function($name, $css: true)` gives. */
export function cssFunction(name: string): Callable {
  return {
    name,
    signatures: [{ parameters: [], rest: 'args' }],
    isPure: true,
    run(_, [args], context) {
      if (args instanceof SassArgumentList && args.keywords.size > 0) refuseKeywords(name);
      const isBare = args?.length === 0 && context.traits.callsCssWithoutArguments;
      return cssCall(name, isBare ? [] : [args as Value], context);
    },
    describe: () => describeOwn(name, [`${name}($args...)`], []),
  };
}

const SUBSTITUTION = /^(?:var|attr|if)\(/i;
const MATH = /^(?:calc|env|clamp|min|max)\(/i;

/** Whether CSS will replace the value with any number of arguments, as it does `var(--a)`. */
export function isSubstitution(value: Value): boolean {
  return value.type === 'string' && !value.hasQuotes && value.text.length >= 6 && SUBSTITUTION.test(value.text);
}

/** Whether the value is a number that only the browser knows. */
export function isCssNumber(value: Value): boolean {
  if (value.type !== 'string') return value.type === 'calculation';
  return isSubstitution(value) || (!value.hasQuotes && value.text.length >= 6 && MATH.test(value.text));
}
