// The variables that `--vars` and `--var` define.
import type { Evaluator } from '../evaluator/evaluator.ts';
import { variableKey } from '../evaluator/scope.ts';
import type { Warning } from '../functions/context.ts';
import type { Value } from '../values/value.ts';
import type { Invocation } from './arguments.ts';
import { within } from './messages.ts';

export async function readDataFiles(invocation: Invocation): Promise<Map<string, Value>> {
  return invocation.dataFiles.length === 0 ? new Map() : (await import('./data-file.ts')).readVariables(invocation);
}

/** Adds each `--var` to the data's variables, evaluating it where `evaluatorFor` says. */
export function define(
  { definitions, options: { seed } }: Invocation,
  data: ReadonlyMap<string, Value>,
  evaluatorFor: (earlier: ReadonlyMap<string, Value>, expression: string) => Evaluator,
  warn: (warning: Warning) => void,
): Map<string, Value> {
  const variables = new Map(data);
  for (const [index, { name, expression }] of definitions.entries()) {
    const file = `--var ${name}`;
    const value = within(file, () =>
      evaluatorFor(variables, expression).evaluate(expression, {
        // Each new evaluator starts the seed's sequence again, which would make all random variables equal.
        seed: seed === undefined ? undefined : seed + 1 / (index + 2),
        onWarning: (warning) => warn({ file, ...warning }),
      }),
    );
    variables.set(variableKey(name), value);
  }
  return variables;
}
