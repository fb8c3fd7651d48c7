import { tokenMatcher } from 'chevrotain';
import type { Span } from '../../../src/base/source.ts';
import type { Parts } from '../../expression/ast.ts';
import { append } from '../../expression/text-parser.ts';
import * as t from '../../expression/tokens.ts';
import type { Statement } from '../ast.ts';
import * as c from '../lexer/css-tokens.ts';
import * as q from '../lexer/query-tokens.ts';
import { OpenBlock } from '../lexer/tokens.ts';
import { inside } from './block-parser.ts';
import { joined, trimEnd, trimmedEnd } from './parts.ts';
import { ScriptParser } from './script-parser.ts';

const IN_STYLE_RULE = inside('style rule');
const IN_DECLARATION = inside('declaration');
const IN_AT_RULE = inside('unknown at-rule');
const IN_QUERY = inside('query');

/** The rules for the statements that make CSS. */
export abstract class CssParser extends ScriptParser {
  /** From an offset to the end of the last token taken, without the whitespace that text may end in. */
  private trimmedSpanFrom(start: number): Span {
    const { end } = this.spanFrom(start);
    return this.ACTION(() => ({ start, end: Math.max(start, trimmedEnd(this.reading.source.text, end)) }));
  }

  protected readonly styleRule = this.RULE('styleRule', (): Statement => {
    this.CONSUME(c.Selector);
    return this.selectorAndBlock();
  });

  private selectorAndBlock(): Statement {
    const { startOffset } = this.LA(1);
    const selector = this.SUBRULE(this.selector);
    const span = this.trimmedSpanFrom(startOffset);
    return { type: 'style-rule', selector, span, block: this.SUBRULE(this.body, IN_STYLE_RULE) };
  }

  private readonly selector = this.RULE('selector', (): Parts => {
    const parts = this.SUBRULE(this.cssText);
    return this.ACTION(() => (trimEnd(parts).length > 0 ? parts : this.expected('a selector')));
  });

  protected readonly declaration = this.RULE('declaration', (): Statement => {
    const { image: hack, startOffset } = this.CONSUME(c.PropertyStart);
    const written = this.SUBRULE(this.cssName);
    this.CONSUME(t.Colon);
    const value = this.OPTION(() => this.SUBRULE(this.expression)) ?? null;
    const span = this.spanFrom(startOffset);
    this.ACTION(() => value || tokenMatcher(this.LA(1), OpenBlock) || this.expected('an expression'));
    const block = this.SUBRULE(this.optionalBlock, IN_DECLARATION);
    return this.ACTION(() => ({
      type: 'declaration',
      name: hack ? joined(hack, written) : written,
      value,
      block,
      span,
    }));
  });

  protected readonly rawDeclaration = this.RULE('rawDeclaration', (): Statement => {
    const { startOffset } = this.CONSUME(c.RawProperty);
    const name = this.SUBRULE(this.cssName);
    this.CONSUME(t.Colon);
    const value = this.SUBRULE(this.cssText);
    const span = this.trimmedSpanFrom(startOffset);
    this.SUBRULE(this.endOfStatement);
    return { type: 'raw-declaration', name, value, span };
  });

  /** A comment in a function is never written. */
  protected readonly loudComment = this.RULE('loudComment', (): Statement | undefined => {
    const { startOffset } = this.CONSUME(c.OpenComment);
    const text = this.SUBRULE(this.restOfComment);
    const span = this.trimmedSpanFrom(startOffset);
    return this.enclosure.routine === 'function' ? undefined : { type: 'comment', text, span };
  });

  protected readonly mediaRule = this.RULE('media', (): Statement => {
    const { startOffset } = this.CONSUME(c.AtMedia);
    const query = this.SUBRULE(this.mediaQueryList);
    return { type: 'media', query, span: this.spanFrom(startOffset), block: this.SUBRULE(this.body, IN_QUERY) };
  });

  protected readonly supportsRule = this.RULE('supports', (): Statement => {
    const { startOffset } = this.CONSUME(c.AtSupports);
    const condition = this.SUBRULE(this.supportsCondition).parts;
    return { type: 'supports', condition, span: this.spanFrom(startOffset), block: this.SUBRULE(this.body, IN_QUERY) };
  });

