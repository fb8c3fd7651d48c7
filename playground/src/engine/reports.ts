// What the worker tells the page: plain data, bounded in size.
import type { Dialect, FunctionDescription, Span, Value } from 'sassscript';

export interface Problem {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** A warning has only a line and a column, and the failure of the worker has no place at all. */
  readonly place?: { readonly line: number; readonly column: number; readonly span?: Span };
  readonly isInSheet?: boolean;
}

export interface Swatch {
  /** Where the color is in its list or map. */
  readonly path: string;
  readonly text: string;
  /** Written from the channels, so that it is safe to paint with. */
  readonly hex: string;
  readonly isBeyondSrgb: boolean;
  readonly contrast: { readonly white: number; readonly black: number };
}

export interface Shown {
  readonly type: Value['type'];
  /** The CSS, or for a value without any, what `inspect()` gives. */
  readonly text: string;
  readonly isCss: boolean;
  readonly swatches: readonly Swatch[];
  readonly hasMoreSwatches: boolean;
}

export interface Outcome {
  readonly value?: Shown | undefined;
  readonly problems: readonly Problem[];
}

/** A part of a result that only the browser can work out, such as `calc(var(--gap) * 2)`. */
export interface Formula {
  /** Where it is in its list or map. */
  readonly path: string;
  readonly text: string;
}

export interface ExpressionReport {
  /** One for each of the variables asked about, in the chosen dialect. */
  readonly variables: readonly Outcome[];
  readonly results: readonly (readonly [Dialect, Outcome])[];
  /** Those in the chosen dialect's result. */
  readonly formulas: readonly Formula[];
}

export interface SheetVariable {
  readonly name: string;
  readonly value: Shown;
  /** What it is without the overrides, if that differs. */
  readonly before: Shown | undefined;
}

export interface CssReport {
  /** Missing if a rule fails. */
  readonly text?: string;
  /** Only those that the sheet's own report does not have. */
  readonly problems: readonly Problem[];
}

export interface SheetRun {
  readonly variables: readonly SheetVariable[];
  readonly variableCount: number;
  readonly functions: readonly FunctionDescription[];
  readonly milliseconds: number;
  readonly probe: Outcome;
}

export interface SheetInput {
  readonly name: string;
  readonly initial: Shown | undefined;
  readonly override: Outcome | undefined;
}

export interface SheetReport {
  /** The variables declared with `!default`. Missing if the sheet does not parse. */
  readonly inputs?: readonly SheetInput[];
  /** Missing if the sheet fails. */
  readonly run?: SheetRun;
  readonly problems: readonly Problem[];
}

export interface RenderedPage {
  readonly css: string;
  /** The sheet's variables that Bootstrap was given. */
  readonly names: readonly string[];
  readonly milliseconds: number;
}

export type PageReport = RenderedPage | { readonly failure: string };

export interface LibraryReport {
  readonly functions: readonly (FunctionDescription & { readonly outcome: Outcome })[];
  /** The modules' variables, such as `math.$pi`, with their values. */
  readonly constants: readonly (readonly [name: string, text: string])[];
}
