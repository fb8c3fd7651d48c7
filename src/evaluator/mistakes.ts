// Warnings about text that is valid Sass, but probably not what its author meant.

import { canonicalName } from '../../grammar/escapes.ts';
import type { CallNode, Expression } from '../../grammar/expression/ast.ts';
import { COST } from '../base/costs.ts';
import { abridge } from '../base/error.ts';
import { CALCULATIONS } from '../functions/calculation/functions.ts';
import { REPLACEMENTS } from '../functions/color/retired.ts';
import type { Context } from '../functions/context.ts';
import { closest } from '../functions/suggest.ts';
import type { Compiler, Run } from './compiler.ts';

/** CSS functions that are spelled much like one of Sass's. */
const CSS_FUNCTIONS = new Set(
  'blur brightness color-mix counter counters env inset line ray rect saturate src url var'.split(' '),
);

/** The end of a sentence about a function that Sass does not know, if there is a likely one to use instead. */
export function likelyMeant(written: string, { scope, settings }: Context): string | undefined {
  const name = canonicalName(written);
  const { functions, modules } = settings.library;
  const replacement = REPLACEMENTS.get(name);
  if (replacement) return `use ${replacement}.`;
  if (CSS_FUNCTIONS.has(name.toLowerCase()) || name.startsWith('-') || functions.has(name.toLowerCase()))
    return undefined;
  const similar = closest(name, [...scope.names('function'), ...functions.keys(), ...CALCULATIONS.keys()]);
  if (similar) return `did you mean ${similar}()?`;
  const qualified = /^(\w+)-(.+)$/.exec(name);
  return qualified && modules.get(qualified[1] ?? '')?.function(qualified[2] ?? '')
    ? `did you mean ${qualified[1]}.${qualified[2]}()?`
    : undefined;
}

export function warnAboutCssCall(node: CallNode, compiler: Compiler, run: Run): Run {
  const isFilter = node.name === 'saturate' && node.arguments.positional.length === 1;
  if (!compiler.settings.onWarning || isFilter) return run;
  compiler.markUnknown();
  let advice: string | undefined | null = null;
  return (context) => {
    const value = run(context);
    if (advice === null) {
      context.spend(COST.warning + [...context.scope.names('function')].length * COST.suggestion);
      advice = likelyMeant(node.name, context);
    }
    if (advice)
      compiler.warn(
        `${abridge(node.name)}() is no Sass function here, so it is left as plain CSS; ${advice}`,
        node.span,
        context,
      );
    return value;
  };
}

/**
 * Where `/` makes a list: warns about a list of numbers that an older Sass would have divided, because it holds more
 * than literals or stands in parentheses. `12px/1.5` is left in peace.
 */
export function warnAboutSlashList(node: Expression, isParenthesized: boolean, compiler: Compiler, run: Run): Run {
  if (node.type !== 'list' || node.separator !== '/' || !compiler.settings.onWarning) return run;
  // Each list is met once bare and perhaps once more in its parentheses, and warns only one of those times.
  if (node.items.every(({ type }) => type === 'number') !== isParenthesized) return run;
  compiler.markUnknown();
  return (context) => {
    const value = run(context);
    if (value.items.every(({ type }) => type === 'number')) {
      compiler.warn('"/" makes a slash-separated list here; to divide, use math.div() or calc().', node.span, context);
    }
    return value;
  };
}
