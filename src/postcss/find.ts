// Finds the Sass in a text that may be plain CSS, and compiles it.
import type { CallNode, Expression } from '../../grammar/expression/ast.ts';
import { SassError } from '../base/error.ts';
import type { Source, Span } from '../base/source.ts';
import { Program, parseSafely } from '../evaluator/program.ts';
import type { Context } from '../functions/context.ts';
import { type ParsedTemplate, parseTemplate } from '../template/parse.ts';
import { guess, hasArithmetic, usesSass } from './detect.ts';
import { type Mantine, passOnCalls } from './mantine.ts';

/** An expression, ready to run. */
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

/** Looks for Sass in the scope that the context has at the time. */
export class SassFinder {
  /** Set for the output of another plug-in, in which `$n * 4px` has become `2 * 4px`. */
  takesArithmetic = false;

  constructor(
    private readonly context: Context,
    private readonly mantine: Mantine,
  ) {}

  /** A quick test, without parsing. */
  mayBeSass(text: string): boolean {
    return guess(text, this.context) !== 'plain' || (this.takesArithmetic && MAY_BE_ARITHMETIC.test(text));
  }

  /** The text as one expression, if it is Sass. With `isStrict`, a syntax error in what is surely Sass is thrown. */
  expression(source: Source, isStrict: boolean, span?: Span): Found | undefined {
    const { context, isForeign } = this;
    const text = source.text.slice(span?.start, span?.end);
    if (!this.mayBeSass(text)) return undefined;
    const isSure = isStrict && guess(text, context) === 'sure';
    const node = attempt(isSure, () => parseSafely(source, context.settings, span));
    if (!node) return undefined;
    const isSass = usesSass(node, context, isForeign) || (this.takesArithmetic && hasArithmetic(node, isForeign));
    return isSass ? this.compile(source, node) : undefined;
  }

  /** Whether a text is surely meant as Sass, but has a syntax error. */
  isFaulty(text: string): boolean {
    return guess(text, this.context) === 'sure' && !attempt(false, () => parseSafely({ text }, this.context.settings));
  }

  /** The text as a template, if it has holes that are Sass. `isStrict` is as for `expression()`. */
  template(source: Source, isStrict: boolean): ParsedTemplate | undefined {
    const { context, isForeign } = this;
    if (!source.text.includes('#{')) return undefined;
    const isSure = isStrict && guess(source.text, context) === 'sure';
    const parsed = attempt(isSure, () => parseTemplate(source, context.settings, context));
    const isSass = (hole: Expression) => hole.type === 'operation' || usesSass(hole, context, isForeign);
    if (!parsed || !(isSure || parsed.holes.some(isSass))) return undefined;
    for (const hole of parsed.holes) passOnCalls(hole, isForeign);
    return parsed;
  }

  /** Compiles an expression that is known to be Sass. */
  compile(source: Source, node = parseSafely(source, this.context.settings)): Found {
    const { settings, scope } = this.context;
    passOnCalls(node, this.isForeign);
    return { source, span: node.span, program: new Program(source, node, settings, scope, false) };
  }

  private readonly isForeign = (node: Expression): node is CallNode =>
    this.mantine.ownsCall(node, this.context.settings.live);
}
