import { Budget, type Limits } from '../base/limits.ts';
import { positionOf, printable, type Source, type Span } from '../base/source.ts';
import type { Traits } from '../dialects.ts';
import type { SassMap } from '../values/collections.ts';
import type { DataMode } from '../values/javascript.ts';
import type { CustomFunction, MixinTarget } from '../values/references.ts';
import type { Value } from '../values/value.ts';
import type { Format } from '../values/write/format.ts';

export interface Signature {
  readonly parameters: readonly { readonly name: string; readonly isOptional: boolean }[];
  /** The name of the rest parameter, if there is one. */
  readonly rest: string | null;
}

/** One value per parameter, or `undefined` where the default applies; then the rest parameter's argument list. */
export type Slots = (Value | undefined)[];

/** A function: built in, custom, or defined in a sheet. */
export interface Callable {
  readonly name: string;
  /** One for each overload. */
  readonly signatures: readonly Signature[];
  /** Whether the same arguments always give the same result, so that a call may be folded. */
  readonly isPure: boolean;
  run(overload: number, slots: Slots, context: Context): Value;
  /** The signatures as people write them, and what is known beyond them. */
  describe(): FunctionDescription;
}

/** A function, as a reference or an editor would show it. */
export interface FunctionDescription {
  /** With its namespace, if it has one. */
  readonly name: string;
  /** One for each overload, such as `lighten($color, $amount)`. */
  readonly signatures: readonly string[];
  /** The names, without `$`, by which arguments can be passed. */
  readonly keywords: readonly string[];
  /** Empty for a function of your own, whose `example` is `undefined`. */
  readonly summary: string;
  readonly example: { readonly expression: string; readonly result: string } | undefined;
}

export type MemberKind = 'variable' | 'function' | 'mixin';

/** Names are canonical, and without `$`. */
export interface Members {
  variable(name: string): Value | undefined;
  function(name: string): Callable | undefined;
  mixin(name: string): MixinTarget | undefined;
  /** `budget` pays for the members that are passed over. */
  names(kind: MemberKind, budget?: Budget): Iterable<string>;
}

export interface Module extends Members {
  readonly name: string;
}

/** What the caller or a sheet has defined at one place. Built-ins are not part of it. */
export interface Scope extends Members {
  globalVariable(name: string): Value | undefined;
  /** What it may take to find a name, which grows with the blocks around this place. */
  readonly lookupSteps: number;
  /** The modules that have a namespace here. */
  readonly modules: ReadonlyMap<string, Module>;
  /** Inside a mixin, whether it was given a content block. */
  readonly hasContent?: boolean | undefined;
  /** Loads another sheet, which only the scope of a sheet can. */
  load(url: string, configuration: SassMap | undefined, context: Context): Module | undefined;
}

export interface GlobalBuiltin extends Callable {
  /** CSS has a math function of this name, so a call may mean either. */
  readonly isAlsoCalculation: boolean;
}

/** The built-ins of one dialect. */
export interface Library {
  readonly functions: ReadonlyMap<string, GlobalBuiltin>;
  readonly modules: ReadonlyMap<string, Module>;
}

/** A likely mistake, and where it is. Lines and columns count from 1. */
export interface Warning {
  readonly message: string;
  readonly line: number;
  readonly column: number;
  /** For a warning in a sheet. */
  readonly file?: string;
}

/** Options, checked and with their defaults filled in. */
export interface Settings {
  readonly traits: Traits;
  readonly format: Format;
  readonly limits: Limits;
  readonly data: DataMode;
  /** Whether color functions write CSS for the browser to work out, when an argument is such as `var(--brand)`. */
  readonly live: boolean;
  readonly library: Library;
  readonly random: () => number;
  readonly onWarning: ((warning: Warning) => void) | undefined;
  /** Makes the function that a `new SassFunction()` stands for. */
  readonly define: (signature: string, callback: CustomFunction, settings: Settings) => Callable;
}

/** The state of one evaluation. */
export class Context extends Budget {
  readonly traits: Traits;
  readonly format: Format;
  /** How many of a sheet's functions, mixins and files are running inside each other. */
  depth = 0;
  /** Gives the value of `&`. Outside a style rule there is none, and `&` is `null`. */
  parentSelector: (() => Value) | undefined = undefined;
  /** Whether calculations stay as they are written, as in `@supports (width: calc(1px + 2px))`. */
  keepsCalculations = false;
  /** A function has no place of its own, so it leaves a likely mistake here, and its call warns of it. */
  mistake: string | undefined = undefined;
  private warned: Set<string> | undefined = undefined;

  constructor(
    readonly settings: Settings,
    public scope: Scope,
  ) {
    super(settings.limits);
    this.traits = settings.traits;
    this.format = settings.format;
  }

  /** Runs with calculations left as they are written, or with `false` simplified again. It reaches into users' functions. */
  keepingCalculations<Result>(keeps: boolean, run: (context: Context) => Result): Result {
    if (keeps === this.keepsCalculations) return run(this);
    this.keepsCalculations = keeps;
    try {
      return run(this);
    } finally {
      this.keepsCalculations = !keeps;
    }
  }

  /** Tells `onWarning`, if there is one. */
  warn(message: string, source: Source, span: Span): void {
    const { file } = source;
    const place = { ...positionOf(source, span.start), ...(file !== undefined && { file }) };
    this.settings.onWarning?.({ message: printable(message), ...place });
  }

  /** Like `warn()`, but a message that this evaluation has given already is not repeated, wherever it arises. */
  warnOnce(message: string, source: Source, span: Span): void {
    this.warned ??= new Set();
    if (this.warned.has(message)) return;
    this.warned.add(message);
    this.warn(message, source, span);
  }
}
