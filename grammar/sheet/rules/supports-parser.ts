import type { ParserMethod } from 'chevrotain';
import { textNode } from '../../expression/literals.ts';
import { append } from '../../expression/text-parser.ts';
import * as t from '../../expression/tokens.ts';
import { endOf, spanOf } from '../../token-factory.ts';
import type { SupportsDeclaration, SupportsParts } from '../css-ast.ts';
import * as c from '../lexer/css-tokens.ts';
import * as q from '../lexer/query-tokens.ts';
import { MediaParser } from './media-parser.ts';
import { joined } from './parts.ts';

/** A condition, with its outermost operator if it has one. It is written with no more parentheses than it needs. */
export interface SupportsCondition {
  readonly parts: SupportsParts;
  readonly operator?: 'and' | 'or' | 'not';
  readonly isDeclaration?: boolean;
}

/** `((a) and (b)) and (c)` is written `(a) and (b) and (c)`, but `not (not (a))` keeps its parentheses. */
const operandOf = (outer: SupportsCondition['operator'], { parts, operator }: SupportsCondition): SupportsParts =>
  operator && (operator !== outer || operator === 'not') ? joined('(', parts, ')') : parts;

/** The rules for the condition of `@supports`. https://drafts.csswg.org/css-conditional-3/#at-supports */
export abstract class SupportsParser extends MediaParser {
  protected readonly supportsCondition: ParserMethod<[], SupportsCondition> = this.RULE('supportsCondition', () =>
    this.OR<SupportsCondition>({
      DEF: [
        { GATE: () => this.isNext(q.Not), ALT: () => this.SUBRULE(this.supportsNegation) },
        { ALT: () => this.SUBRULE(this.supportsChain) },
      ],
      ERR_MSG: 'a condition',
    }),
  );

  private readonly supportsNegation = this.RULE('supportsNegation', (): SupportsCondition => {
    this.CONSUME(q.Not);
    const operand = this.SUBRULE(this.supportsOperand);
    return this.ACTION(() => ({ operator: 'not', parts: joined('not ', operandOf('not', operand)) }));
  });

  private readonly supportsChain = this.RULE('supportsChain', (): SupportsCondition => {
    const first = this.SUBRULE(this.supportsOperand);
    const keyword = this.LA(1);
    const rest: SupportsCondition[] = [];
    this.MANY(() => {
      this.SUBRULE(this.queryOperator, { ARGS: [keyword] });
      rest.push(this.SUBRULE1(this.supportsOperand));
    });
    return this.ACTION(() => {
      if (rest.length === 0) return first;
      const operator = keyword.tokenType === q.And ? 'and' : 'or';
      const parts = operandOf(operator, first);
      for (const operand of rest) append(parts, joined(` ${operator} `, operandOf(operator, operand)));
      return { operator, parts };
    });
  });

  private readonly supportsOperand = this.RULE(
    'supportsOperand',
    (): SupportsCondition =>
      this.OR<SupportsCondition>({
        DEF: [{ ALT: () => this.SUBRULE(this.supportsInParens) }, { ALT: () => this.SUBRULE(this.supportsFunction) }],
        ERR_MSG: 'a condition',
      }),
  );

  /** A function such as `selector(a > b)`, or one interpolation. */
  private readonly supportsFunction = this.RULE('supportsFunction', (): SupportsCondition => {
    this.ACTION(
      () => this.isNext(q.Not) && this.fail('Put parentheses around this "not" and its condition.', spanOf(this.LA(1))),
    );
    const name = this.SUBRULE(this.queryName);
    const args = this.OPTION(() => this.SUBRULE(this.queryArguments));
    return this.ACTION(() => {
      if (!args && (name.length > 1 || typeof name[0] === 'string')) this.expected('"(" right after the name');
      return { parts: joined(name, args ?? []) };
    });
  });

  protected readonly queryArguments = this.RULE('queryArguments', () => {
    this.CONSUME(q.OpenArguments);
    return this.SUBRULE(this.restOfGroup);
  });

  protected readonly supportsInParens: ParserMethod<[], SupportsCondition> = this.RULE('supportsInParens', () =>
    this.OR<SupportsCondition>({
      DEF: [
        {
          ALT: () => {
            this.CONSUME(q.OpenSupportsGroup);
            this.descend();
            const condition = this.SUBRULE(this.supportsCondition);
            this.CONSUME(t.CloseParen);
            this.depth--;
            return condition;
          },
        },
        { ALT: () => ({ parts: ['(', this.SUBRULE(this.supportsDeclaration), ')'], isDeclaration: true }) },
        { ALT: () => ({ parts: ['(', this.SUBRULE(this.supportsCustomProperty), ')'], isDeclaration: true }) },
        {
          ALT: () => {
            this.CONSUME(q.OpenAnything);
            return { parts: this.SUBRULE(this.restOfGroup) };
          },
        },
      ],
      ERR_MSG: 'a condition',
    }),
  );

  private readonly supportsDeclaration = this.RULE('supportsDeclaration', (): SupportsDeclaration => {
    const { startOffset } = this.CONSUME(q.OpenDeclaration);
    const name = this.SUBRULE(this.expression);
    this.CONSUME(t.Colon);
    const value = this.SUBRULE1(this.expression);
    this.CONSUME(t.CloseParen);
    return { type: 'supports-declaration', name, value, isCustomProperty: false, span: this.spanFrom(startOffset) };
  });

  private readonly supportsCustomProperty = this.RULE('supportsCustomProperty', (): SupportsDeclaration => {
    const opener = this.CONSUME(q.OpenCustomProperty);
    const name = textNode(this.SUBRULE(this.cssName), this.spanFrom(endOf(opener)));
    const colon = this.CONSUME(t.Colon);
    const value = textNode(this.SUBRULE(this.cssText), this.spanFrom(endOf(colon)));
    this.ACTION(() => {
      if (value.parts.length === 0) this.expected('a value');
      if (this.LA(1).image !== ')') this.expected('")"');
    });
    this.CONSUME(c.CloseGroup);
    const span = this.spanFrom(opener.startOffset);
    return { type: 'supports-declaration', name, value, isCustomProperty: true, span };
  });
}
