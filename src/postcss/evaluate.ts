// Evaluates the values, selectors and other pieces of one file.
import type { CallNode, Expression } from '../../grammar/expression/ast.ts';
import { SassError } from '../base/error.ts';
import type { Source, Span } from '../base/source.ts';
import { type Escape, escapeText } from '../escape/index.ts';
import { placesInCss } from '../escape/places.ts';
import type { Environment } from '../evaluator/evaluator.ts';
import { asCss, Program, parseSafely } from '../evaluator/program.ts';
import { warnOfQuotedCss } from '../evaluator/quoted-css.ts';
import type { Context } from '../functions/context.ts';
import { didYouMean } from '../functions/suggest.ts';
import { parseTemplate } from '../template/parse.ts';
import { Template } from '../template/template.ts';
import { withoutSlash } from '../values/arithmetic.ts';
import type { Value } from '../values/value.ts';
import { toInterpolated } from '../values/write/value.ts';
import { guess, hasArithmetic, usesSass } from './detect.ts';
import { passOnCalls } from './mantine.ts';
import type { Neighbors } from './neighbors.ts';
import type { Piece } from './piece.ts';
import { type Rewritten, rewritePlaceholders, type TextKind } from './placeholders.ts';
import { operandsOf } from './queries.ts';
import type { Reporter } from './reporter.ts';
import type { TreeNode } from './tree.ts';

/** An expression of a piece, ready to run. */
export interface Found {
  readonly source: Source;
  readonly span: Span;
  readonly program: Program;
}

const MAY_BE_ARITHMETIC = /[*+]|\s[-%]\s/;

/** A syntax error in text that may be plain CSS only shows that it is. */
function attempt<Tree>(isSure: boolean, parse: () => Tree): Tree | undefined {
  try {
    return parse();
  } catch (error) {
    if (isSure || !(error instanceof SassError)) throw error;
    return undefined;
  }
}

/** All pieces of a file share one budget. A method that gives new text gives `undefined` for a piece that stays. */
export class PieceEvaluator {
  readonly context: Context;
  /** Set while another plug-in's output is evaluated, in which `$n * 4px` has become `2 * 4px`. */
  takesArithmetic = false;
  private size = 0;

  constructor(
    environment: Environment,
    readonly method: Escape,
    readonly neighbors: Neighbors,
    readonly reporter: Reporter,
  ) {
    this.context = environment.with({ onWarning: (warning) => reporter.relay(warning) }).context();
    reporter.budget = this.context;
  }

  /** The value that a variable is given. */
  variable(piece: Piece): Value {
    return this.reporter.at(piece, () => {
      const source = { text: this.rewrite(piece, 'expression').text };
      const { program } = this.compile(source, parseSafely(source, this.context.settings));
      return program.evaluate(this.context, withoutSlash);
    });
  }

  /** The CSS of a declaration's value. */
  value(piece: Piece, property: string): string | undefined {
    return this.reporter.at(piece, () => {
      const found = this.expression(piece, true);
      return found ? this.write(found, 'declaration', property) : this.fill(piece, 'value');
    });
  }

  /** A custom property may hold any text, so one that does not parse, or that names an unknown variable, stays. */
  customValue(piece: Piece, property: string): string | undefined {
    return this.reporter.at(piece, () => {
      if (piece.text.includes('#{')) return this.fill(piece, 'value');
      const found = this.expression(piece, false);
      if (found)
        return this.lacksVariable(found.program, piece, 'custom property')
          ? undefined
          : this.write(found, 'css', property);
      if (guess(piece.text, this.context) === 'sure' && !this.parse({ text: piece.text }, false)) {
        this.reporter.warn('This is not a valid expression, so the custom property is left as it is.', piece);
      }
      return this.fill(piece, 'value');
    });
  }

  /** A text in which only `#{…}` and placeholders are evaluated. */
  text(piece: Piece, kind: TextKind): string | undefined {
    return this.reporter.at(piece, () => this.fill(piece, kind));
  }

  /** The condition of an `@media`, `@container` or the like. */
  query(piece: Piece, isMedia: boolean): string | undefined {
    return this.reporter.at(piece, () => {
      const source = { text: this.rewrite(piece, 'name').text };
      const { text } = source;
      if (!this.mayBeSass(text)) return undefined;
      let output = '';
      let copied = 0;
      for (const span of operandsOf(source, this.context.limits)) {
        const found = this.findSass(source, true, span);
        if (!found) continue;
        // As in Sass, only the value of a tested declaration keeps its quotes.
        const style = !isMedia && text[span.start - 1] === ':' ? 'css' : 'bare';
        output += text.slice(copied, found.span.start) + this.write(found, style);
        copied = found.span.end;
      }
      return copied === 0 ? undefined : output + text.slice(copied);
    });
  }

