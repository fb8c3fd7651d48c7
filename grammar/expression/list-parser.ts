import { getLookaheadPaths, type IToken, type ParserMethod, type Rule } from 'chevrotain';
import { spanOf } from '../token-factory.ts';
import type { Expression, MapNode } from './ast.ts';
import { ConditionParser } from './condition-parser.ts';
import { bracketedNode, commaListNode, parenthesizedNode, sequenceNode } from './nodes.ts';
import { isOperatorAfterSeparator, itemAfterComma } from './oddities/separators.ts';
import { jointOf, startsListItem } from './oddities/spacing.ts';
import type { Joint, Link } from './precedence.ts';
import * as t from './tokens.ts';

/** The rules that put operands together: operators, lists and maps. */
export abstract class ListParser extends ConditionParser {
  protected abstract readonly operand: ParserMethod<[], Expression>;
  private operandStarts: Set<number | undefined> | undefined = undefined;

  readonly expression: ParserMethod<[], Expression> = this.RULE('expression', () => {
    const first = this.SUBRULE(this.sequence);
    return this.OPTION(() => this.SUBRULE(this.commaList, { ARGS: [first, false] })) ?? first;
  });

  /** A comma-separated list from its first comma on. */
  private readonly commaList = this.RULE('commaList', (first: Expression, hasParentheses: boolean): Expression => {
    const items = [first];
    this.AT_LEAST_ONE({
      GATE: this.followsItem,
      DEF: () => {
        this.CONSUME(t.Comma);
        this.OPTION(() => {
          this.ACTION(() => hasParentheses || this.checkItemStart());
          const item = this.SUBRULE(this.sequence);
          this.ACTION(() => items.push(hasParentheses ? item : itemAfterComma(item, this.reading)));
        });
      },
    });
    return this.ACTION(() => commaListNode(items, this.spanFrom(first.span.start)));
  });

  /** All of an expression but its commas: operands, with operators or only spaces between them. */
  protected readonly sequence = this.RULE('sequence', (isArgument: boolean = false): Expression => {
    const first = this.SUBRULE(this.operand);
    return this.OPTION(() => this.SUBRULE(this.links, { ARGS: [first, isArgument] })) ?? first;
  });

  /** A sequence from the end of its first operand on. */
  private readonly links = this.RULE('links', (first: Expression, isArgument: boolean): Expression => {
    const links: Link[] = [];
    this.AT_LEAST_ONE(() => {
      const token = this.OPTION({ GATE: this.isOperatorAhead, DEF: () => this.CONSUME(t.Operator) });
      const operator = token ? this.ACTION(() => this.joint(token, isArgument)) : 'space';
      links.push({ operator, operand: this.SUBRULE(this.operand) });
    });
    return this.ACTION(() => sequenceNode(first, links, this.reading));
  });

  protected readonly parenthesized = this.RULE('parenthesized', (): Expression => {
    const { startOffset } = this.CONSUME(t.OpenParen);
    const inner = this.OPTION(() => {
      const first = this.SUBRULE(this.sequence);
      const whole = this.OPTION1(() =>
        this.OR<Expression | MapNode['entries']>([
          { ALT: () => this.SUBRULE(this.mapEntries, { ARGS: [first] }) },
          { ALT: () => this.SUBRULE(this.commaList, { ARGS: [first, true] }) },
        ]),
      );
      return whole ?? first;
    });
    this.CONSUME(t.CloseParen);
    return this.ACTION(() => parenthesizedNode(inner, this.spanFrom(startOffset)));
  });

  /** A map from its first colon on. */
  private readonly mapEntries = this.RULE('mapEntries', (firstKey: Expression): MapNode['entries'] => {
    this.CONSUME(t.Colon);
    const entries: MapNode['entries'] = [[firstKey, this.SUBRULE(this.sequence)]];
    this.MANY({
      GATE: this.followsItem,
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

  protected readonly bracketed = this.RULE('bracketedList', (): Expression => {
    const { startOffset } = this.CONSUME(t.OpenBracket);
    const inner = this.OPTION(() => this.SUBRULE(this.expression));
    this.CONSUME(t.CloseBracket);
    return this.ACTION(() => bracketedNode(inner, this.spanFrom(startOffset)));
  });

  /** Only the last comma of a list may lack an item after it. */
  private readonly followsItem = (): boolean => this.LA(0).tokenType !== t.Comma;

  private readonly isOperatorAhead = (): boolean =>
    !startsListItem(this.LA(1), this.LA(2), this.startsOperand, this.reading);

  /** Asks the recorded grammar, so that a new operand needs no entry in a list. */
  private readonly startsOperand = (token: IToken): boolean => {
    if (!this.operandStarts) {
      const rule = this.getGAstProductions().operand as Rule;
      const types = getLookaheadPaths({ rule, prodType: 'Alternation', occurrence: 0, maxLookahead: 1 }).flat(2);
      this.operandStarts = new Set(types.flatMap((type) => [type.tokenTypeIdx, ...(type.categoryMatches ?? [])]));
    }
    return this.operandStarts.has(token.tokenTypeIdx);
  };

  /** What the operator that was just taken stands for. Only an argument may hold `=`, as in `alpha(opacity=50)`. */
  private joint(operator: IToken, isArgument: boolean): Joint {
    const joint = jointOf(this.LA(-1), operator, this.LA(1), this.reading);
    if (joint === '=' && !isArgument) this.fail('Did not expect "=" here; did you mean "=="?', spanOf(operator));
    if (joint === 'slash') this.checkItemStart();
    return joint;
  }

  private checkItemStart(): void {
    if (isOperatorAfterSeparator(this.LA(1))) this.expected('an expression');
  }
}
