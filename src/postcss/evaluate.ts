// Evaluates the values, selectors and other pieces of one file.
import { type Escape, escapeText } from '../escape/index.ts';
import { placesInCss } from '../escape/places.ts';
import type { Environment } from '../evaluator/evaluator.ts';
import { asCss, type Program } from '../evaluator/program.ts';
import { warnOfQuotedCss } from '../evaluator/quoted-css.ts';
import type { Context } from '../functions/context.ts';
import { didYouMean } from '../functions/suggest.ts';
import { Template } from '../template/template.ts';
import { withoutSlash } from '../values/arithmetic.ts';
import type { Value } from '../values/value.ts';
import { toInterpolated } from '../values/write/value.ts';
import { guess } from './detect.ts';
import { type Found, SassFinder } from './find.ts';
import type { Neighbors } from './neighbors.ts';
import type { Piece } from './piece.ts';
import { type Rewritten, rewritePlaceholders, type TextKind } from './placeholders.ts';
import { operandsOf } from './queries.ts';
import type { Reporter } from './reporter.ts';

/** All pieces of a file share one budget. A method that gives new text gives `undefined` for a piece that stays. */
export class PieceEvaluator {
  readonly context: Context;
  readonly finder: SassFinder;
  private size = 0;

  constructor(
    environment: Environment,
    readonly method: Escape,
    readonly neighbors: Neighbors,
    readonly reporter: Reporter,
  ) {
    this.context = environment.with({ onWarning: (warning) => reporter.relay(warning) }).context();
    this.finder = new SassFinder(this.context, neighbors.mantine);
    reporter.budget = this.context;
  }

  /** The value that a variable is given. */
  variable(piece: Piece): Value {
    return this.reporter.at(piece, () => {
      const { program } = this.finder.compile({ text: this.rewrite(piece, 'expression').text });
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
      if (found && this.lacksVariable(found.program, piece, 'custom property')) return undefined;
      if (found) return this.write(found, 'css', property);
      if (this.finder.isFaulty(piece.text) && !piece.text.includes('$(')) {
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
      if (!this.finder.mayBeSass(text)) return undefined;
      let output = '';
      let copied = 0;
      for (const span of operandsOf(source, this.context.limits)) {
        const found = this.finder.expression(source, true, span);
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
    if (!this.finder.mayBeSass(piece.text)) return undefined;
    // So is `rgb(0 0 0) $(name)`, if the name may be another plug-in's.
    if (this.rewrite(piece, 'value').unknown && guess(piece.text, this.context) !== 'sure') return undefined;
    return this.finder.expression({ text: this.rewrite(piece, 'expression').text }, isStrict);
  }

  /** Counts output against `limits.size`. */
  count(characters: number): void {
    this.size += characters;
    this.context.checkSize(this.size);
  }

  /** An unknown placeholder may belong to another plug-in, so it is no error. */
  private rewrite(piece: Piece, kind: TextKind): Rewritten {
    const rewritten = rewritePlaceholders(piece.text, kind, this.context.scope);
    const { unknown } = rewritten;
    if (unknown) {
      this.reporter.warnIfLeft(`There is no variable for ${unknown}, so it is left as it is.`, piece, unknown);
    }
    return rewritten;
  }

  private fill(piece: Piece, kind: TextKind): string | undefined {
    if (!/[$#]/.test(piece.text)) return undefined;
    const { context } = this;
    const { text, quoting } = this.rewrite(piece, kind);
    const source = { text };
    const parsed = this.finder.template(source, kind !== 'comment');
    if (!parsed) return undefined;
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
