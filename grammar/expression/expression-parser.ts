import type { IOrAlt, IToken, OrMethodOpts, ParserMethod } from 'chevrotain';
import { abridge } from '../../src/base/error.ts';
import { spanOf } from '../base-parser.ts';
import { canonicalName, codeAt, isDigit, normalizeEscapes, resolveEscapes } from '../escapes.ts';
import { ArgumentParser } from './argument-parser.ts';
import type { Expression, MapNode, Parts, UnaryOperator } from './ast.ts';
import * as literals from './literals.ts';
import { append } from './text-parser.ts';
import * as t from './tokens.ts';

const hashWord = ({ image }: IToken) => `#${normalizeEscapes(image.slice(1))}`;

/** The grammar of a declaration's value. This last layer adds the operands. */
export class ExpressionParser extends ArgumentParser {
  protected takeOperand(occurrence: number): Expression {
    if (this.RECORDING_PHASE) return this.subrule(occurrence, this.operand);
    this.descend();
    const operand = this.commonOperand() ?? this.SUBRULE(this.operand);
    this.depth--;
    return operand;
  }

  private commonOperand(): Expression | undefined {
    const type = this.LA_FAST(1).tokenType;
    if (type === t.Numeral) return literals.numberNode(this.skip());
    if (type === t.PlainWord || type === t.Word) return this.takeWord();
    if (type === t.HexColor) return literals.hexColorNode(this.skip());
    if (type === t.Variable) return literals.variableNode(this.skip());
    if (type === t.PlainString) return this.plainString(this.skip());
    if (type === t.Minus) return this.takeSigned();
    return type === t.OpenParen ? this.SUBRULE(this.parenthesized) : undefined;
  }

  private readonly operand: ParserMethod<[], Expression> = this.RULE('operand', () => this.OR(this.operands));

  /** An alternative of one token. */
  private single(type: IToken['tokenType'], node: (token: IToken) => Expression): IOrAlt<Expression> {
    return {
      ALT: () => {
        const token = this.CONSUME(type);
        return this.RECORDING_PHASE ? ({} as Expression) : node(token);
      },
    };
  }

  private readonly operands: OrMethodOpts<Expression> = {
    DEF: [
      this.single(t.Numeral, literals.numberNode),
      this.single(t.Variable, literals.variableNode),
      this.single(t.HexColor, literals.hexColorNode),
      this.single(t.PlainString, (token) => this.plainString(token)),
      { ALT: () => this.takeWord() },
      { ALT: () => this.SUBRULE(this.interpolatedWord) },
      { ALT: () => this.SUBRULE(this.parenthesized) },
      { ALT: () => this.SUBRULE(this.bracketed) },
      { ALT: () => this.SUBRULE(this.signed) },
      { ALT: () => this.SUBRULE(this.string) },
      { ALT: () => this.SUBRULE(this.url) },
      { ALT: () => this.SUBRULE(this.specialFunction) },
      { ALT: () => this.SUBRULE(this.cssIf) },
      this.single(t.Important, ({ startOffset }) => this.text(startOffset, ['!important'])),
      this.single(t.UnicodeRange, ({ startOffset, image }) => this.text(startOffset, [image])),
      this.single(t.Percent, ({ startOffset }) => this.text(startOffset, ['%'])),
      this.single(t.Ampersand, (token) => ({ type: 'parent', span: spanOf(token) })),
    ],
    ERR_MSG: 'an expression',
  };

  private plainString({ startOffset, image }: IToken): Expression {
    return this.text(startOffset, [resolveEscapes(image.slice(1, -1))], true);
  }

  private unary(operator: UnaryOperator, token: IToken, operand: Expression): Expression {
    return {
      type: 'unary',
      operator,
      operand,
      span: { start: token.startOffset, end: this.RECORDING_PHASE ? 0 : operand.span.end },
    };
  }

  private readonly signed = this.RULE('signed', () => this.takeSigned());

  private takeSigned(): Expression {
    const sign = this.CONSUME(t.Sign);
    const signsNumber = sign.image !== '/' && !this.lacks(t.Numeral) && !this.RECORDING_PHASE && this.touches();
    const operand = this.takeOperand(0);
    if (signsNumber && operand.type === 'number') return literals.signedNumberNode(sign, operand);
    return this.unary(sign.image as UnaryOperator, sign, operand);
  }

  /** Whatever starts with an identifier: a call, `not`, a module's variable, or a value of one word. */
  private takeWord(): Expression {
    if (this.RECORDING_PHASE) return this.SUBRULE(this.word);
    const token = this.skip();
    const { namespace, name } =
      token.tokenType === t.PlainWord ? { namespace: null, name: token.image } : literals.splitNamespace(token.image);
    const follower = !this.touches() || name[0] === '$' ? undefined : this.LA_FAST(1).image;
    if (namespace === null && (follower === '#{' || name === 'not'))
      return this.SUBRULE(this.word, { ARGS: [token, follower === '#{'] });
    const isCall = follower === '(' && token.tokenType !== t.HashWord;
    return isCall ? this.call(token, namespace, name) : this.loneWord(token, namespace, name);
  }

  /** It lists the last two alternatives for the sake of the recorded grammar. */
  private readonly word = this.RULE('identifier', (taken?: IToken, isInterpolated?: boolean): Expression => {
    const token = taken ?? this.CONSUME(t.Word);
    return this.OR<Expression>({
      IGNORE_AMBIGUITIES: true,
      DEF: [
        { GATE: () => isInterpolated === true, ALT: () => this.SUBRULE(this.interpolatedWord, { ARGS: [token] }) },
        { ALT: () => this.unary('not', token, this.takeOperand(0)) },
        { ALT: () => this.call(token, null, '') },
        { ALT: () => this.ACTION(() => this.expected('an expression')) },
      ],
    });
  });

