import { EOF, type ParserMethod } from 'chevrotain';
import { endOf } from '../../token-factory.ts';
import type { Statement } from '../ast.ts';
import type { Block } from '../css-ast.ts';
import * as s from '../lexer/tokens.ts';
import { ModuleParser } from './module-parser.ts';
import { trimmedEnd } from './parts.ts';
import { enclosureIn, type Owner, TOP_LEVEL } from './placement.ts';

/** The arguments with which a rule asks for its block. */
export const inside = (owner: Owner): { ARGS: [Owner] } => ({ ARGS: [owner] });

/** The rules for blocks, which are in braces or indented. */
export abstract class BlockParser extends ModuleParser {
  protected abstract readonly statements: ParserMethod<[], Statement[]>;
  protected enclosure = TOP_LEVEL;

  private readonly isIndented = () => this.reading.syntax === 'indented';

  /** A part of both rules below. As a rule of its own, it would leave too little stack for deeply nested blocks. */
  private block(owner: Owner): Block<Statement> {
    const outer = this.enclosure;
    const opener = this.CONSUME(s.OpenBlock);
    this.descend();
    this.enclosure = enclosureIn(owner, outer);
    const statements = this.SUBRULE(this.statements);
    this.enclosure = outer;
    const closer = this.OPTION(() => this.CONSUME(s.CloseBlock));
    this.depth--;
    return this.ACTION(() => {
      // The end of the file closes all indented blocks.
      if (!closer && !(this.isIndented() && this.LA(1).tokenType === EOF)) this.expected('"}"');
      if (!this.isIndented()) return { statements, span: this.spanFrom(opener.startOffset) };
      const end = trimmedEnd(this.reading.source.text, closer?.startOffset);
      return { statements, span: { start: endOf(opener), end } };
    });
  }

  protected readonly optionalBlock = this.RULE('optionalBlock', (owner: Owner): Block<Statement> | null =>
    this.OR([
      { ALT: () => this.block(owner) },
      {
        ALT: () => {
          this.SUBRULE(this.endOfStatement);
          return null;
        },
      },
    ]),
  );

  /** A block that a statement must have. In the indented syntax, it is empty if no line is indented below the head. */
  protected readonly body = this.RULE(
    'body',
    (owner: Owner): Block<Statement> =>
      this.OR({
        DEF: [
          { ALT: () => this.block(owner) },
          {
            GATE: this.isIndented,
            ALT: () => {
              const end = endOf(this.LA(0));
              this.ACTION(() => this.isNext(s.EndOfHead) && this.expected('the end of the line'));
              this.SUBRULE(this.endOfStatement);
              return { statements: [], span: { start: end, end } };
            },
          },
        ],
        ERR_MSG: '"{"',
      }),
  );
}
