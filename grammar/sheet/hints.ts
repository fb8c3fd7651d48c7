// Better messages for the faults whose cause is far from the token at which they are noticed.
import { type IToken, tokenMatcher } from 'chevrotain';
import type { SassError } from '../../src/base/error.ts';
import type { Source } from '../../src/base/source.ts';
import { Invalid } from '../expression/tokens.ts';
import { spanOf } from '../token-factory.ts';
import { End, OpenBlock } from './lexer/tokens.ts';
import type { SheetReading } from './reading.ts';

const UNPUNCTUATED = 'A ";" is missing, or this is the indented syntax, which needs a file name that ends in .sass.';

/** Several lines of statements, with never a semicolon or a block among them. */
function looksIndented({ text }: Source, tokens: IToken[]): boolean {
  const hasPunctuation = tokens.some(
    (token) => tokenMatcher(token, OpenBlock) || tokenMatcher(token, End) || /[^#]\{/.test(token.image),
  );
  return (
    !hasPunctuation &&
    !/;[ \t\r]*$/m.test(text) &&
    /\S[ \t\r]*\n(?:[$@=+]|[ \t]+(?:[@+]|\$?[\w-]+: ))/.test(text.replace(/\n{2,}/g, '\n'))
  );
}

/** While it steps over CSS, the lexer gives up at the start of a rule only if the rule's block has no end. */
function unclosedRule({ text }: Source, tokens: IToken[]): IToken | undefined {
  const stop = tokens.findIndex(({ tokenType }) => tokenType === Invalid);
  const [previous, last] = [tokens[stop - 1], tokens[stop]];
  if (!last || last.image === '$' || text.startsWith('/*', last.startOffset)) return undefined;
  return !previous || /[;{}]$/.test(previous.image) ? last : undefined;
}

/** Throws the error, or one that names its likely cause. */
export function rethrow(error: SassError, tokens: IToken[], reading: SheetReading): never {
  const { source, syntax, readsCss } = reading;
  if (error.message.includes('limits.')) throw error;
  if (syntax === 'indented') {
    if (source.text[error.span.start] !== '{') throw error;
    reading.fail('The indented syntax has no braces around blocks. For SCSS, end the file name in .scss.', error.span);
  }
  if (syntax === 'scss' && looksIndented(source, tokens)) reading.fail(UNPUNCTUATED, error.span);
  const rule = readsCss ? undefined : unclosedRule(source, tokens);
  if (rule?.startOffset === error.span.start) reading.fail('The block of this rule is never closed.', spanOf(rule));
  throw error;
}
