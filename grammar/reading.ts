import { place, SassError } from '../src/base/error.ts';
import type { Limits } from '../src/base/limits.ts';
import type { Source, Span } from '../src/base/source.ts';
import type { SyntaxTraits } from './expression/ast.ts';
import { Skipper } from './skipper.ts';

export interface ReadOptions {
  readonly traits: SyntaxTraits;
  readonly limits: Limits;
}

/** One part of one source, while it is read: all that the lexer and the parser know besides the tokens. */
export class Reading {
  readonly traits: SyntaxTraits;
  readonly limits: Limits;
  protected cachedSkipper: Skipper | undefined = undefined;

  constructor(
    readonly source: Source,
    options: ReadOptions,
    readonly start = 0,
    readonly end = source.text.length,
  ) {
    this.traits = options.traits;
    this.limits = options.limits;
  }

  get skipper(): Skipper {
    this.cachedSkipper ??= new Skipper(this.source, this.limits, this.start, this.end);
    return this.cachedSkipper;
  }

  fail(message: string, span: Span): never {
    throw place(new SassError(message), this.source, span);
  }
}
