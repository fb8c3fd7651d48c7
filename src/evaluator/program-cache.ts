// Programs for the texts that are evaluated again and again. A program holds only what its text and a few settings
// decide, and its constants are frozen before anyone sees them, so one caller learns nothing of another from it.

import { DEFAULT_LIMITS, type Limits } from '../base/limits.ts';
import type { Scope, Settings } from '../functions/context.ts';
import { hashText } from '../values/equality.ts';
import type { Format } from '../values/write/format.ts';
import { EMPTY_SCOPE } from './nested-scope.ts';
import { Program, parseSafely, sourceOf } from './program.ts';

/** Longer text is parsed each time. */
const MAX_TEXT_LENGTH = 1000;
/** The characters of all the texts whose programs are kept. A program takes some hundred bytes for each. */
const CAPACITY = 30_000;
/** What an entry takes besides its text, counted as characters. */
const ENTRY_SIZE = 20;
/** How many texts are noted as having come once. */
const MAX_SEEN = 1000;
/** Constants are kept only if they took at most this many steps for each character, which bounds their memory. */
const STEPS_PER_CHARACTER = 16;

/** It is variables that make a text come again. Looking up the others would slow each by a seventh. */
export const isWorthKeeping = (text: string, scope: Scope): boolean =>
  scope !== EMPTY_SCOPE && typeof text === 'string' && text.length <= MAX_TEXT_LENGTH && text.includes('$');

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
  private readonly programs = new Map<string, Program>();
  /** The hashes of the texts that have come lately. A text itself might keep a long one alive that it is a slice of. */
  private readonly seen = new Set<number>();
  private size = 0;

  /** The programs call the functions of this scope, which must never change. */
  constructor(private readonly functions: Scope) {}

  /** Most texts come only once, so a program is kept from its second use on. */
  programFor(text: string, settings: Settings): Program {
    const known = this.programs.get(text);
    if (known && compileAlike(known.settings, settings)) return known;
    const source = sourceOf(text);
    const node = parseSafely(source, settings);
    if (!this.hasSeen(text)) return new Program(source, node, settings, this.functions, false);
    // A kept program must not keep the caller's callbacks alive.
    const anonymous = { ...settings, random: Math.random, onWarning: settings.onWarning && ignore };
    // Constants that are worked out in advance save steps, which would show under a caller's own tight limit.
    const program = new Program(source, node, anonymous, this.functions, settings.limits === DEFAULT_LIMITS);
    const isSmall = program.foldingSteps <= text.length * STEPS_PER_CHARACTER;
    this.keep(text, isSmall ? program : new Program(source, node, anonymous, this.functions, false));
    return program;
  }

  /** A wrong yes only keeps a program that was not needed. */
  private hasSeen(text: string): boolean {
    const hash = hashText(text);
    if (this.seen.has(hash)) return true;
    if (this.seen.size > MAX_SEEN) this.seen.clear();
    this.seen.add(hash);
    return false;
  }

  private keep(text: string, program: Program): void {
    if (this.size > CAPACITY) {
      this.programs.clear();
      this.size = 0;
    }
    this.size += text.length + ENTRY_SIZE;
    this.programs.set(text, program);
  }
}
