import { createEvaluator, type Evaluator } from '../evaluator/evaluator.ts';
import { resolveSettings } from '../evaluator/options.ts';
import type { Warning } from '../functions/context.ts';
import type { Invocation } from './arguments.ts';
import { define, readDataFiles } from './definitions.ts';
import { describeWarning } from './messages.ts';
import { complain, print, printOnce } from './output.ts';

export const warnOnStderr = (warning: Warning): void => complain(describeWarning(warning));

/** An evaluator with all that the options define. The code for sheets is loaded only if there is one. */
export async function evaluatorFor(invocation: Invocation, onWarning = warnOnStderr): Promise<Evaluator> {
  if (invocation.sheets.length > 0) {
    const { Workspace } = await import('./workspace.ts');
    return (await Workspace.open(invocation, onWarning)).evaluator;
  }
  const { options } = invocation;
  const data = await readDataFiles(invocation);
  const variables = define(invocation, data, (variables) => createEvaluator({ ...options, variables }), onWarning);
  return createEvaluator({ ...options, variables, onWarning });
}

/** `sassscript 'EXPRESSION'`. */
export async function evaluateOnce(invocation: Invocation): Promise<void> {
  const { operand, options, json } = invocation;
  const evaluator = await evaluatorFor(invocation);
  if (!json) return printOnce(evaluator.evaluateToCss(operand));
  const { toData } = await import('./data.ts');
  print(JSON.stringify(toData(evaluator.evaluate(operand), resolveSettings(options).format, options.precision)));
}
