// Which of the variables that had no effect on the sheets deserve a warning.
import { canonicalName } from '../../grammar/escapes.ts';
import { variableKey } from '../evaluator/scope.ts';
import { closest } from '../functions/suggest.ts';
import type { OverrideProblem } from '../sheet/overrides.ts';
import type { Invocation } from './arguments.ts';

const variablesIn = (text: string) =>
  Array.from(text.matchAll(/\$([-\w\u0080-\uffff]+)/g), ([, name = '']) => canonicalName(name));

/**
 * A variable that the sheets do not know is no mistake if it is there for something else: for another `--var`, or for
 * `text`, the expression or template to come. `declared` are the names of the sheets' own variables.
 */
export function mistakesAmong(
  problems: readonly OverrideProblem[],
  declared: readonly string[],
  { command, definitions }: Invocation,
  text: string,
): OverrideProblem[] {
  const mentioned = new Set([text, ...definitions.map(({ expression }) => expression)].flatMap(variablesIn));
  const defined = new Set(definitions.map(({ name }) => variableKey(name)));
  // A data file may serve many templates, and what will be typed at a prompt is unknown.
  const mayBeSpare = (name: string) =>
    command === 'interact' || ((command === 'evaluate' || command === 'render') && !defined.has(name));
  return problems.filter(({ kind, name }) => {
    if (kind !== 'unknown') return true;
    return !mentioned.has(name) && (!mayBeSpare(name) || closest(name, declared) !== undefined);
  });
}
