import { type IOrAlt, type IToken, type OrMethodOpts, type ParserMethod, tokenMatcher } from 'chevrotain';
import type { Arguments, Expression, MapNode, ParameterList, Parts, SignatureNode, UnaryOperator } from './ast.ts';
import { spanOf } from './base-parser.ts';
import { ConditionParser } from './condition-parser.ts';
import { abridge } from './error.ts';
import { canonicalName, isWhitespace, normalizeEscapes, resolveEscapes } from './escapes.ts';
import * as literals from './literals.ts';
import { arrange, type Joint, type Link, SlashRules } from './precedence.ts';
import { append } from './text-parser.ts';
import { endOf, type Reading } from './token-factory.ts';
import * as t from './tokens.ts';

const OPERAND_STARTS = [
  ...[t.Numeral, t.HexColor, t.Variable, t.PlainString, t.Quote, t.Word, t.OpenInterpolation, t.OpenParen],
  ...[t.OpenBracket, t.Sign, t.OpenUrl, t.OpenRaw, t.OpenIf, t.Important, t.UnicodeRange, t.Ampersand, t.Percent],
];

/** The grammar of a declaration's value. */
export class ExpressionParser extends ConditionParser {
  private readonly slashes = new SlashRules();

  override read<Result>(reading: Reading, tokens: IToken[], rule: (this: this) => Result): Result {
    this.slashes.settle(0, false);
    return super.read(reading, tokens, rule);
  }

  readonly expression: ParserMethod<[], Expression> = this.RULE('expression', () => {
    const { mark } = this.slashes;
    const first = this.SUBRULE(this.sequence);
    return this.OPTION(() => this.SUBRULE(this.commaList, { ARGS: [first, mark] })) ?? first;
  });

  /** The rest of a comma list. Given a mark, the list undoes what parentheses around it did to its slashes. */
  private readonly commaList = this.RULE('commaList', (first: Expression, mark?: number): Expression => {
    const items = [first];
    const { inParentheses } = this.slashes;
    if (mark !== undefined) this.slashes.foundList(mark);
    let isOpen = true;
    this.AT_LEAST_ONE({
      GATE: () => isOpen,
      DEF: () => {
        this.CONSUME(t.Comma);
        const item = this.OPTION(() => this.SUBRULE(this.sequence, { ARGS: [false, mark !== undefined] }));
        if (item) items.push(item);
        else isOpen = false;
      },
    });
    if (mark !== undefined) this.slashes.inParentheses = inParentheses;
    return this.ACTION(() => {
      return { type: 'list', items, separator: ',', bracketed: false, span: this.spanFrom(first.span.start) };
    });
  });

  /** Operands with operators, spaces or slashes between them: all of an expression but its commas. */
  protected readonly sequence: ParserMethod<[isArgument?: boolean, isAfterComma?: boolean], Expression> = this.RULE(
    'sequence',
    (isArgument = false, isAfterComma = false) => {
      const { mark } = this.slashes;
      const first = this.SUBRULE(this.operand);
      let links: Link[] | undefined;
      this.MANY(() => {
        const operator = this.OPTION(this.operatorOption);
        const joint = this.ACTION(() => this.jointOf(operator, isArgument));
        const operand = this.SUBRULE1(this.operand);
        links ??= [];
        if (joint === 'space' && this.slashes.inParentheses) {
          this.slashes.foundList(links.every((link) => link.joint === '/') ? mark : this.slashes.mark);
        }
        if (joint === 'slash') this.addSlashItem(links, operand);
        else links.push({ joint, operand });
      });
      if (!links || this.RECORDING_PHASE) return first;
      return arrange(isAfterComma ? this.withUnaryPlus(first) : first, links, this.slashes.decide);
    },
  );

  /** A slash list may have empty places, as in `1 / / 3`. Sass fills each with a space. */
  private addSlashItem(links: Link[], item: Expression): void {
    let operand = item;
    for (; operand.type === 'unary' && operand.operator === '/'; operand = operand.operand) {
      const span = { start: operand.span.start, end: operand.span.start };
      links.push({ joint: 'slash', operand: { type: 'string', quoted: false, parts: [' '], span } });
    }
    if (this.reading.source.text[operand.span.start] === '%')
      this.fail('Did not expect "%" after a slash.', operand.span);
    links.push({ joint: 'slash', operand });
  }

  /** After a list's comma Sass reads `+1` as an operator and a number, so that `0, +1/2` divides. */
  private withUnaryPlus(operand: Expression): Expression {
    const isSigned = operand.type === 'number' && this.reading.source.text[operand.span.start] === '+';
    return isSigned ? { type: 'unary', operator: '+', operand, span: operand.span } : operand;
  }

  private readonly operatorOption = { GATE: () => this.isOperatorAhead(), DEF: () => this.CONSUME(t.Operator) };

