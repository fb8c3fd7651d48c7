import type { Parts } from '../../grammar/expression/ast.ts';
import { COST } from '../base/costs.ts';
import { costOfWriting } from '../values/size.ts';
import { toBare, toInterpolated, writtenColorName } from '../values/write/value.ts';
import type { Compiler, Run } from './compiler.ts';

/** The text of parts that hold no interpolation. */
export function plainText(parts: Parts): string | undefined {
  const first = parts[0] ?? '';
  return parts.length <= 1 && typeof first === 'string' ? first : undefined;
}

/** A string is put in as it is. With `writesStrings`, as in a function's name, its line breaks become spaces. */
export function compileParts(parts: Parts, compiler: Compiler, { writesStrings = false } = {}): Run<string> {
  const pieces = parts.map((part) => {
    if (typeof part === 'string') return part;
    const run = compiler.compile(part);
    return compiler.at(part.span, (context) => {
      const value = context.keepingCalculations(false, run);
      context.spend(value.type === 'string' && !writesStrings ? COST.operand : costOfWriting(value));
      const write = writesStrings ? toBare : toInterpolated;
      return writtenColorName(value, context.format) ?? write(value, context.format);
    });
  });
  return (context) => {
    context.spend(COST.scalar + (pieces.length - 1) * COST.joinedText);
    let text = '';
    for (const piece of pieces) {
      text += typeof piece === 'string' ? piece : piece(context);
      context.checkSize(text.length);
    }
    return text;
  };
}
