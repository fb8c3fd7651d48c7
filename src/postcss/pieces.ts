import type { Result } from 'postcss';
import type { Expression } from '../../grammar/expression/ast.ts';
import { SassError } from '../base/error.ts';
import type { Source, Span } from '../base/source.ts';
import { escapeText } from '../escape/index.ts';
import type { Environment } from '../evaluator/evaluator.ts';
import { asCss, Program, parseSafely } from '../evaluator/program.ts';
import type { Context, Warning } from '../functions/context.ts';
import { type Escape, environmentFrom, type TemplateOptions } from '../template/options.ts';
import { parseTemplate } from '../template/parse.ts';
import { Template } from '../template/template.ts';
import { withoutSlash } from '../values/arithmetic.ts';
import type { Value } from '../values/value.ts';
import { toInterpolated } from '../values/write/value.ts';
import { guess, usesSass } from './detect.ts';
import { operandsOf } from './queries.ts';
import { offsetOf, type Piece, rangeOf, syntaxError } from './report.ts';

/** Evaluates the pieces of one file, on one budget. Where a piece is plain CSS, a method gives `undefined`. */
export class PieceEvaluator {
  readonly context: Context;
  private readonly environment: Environment;
  private readonly onWarning: ((warning: Warning) => void) | undefined;
  private current: Piece | undefined = undefined;
  private size = 0;

  constructor(
    options: TemplateOptions | undefined,
    private readonly method: Escape,
    private readonly result: Result,
  ) {
    const environment = environmentFrom(options);
    this.onWarning = environment.settings.onWarning;
    this.environment = environment.with({ onWarning: (warning) => this.relay(warning) });
    this.context = this.environment.context();
  }

  /** Runs a job whose errors and warnings point into a piece. */
  at<Outcome>(piece: Piece, job: (source: Source) => Outcome): Outcome {
    this.current = piece;
    try {
      return job({ text: piece.text });
    } catch (error) {
      throw error instanceof SassError ? syntaxError(error, piece) : error;
    }
  }

  warn(message: string, piece: Piece, offset = 0): void {
    // Finding a place takes time in proportion to the piece.
    this.context.spend(100 + piece.text.length / 8);
    const { node } = piece;
    const { line, column } = this.result.warn(message, { node, ...rangeOf(piece, offset, offset) });
    const file = node.source?.input.file;
    this.onWarning?.({ message, line: line ?? 1, column: column ?? 1, ...(file !== undefined && { file }) });
  }

  /** The value that a variable is given. */
  variable(source: Source, end: number): Value {
    const node = parseSafely(source, this.environment.settings, { start: 0, end });
    return this.compile(source, node).evaluate(this.context, withoutSlash);
  }

  /** The CSS of a declaration's value. */
  value(source: Source): string | undefined {
    const node = this.parseIfSass(source, { start: 0, end: source.text.length }, true);
    return node && this.write(this.compile(source, node), 'declaration');
  }

  /** A custom property may hold anything, so one that does not parse or names an unknown variable stays. */
  customValue(source: Source, piece: Piece): string | undefined {
    if (source.text.includes('#{')) return this.interpolated(source);
    const node = this.parseIfSass(source, { start: 0, end: source.text.length }, false);
    if (!node) {
      const isFaulty = guess(source.text, this.context) === 'sure';
      if (isFaulty) this.warn('This is no valid expression, so the custom property is left as it is.', piece);
      return undefined;
    }
    const program = this.compile(source, node);
    const unknown = program.variableNames.find((name) => !this.context.scope.variable(name));
    if (unknown === undefined) return this.write(program, 'css');
    this.warn(`There is no variable $${unknown}, so this custom property is left as it is.`, piece);
    return undefined;
  }

  /** A text in which only `#{…}` is Sass. */
  interpolated(source: Source): string | undefined {
    if (!source.text.includes('#{')) return undefined;
    const isSure = guess(source.text, this.context) === 'sure';
    const parsed = this.attempt(isSure, () => parseTemplate(source, this.environment.settings, this.context));
    if (
      !parsed ||
      !(isSure || parsed.holes.some((hole) => hole.type === 'operation' || usesSass(hole, this.context)))
    ) {
      return undefined;
    }
    const text = new Template(source, parsed, this.environment, this.method).render(this.context);
    this.count(text.length - source.text.length);
    return text;
  }

  /** The condition of an `@media`, `@container` or the like. */
  query(source: Source, isMedia: boolean): string | undefined {
    const { text } = source;
    if (guess(text, this.context) === 'plain') return undefined;
    let output = '';
    let copied = 0;
    for (const span of operandsOf(source, this.context.limits)) {
      const node = this.parseIfSass(source, span, true);
      if (!node) continue;
      // As in Sass, only the value of a tested declaration keeps its quotes.
      const style = !isMedia && text[span.start - 1] === ':' ? 'css' : 'bare';
      output += text.slice(copied, node.span.start) + this.write(this.compile(source, node), style);
      copied = node.span.end;
    }
    return copied === 0 ? undefined : output + text.slice(copied);
  }

  private relay(warning: Warning): void {
    const { current } = this;
    if (current) this.warn(warning.message, current, warning.file ? 0 : offsetOf(current.text, warning));
  }

  /** A syntax error in text that may be plain CSS only shows that it is. */
  private attempt<Tree>(isSure: boolean, parse: () => Tree): Tree | undefined {
    try {
      return parse();
    } catch (error) {
      if (isSure || !(error instanceof SassError)) throw error;
      return undefined;
    }
  }

  private parseIfSass(source: Source, span: Span, isStrict: boolean): Expression | undefined {
    const kind = guess(source.text.slice(span.start, span.end), this.context);
    if (kind === 'plain') return undefined;
    const node = this.attempt(isStrict && kind === 'sure', () => parseSafely(source, this.environment.settings, span));
    return node && usesSass(node, this.context) ? node : undefined;
  }

  private compile(source: Source, node: Expression): Program {
    return new Program(source, node, this.environment.settings, this.environment.scope, false);
  }

  private write(program: Program, style: 'declaration' | 'css' | 'bare'): string {
    return program.evaluate(this.context, (value, context) => {
      const css = style === 'bare' ? toInterpolated(value, context.format) : asCss(value, context);
      const place = { css: 'code', isInDeclaration: style === 'declaration', isStylesheet: true } as const;
      const text = escapeText(css, value, this.method, { place, before: '', after: '' });
      this.count(text.length);
      return text;
    });
  }

  private count(characters: number): void {
    this.size += characters;
    this.context.checkSize(this.size);
  }
}
