import type { IOrAlt, IToken, ParserMethod } from 'chevrotain';
import { isNewline } from '../../escapes.ts';
import type { Expression, Parts } from '../../expression/ast.ts';
import { ExpressionParser } from '../../expression/expression-parser.ts';
import { append } from '../../expression/text-parser.ts';
import * as t from '../../expression/tokens.ts';
import { CLOSERS, type Opener } from '../../scanner.ts';
import { endOf, spanOf } from '../../token-factory.ts';
import { commentIndentText } from '../lexer/comments.ts';
import * as c from '../lexer/css-tokens.ts';
import * as i from '../lexer/indented-tokens.ts';
import type { SheetReading } from '../reading.ts';
import { fitted } from './parts.ts';

/** The rules for text that CSS gets as it stands, apart from its interpolation. */
export abstract class CssTextParser extends ExpressionParser {
  declare protected reading: SheetReading;

  /** The name of a property or an at-rule, with its escapes as they are written. */
  protected readonly cssName = this.RULE('cssName', (): Parts => {
    const parts: Parts = [];
    this.AT_LEAST_ONE({
      DEF: () => parts.push(this.OR(this.namePieces)),
      ERR_MSG: 'a name',
    });
    const comment = this.OPTION(() => this.CONSUME(c.CommentInName).image);
    return comment ? append(parts, [comment]) : fitted(parts);
  });

  private readonly namePieces: IOrAlt<string | Expression>[] = [
    { ALT: () => this.CONSUME(c.NameText).image },
    { ALT: () => this.SUBRULE(this.interpolation) },
  ];

  /** Any text with balanced brackets. The lexer's mode decides what may be in it, and where it ends. */
  protected readonly cssText: ParserMethod<[], Parts> = this.RULE('cssText', () => {
    const parts: Parts = [];
    this.MANY(() => {
      const more = this.OR(this.cssPieces);
      this.ACTION(() => append(parts, more));
    });
    return fitted(parts);
  });

  private readonly cssPieces: IOrAlt<Parts>[] = [
    { ALT: () => [this.CONSUME(c.Verbatim).image] },
    { ALT: () => [this.SUBRULE(this.interpolation)] },
    {
      ALT: () => {
        const spaces = this.CONSUME(c.Spaces);
        return this.ACTION(() => [this.shortened(spaces)]);
      },
    },
    { ALT: () => [this.CONSUME(c.LineBreaks).image.replace(/[\n\r\f]+/g, '\n')] },
    {
      ALT: () => {
        this.CONSUME(i.ContinuingComma);
        return [',\n'];
      },
    },
    { ALT: () => [this.CONSUME(t.PlainString).image] },
    { ALT: () => this.SUBRULE(this.string, { ARGS: [true] }).parts },
    { ALT: () => this.SUBRULE(this.url).parts },
    {
      ALT: () => {
        const opener = this.CONSUME(c.OpenGroup).image as Opener;
        return this.SUBRULE(this.restOfGroup, { ARGS: [opener] });
      },
    },
  ];

  /** A run of spaces is written as its last one, and not at all at the end of a line. */
  private shortened(spaces: IToken): string {
    return isNewline(this.reading.source.text.charCodeAt(endOf(spaces))) ? '' : spaces.image.slice(-1);
  }

  /** What follows an opening bracket. The result has both brackets. */
  protected readonly restOfGroup = this.RULE('restOfGroup', (opener: Opener = '('): Parts => {
    this.descend();
    const inner = this.SUBRULE(this.cssText);
    this.ACTION(() => this.LA(1).image === CLOSERS[opener] || this.expected(`"${CLOSERS[opener]}"`));
    const { image } = this.CONSUME(c.CloseGroup);
    this.depth--;
    return this.ACTION(() => append(append([opener], inner), [image]));
  });

  /** What follows the start of a loud comment. The result has both delimiters. */
  protected readonly restOfComment = this.RULE('restOfComment', (): Parts => {
    const opener = this.LA(0);
    const parts: Parts = ['/*'];
    this.MANY(() => {
      const part = this.OR<string | Expression>([
        { ALT: () => this.CONSUME(c.CommentText).image },
        { ALT: () => this.SUBRULE(this.interpolation) },
        {
          ALT: () => {
            this.CONSUME(c.CommentBreak);
            return '\n';
          },
        },
        {
          ALT: () => {
            const indent = this.CONSUME(i.CommentIndent);
            return this.ACTION(() => commentIndentText(this.reading.source.text, opener, indent));
          },
        },
      ]);
      append(parts, [part]);
    });
    const closer = this.OPTION(() => this.CONSUME(c.CloseComment).image);
    return this.ACTION(() => {
      if (!closer && this.reading.syntax !== 'indented') this.fail('This comment is never closed.', spanOf(opener));
      return append(parts, [closer === '*/' ? '*/' : ' */']);
    });
  });
}
