import type { IOrAlt, IToken, ParserMethod } from 'chevrotain';
import { ArgumentParser } from './argument-parser.ts';
import type { Expression, UnaryOperator } from './ast.ts';
import * as literals from './literals.ts';
import { unaryNode } from './nodes.ts';
import { isStrayDot, signsNumber } from './oddities/spacing.ts';
import * as t from './tokens.ts';
import * as words from './words.ts';

/** The grammar of a declaration's value. This last layer adds the operands. */
export class ExpressionParser extends ArgumentParser {
  protected readonly operand: ParserMethod<[], Expression> = this.RULE('operand', () => {
    this.descend();
    const operand = this.OR({ DEF: this.operands, ERR_MSG: 'an expression' });
    this.depth--;
    return operand;
  });

  /** They are made once, as Chevrotain advises for a rule that runs this often. */
  private readonly operands: IOrAlt<Expression>[] = [
    { ALT: () => literals.numberNode(this.CONSUME(t.Numeral)) },
    { ALT: () => literals.variableNode(this.CONSUME(t.Variable)) },
    { ALT: () => literals.hexColorNode(this.CONSUME(t.HexColor)) },
    { ALT: () => literals.plainStringNode(this.CONSUME(t.PlainString)) },
    { ALT: () => this.SUBRULE(this.call) },
    { ALT: () => this.SUBRULE(this.word) },
    { ALT: () => this.SUBRULE(this.interpolatedWord) },
    { ALT: () => this.SUBRULE(this.parenthesized) },
    { ALT: () => this.SUBRULE(this.bracketed) },
    { ALT: () => this.SUBRULE(this.signed) },
    { ALT: () => this.SUBRULE(this.negation) },
    { ALT: () => this.SUBRULE(this.string) },
    { ALT: () => this.SUBRULE(this.url) },
    { ALT: () => this.SUBRULE(this.specialFunction) },
    { ALT: () => this.SUBRULE(this.cssIf) },
    { ALT: () => literals.importantNode(this.CONSUME(t.Important)) },
    { ALT: () => literals.verbatimNode(this.CONSUME(t.UnicodeRange)) },
    { ALT: () => literals.verbatimNode(this.CONSUME(t.Percent)) },
    { ALT: () => literals.parentNode(this.CONSUME(t.Ampersand)) },
  ];

  private readonly signed = this.RULE('signed', (): Expression => {
    const sign = this.CONSUME(t.Sign);
    const next = this.LA(1);
    const operand = this.SUBRULE(this.operand);
    return this.ACTION(() =>
      operand.type === 'number' && signsNumber(sign, next)
        ? literals.signedNumberNode(sign, operand)
        : unaryNode(sign.image as UnaryOperator, sign.startOffset, operand),
    );
  });

  private readonly negation = this.RULE('negation', (): Expression => {
    const { startOffset } = this.CONSUME(t.Not);
    const operand = this.SUBRULE(this.operand);
    return this.ACTION(() => unaryNode('not', startOffset, operand));
  });

  /** `rgb(0 0 0)` or `math.div(1, 2)`. */
  private readonly call = this.RULE('call', (): Expression => {
    const name = this.CONSUME(t.FunctionName);
    const args = this.SUBRULE(this.argumentList);
    return this.ACTION(() => {
      if (this.LA(-1).tokenType === t.Comma) words.addEmptyFallback(name, args, this.LA(0));
      return words.callNode(name, args, this.spanFrom(name.startOffset), this.reading);
    });
  });

  /** `bold`, `math.$pi` or `col-#{$n}`. */
  private readonly word = this.RULE('word', (): Expression => {
    const head = this.CONSUME(t.Identifier);
    const interpolated = this.OPTION(this.moreOfWord);
    return this.ACTION(() => {
      if (interpolated) return interpolated;
      const node = words.loneWordNode(head, this.reading);
      if (node.type === 'string' && words.isPlainName(head)) this.checkNoDot();
      return node;
    });
  });

  private readonly moreOfWord = {
    GATE: () => this.touches() && !words.hasNamespace(this.LA(0)),
    DEF: () => this.SUBRULE(this.interpolatedWord, { ARGS: [this.LA(0)] }),
  };

  /** A word from its first interpolation on, as in `#{$side}-width` or `#{$name}(a)`. `head` is the text before it. */
  private readonly interpolatedWord = this.RULE('interpolatedWord', (head?: IToken): Expression => {
    const { startOffset } = head ?? this.LA(1);
    // A word that starts with `#` is never a function's name or a namespace.
    const isName = head?.tokenType !== t.HashWord;
    const rest = this.SUBRULE(this.wordRest);
    const args = this.OPTION({ GATE: () => isName && this.touches(), DEF: () => this.SUBRULE(this.argumentList) });
    return this.ACTION(() => {
      if (isName && !args) this.checkNoDot();
      return words.interpolatedNode(head, rest, args, this.spanFrom(startOffset));
    });
  });

  private checkNoDot(): void {
    if (isStrayDot(this.LA(0), this.LA(1))) this.expected('a name after the dot');
  }
}
