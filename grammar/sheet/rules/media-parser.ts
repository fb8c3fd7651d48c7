import type { IToken, ParserMethod, TokenType } from 'chevrotain';
import { normalizeEscapes } from '../../escapes.ts';
import type { Parts } from '../../expression/ast.ts';
import { append } from '../../expression/text-parser.ts';
import * as t from '../../expression/tokens.ts';
import { isAny, spanOf } from '../../token-factory.ts';
import * as q from '../lexer/query-tokens.ts';
import { CssTextParser } from './css-text-parser.ts';
import { joined } from './parts.ts';

/**
 * The rules for media queries, which give their text as Sass spells it.
 * https://github.com/sass/sass/blob/main/spec/at-rules/media.md
 */
export abstract class MediaParser extends CssTextParser {
  protected isNext(...types: TokenType[]): boolean {
    return types.includes(this.LA(1).tokenType);
  }

  /** An identifier, perhaps with interpolation. */
  protected readonly queryName = this.RULE(
    'queryName',
    (): Parts =>
      this.OR<Parts>([
        {
          ALT: () => {
            const head = normalizeEscapes(this.CONSUME(q.QueryName).image);
            const rest = this.OPTION({ GATE: this.touches, DEF: () => this.SUBRULE(this.wordRest) });
            return this.ACTION(() => joined(head, rest ?? []));
          },
        },
        { ALT: () => this.SUBRULE1(this.wordRest) },
      ]),
  );

  /** `and(b)` would be a function to a browser. Gives the keyword in lowercase. */
  private spaced(keyword: IToken): string {
    const word = normalizeEscapes(keyword.image).toLowerCase();
    this.ACTION(() => this.touches() && this.fail(`Put a space after "${word}".`, spanOf(keyword)));
    return word;
  }

  protected readonly mediaQueryList = this.RULE('mediaQueryList', (): Parts => {
    const parts: Parts = [];
    this.AT_LEAST_ONE_SEP({
      SEP: t.Comma,
      DEF: () => {
        const query = this.SUBRULE(this.mediaQuery);
        this.ACTION(() => append(parts, joined(parts.length > 0 ? ', ' : '', query)));
      },
      ERR_MSG: 'a media query',
    });
    return parts;
  });

  private readonly mediaQuery = this.RULE(
    'mediaQuery',
    (): Parts =>
      this.OR<Parts>({
        DEF: [
          {
            // `not print` is a media type.
            GATE: () => !isAny(this.LA(2), [q.QueryName, t.OpenInterpolation]),
            ALT: () => this.SUBRULE(this.mediaNegation),
          },
          { ALT: () => this.SUBRULE(this.mediaChain) },
          { ALT: () => this.SUBRULE(this.mediaType) },
        ],
        ERR_MSG: 'a media query',
      }),
  );

  /** `only screen and (a) and (b)`. */
  private readonly mediaType = this.RULE('mediaType', (): Parts => {
    const first = this.SUBRULE(this.queryName);
    const second = this.OPTION({ GATE: () => !this.isNext(q.And), DEF: () => this.SUBRULE1(this.queryName) });
    const conditions = this.OPTION1(() => {
      this.spaced(this.CONSUME(q.And));
      return this.OR({
        DEF: [{ ALT: () => this.SUBRULE(this.mediaNegation) }, { ALT: () => this.SUBRULE(this.mediaConjunction) }],
        ERR_MSG: 'a media condition in parentheses',
      });
    });
    return this.ACTION(() =>
      joined(first, second ? joined(' ', second) : '', conditions ? joined(' and ', conditions) : ''),
    );
  });

  private readonly mediaNegation = this.RULE('mediaNegation', (): Parts => {
    this.spaced(this.CONSUME(q.Not));
    const operand = this.SUBRULE(this.mediaOperand);
    return this.ACTION(() => joined('not ', operand));
  });

  private readonly mediaConjunction = this.RULE('mediaConjunction', (): Parts => {
    const parts = this.SUBRULE(this.mediaOperand);
    this.MANY(() => {
      this.spaced(this.CONSUME(q.And));
      const operand = this.SUBRULE1(this.mediaOperand);
      this.ACTION(() => append(parts, joined(' and ', operand)));
    });
    return parts;
  });

  /** `(a) or (b) or (c)`. One chain has one operator. */
  private readonly mediaChain: ParserMethod<[], Parts> = this.RULE('mediaChain', () => {
    const parts = this.SUBRULE(this.mediaInParens);
    const operator = this.LA(1);
    this.MANY(() => {
      const keyword = this.SUBRULE(this.queryOperator, { ARGS: [operator] });
      const word = this.ACTION(() => this.spaced(keyword));
      const operand = this.SUBRULE(this.mediaOperand);
      this.ACTION(() => append(parts, joined(` ${word} `, operand)));
    });
    return parts;
  });

  /** `and` or `or`, whichever the `first` operator of the chain is. */
  protected readonly queryOperator = this.RULE('queryOperator', (first?: IToken): IToken => {
    const operator = this.OR([{ ALT: () => this.CONSUME(q.And) }, { ALT: () => this.CONSUME(q.Or) }]);
    if (first && operator.tokenType !== first.tokenType) {
      this.fail('Use parentheses to combine "and" with "or".', spanOf(operator));
    }
    return operator;
  });

  private readonly mediaOperand = this.RULE(
    'mediaOperand',
    (): Parts =>
      this.OR<Parts>({
        DEF: [{ ALT: () => this.SUBRULE(this.mediaInParens) }, { ALT: () => [this.SUBRULE(this.interpolation)] }],
        ERR_MSG: 'a media condition in parentheses',
      }),
  );

  private readonly mediaInParens: ParserMethod<[], Parts> = this.RULE('mediaInParens', () => {
    this.descend();
    const inner = this.OR<Parts>([
      {
        ALT: () => {
          this.CONSUME(q.OpenFeature);
          return this.SUBRULE(this.mediaFeature);
        },
      },
      {
        ALT: () => {
          this.CONSUME(q.OpenMediaGroup);
          return this.OR1({
            DEF: [{ ALT: () => this.SUBRULE(this.mediaNegation) }, { ALT: () => this.SUBRULE(this.mediaChain) }],
            ERR_MSG: 'a media condition',
          });
        },
      },
    ]);
    this.CONSUME(t.CloseParen);
    this.depth--;
    return this.ACTION(() => joined('(', inner, ')'));
  });

  /** `a`, `a: b`, `a = b` or `a < b <= c`. */
  private readonly mediaFeature = this.RULE('mediaFeature', (): Parts => {
    const parts: Parts = [this.SUBRULE(this.expression)];
    this.OPTION(() =>
      this.OR([
        {
          ALT: () => {
            this.CONSUME(t.Colon);
            parts.push(': ', this.SUBRULE1(this.expression));
          },
        },
        {
          ALT: () => {
            const { image } = this.CONSUME(q.Comparison);
            parts.push(` ${image} `, this.SUBRULE2(this.expression));
            this.OPTION1({
              GATE: () => image !== '=' && this.LA(1).image[0] === image[0],
              DEF: () => parts.push(` ${this.CONSUME1(q.Comparison).image} `, this.SUBRULE3(this.expression)),
            });
          },
        },
      ]),
    );
    return parts;
  });
}
