// What the verbs share: each makes a text, which goes to `--out` or to standard output.
import type { Invocation } from '../arguments.ts';
import { writeOutput } from '../files.ts';
import type { Verb } from '../flags.ts';
import { write } from '../output.ts';

interface Product {
  readonly text: string;
  /** TypeScript's declarations, if the text is a module that needs them. */
  readonly types?: string;
}

const MAKERS: Record<Verb, (invocation: Invocation) => Promise<Product>> = {
  render: async (invocation) => ({ text: await (await import('./render.ts')).render(invocation) }),
  variables: async (invocation) => ({ text: await (await import('./variables.ts')).listVariables(invocation) }),
  css: async (invocation) => ({ text: await (await import('./css.ts')).compileCss(invocation) }),
  pack: async (invocation) => (await import('./pack.ts')).pack(invocation),
};

export async function produce(verb: Verb, invocation: Invocation): Promise<void> {
  const inputs = new Set<string>();
  const onLook = (path: string) => {
    inputs.add(path);
    invocation.onLook?.(path);
  };
  const { text, types } = await MAKERS[verb]({ ...invocation, onLook });
  const { out = '-' } = invocation;
  if (out === '-') return write(text);
  writeOutput(out, text, inputs);
  const typesPath = out.replace(/\.(m?)js$/, '.d.$1ts');
  if (types !== undefined && typesPath !== out) writeOutput(typesPath, types, inputs);
}
