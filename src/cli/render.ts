import { renderTemplate } from '../template/index.ts';
import type { Invocation } from './arguments.ts';
import { evaluatorFor, warnOnStderr } from './evaluate.ts';
import { deliver, nameOf, readInput } from './files.ts';
import { within } from './messages.ts';

/** `sassscript render FILE`. */
export async function render(invocation: Invocation): Promise<void> {
  const file = nameOf(invocation.operand);
  const text = (await readInput(invocation.operand)).replace(/\r\n?/g, '\n');
  const evaluator = await evaluatorFor(invocation);
  const output = within(file, () =>
    renderTemplate(text, {
      evaluator,
      escape: invocation.escape,
      onWarning: (warning) => warnOnStderr({ file, ...warning }),
    }),
  );
  deliver(output, invocation);
}
