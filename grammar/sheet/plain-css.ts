// What a .css file may not hold. https://github.com/sass/sass/blob/main/spec/syntax.md#parsing-text-as-css
import type { IToken, TokenType } from 'chevrotain';
import type { Span } from '../../src/base/source.ts';
import type { Arguments, Expression } from '../expression/ast.ts';
import { textNode } from '../expression/literals.ts';
import * as t from '../expression/tokens.ts';
import { identifierEnd } from '../patterns.ts';
import type { Reading } from '../reading.ts';
import { isAny, spanOf } from '../token-factory.ts';
import type { Statement } from './ast.ts';
import type { SupportsParts } from './css-ast.ts';
import * as c from './lexer/css-tokens.ts';
import { SILENT_COMMENTS } from './lexer/plain-tokens.ts';
import { OpenAnything } from './lexer/query-tokens.ts';
import * as s from './lexer/tokens.ts';

function refuse(what: string, span: Span, reading: Reading): never {
  reading.fail(`${what} cannot be used in plain CSS. If this file is meant to be Sass, rename it to .scss.`, span);
}

const SASS_RULES = [
  ...[s.AtFunction, s.AtMixin, s.AtInclude, s.AtContent, s.AtReport, s.Control],
  ...[c.AtExtend, c.AtRoot, c.AtRootBeforeSelector],
];

const SILENT_COMMENT = 'A "//" comment';

const SASS_TOKENS = new Map<TokenType, string>([
  [s.Target, 'A Sass variable'],
  [t.Variable, 'A Sass variable'],
  [t.OpenInterpolation, 'Interpolation'],
  [t.OpenSass, 'sass()'],
  [t.Ampersand, '"&" in a value'],
  [t.Ellipsis, '"..."'],
  ...SILENT_COMMENTS.map((type): [TokenType, string] => [type, SILENT_COMMENT]),
]);

/** These two tokens take in the whitespace and the comments after a name or a parenthesis. */
const holdsSilentComment = ({ tokenType, image }: IToken) =>
  (tokenType === c.Gap || tokenType === OpenAnything) && image.replace(/\/\*.*?\*\//gs, '').includes('//');

/** Refuses the first token that only Sass has. */
export function checkPlainTokens(tokens: IToken[], reading: Reading): void {
  for (const token of tokens) {
    const isRule = token.image[0] === '@' && isAny(token, SASS_RULES);
    const what = isRule ? token.image.replace(/[\s/].*/s, '') : SASS_TOKENS.get(token.tokenType);
    if (what) refuse(what, spanOf(token), reading);
    if (holdsSilentComment(token)) refuse(SILENT_COMMENT, spanOf(token), reading);
  }
}

/** The functions of CSS in whose arguments arithmetic is allowed. */
const CALCULATION =
  /^(?:calc(?:-size)?|clamp|min|max|round|abs|mod|rem|sign|a?(?:sin|cos|tan)|atan2|sqrt|exp|log|pow|hypot)$/i;

/** Turns what SCSS would mean by the statements of a .css file into what CSS means, and refuses the rest. */
export class PlainCss {
  constructor(private readonly reading: Reading) {}

  statements(statements: Statement[]): Statement[] {
    for (const node of statements) {
      if (node.type === 'declaration' && node.block) refuse('A nested property', node.span, this.reading);
      if (node.type === 'declaration') node.value &&= this.expression(node.value);
      else if (node.type === 'media') this.parts(node.query);
      else if (node.type === 'supports') this.parts(node.condition);
      else if (node.type === 'css-import') for (const parts of [node.url, node.modifiers]) this.parts(parts);
      if ('block' in node && node.block) this.statements(node.block.statements);
    }
    return statements;
  }

  private parts(parts: SupportsParts): void {
    parts.forEach((part, index) => {
      if (typeof part === 'string') return;
      parts[index] =
        part.type === 'supports-declaration'
          ? { ...part, name: this.expression(part.name), value: this.expression(part.value) }
          : this.expression(part);
    });
  }

  private expression(node: Expression, isInCalculation = false): Expression {
    const { reading } = this;
    const inner = (child: Expression) => this.expression(child, isInCalculation);
    switch (node.type) {
      case 'null':
        return textNode(['null'], node.span);
      case 'boolean':
        return textNode([String(node.value)], node.span);
      case 'color':
        return node.text.startsWith('#') ? node : textNode([node.text], node.span);
      case 'string': {
        // `red\9` keeps its escape as it is written.
        const { text } = reading.source;
        const isWord = identifierEnd(text, node.span.start) === node.span.end;
        return isWord ? textNode([text.slice(node.span.start, node.span.end)], node.span) : node;
      }
      case 'list':
        return { ...node, items: node.items.map(inner) };
      case 'unary':
        if (node.operator !== '/') refuse(`The operator "${node.operator}"`, node.span, reading);
        return { ...node, operand: inner(node.operand) };
      case 'operation':
        for (const { operator } of node.rest) {
          const isArithmetic = '+-*'.includes(operator);
          if (operator === '/' || operator === '=' || (isArithmetic && isInCalculation)) continue;
          refuse(`The operator "${operator}"${isArithmetic ? ' outside a calculation' : ''}`, node.span, reading);
        }
        return {
          ...node,
          first: inner(node.first),
          rest: node.rest.map((link) => ({ ...link, operand: inner(link.operand) })),
        };
      case 'parenthesized':
        if (!isInCalculation) refuse('Parentheses outside a calculation', node.span, reading);
        return { ...node, expression: inner(node.expression) };
      case 'map':
        return refuse('A map', node.span, reading);
      case 'variable':
        return refuse('A Sass variable', node.span, reading);
      case 'call':
        if (node.namespace !== null) refuse("A module's function", node.span, reading);
        return { ...node, arguments: this.arguments(node.arguments, node.span, CALCULATION.test(node.name)) };
      case 'interpolated-call':
        return { ...node, arguments: this.arguments(node.arguments, node.span, false) };
      case 'if':
        return {
          ...node,
          branches: node.branches.map((branch) => ({ ...branch, value: this.expression(branch.value) })),
        };
      default:
        return node;
    }
  }

  private arguments(args: Arguments, { end }: Span, isCalculation: boolean): Arguments {
    const last = args.positional.at(-1);
    // The empty fallback of `var(--a,)` is an argument, so no comma follows the last one there.
    if (last && /^\s*,/.test(this.reading.source.text.slice(last.span.end, end))) {
      refuse('A comma after the last argument', { start: last.span.end, end }, this.reading);
    }
    return { ...args, positional: args.positional.map((argument) => this.expression(argument, isCalculation)) };
  }
}
