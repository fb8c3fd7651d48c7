import { fail } from '../base/error.ts';
import { createEvaluator, type Evaluator } from '../evaluator/evaluator.ts';
import { resolveSettings } from '../evaluator/options.ts';
import type { Invocation } from './arguments.ts';
import { define, readDataFiles } from './definitions.ts';
import { warnOnStderr } from './messages.ts';
import { print, printOnce } from './output.ts';

/** An evaluator for `text`, with all that the options define. The code for sheets is loaded only if there is one. */
export async function evaluatorFor(invocation: Invocation, text: string): Promise<Evaluator> {
  const onWarning = warnOnStderr;
  if (invocation.sheets.length > 0) {
    const { Workspace } = await import('./workspace.ts');
    return (await Workspace.open(invocation, onWarning, text)).evaluator;
  }
  const { options } = invocation;
  const data = await readDataFiles(invocation);
  const variables = define(invocation, data, (variables) => createEvaluator({ ...options, variables }), onWarning);
  return createEvaluator({ ...options, variables, onWarning });
}

/** `sassscript 'EXPRESSION'`. */
export async function evaluateOnce(invocation: Invocation): Promise<void> {
  const { operand, options, json } = invocation;
  if (/^[\w./-]+\.s[ac]ss$/.test(operand))
    fail(
      `${operand} is a file, not an expression. Write "sassscript css ${operand}" or "sassscript variables ${operand}".`,
    );
  const evaluator = await evaluatorFor(invocation, operand);
  if (!json) return printOnce(evaluator.evaluateToCss(operand));
  const { toData } = await import('../node/data.ts');
  print(JSON.stringify(toData(evaluator.evaluate(operand), resolveSettings(options).format, options)));
}