  private call(token: IToken, namespace: string | null, name: string): Expression {
    const args = this.SUBRULE(this.argumentList);
    if (this.RECORDING_PHASE) return {} as Expression;
    if (namespace !== null) this.checkPublic(name, token);
    // The comma of `var(--a,)` gives it an empty fallback.
    if (this.LA(-1).tokenType === t.Comma && /^var$/i.test(token.image)) {
      const hasOneArgument = args.positional.length === 1 && args.keywords.length + args.spreads.length === 0;
      if (hasOneArgument) args.positional.push(this.text(this.LA(0).startOffset, []));
    }
    return { type: 'call', namespace, name, arguments: args, span: this.spanFrom(token.startOffset) };
  }

  private loneWord(token: IToken, namespace: string | null, name: string): Expression {
    const span = spanOf(token);
    if (namespace !== null) {
      if (name[0] !== '$') this.fail(`Expected "(" after ${abridge(token.image)}, or quotes around it.`, span);
      this.checkPublic(name.slice(1), token);
      return { type: 'variable', namespace, name: canonicalName(name.slice(1)), span };
    }
    if (token.tokenType === t.HashWord) return this.text(span.start, [hashWord(token)]);
    // Sass keeps a lone `\0`, which old stylesheets use to single out Internet Explorer.
    if (name === '\ufffd' && /^\\0+\s*$/.test(token.image)) return this.text(span.start, ['\\0 ']);
    const node = literals.identifierNode(name, token);
    if (node.type === 'string') this.checkNoDot();
    return node;
  }

  protected checkPublic(name: string, token: IToken): void {
    if (name[0] === '-' || name[0] === '_')
      this.fail(`${abridge(token.image)} is private to its module.`, spanOf(token));
  }

  /** A dot after a word can only start a module's member, so `a.5` is no list. */
  private checkNoDot(): void {
    const { image } = this.LA_FAST(1);
    if (image.startsWith('.') && isDigit(codeAt(image, 1)) && this.touches()) this.expected('a name after the dot');
  }

  /** A word from its first interpolation on; `head` is the text before that. */
  private readonly interpolatedWord = this.RULE('interpolatedIdentifier', (head?: IToken): Expression => {
    const start = this.ACTION(() => (head ?? this.LA_FAST(1)).startOffset);
    const isHash = head?.tokenType === t.HashWord;
    const rest = this.SUBRULE(this.wordRest);
    const args = this.OPTION({ GATE: () => this.touches() && !isHash, DEF: () => this.SUBRULE(this.argumentList) });
    return this.ACTION(() => {
      const parts: Parts = append([], [head ? (isHash ? hashWord(head) : normalizeEscapes(head.image)) : '', ...rest]);
      if (args) return { type: 'interpolated-call', name: parts, arguments: args, span: this.spanFrom(start) };
      if (!isHash) this.checkNoDot();
      return this.text(start, parts);
    });
  });

  private readonly parenthesized = this.RULE('parenthesized', (): Expression => {
    const { startOffset } = this.CONSUME(t.OpenParen);
    const { mark, inParentheses } = this.slashes;
    this.slashes.inParentheses = true;
    const inner = this.OPTION(() => {
      const first = this.takeSequence(0);
      if (this.lacks(t.Colon)) return this.lacks(t.Comma) ? first : this.SUBRULE(this.commaList, { ARGS: [first] });
      return this.OR<Expression | MapNode['entries']>([
        { ALT: () => this.SUBRULE(this.mapEntries, { ARGS: [first] }) },
        { ALT: () => this.SUBRULE(this.commaList, { ARGS: [first] }) },
        { ALT: () => first },
      ]);
    });
    this.CONSUME(t.CloseParen);
    this.slashes.settle(mark, inParentheses);
    return this.ACTION(() => {
      const span = this.spanFrom(startOffset);
      if (Array.isArray(inner)) return { type: 'map', entries: inner, span };
      const expression = inner ?? { type: 'list', items: [], separator: null, bracketed: false, span };
      return { type: 'parenthesized', expression, span };
    });
  });

  /** A map from its first colon on. */
  private readonly mapEntries = this.RULE('mapEntries', (firstKey: Expression): MapNode['entries'] => {
    this.CONSUME(t.Colon);
    const entries: MapNode['entries'] = [[firstKey, this.takeSequence(0)]];
    const entry = () => {
      const key = this.takeSequence(1);
      this.CONSUME1(t.Colon);
      entries.push([key, this.takeSequence(2)]);
    };
    this.MANY({
      GATE: () => this.LA(0).tokenType !== t.Comma,
      DEF: () => {
        this.CONSUME(t.Comma);
        this.OPTION(entry);
      },
    });
    return entries;
  });

  private readonly bracketed = this.RULE('bracketedList', (): Expression => {
    const { startOffset } = this.CONSUME(t.OpenBracket);
    const inner = this.OPTION(() => this.SUBRULE(this.expression));
    this.CONSUME(t.CloseBracket);
    return this.ACTION(() => {
      const span = this.spanFrom(startOffset);
      if (inner?.type === 'list' && !inner.bracketed) return { ...inner, bracketed: true, span };
      return { type: 'list', items: inner ? [inner] : [], separator: null, bracketed: true, span };
    });
  });
}
