// Reads media queries as plain CSS, after their SassScript has been evaluated.
// https://github.com/sass/sass/blob/main/spec/at-rules/media.md
import { createToken, EmbeddedActionsParser, type IToken, Lexer } from 'chevrotain';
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

/** A condition with each run of spaces outside its strings made one. */
function textOf({ image }: IToken): string {
  const scanner = new Scanner(CSS);
  let text = '';
  for (let start = 0; start < image.length; ) {
    const { kind, end } = scanner.read(image, start);
    text += kind === 'space' ? ' ' : image.slice(start, end);
    start = end;
  }
  return text;
}

const negated = (condition: string) => `(not ${condition})`;

const untyped = (conditions: string[], operator: MediaQuery['operator']): MediaQuery => ({
  modifier: undefined,
  type: undefined,
  conditions,
  operator,
});

export class MediaParser extends EmbeddedActionsParser {
  private readonly lexer = new Lexer(TOKENS, { positionTracking: 'onlyOffset', recoveryEnabled: false });

  constructor(validate = false) {
    // `not (a)` and `not screen` differ only in their second token.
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
      { ALT: () => untyped(this.SUBRULE(this.negation), 'and') },
      { ALT: () => this.SUBRULE(this.conditions) },
      { ALT: () => this.SUBRULE(this.typedQuery) },
    ]),
  );

  private readonly negation = this.RULE('negation', (): string[] => {
    this.CONSUME(Not);
    return [negated(textOf(this.CONSUME(Condition)))];
  });

  private readonly conditions = this.RULE('conditions', (): MediaQuery => {
    const conditions = [textOf(this.CONSUME(Condition))];
    let operator: MediaQuery['operator'] = 'and';
    this.OPTION(() =>
      this.OR([
        {
          ALT: () =>
            this.AT_LEAST_ONE(() => {
              this.CONSUME(And);
              conditions.push(textOf(this.CONSUME1(Condition)));
            }),
        },
        {
          ALT: () =>
            this.AT_LEAST_ONE1(() => {
              this.CONSUME(Or);
              operator = 'or';
              conditions.push(textOf(this.CONSUME2(Condition)));
            }),
        },
      ]),
    );
    return untyped(conditions, operator);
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
    this.AT_LEAST_ONE_SEP({ SEP: And, DEF: () => conditions.push(textOf(this.CONSUME(Condition))) });
    return conditions;
  });
}

let shared: MediaParser | undefined;

export function parseMediaQueries(text: string): MediaQuery[] {
  shared ??= new MediaParser();
  return shared.read(text);
}