  /** The piece as one expression, if it is Sass. With `isStrict`, a syntax error in what is surely Sass is thrown. */
  expression(piece: Piece, isStrict: boolean): Found | undefined {
    // With no other sign of Sass, `$(size)/1.5` is only text to fill.
    if (!this.mayBeSass(piece.text)) return undefined;
    return this.findSass({ text: this.rewrite(piece, 'expression').text }, isStrict);
  }

  /** Whether a text would be evaluated if it stood in the file. */
  isSass(text: string): boolean {
    return this.findSass({ text }, false) !== undefined;
  }

  /** Counts output against `limits.size`. */
  count(characters: number): void {
    this.size += characters;
    this.context.checkSize(this.size);
  }

  private readonly isForeign = (node: TreeNode): node is CallNode =>
    this.neighbors.mantine.ownsCall(node, this.context.settings.live);

  private mayBeSass(text: string): boolean {
    return guess(text, this.context) !== 'plain' || (this.takesArithmetic && MAY_BE_ARITHMETIC.test(text));
  }

  private parse(source: Source, isStrict: boolean, span?: Span): Expression | undefined {
    return attempt(isStrict, () => parseSafely(source, this.context.settings, span));
  }

  private findSass(source: Source, isStrict: boolean, span?: Span): Found | undefined {
    const text = source.text.slice(span?.start, span?.end);
    if (!this.mayBeSass(text)) return undefined;
    const node = this.parse(source, isStrict && guess(text, this.context) === 'sure', span);
    if (!node) return undefined;
    const isSass =
      usesSass(node, this.context, this.isForeign) || (this.takesArithmetic && hasArithmetic(node, this.isForeign));
    return isSass ? this.compile(source, node) : undefined;
  }

  private compile(source: Source, node: Expression): Found {
    const { settings, scope } = this.context;
    passOnCalls(node, this.isForeign);
    return { source, span: node.span, program: new Program(source, node, settings, scope, false) };
  }

  /** An unknown placeholder may belong to another plug-in, so it is no error. */
  private rewrite(piece: Piece, kind: TextKind): Rewritten {
    const rewritten = rewritePlaceholders(piece.text, kind, this.context.scope);
    const { unknown } = rewritten;
    if (unknown)
      this.reporter.warnIfLeft(`There is no variable for ${unknown}, so it is left as it is.`, piece, unknown);
    return rewritten;
  }

  private fill(piece: Piece, kind: TextKind): string | undefined {
    if (!/[$#]/.test(piece.text)) return undefined;
    const { context } = this;
    const { text, quoting } = this.rewrite(piece, kind);
    if (!text.includes('#{')) return undefined;
    const source = { text };
    const isSure = kind !== 'comment' && guess(text, context) === 'sure';
    const parsed = attempt(isSure, () => parseTemplate(source, context.settings, context));
    const isSass = (hole: Expression) => hole.type === 'operation' || usesSass(hole, context, this.isForeign);
    if (!parsed || !(isSure || parsed.holes.some(isSass))) return undefined;
    for (const hole of parsed.holes) passOnCalls(hole, this.isForeign);

    const [first = '', ...others] = parsed.texts;
    const places = placesInCss([kind === 'comment' ? `/*${first}` : first, ...others]).map((place, index) => ({
      ...place,
      isInDeclaration: kind === 'value' && !piece.text.includes('#{'),
      keepsNames: place.keepsNames === true || kind === 'selector',
      keepsQuotes: quoting.has(parsed.holes[index]?.span.start ?? -1),
    }));
    const template = new Template(source, parsed, places, context, this.method);
    // Code that was commented out may name variables that are gone.
    if (kind === 'comment' && this.lacksVariable(template, piece, 'comment')) return undefined;
    const output = template.render(context);
    this.count(output.length - text.length);
    return output;
  }

  private lacksVariable({ variableNames }: Pick<Program, 'variableNames'>, piece: Piece, what: string): boolean {
    const { scope } = this.context;
    const unknown = variableNames.find((name) => !scope.variable(name));
    if (unknown === undefined) return false;
    const ending = didYouMean(unknown, scope.names('variable'), '$');
    this.reporter.warn(`There is no variable $${unknown}, so this ${what} is left as it is${ending}`, piece);
    return true;
  }

  private write({ source, span, program }: Found, style: 'declaration' | 'css' | 'bare', property?: string): string {
    return program.evaluate(this.context, (value, context) => {
      if (style !== 'bare') warnOfQuotedCss(value, context, source, span, property);
      const css = style === 'bare' ? toInterpolated(value, context.format) : asCss(value, context);
      const place = { css: 'code', isInDeclaration: style === 'declaration', isStylesheet: true } as const;
      const text = escapeText(css, value, this.method, { place, before: '', after: '' });
      this.count(text.length);
      return text;
    });
  }
}
