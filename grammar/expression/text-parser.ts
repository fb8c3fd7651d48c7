import type { IOrAlt, IToken, ParserMethod } from 'chevrotain';
import { BaseParser } from '../base-parser.ts';
import { isNewline, isWhitespace, normalizeEscapes, resolveEscapes } from '../escapes.ts';
import { CLOSERS, type Opener } from '../scanner.ts';
import { spanOf } from '../token-factory.ts';
import type { Expression, Parts, StringNode } from './ast.ts';
import * as t from './tokens.ts';

/** Adds to parts, joining neighboring text. */
export function append<Part = Expression>(
  parts: (string | Part)[],
  more: readonly (string | Part)[],
): (string | Part)[] {
  for (const part of more) {
    const last = parts.at(-1);
    if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
    else if (part !== '') parts.push(part);
  }
  return parts;
}

/** The rules for text that may hold interpolation: strings, URLs and the arguments of special functions. */
export abstract class TextParser extends BaseParser {
  abstract readonly expression: ParserMethod<[], Expression>;

  protected text(start: number, parts: Parts, quoted = false): StringNode {
    return { type: 'string', quoted, parts, span: this.spanFrom(start) };
  }

  protected readonly interpolation = this.RULE('interpolation', (): Expression => {
    this.CONSUME(t.OpenInterpolation);
    const expression = this.SUBRULE(this.expression);
    this.CONSUME(t.CloseBrace);
    return expression;
  });

  /** A word from its first interpolation on: the `#{$a}-b#{$c}` of `x-#{$a}-b#{$c}`. */
  protected readonly wordRest = this.RULE('wordRest', (): Parts => {
    const parts: Parts = [this.SUBRULE(this.interpolation)];
    this.MANY({ GATE: this.touches, DEF: () => parts.push(this.OR(this.wordPieces)) });
    return parts;
  });

  private readonly wordPieces: IOrAlt<string | Expression>[] = [
    { ALT: () => normalizeEscapes(this.CONSUME(t.WordTail).image, false) },
    { ALT: () => this.SUBRULE1(this.interpolation) },
  ];

  /** Text and interpolations, with `read` applied to the text. */
  protected readonly interpolatedText = this.RULE(
    'interpolatedText',
    (read: (text: string) => string = String): Parts => {
      const parts: Parts = [];
      this.MANY(() => {
        const part = this.OR<string | Expression>([
          { ALT: () => read(this.CONSUME(t.Text).image) },
          { ALT: () => this.SUBRULE(this.interpolation) },
        ]);
        append(parts, [part]);
      });
      return parts;
    },
  );

  /** With `verbatim`, the quotes and escapes stay in the text. */
  protected readonly string = this.RULE('interpolatedString', (verbatim = false): StringNode => {
    const quote = this.CONSUME(t.Quote);
    const parts = this.SUBRULE(this.interpolatedText, { ARGS: [verbatim ? String : resolveEscapes] });
    this.CONSUME(t.ClosingQuote);
    return this.ACTION(() =>
      this.text(quote.startOffset, verbatim ? [quote.image, ...parts, quote.image] : parts, !verbatim),
    );
  });

  protected readonly url = this.RULE('url', (): StringNode => {
    const { startOffset, tokenType, image } = this.CONSUME(t.OpenUrl);
    const parts = this.SUBRULE(this.interpolatedText, { ARGS: [(text: string) => normalizeEscapes(text, false)] });
    this.CONSUME(t.CloseParen);
    return this.ACTION(() =>
      this.text(startOffset, append([tokenType === t.OpenUrl ? 'url(' : image], [...parts, ')'])),
    );
  });

  protected readonly specialFunction = this.RULE('specialFunction', (): StringNode => {
    const { image, startOffset } = this.CONSUME(t.OpenRaw);
    const parts = this.SUBRULE(this.rawArguments, { ARGS: [')', false] });
    // Only the filter's path after `progid:` keeps its case.
    const name = resolveEscapes(image).replace(/^[^:]+/, (head) => head.toLowerCase());
    return this.ACTION(() => this.text(startOffset, append([name], parts)));
  });

  /** Any text with balanced brackets, and then `closer`. */
  protected readonly rawArguments: ParserMethod<[closer: string, allowsSemicolon: boolean], Parts> = this.RULE(
    'rawArguments',
    (closer: string, allowsSemicolon: boolean) => {
      this.descend();
      const parts: Parts = [];
      this.MANY({
        GATE: () => allowsSemicolon || this.LA(1).image !== ';',
        DEF: () => {
          const more = this.OR(this.rawPieces);
          this.ACTION(() => append(parts, more));
        },
      });
      const token = this.CONSUME(t.RawCloser);
      this.depth--;
      return this.ACTION(() => {
        if (token.image !== closer) this.fail(`Expected "${closer}", but found "${token.image}".`, spanOf(token));
        return append(parts, [closer]);
      });
    },
  );

  private readonly rawPieces: IOrAlt<Parts>[] = [
    {
      ALT: () => {
        const token = this.CONSUME(t.RawText);
        return this.ACTION(() => [this.rawText(token)]);
      },
    },
    { ALT: () => [this.CONSUME(t.PlainString).image] },
    { ALT: () => this.SUBRULE(this.string, { ARGS: [true] }).parts },
    { ALT: () => this.SUBRULE(this.url).parts },
    { ALT: () => [this.SUBRULE(this.interpolation)] },
    {
      ALT: () => {
        const { image } = this.CONSUME(t.RawOpener);
        const inner = this.SUBRULE(this.rawArguments, { ARGS: [CLOSERS[image as Opener] ?? ')', true] });
        return this.ACTION(() => append([image], inner));
      },
    },
  ];

  /** Sass drops silent comments and shortens a run of spaces to one, unless it indents a line. */
  private rawText({ image, startOffset }: IToken): string {
    if (image.startsWith('//')) return '';
    const { text } = this.reading.source;
    const code = image.charCodeAt(0);
    if (isNewline(code)) return isNewline(text.charCodeAt(startOffset - 1)) ? '' : '\n';
    if (!isWhitespace(code)) return image.startsWith('/*') ? image : normalizeEscapes(image);
    if (isNewline(text.charCodeAt(startOffset - 1))) return image;
    return isWhitespace(text.charCodeAt(startOffset + image.length)) ? '' : image.slice(-1);
  }
}
