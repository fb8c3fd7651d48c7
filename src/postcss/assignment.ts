// `$name: value !default`.
import type { Declaration } from 'postcss';
import { identifierEnd } from '../../grammar/patterns.ts';
import { fail } from '../base/error.ts';
import { variableKey } from '../evaluator/scope.ts';
import { listOf } from '../values/collections.ts';
import { unquoted } from '../values/string.ts';
import type { PieceEvaluator } from './evaluate.ts';
import { partOf, pieceOf, valuePiece } from './piece.ts';
import type { BlockScope, Flags } from './scope.ts';

/** `$(side): 0` is an ordinary declaration, with a placeholder for its property. */
const ASSIGNMENT = /^(?:[\w-]+\.)?\$(?!\()/;
const LAST_FLAG = /!(default|global)$/;

/** Whether a declaration gives a variable a value. */
export const isAssignment = ({ prop }: Declaration): boolean => ASSIGNMENT.test(prop);

/** Splits the flags off a variable's value. */
function readFlags(text: string): Flags & { end: number } {
  const flags = new Set<string | undefined>();
  let rest = text.trimEnd();
  for (;;) {
    const comment = rest.endsWith('*/') ? rest.lastIndexOf('/*') : -1;
    const flag = LAST_FLAG.exec(rest.slice(-'!default'.length));
    if (!flag && comment < 0) break;
    flags.add(flag?.[1]);
    rest = rest.slice(0, flag ? -flag[0].length : comment).trimEnd();
  }
  const [isDefault, isGlobal] = [flags.has('default'), flags.has('global')];
  return { end: isDefault || isGlobal ? rest.length : text.length, isDefault, isGlobal };
}

/** Runs an assignment. */
export function assign(node: Declaration, scope: BlockScope, pieces: PieceEvaluator): void {
  const { prop, important } = node;
  const piece = valuePiece(node);
  if (prop[0] !== '$' || identifierEnd(prop, 1) !== prop.length) {
    pieces.reporter.at(pieceOf(node, prop), () => fail('Only a name such as $gap can be given a value here.'));
  }
  const { end, ...flags } = readFlags(piece.text);
  const evaluate = () => {
    const value = pieces.variable(partOf(piece, 0, end));
    // PostCSS has taken `!important` off the value.
    return important ? listOf([value, unquoted('!important')], ' ') : value;
  };
  pieces.reporter.at(piece, () => scope.assign(variableKey(prop), evaluate, flags));
}