  protected readonly atRootRule = this.RULE('atRoot', (): Statement => {
    const { startOffset } = this.CONSUME(c.AtRoot);
    const query = this.OPTION(() => {
      this.CONSUME(t.OpenParen);
      const parts: Parts = ['(', this.SUBRULE(this.expression)];
      this.OPTION1(() => {
        this.CONSUME(t.Colon);
        parts.push(': ', this.SUBRULE1(this.expression));
      });
      this.CONSUME(t.CloseParen);
      return [...parts, ')'];
    });
    const span = this.spanFrom(startOffset);
    return { type: 'at-root', query: query ?? null, span, block: this.SUBRULE(this.body, IN_QUERY) };
  });

  protected readonly atRootStyleRule = this.RULE('atRootStyleRule', (): Statement => {
    const { startOffset } = this.CONSUME(c.AtRootBeforeSelector);
    const span = this.trimmedSpanFrom(startOffset);
    const start = this.LA(1).startOffset;
    const statements = [this.selectorAndBlock()];
    return { type: 'at-root', query: null, span, block: { statements, span: this.trimmedSpanFrom(start) } };
  });

  protected readonly extendRule = this.RULE('extend', (): Statement => {
    const { startOffset } = this.CONSUME(c.AtExtend);
    const selector = this.SUBRULE(this.selector);
    const isOptional = this.OPTION(() => this.CONSUME(c.Optional)) !== undefined;
    const span = this.trimmedSpanFrom(startOffset);
    this.SUBRULE(this.endOfStatement);
    return { type: 'extend', selector, isOptional, span };
  });

  protected readonly atRule = this.RULE('unknownAtRule', (): Statement => {
    const { startOffset } = this.CONSUME(c.AtSign);
    const name = this.SUBRULE(this.cssName);
    const prelude = this.OPTION(() => {
      this.CONSUME(c.Gap);
      this.ACTION(() => this.LA(1).image === '!' && this.expected());
      return this.SUBRULE(this.cssText);
    });
    const span = this.trimmedSpanFrom(startOffset);
    const block = this.SUBRULE(this.optionalBlock, IN_AT_RULE);
    return this.ACTION(() => ({ type: 'at-rule', name, prelude: trimEnd(prelude ?? []), block, span }));
  });

  protected readonly documentRule = this.RULE('mozDocument', (): Statement => {
    const { startOffset } = this.CONSUME(c.AtDocument);
    const prelude: Parts = [];
    this.AT_LEAST_ONE_SEP({
      SEP: t.Comma,
      DEF: () => {
        const separator = prelude.length === 0 ? '' : this.touches() ? ',' : ', ';
        const parts = this.SUBRULE(this.documentFunction);
        this.ACTION(() => append(prelude, joined(separator, parts)));
      },
      ERR_MSG: 'url(), url-prefix(), domain() or regexp()',
    });
    const span = this.spanFrom(startOffset);
    return { type: 'at-rule', name: ['-moz-document'], prelude, span, block: this.SUBRULE(this.body, IN_QUERY) };
  });

  private readonly documentFunction = this.RULE(
    'documentFunction',
    (): Parts =>
      this.OR<Parts>({
        DEF: [
          { ALT: () => [this.SUBRULE(this.interpolation)] },
          { ALT: () => this.SUBRULE(this.url).parts },
          {
            ALT: () => {
              const { image } = this.CONSUME(q.OpenDocumentFunction);
              const argument = this.OR1<Parts>({
                DEF: [
                  { ALT: () => [this.CONSUME(t.PlainString).image] },
                  { ALT: () => this.SUBRULE(this.string, { ARGS: [true] }).parts },
                ],
                ERR_MSG: 'a quoted string',
              });
              this.CONSUME(t.CloseParen);
              return this.ACTION(() => joined(image, argument, ')'));
            },
          },
        ],
        ERR_MSG: 'url(), url-prefix(), domain() or regexp()',
      }),
  );

  /** It has no node: whether the output needs a `@charset` depends on the output. */
  protected readonly charsetRule = this.RULE('charset', (): undefined => {
    this.CONSUME(c.Charset);
    this.CONSUME(c.Encoding);
  });
}
