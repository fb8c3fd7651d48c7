// Reads media queries as plain CSS, after their SassScript has been evaluated.
// https://github.com/sass/sass/blob/main/spec/at-rules/media.md
import { createToken, EmbeddedActionsParser, Lexer } from 'chevrotain';
import { abridge, fail } from '../../src/base/error.ts';
import { identifierEnd } from '../patterns.ts';
import { blankEnd, CSS, Scanner } from '../scanner.ts';
import type { MediaQuery } from './ast.ts';

function token(name: string, endOf: (text: string, start: number) => number, group?: string) {
  const pattern = (text: string, start: number): [string] | null => {
    const end = endOf(text, start);
    return end > start ? [text.slice(start, end)] : null;
  };
  return createToken({ name, pattern, line_breaks: false, ...(group && { group }) });
}

/** A word must not touch a parenthesis: `and(color)` is a function to CSS. */
function wordEnd(text: string, start: number): number {
  const end = identifierEnd(text, start);
  return text[end] === '(' ? start : end;
}

const keyword = (word: string) =>
  token(word, (text, start) => {
    const end = wordEnd(text, start);
    return end > start && text.slice(start, end).toLowerCase() === word ? end : start;
  });

function conditionEnd(text: string, start: number): number {
  if (text[start] !== '(') return start;
  const scanner = new Scanner(CSS);
  let { end } = scanner.read(text, start);
  while (scanner.inside && end < text.length) end = scanner.read(text, end).end;
  return scanner.inside ? start : end;
}

const Blank = token('Blank', blankEnd, Lexer.SKIPPED);
const Comma = createToken({ name: 'Comma', pattern: ',' });
const Condition = token('Condition', conditionEnd);
const [And, Or, Not] = [keyword('and'), keyword('or'), keyword('not')];
const Word = token('Word', wordEnd);
const TOKENS = [Blank, Comma, Condition, And, Or, Not, Word];

const negated = (condition: string) => `(not ${condition})`;

const UNTYPED = { modifier: undefined, type: undefined, operator: 'and' } as const;

export class MediaParser extends EmbeddedActionsParser {
  private readonly lexer = new Lexer(TOKENS, { positionTracking: 'onlyOffset', recoveryEnabled: false });

  constructor(validate = false) {
    super(TOKENS, { maxLookahead: 2, skipValidations: !validate });
    this.performSelfAnalysis();
  }

  read(text: string): MediaQuery[] {
    const { tokens, errors } = this.lexer.tokenize(text);
    this.input = tokens;
    const queries = this.queries();
    const isValid = errors.length + this.errors.length === 0;
    this.input = [];
    return isValid ? queries : fail(`"${abridge(text)}" is not a valid media query.`);
  }

  private readonly queries = this.RULE('mediaQueries', (): MediaQuery[] => {
    const queries: MediaQuery[] = [];
    this.AT_LEAST_ONE_SEP({ SEP: Comma, DEF: () => queries.push(this.SUBRULE(this.query)) });
    return queries;
  });

  private readonly query = this.RULE('mediaQuery', () =>
    this.OR<MediaQuery>([
      { ALT: () => ({ ...UNTYPED, conditions: this.SUBRULE(this.negation) }) },
      { ALT: () => this.SUBRULE(this.conditions) },
      { ALT: () => this.SUBRULE(this.typedQuery) },
    ]),
  );

  private readonly negation = this.RULE('negation', (): string[] => {
    this.CONSUME(Not);
    return [negated(this.CONSUME(Condition).image)];
  });

  private readonly conditions = this.RULE('conditions', (): MediaQuery => {
    const conditions = [this.CONSUME(Condition).image];
    let operator: MediaQuery['operator'] = 'and';
    this.OPTION(() =>
      this.OR([
        {
          ALT: () =>
            this.AT_LEAST_ONE(() => {
              this.CONSUME(And);
              conditions.push(this.CONSUME1(Condition).image);
            }),
        },
        {
          ALT: () =>
            this.AT_LEAST_ONE1(() => {
              this.CONSUME(Or);
              operator = 'or';
              conditions.push(this.CONSUME2(Condition).image);
            }),
        },
      ]),
    );
    return { ...UNTYPED, conditions, operator };
  });

  private readonly typedQuery = this.RULE('typedQuery', (): MediaQuery => {
    const first = this.OR([{ ALT: () => this.CONSUME(Not) }, { ALT: () => this.CONSUME(Word) }]).image;
    const second = this.OPTION(() => this.CONSUME1(Word).image);
    const conditions = this.OPTION1(() => {
      this.CONSUME(And);
      return this.OR1([{ ALT: () => this.SUBRULE(this.negation) }, { ALT: () => this.SUBRULE(this.conjunction) }]);
    });
    return { modifier: second && first, type: second ?? first, conditions: conditions ?? [], operator: 'and' };
  });

  private readonly conjunction = this.RULE('conjunction', (): string[] => {
    const conditions: string[] = [];
    this.AT_LEAST_ONE_SEP({ SEP: And, DEF: () => conditions.push(this.CONSUME(Condition).image) });
    return conditions;
  });
}

let shared: MediaParser | undefined;

export function parseMediaQueries(text: string): MediaQuery[] {
  shared ??= new MediaParser();
  return shared.read(text);
}
