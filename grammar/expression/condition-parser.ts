import type { ParserMethod } from 'chevrotain';
import { normalizeEscapes } from '../escapes.ts';
import type { Condition, ConditionChain, IfNode, Parts } from './ast.ts';
import { append, TextParser } from './text-parser.ts';
import * as t from './tokens.ts';

/** The browser may replace a call of one of these, or of a custom `--function`, with any text, even `and`. */
const SUBSTITUTION = /^(?:if|var|attr)$/i;

const mayHoldOperators = (condition: Condition) => condition.type === 'css-condition' && condition.mayHoldOperators;

const membersOf = ({ first, rest }: ConditionChain) => [first, ...rest.map(({ operand }) => operand)];

function holdsSass(condition: Condition): boolean {
  if (condition.type === 'condition-chain') return membersOf(condition).some(holdsSass);
  return 'condition' in condition ? holdsSass(condition.condition) : condition.type === 'sass-condition';
}

/** The rules for CSS's `if()`: https://github.com/sass/sass/blob/main/spec/expressions.md#ifexpression */
export abstract class ConditionParser extends TextParser {
  private keywordAhead(): string | undefined {
    const { tokenType, image } = this.LA(1);
    return tokenType === t.ConditionKeyword ? normalizeEscapes(image).toLowerCase() : undefined;
  }

  protected readonly cssIf = this.RULE('cssIf', (): IfNode => {
    const { startOffset } = this.CONSUME(t.OpenIf);
    const branches: IfNode['branches'] = [];
    this.AT_LEAST_ONE({
      GATE: () => branches.length === 0 || this.LA(0).tokenType === t.Semicolon,
      DEF: () => {
        const isElse = this.OPTION({
          GATE: () => this.keywordAhead() === 'else',
          DEF: () => this.CONSUME(t.ConditionKeyword),
        });
        const condition = this.OPTION1({ GATE: () => !isElse, DEF: () => this.SUBRULE(this.condition) }) ?? null;
        this.CONSUME(t.ConditionColon);
        branches.push({ condition, value: this.SUBRULE(this.expression) });
        this.OPTION2(() => this.CONSUME(t.Semicolon));
      },
      ERR_MSG: 'a condition',
    });
    this.CONSUME(t.CloseParen);
    return this.ACTION(() => ({ type: 'if', branches, span: this.spanFrom(startOffset) }));
  });

  private readonly condition: ParserMethod<[], Condition> = this.RULE('condition', () => {
    const not = this.OPTION({ GATE: () => this.keywordAhead() === 'not', DEF: () => this.CONSUME(t.ConditionKeyword) });
    const first = this.SUBRULE(this.conditionOperand);
    const rest: ConditionChain['rest'] = [];
    this.MANY({
      GATE: () => !not,
      DEF: () => {
        const operator = this.OPTION1({
          GATE: () => this.keywordAhead() === 'and' || this.keywordAhead() === 'or',
          DEF: () => (/and/i.test(normalizeEscapes(this.CONSUME1(t.ConditionKeyword).image)) ? 'and' : 'or'),
        });
        rest.push({ operator: operator ?? null, operand: this.SUBRULE1(this.conditionOperand) });
      },
    });
    return this.ACTION((): Condition => {
      if (not) return { type: 'not-condition', condition: first, span: this.spanFrom(not.startOffset) };
      if (rest.length === 0) return first;
      return this.checked({ type: 'condition-chain', first, rest, span: this.spanFrom(first.span.start) });
    });
  });

  private checked(chain: ConditionChain): ConditionChain {
    const operators = new Set(chain.rest.map(({ operator }) => operator));
    if (operators.has('and') && operators.has('or'))
      this.fail('Use parentheses to combine "and" with "or".', chain.span);
    let previous = chain.first;
    for (const { operator, operand } of chain.rest) {
      if (!operator && !mayHoldOperators(previous) && !mayHoldOperators(operand)) {
        this.fail('Expected "and" or "or" before this condition.', operand.span);
      }
      previous = operand;
    }
    if (operators.has(null) && holdsSass(chain)) {
      this.fail('sass() cannot be part of a condition whose operators are only known to the browser.', chain.span);
    }
    return chain;
  }

  private readonly conditionOperand = this.RULE('conditionOperand', (): Condition => {
    const start = this.LA(1).startOffset;
    this.descend();
    const operand = this.OR<Condition>({
      DEF: [
        {
          ALT: () => {
            this.CONSUME(t.OpenSass);
            const expression = this.SUBRULE(this.expression);
            this.CONSUME(t.CloseParen);
            return this.ACTION(() => ({ type: 'sass-condition', expression, span: this.spanFrom(start) }));
          },
        },
        {
          ALT: () => {
            this.CONSUME(t.OpenCondition);
            const condition = this.SUBRULE(this.condition);
            this.CONSUME1(t.CloseParen);
            return this.ACTION(() => ({ type: 'parenthesized-condition', condition, span: this.spanFrom(start) }));
          },
        },
        { ALT: () => this.SUBRULE(this.cssCondition) },
      ],
      ERR_MSG: 'a condition',
    });
    this.depth--;
    return operand;
  });

  /** A function such as `media(print)`, or one interpolation. */
  private readonly cssCondition = this.RULE('cssCondition', (): Condition => {
    const start = this.LA(1).startOffset;
    const name = this.OR<Parts>([
      {
        ALT: () => {
          const head = normalizeEscapes(this.CONSUME(t.ConditionName).image);
          const rest = this.OPTION({ GATE: this.touches, DEF: () => this.SUBRULE(this.wordRest) });
          return this.ACTION(() => [head, ...(rest ?? [])]);
        },
      },
      { ALT: () => this.SUBRULE1(this.wordRest) },
    ]);
    const call = this.OPTION2((): Parts => {
      this.CONSUME(t.OpenConditionArguments);
      return this.SUBRULE(this.rawArguments, { ARGS: [')', true] });
    });
    return this.ACTION(() => {
      const span = this.spanFrom(start);
      const [first] = name;
      const head = typeof first === 'string' ? first : '';
      const isPlain = name.length === 1;
      if (!call) {
        if (head || !isPlain) this.expected('"("');
        return { type: 'css-condition', parts: name, mayHoldOperators: true, span };
      }
      if (isPlain && /^(?:and|or|not)$/i.test(head)) this.fail(`Put a space after "${head}".`, span);
      const mayHoldOperators = head.startsWith('--') || (isPlain && SUBSTITUTION.test(head));
      return { type: 'css-condition', parts: append(name, ['(', ...call]), mayHoldOperators, span };
    });
  });
}
