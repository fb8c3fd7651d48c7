// Programs for the texts that are evaluated again and again. A program holds only what its text and a few settings
// decide, and its constants are frozen before anyone sees them, so one caller learns nothing of another from it.

import { DEFAULT_LIMITS, type Limits } from '../base/limits.ts';
import type { Scope, Settings } from '../functions/context.ts';
import type { Format } from '../values/write/format.ts';
import { Program, parseSafely, sourceOf } from './program.ts';

/** Longer text is parsed each time. */
const MAX_TEXT_LENGTH = 1000;
/** The characters of all the texts that are remembered. A program takes some hundred bytes for each. */
const CAPACITY = 30_000;
/** What an entry takes besides its text, counted as characters. */
const ENTRY_SIZE = 20;
/** Constants are kept only if they took at most this many steps for each character, which bounds their memory. */
const STEPS_PER_CHARACTER = 16;

const haveSameLimits = (a: Limits, b: Limits) =>
  a === b || (Object.keys(a) as (keyof Limits)[]).every((name) => a[name] === b[name]);

const haveSameFormat = (a: Format, b: Format) =>
  a === b ||
  (a.traits === b.traits &&
    a.colors === b.colors &&
    a.precision === b.precision &&
    a.inspectPrecision === b.inspectPrecision);

/** Whether a text compiles to the same program under both. */
const compileAlike = (a: Settings, b: Settings) =>
  haveSameFormat(a.format, b.format) &&
  a.live === b.live &&
  !a.onWarning === !b.onWarning &&
  haveSameLimits(a.limits, b.limits);

const ignore = () => {};

export class ProgramCache {
  /** Most texts come only once. They get `null` here, and a program that is worth keeping on their second visit. */
  private readonly programs = new Map<string, Program | null>();
  private size = 0;

  /** The programs call the functions of this scope, which must never change. */
  constructor(private readonly functions: Scope) {}

  programFor(text: string, settings: Settings): Program {
    const known = this.programs.get(text);
    if (known && compileAlike(known.settings, settings)) return known;
    const source = sourceOf(text);
    const node = parseSafely(source, settings);
    if (known === null) {
      // A kept program must not keep the caller's callbacks alive.
      const anonymous = { ...settings, random: Math.random, onWarning: settings.onWarning && ignore };
      // Constants that are worked out in advance save steps, which would show under a caller's own tight limit.
      const folds = settings.limits === DEFAULT_LIMITS;
      const program = new Program(source, node, anonymous, this.functions, folds);
      const isSmall = program.foldingSteps <= text.length * STEPS_PER_CHARACTER;
      this.programs.set(text, isSmall ? program : new Program(source, node, anonymous, this.functions, false));
      return program;
    }
    if (text.length <= MAX_TEXT_LENGTH) this.remember(text);
    return new Program(source, node, settings, this.functions, false);
  }

  private remember(text: string): void {
    this.size += text.length + ENTRY_SIZE;
    if (this.size > CAPACITY) {
      this.programs.clear();
      this.size = text.length + ENTRY_SIZE;
    }
    this.programs.set(text, null);
  }
}
