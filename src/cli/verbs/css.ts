import type { Invocation } from '../arguments.ts';
import { warnOnStderr } from '../messages.ts';
import { Workspace } from '../workspace.ts';

/** `sassscript css FILE`. */
export async function compileCss(invocation: Invocation): Promise<string> {
  const { rendered } = await Workspace.open(invocation, warnOnStderr);
  return rendered?.css ? `${rendered.css}\n` : '';
}
