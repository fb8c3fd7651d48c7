import { EmbeddedActionsParser, EOF, type IToken, type TokenType } from 'chevrotain';
import { abridge, place } from '../src/base/error.ts';
import { limitError } from '../src/base/limits.ts';
import type { Span } from '../src/base/source.ts';
import { isNewline } from './escapes.ts';
import { areAdjacent } from './expression/oddities/spacing.ts';
import { Invalid } from './expression/tokens.ts';
import { parserConfig } from './parser-config.ts';
import type { Reading } from './reading.ts';
import { endOf, spanOf } from './token-factory.ts';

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
  private maxDepth = Number.POSITIVE_INFINITY;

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
    this.maxDepth = reading.limits.nesting;
    this.input = tokens;
    try {
      const result = rule.call(this);
      if (this.LA(1).tokenType !== EOF) this.expected();
      return result;
    } catch (error) {
      // When the stack overflows, Chevrotain may miscount its rules and throw "Invalid array length" in its place.
      throw error instanceof RangeError ? new RangeError('The parser has run out of stack.') : error;
    } finally {
      // The parser lives on, and should not keep a long source's tokens in memory.
      if (tokens.length > 1000) this.input = [];
    }
  }

  protected fail(message: string, span: Span): never {
    this.reading.fail(message, span);
  }

  /** Reports the next token as out of place. */
  protected expected(what?: string): never {
    const token = this.LA(1);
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
    // The outermost level is not nested in anything.
    if (this.depth++ <= this.maxDepth) return;
    const { limits, source } = this.reading;
    throw place(limitError(limits, 'nesting'), source, spanOf(this.LA(0)));
  }

  /** From an offset to the end of the last token taken. */
  protected spanFrom(start: number): Span {
    return { start, end: endOf(this.LA(0)) };
  }

  /** Whether the next token follows the last one without a gap. */
  protected readonly touches = (): boolean => areAdjacent(this.LA(0), this.LA(1));
}
