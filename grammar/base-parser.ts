import { EmbeddedActionsParser, EOF, type IToken, type TokenType, tokenMatcher } from 'chevrotain';
import { abridge, place, SassError } from '../src/base/error.ts';
import { limitError } from '../src/base/limits.ts';
import type { Span } from '../src/base/source.ts';
import { isNewline } from './escapes.ts';
import { Invalid } from './expression/tokens.ts';
import { parserConfig } from './parser-config.ts';
import { endOf, type Reading } from './token-factory.ts';

export const spanOf = (token: IToken): Span => ({ start: token.startOffset, end: endOf(token) });

/** Why the lexer may have given up at a character, when that is more than "unexpected". */
const LEXICAL_FAULTS: [RegExp, string][] = [
  [/^\/\*/, 'This comment is never closed.'],
  [/^#\d/, 'A hex color has 3, 4, 6 or 8 digits.'],
  [/^u\+/i, 'A unicode range has up to six hex digits on each side, as in U+0025-00FF.'],
  [/^\.?\d/, 'This exponent has no digits.'],
  [/^\$/, 'Expected a variable name after "$".'],
  [/^\\/, 'Expected a character to escape after "\\".'],
];

/** What every grammar needs besides its rules: spans, the nesting limit, and faults as `SassError`s. */
export abstract class BaseParser extends EmbeddedActionsParser {
  protected reading!: Reading;
  protected depth = 0;

  constructor(vocabulary: TokenType[], validate: boolean) {
    super(
      vocabulary,
      parserConfig(validate, (what) => this.expected(what)),
    );
  }

  /** Records the rules. Call it once, after the last subclass has added its own. */
  analyze(): this {
    this.performSelfAnalysis();
    return this;
  }

  /** Runs a rule over all of the tokens. */
  read<Result>(reading: Reading, tokens: IToken[], rule: (this: this) => Result): Result {
    this.reading = reading;
    this.depth = 0;
    this.input = tokens;
    const result = rule.call(this);
    if (this.LA_FAST(1).tokenType !== EOF) this.expected();
    // A long source's tokens would otherwise burden the collector until the next parse.
    if (tokens.length > 1000) this.input = [];
    return result;
  }

  /** Chevrotain would spend time here on taking its `EOF`s off the tokens again. */
  protected onAfterParse(): void {}

  protected fail(message: string, span: Span): never {
    throw place(new SassError(message), this.reading.source, span);
  }

  /** Reports the next token as out of place. */
  protected expected(what?: string): never {
    const token = this.LA_FAST(1);
    const { source, end } = this.reading;
    if (token.tokenType === EOF) this.fail(`Expected ${what}, but the input ends here.`, { start: end, end });
    const span = spanOf(token);
    if (token.tokenType === Invalid) {
      const ahead = source.text.slice(span.start, span.start + 2);
      const fault = LEXICAL_FAULTS.find(([pattern]) => pattern.test(ahead));
      if (fault) this.fail(fault[1], span);
    }
    const found = isNewline(token.image.charCodeAt(0)) ? 'a line break' : `"${abridge(token.image)}"`;
    this.fail(what ? `Expected ${what}, but found ${found}.` : `Did not expect ${found} here.`, span);
  }

  /** Counts a level of nesting. The rule that calls this lowers `depth` when it ends. */
  protected descend(): void {
    const { limits, source } = this.reading;
    // The outermost level is not nested in anything.
    if (this.depth++ > limits.nesting) throw place(limitError(limits, 'nesting'), source, spanOf(this.LA(0)));
  }

  /** From an offset to the end of the last token taken. */
  protected spanFrom(start: number): Span {
    return { start, end: endOf(this.LA(0)) };
  }

  /** A shortcut past a production that cannot apply, as a comparison is quicker than a lookahead. It never holds while the grammar is recorded. */
  protected lacks(type: TokenType, distance = 1): boolean {
    return !this.RECORDING_PHASE && this.LA_FAST(distance).tokenType !== type;
  }

  /** `OPTION` around one token, numbered as Chevrotain needs, and without its machinery at run time. */
  protected accepts(occurrence: number, type: TokenType): IToken | undefined {
    if (this.RECORDING_PHASE) return this.option(occurrence, this.consume.bind(this, occurrence, type));
    return tokenMatcher(this.LA_FAST(1), type) ? this.skip() : undefined;
  }

  /** Takes the next token, whatever it is. */
  protected skip(): IToken {
    const token = this.LA_FAST(1);
    this.SKIP_TOKEN();
    return token;
  }

  /** Whether the next token follows the last one without a gap. */
  protected readonly touches = (): boolean => this.LA_FAST(1).startOffset === endOf(this.LA(0));
}