  /** In `1 -2` the minus is a sign, and in `1 %` the percent sign is a string. */
  private isOperatorAhead(): boolean {
    const token = this.LA(1);
    const next = this.LA(2);
    if (token.tokenType === t.Percent) return OPERAND_STARTS.some((type) => tokenMatcher(next, type));
    const signsNumber =
      token.tokenType === t.Minus && next.tokenType === t.Numeral && next.startOffset === endOf(token);
    return !(signsNumber && this.isWhitespaceAt(token.startOffset - 1));
  }

  private isWhitespaceAt(offset: number): boolean {
    return isWhitespace(this.reading.source.text.charCodeAt(offset));
  }

  private jointOf(operator: IToken | undefined, isArgument: boolean): Joint {
    if (!operator) return 'space';
    const { traits } = this.reading;
    const joint = normalizeEscapes(operator.image) as Joint;
    if (joint === '=' && !isArgument) this.fail('Did not expect "=" here; did you mean "=="?', spanOf(operator));
    if (!traits.lopsidedOperators && (joint === '+' || joint === '-')) {
      if (this.touches() && this.isWhitespaceAt(endOf(this.LA(-1)))) {
        this.fail(`Put a space after "${joint}" for an operation, or use parentheses for a sign.`, spanOf(operator));
      }
    }
    return joint === '/' && !traits.slashDivides ? 'slash' : joint;
  }

  private readonly operand: ParserMethod<[], Expression> = this.RULE('operand', () => {
    if (this.RECORDING_PHASE) return this.OR(this.operands);
    this.descend();
    const operand = this.OR(this.operands);
    this.depth--;
    return operand;
  });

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
      this.single(t.HexColor, (token) => ({ type: 'color', text: token.image, span: spanOf(token) })),
      this.single(t.PlainString, ({ startOffset, image }) =>
        this.text(startOffset, [resolveEscapes(image.slice(1, -1))], true),
      ),
      { ALT: () => this.SUBRULE(this.word) },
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

  private unary(operator: UnaryOperator, token: IToken, operand: Expression): Expression {
    return { type: 'unary', operator, operand, span: this.spanFrom(token.startOffset) };
  }

  private readonly signed = this.RULE('signed', (): Expression => {
    const sign = this.CONSUME(t.Sign);
    const signsNumber = this.ACTION(() => sign.image !== '/' && this.LA(1).tokenType === t.Numeral && this.touches());
    const operand = this.SUBRULE(this.operand);
    return this.ACTION(() =>
      signsNumber && operand.type === 'number'
        ? literals.signedNumberNode(sign, operand)
        : this.unary(sign.image as UnaryOperator, sign, operand),
    );
  });

