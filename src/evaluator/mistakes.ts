// Warnings about text that is valid Sass, but probably not what its author meant.

import { canonicalName } from '../../grammar/escapes.ts';
import type { CallNode, Expression } from '../../grammar/expression/ast.ts';
import { COST } from '../base/costs.ts';
import { abridge } from '../base/error.ts';
import { CALCULATIONS } from '../functions/calculation/functions.ts';
import { REPLACEMENTS } from '../functions/color/retired.ts';
import type { Context, Library } from '../functions/context.ts';
import { adviceOnNamespace, namespaceWith } from '../functions/lookup.ts';
import { closest } from '../functions/suggest.ts';
import type { Compiler, Run } from './compiler.ts';

/** CSS functions that are spelled much like one of Sass's. */
const CSS_FUNCTIONS = new Set(
  'blur brightness color-mix counter counters drop-shadow env inset light-dark line linear-gradient radial-gradient ray rect saturate src url var'.split(
    ' ',
  ),
);

/** Functions of Less whose nearest names would mislead, with what Sass has in their place. */
const FOREIGN_FUNCTIONS = new Map([
  ['spin', 'color.adjust($color, $hue: $angle)'],
  ['hsv', 'hwb($hue (100% - $saturation) * math.div($value, 100%) (100% - $value))'],
]);

const isCssName = (name: string, { functions }: Library) =>
  CSS_FUNCTIONS.has(name.toLowerCase()) || name.startsWith('-') || functions.has(name.toLowerCase());

/** Advice that depends only on the dialect, and so can be kept. */
function builtinMeant(name: string, library: Library): string | undefined {
  const replacement = REPLACEMENTS.get(name) ?? FOREIGN_FUNCTIONS.get(name);
  if (replacement) return `use ${replacement}.`;
  if (isCssName(name, library)) return undefined;
  const similar = closest(name, [...library.functions.keys(), ...CALCULATIONS.keys()]);
  if (similar) return `did you mean ${similar}()?`;
  const [, namespace = '', member = ''] = /^(\w+)-(.+)$/.exec(name) ?? [];
  return library.modules.get(namespace)?.function(member) && `did you mean ${namespace}.${member}()?`;
}

/** Advice that names a function of the caller or the sheet. */
function ownMeant(name: string, context: Context): string | undefined {
  const { scope, settings } = context;
  if (isCssName(name, settings.library)) return undefined;
  // A module may well name a function as CSS does, but CSS has few names with a hyphen that a module would take.
  const owner = name.includes('-') && namespaceWith('function', name, scope.modules);
  if (owner) return adviceOnNamespace(owner, `${name}()`);
  const names = [...scope.names('function')];
  context.spend((names.length + scope.modules.size) * COST.lookup);
  const similar = closest(name, names);
  return similar && `did you mean ${similar}()?`;
}

/** The end of a sentence about a function that Sass does not know, if there is a likely one to use instead. */
export function likelyMeant(written: string, context: Context): string | undefined {
  const name = canonicalName(written);
  return ownMeant(name, context) ?? builtinMeant(name, context.settings.library);
}

export function warnAboutCssCall(node: CallNode, compiler: Compiler, run: Run): Run {
  const isFilter = node.name === 'saturate' && node.arguments.positional.length === 1;
  if (!compiler.settings.onWarning || isFilter) return run;
  compiler.markUnknown();
  const name = canonicalName(node.name);
  // The closure may serve many callers, so it keeps nothing that it learns from one of them.
  let builtinAdvice: string | undefined;
  return (context) => {
    const value = run(context);
    builtinAdvice ??= builtinMeant(name, context.settings.library) ?? '';
    const advice = ownMeant(name, context) ?? builtinAdvice;
    if (advice) {
      const message = `${abridge(node.name)}() is not a Sass function here, so it is left as plain CSS; ${advice}`;
      context.warnOnce(message, compiler.source, node.span);
    }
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
      const message = `"/" makes a slash-separated list in ${abridge(compiler.source.text.slice(node.span.start, node.span.end))}; to divide, use math.div() or calc().`;
      context.warnOnce(message, compiler.source, node.span);
    }
    return value;
  };
}
