import { renderTemplate } from '../../template/index.ts';
import type { Invocation } from '../arguments.ts';
import { evaluatorFor } from '../evaluate.ts';
import { nameOf, readInput } from '../files.ts';
import { warnOnStderr, within } from '../messages.ts';

/** `sassscript render FILE`. */
export async function render(invocation: Invocation): Promise<string> {
  const file = nameOf(invocation.operand);
  const text = (await readInput(invocation.operand, invocation)).replace(/\r\n?/g, '\n');
  const evaluator = await evaluatorFor(invocation, text);
  return within(file, () =>
    renderTemplate(text, {
      evaluator,
      escape: invocation.escape,
      onWarning: (warning) => warnOnStderr({ file, ...warning }),
    }),
  );
}
