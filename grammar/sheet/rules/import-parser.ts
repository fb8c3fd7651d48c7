import { EOF, type IToken, tokenMatcher } from 'chevrotain';
import { resolveEscapes } from '../../escapes.ts';
import type { Parts } from '../../expression/ast.ts';
import { append } from '../../expression/text-parser.ts';
import * as t from '../../expression/tokens.ts';
import { spanOf } from '../../token-factory.ts';
import type { Import } from '../ast.ts';
import type { CssImport, SupportsParts } from '../css-ast.ts';
import { UnquotedUrl } from '../lexer/indented-tokens.ts';
import * as q from '../lexer/query-tokens.ts';
import * as s from '../lexer/tokens.ts';
import { joined } from './parts.ts';
import { type SupportsCondition, SupportsParser } from './supports-parser.ts';

export const urlOf = ({ image }: IToken): string => resolveEscapes(image.slice(1, -1));

const isCssUrl = (url: string) => url.length > 4 && /^(?:https?:)?\/\/|\.css$/.test(url);

/** The rules for `@import`. https://github.com/sass/sass/blob/main/spec/at-rules/import.md */
export abstract class ImportParser extends SupportsParser {
  protected isAtEndOfBlock(): boolean {
    return this.LA(1).tokenType === EOF || tokenMatcher(this.LA(1), s.CloseBlock);
  }

  /** A semicolon may be left out before `}` and at the end of the file. */
  protected readonly endOfStatement = this.RULE('endOfStatement', () => {
    if (this.OPTION(() => this.CONSUME(s.End)) || this.isAtEndOfBlock()) return;
    if (this.reading.syntax !== 'indented') this.expected('";"');
    if (!tokenMatcher(this.LA(1), s.OpenBlock)) this.expected('the end of the line');
    const { end } = spanOf(this.LA(1));
    this.fail('This line is indented, but the statement above it takes no block.', { start: end, end: end + 1 });
  });

  /** An import that is stepped over has no node. */
  protected readonly importRule = this.RULE('import', (): (Import | CssImport)[] => {
    const imports: (Import | CssImport)[] = [];
    this.CONSUME(s.AtImport);
    this.AT_LEAST_ONE_SEP({
      SEP: t.Comma,
      DEF: () => {
        const start = this.LA(1);
        if (imports.length > 0) this.ACTION(() => this.checkSecondImport(start));
        const found = this.OR<Import | CssImport | undefined>({
          DEF: [
            { ALT: () => this.SUBRULE(this.quotedImport) },
            { ALT: () => this.SUBRULE(this.unquotedImport) },
            { ALT: () => this.SUBRULE(this.urlImport) },
            { ALT: () => void this.CONSUME(s.SkippedImport) },
          ],
          ERR_MSG: 'a quoted URL',
        });
        this.ACTION(() => {
          if (found && (found.type === 'import' || this.reading.readsCss)) imports.push(found);
          else this.reading.isWhole = false;
        });
      },
      ERR_MSG: 'a quoted URL',
    });
    this.SUBRULE(this.endOfStatement);
    return imports;
  });

  private checkSecondImport(start: IToken): void {
    if (this.reading.syntax === 'css') this.fail('In plain CSS, each URL needs an @import of its own.', spanOf(start));
  }

  private readonly quotedImport = this.RULE('quotedImport', (): Import | CssImport => {
    const token = this.CONSUME(t.PlainString);
    const isSkipped = this.OPTION(() => this.CONSUME(s.SkippedImport)) !== undefined;
    const modifiers = this.SUBRULE(this.importModifiers);
    return this.ACTION(() => {
      const url = urlOf(token);
      const span = this.spanFrom(token.startOffset);
      const isCss = isSkipped || modifiers.length > 0 || isCssUrl(url) || this.reading.syntax === 'css';
      return isCss ? { type: 'css-import', url: [token.image], modifiers, span } : { type: 'import', url, span };
    });
  });

  /** Only the indented syntax has these. */
  private readonly unquotedImport = this.RULE('unquotedImport', (): Import | CssImport => {
    const token = this.CONSUME(UnquotedUrl);
    const url = token.image.trimEnd();
    const span = spanOf(token);
    if (!isCssUrl(url)) return { type: 'import', url, span };
    return { type: 'css-import', url: [`"${url.replace(/["\\]/g, '\\$&')}"`], modifiers: [], span };
  });

  private readonly urlImport = this.RULE('urlImport', (): CssImport => {
    const { startOffset } = this.LA(1);
    const url = this.OR<Parts>([
      { ALT: () => this.SUBRULE(this.url).parts },
      {
        ALT: () => {
          this.CONSUME(q.UrlFunction);
          const args = this.SUBRULE(this.argumentList);
          return [{ type: 'interpolated-call', name: ['url'], arguments: args, span: this.spanFrom(startOffset) }];
        },
      },
    ]);
    const modifiers = this.SUBRULE(this.importModifiers);
    return { type: 'css-import', url, modifiers, span: this.spanFrom(startOffset) };
  });

  /** Names and functions, and then media queries. */
  private readonly importModifiers = this.RULE('importModifiers', (): SupportsParts => {
    const parts: SupportsParts = [];
    const add = (separator: string, more: SupportsParts) =>
      this.ACTION(() => append(parts, joined(parts.length > 0 ? separator : '', more)));
    this.MANY(() =>
      this.OR([
        { ALT: () => add(' ', this.SUBRULE(this.importSupports)) },
        {
          ALT: () => {
            add(' ', this.SUBRULE(this.queryName));
            this.OPTION(() => add('', this.SUBRULE(this.queryArguments)));
          },
        },
      ]),
    );
    this.OPTION1(() => {
      const comma = this.OPTION2(() => this.CONSUME(q.MediaComma));
      add(comma ? ', ' : ' ', this.SUBRULE(this.mediaQueryList));
    });
    return parts;
  });

  /** `supports(a: b)`, `supports(a(b))` or `supports((a: b) and (c: d))`, written on one line. */
  private readonly importSupports = this.RULE('importSupports', (): SupportsParts => {
    const { image } = this.CONSUME(q.ImportSupports);
    const { parts, isDeclaration } = this.OR<SupportsCondition>([
      { ALT: () => this.SUBRULE(this.supportsInParens) },
      {
        ALT: () => {
          this.CONSUME(q.OpenImportFunction);
          const name = this.SUBRULE(this.queryName);
          const args = this.SUBRULE(this.queryArguments);
          this.CONSUME(t.CloseParen);
          return this.ACTION(() => ({ parts: joined(name, args) }));
        },
      },
    ]);
    return this.ACTION(() => {
      const line = parts.map((part) => (typeof part === 'string' ? part.replace(/\n */g, ' ') : part));
      return isDeclaration ? joined(image, line) : joined(image, '(', line, ')');
    });
  });
}
