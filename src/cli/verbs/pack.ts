import { packSheet } from '../../node/pack.ts';
import type { Invocation } from '../arguments.ts';
import { readData } from '../data-file.ts';
import { warnOnStderr } from '../messages.ts';

/** `sassscript pack FILE`. */
export async function pack(invocation: Invocation): Promise<{ text: string; types: string }> {
  const { operand, options, loadPaths, aliases, onLook } = invocation;
  const variables = await readData(invocation);
  const { code, types } = packSheet(
    operand,
    { ...options, loadPaths, aliases, variables, onWarning: warnOnStderr },
    { onFile: onLook },
  );
  return { text: code, types };
}
