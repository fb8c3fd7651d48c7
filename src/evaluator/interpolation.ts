import type { Parts } from '../../grammar/ast.ts';
import { costOfWriting } from '../values/size.ts';
import { toInterpolated } from '../values/write.ts';
import type { Compiler, Run } from './compiler.ts';

/** The text of parts that hold no interpolation. */
export function plainText(parts: Parts): string | undefined {
  const first = parts[0] ?? '';
  return parts.length <= 1 && typeof first === 'string' ? first : undefined;
}

/** Within a string, another string keeps its line breaks. Elsewhere, pass `toBare`, which makes them spaces. */
export function compileParts(parts: Parts, compiler: Compiler, write = toInterpolated): Run<string> {
  const pieces = parts.map((part) => {
    if (typeof part === 'string') return part;
    const run = compiler.compile(part);
    return compiler.at(part.span, (context) => {
      const value = run(context);
      context.spend(value.type === 'string' && write === toInterpolated ? 1 : costOfWriting(value));
      return write(value, context.format);
    });
  });
  return (context) => {
    let text = '';
    for (const piece of pieces) {
      text += typeof piece === 'string' ? piece : piece(context);
      context.checkSize(text.length);
    }
    return text;
  };
}