  /** Whatever starts with an identifier: a call, `not`, a module's variable, or a value of one word. */
  private readonly word = this.RULE('identifier', (): Expression => {
    const token = this.CONSUME(t.Word);
    const [namespace, name] = literals.splitNamespace(token.image);
    const mayContinue = this.RECORDING_PHASE || (this.touches() && name[0] !== '$');
    return this.OR<Expression>({
      IGNORE_AMBIGUITIES: true,
      DEF: [
        {
          GATE: () => mayContinue && namespace === null,
          ALT: () => this.SUBRULE(this.interpolatedWord, { ARGS: [token] }),
        },
        {
          GATE: () => name === 'not' && namespace === null,
          ALT: () => {
            const operand = this.SUBRULE(this.operand);
            return this.ACTION(() => this.unary('not', token, operand));
          },
        },
        {
          GATE: () => mayContinue && token.tokenType !== t.HashWord,
          ALT: () => {
            const args = this.SUBRULE(this.argumentList, { ARGS: [name] });
            return this.ACTION(() => {
              if (namespace !== null) this.checkPublic(name, token);
              return { type: 'call', namespace, name, arguments: args, span: this.spanFrom(token.startOffset) };
            });
          },
        },
        { ALT: () => this.ACTION(() => this.loneWord(token, namespace, name)) },
      ],
    });
  });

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
    if (name === 'not') this.expected('an expression');
    const node = literals.identifierNode(name, span);
    if (node.type === 'string') this.checkNoDot();
    return node;
  }

  protected checkPublic(name: string, token: IToken): void {
    if (name[0] === '-' || name[0] === '_')
      this.fail(`${abridge(token.image)} is private to its module.`, spanOf(token));
  }

  /** A dot after a word can only start a module's member, so `a.5` is no list. */
  private checkNoDot(): void {
    if (this.touches() && /^\.\d/.test(this.LA(1).image)) this.expected('a name after the dot');
  }

  /** A word from its first interpolation on; `head` is the text before that. */
  private readonly interpolatedWord = this.RULE('interpolatedIdentifier', (head?: IToken): Expression => {
    const start = this.ACTION(() => (head ?? this.LA(1)).startOffset);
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
      const first = this.SUBRULE(this.sequence);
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
    const entries: MapNode['entries'] = [[firstKey, this.SUBRULE(this.sequence)]];
    this.MANY({
      GATE: () => this.LA(0).tokenType !== t.Comma,
      DEF: () => {
        this.CONSUME(t.Comma);
        this.OPTION(() => {
          const key = this.SUBRULE1(this.sequence);
          this.CONSUME1(t.Colon);
          entries.push([key, this.SUBRULE2(this.sequence)]);
        });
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

  /** Holds after `(` or a comma: where an argument or parameter may start. */
  private readonly isAtItemStart = (): boolean => {
    const { tokenType } = this.LA(0);
    return tokenType === t.Comma || tokenType === t.OpenParen;
  };

  private readonly keywordOption = {
    GATE: () => this.LA(2).tokenType === t.Colon,
    DEF: () => {
      const keyword = this.CONSUME(t.Variable);
      this.CONSUME(t.Colon);
      return keyword;
    },
  };

  protected readonly argumentList = this.RULE('arguments', (callee?: string): Arguments => {
    const args: Arguments = { positional: [], keywords: [], spreads: [] };
    this.CONSUME(t.OpenParen);
    this.MANY({
      GATE: this.isAtItemStart,
      DEF: () => {
        const keyword = this.OPTION(this.keywordOption);
        const value = this.SUBRULE(this.sequence, { ARGS: [true] });
        const isSpread = this.OPTION1({ GATE: () => !keyword, DEF: () => this.CONSUME(t.Ellipsis) });
        this.OPTION2(() => this.CONSUME(t.Comma));
        if (!this.RECORDING_PHASE) this.addArgument(args, value, keyword, isSpread !== undefined);
      },
    });
    const close = this.CONSUME(t.CloseParen);
    this.ACTION(() => {
      if (args.keywords.length > 1) this.checkDistinct(args.keywords);
      // The comma of `var(--a,)` gives it an empty fallback.
      const hasOneArgument = args.positional.length === 1 && args.keywords.length + args.spreads.length === 0;
      if (hasOneArgument && this.LA(-1).tokenType === t.Comma && callee?.toLowerCase() === 'var') {
        args.positional.push(this.text(close.startOffset, []));
      }
    });
    return args;
  });

  private addArgument(args: Arguments, value: Expression, keyword: IToken | undefined, isSpread: boolean): void {
    const spreads = args.spreads.length;
    if (spreads > 1 || (spreads > 0 && !isSpread && !this.reading.traits.argumentsAfterSpread)) {
      this.fail('No argument may follow the spread arguments.', value.span);
    }
    if (isSpread) args.spreads.push(value);
    else if (keyword) args.keywords.push([literals.variableName(keyword), value]);
    else if (args.keywords.length === 0) args.positional.push(value);
    else this.fail('A positional argument cannot follow a keyword argument.', value.span);
  }

  private checkDistinct(keywords: Arguments['keywords']): void {
    const seen = new Set<string>();
    for (const [name, { span }] of keywords) {
      if (seen.has(name)) this.fail(`$${abridge(name)} is passed twice.`, span);
      seen.add(name);
    }
  }

  protected readonly parameterList = this.RULE('parameters', (): ParameterList => {
    const list: ParameterList = { parameters: [], rest: null };
    const seen = new Set<string>();
    this.CONSUME(t.OpenParen);
    this.MANY({
      GATE: () => this.isAtItemStart() && list.rest === null,
      DEF: () => {
        const token = this.CONSUME(t.Variable);
        const name = literals.variableName(token);
        if (seen.has(name)) this.fail(`There are two parameters named $${abridge(name)}.`, spanOf(token));
        seen.add(name);
        const defaultValue = this.OPTION(() => {
          this.CONSUME(t.Colon);
          return this.SUBRULE(this.sequence);
        });
        if (this.OPTION1({ GATE: () => !defaultValue, DEF: () => this.CONSUME(t.Ellipsis) })) list.rest = name;
        else list.parameters.push({ name, defaultValue: defaultValue ?? null });
        this.OPTION2(() => this.CONSUME(t.Comma));
      },
    });
    this.CONSUME(t.CloseParen);
    return list;
  });

  /** `name($a, $b: 1, $rest...)`. */
  readonly signature = this.RULE('signature', (): SignatureNode => {
    const token = this.CONSUME(t.Word);
    const list = this.SUBRULE(this.parameterList);
    return this.ACTION(() => {
      const [namespace, name] = literals.splitNamespace(token.image);
      if (namespace !== null || token.tokenType === t.HashWord) this.fail('Expected a plain name.', spanOf(token));
      return { name, ...list };
    });
  });
}

const hashWord = ({ image }: IToken) => `#${normalizeEscapes(image.slice(1))}`;
