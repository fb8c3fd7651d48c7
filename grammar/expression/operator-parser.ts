import { EOF, type IToken, type ParserMethod, tokenMatcher } from 'chevrotain';
import { spanOf } from '../base-parser.ts';
import { isWhitespace, normalizeEscapes } from '../escapes.ts';
import { endOf, type Reading } from '../token-factory.ts';
import type { Expression } from './ast.ts';
import { ConditionParser } from './condition-parser.ts';
import { arrange, isOperatorWord, type Joint, type Link, SlashRules } from './precedence.ts';
import * as t from './tokens.ts';

const OPERAND_STARTS = [
  ...[t.Numeral, t.HexColor, t.Variable, t.PlainString, t.Quote, t.Word, t.OpenInterpolation, t.OpenParen],
  ...[t.OpenBracket, t.Sign, t.OpenUrl, t.OpenRaw, t.OpenIf, t.Important, t.UnicodeRange, t.Ampersand, t.Percent],
];

/** An argument may hold `=`. An item is one after the first of a comma list that has no parentheses of its own. */
type Role = 'argument' | 'item' | undefined;

/** Whether a list's first item is more than one slash, in which case Sass does not go back to keep its slashes. */
const hasComputed = (node: Expression) =>
  node.type === 'operation' && (node.rest.length > 1 || node.rest[0]?.operator !== '/');

/** The rules for what stands between operands: commas, spaces, slashes and operators. */
export abstract class OperatorParser extends ConditionParser {
  protected abstract takeOperand(occurrence: number): Expression;
  protected readonly slashes = new SlashRules();

  override read<Result>(reading: Reading, tokens: IToken[], rule: (this: this) => Result): Result {
    this.slashes.settle(0, false);
    return super.read(reading, tokens, rule);
  }

  readonly expression: ParserMethod<[], Expression> = this.RULE('expression', () => {
    const { mark } = this.slashes;
    const first = this.takeSequence(0);
    if (this.lacks(t.Comma)) return first;
    const from = hasComputed(first) ? this.slashes.mark : mark;
    return this.OPTION(() => this.SUBRULE(this.commaList, { ARGS: [first, from] })) ?? first;
  });

  /** The rest of a comma list. It gets a mark unless it has parentheses of its own, whose slashes go on dividing. */
  protected readonly commaList = this.RULE('commaList', (first: Expression, mark?: number): Expression => {
    const items = [first];
    const { inParentheses } = this.slashes;
    if (mark !== undefined) this.slashes.foundList(mark);
    const takeItem = () => this.takeSequence(0, mark === undefined ? undefined : 'item');
    let isOpen = true;
    this.AT_LEAST_ONE({
      GATE: () => isOpen,
      DEF: () => {
        this.CONSUME(t.Comma);
        const item = this.OPTION(takeItem);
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
  protected takeSequence(occurrence: number, role?: Role): Expression {
    if (this.RECORDING_PHASE) return this.subrule(occurrence, this.sequence);
    const { mark } = this.slashes;
    if (role === 'item') this.checkItemStart();
    const first = this.takeOperand(0);
    const next = this.LA_FAST(1).tokenType;
    const isAlone = next === t.Comma || next === t.CloseParen || next === EOF || next === t.Colon;
    return isAlone ? first : this.SUBRULE(this.sequence, { ARGS: [first, mark, role] });
  }

  protected readonly sequence = this.RULE(
    'sequence',
    (taken?: Expression, mark: number = 0, role?: Role): Expression => {
      const first = taken ?? this.takeOperand(0);
      const { slashes } = this;
      const links: Link[] = [];
      let firstDivides = false;
      this.MANY(() => {
        const operator = this.isOperatorAhead() ? this.accepts(0, t.Operator) : undefined;
        const joint = this.RECORDING_PHASE ? 'space' : this.jointOf(operator, role === 'argument');
        // By its second operator, a chain has met the parentheses as they were, whatever list a later operand holds.
        if (links.length === 1 && joint === '/') firstDivides = slashes.inParentheses;
        if (joint === 'slash') this.checkItemStart();
        const operand = this.takeOperand(1);
        if (joint === 'space' && slashes.inParentheses)
          slashes.foundList(!firstDivides && links.every((link) => link.operator === '/') ? mark : slashes.mark);
        if (joint === 'slash') this.addSlashItem(links, operand);
        else links.push({ operator: joint, operand });
      });
      if (links.length === 0 || this.RECORDING_PHASE) return first;
      const head = role === 'item' ? this.withUnaryPlus(first) : first;
      if (!firstDivides || slashes.inParentheses) return arrange(head, links, slashes.decide);
      return arrange(head, links, (node, count) => node.first !== head && slashes.decide(node, count));
    },
  );

  /** After the separator of a bare list, Sass still takes `and`, `or` and `%` for operators. */
  private checkItemStart(): void {
    const token = this.LA_FAST(1);
    if (tokenMatcher(token, t.Operator) && !tokenMatcher(token, t.Sign)) this.expected('an expression');
  }

  /** There it also reads `+1` as an operator and a number, so that `0, +1/2` divides. */
  private withUnaryPlus(operand: Expression): Expression {
    const isSigned = operand.type === 'number' && this.reading.source.text[operand.span.start] === '+';
    return isSigned ? { type: 'unary', operator: '+', operand, span: operand.span } : operand;
  }

  /** A slash list may have empty places, as in `1 / / 3`. Sass fills each with a space. */
  private addSlashItem(links: Link[], item: Expression): void {
    let operand = item;
    for (; operand.type === 'unary' && operand.operator === '/'; operand = operand.operand) {
      const span = { start: operand.span.start, end: operand.span.start };
      links.push({ operator: 'slash', operand: { type: 'string', quoted: false, parts: [' '], span } });
    }
    if (operand !== item && isOperatorWord(operand, '%', 'and', 'or'))
      this.fail('Expected an expression here.', operand.span);
    links.push({ operator: 'slash', operand: this.withUnaryPlus(operand) });
  }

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
}
