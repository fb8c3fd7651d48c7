import { SassError } from './error.ts';

/** Bounds on the work that one evaluation may cause. */
export interface Limits {
  /** Characters in an expression. */
  readonly sourceLength: number;
  /** Characters in a template, or in one file of a sheet. */
  readonly sheetLength: number;
  /** Levels of brackets, calls, operators or blocks inside each other, in source text and in values. */
  readonly nesting: number;
  /** Calls of users' functions and mixins, and imports, inside each other. */
  readonly callDepth: number;
  /** Units of work: a call, a statement or a turn of a loop is one, and so is copying or scanning a few items. */
  readonly steps: number;
  /** Characters and items in one value or output, with everything nested in it. */
  readonly size: number;
}

export const DEFAULT_LIMITS: Limits = {
  sourceLength: 2 ** 20,
  sheetLength: 2 ** 23,
  nesting: 256,
  callDepth: 256,
  steps: 10_000_000,
  size: 2 ** 23,
};

const EXCESSES: Record<keyof Limits, string> = {
  sourceLength: 'The expression is too long',
  sheetLength: 'The text is too long',
  nesting: 'This is nested too deeply',
  callDepth: 'The calls go too deep',
  steps: 'This takes too many steps',
  size: 'The result is too large',
};

export function limitError(limits: Limits, name: keyof Limits): SassError {
  return new SassError(`${EXCESSES[name]}: limits.${name} is ${limits[name]}.`);
}

/** What is left of the limits during one evaluation. */
export class Budget {
  private steps = 0;

  constructor(readonly limits: Limits) {}

  /** The steps counted so far. */
  get spent(): number {
    return this.steps;
  }

  /** Counts work, in the steps that `COST` names. */
  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > this.limits.steps) throw limitError(this.limits, 'steps');
  }

  checkSize(size: number): void {
    if (size > this.limits.size) throw limitError(this.limits, 'size');
  }
}
