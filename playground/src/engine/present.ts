// Values and errors as reports.
import {
  createEvaluator,
  type Evaluator,
  type Limits,
  type SassColor,
  SassError,
  SassList,
  type Value,
  type Warning,
} from 'sassscript';
import { color } from 'sassscript/color';
import type { Settings } from '../state.ts';
import type { Formula, Outcome, Problem, Shown, Swatch } from './reports.ts';

/** Enough for a framework's variables, and little enough that an endless loop ends at once. */
export const LIMITS: Partial<Limits> = { sourceLength: 50_000, sheetLength: 400_000, steps: 1_000_000, size: 100_000 };

const MAX_TEXT = 2000;
const MAX_SWATCHES = 48;
const MAX_WARNINGS = 20;
const MAX_FORMULAS = 12;

const NEEDS_BROWSER = /\b(?:var|light-dark|color-mix)\(|\(from\s|\bcurrentcolor\b/i;

const clip = (text: string, length: number) => (text.length > length ? `${text.slice(0, length)}…` : text);

export function problemOf(error: unknown): Problem {
  if (!(error instanceof SassError)) throw error;
  const { message, line, column, span, file } = error;
  return {
    severity: 'error',
    message: clip(message, MAX_TEXT),
    place: { line, column, span },
    isInSheet: file !== undefined,
  };
}

export function warningsInto(problems: Problem[]): (warning: Warning) => void {
  return ({ message, line, column, file }) => {
    if (problems.length >= MAX_WARNINGS) return;
    const place = { line, column };
    problems.push({ severity: 'warning', message: clip(message, MAX_TEXT), place, isInSheet: file !== undefined });
  };
}

type Path = readonly (Value | number)[];

/** Each value that is no list or map, with the keys or indexes that lead to it. */
function* leavesOf(value: Value, path: Path = []): Generator<[Value, Path]> {
  if (value.type === 'map') for (const [key, item] of value.contents) yield* leavesOf(item, [...path, key]);
  else if (value.type === 'list')
    for (const [index, item] of value.asList.entries()) yield* leavesOf(item, [...path, index + 1]);
  else yield [value, path];
}

function pathText(path: Path): string {
  const steps = path.map((step) => (typeof step !== 'number' && step.type === 'string' ? step.text : String(step)));
  return clip(steps.join(' › '), 80);
}

/** Writes values as one dialect does. */
export class Presenter {
  private readonly writer: Evaluator;

  constructor({ dialect, colors }: Settings) {
    this.writer = createEvaluator({ dialect, colors });
  }

  write(value: Value): { text: string; isCss: boolean } {
    // Sass divides `12px/1.5` when it is read from a variable, unless it is inside a list.
    const variables = { value: value.type === 'number' ? new SassList([value]) : value };
    try {
      const text = this.writer.evaluateToCss('$value', { variables });
      if (text) return { text, isCss: true };
    } catch (error) {
      if (!(error instanceof SassError)) throw error;
    }
    return { text: this.writer.evaluate('meta.inspect($value)', { variables }).assertString().text, isCss: false };
  }

  show(value: Value): Shown {
    const { text, isCss } = this.write(value);
    const swatches: Swatch[] = [];
    for (const [found, path] of leavesOf(value)) {
      if (found.type === 'color' && swatches.push(this.swatch(found, path)) > MAX_SWATCHES) break;
    }
    const hasMoreSwatches = swatches.splice(MAX_SWATCHES).length > 0;
    return { type: value.type, text: clip(text, MAX_TEXT), isCss, swatches, hasMoreSwatches };
  }

  formulasIn(value: Value): Formula[] {
    const formulas: Formula[] = [];
    for (const [leaf, path] of leavesOf(value)) {
      const isCss = leaf.type === 'calculation' || (leaf.type === 'string' && !leaf.hasQuotes);
      const text = isCss ? this.write(leaf).text : '';
      if (NEEDS_BROWSER.test(text) && formulas.push({ path: pathText(path), text }) === MAX_FORMULAS) break;
    }
    return formulas;
  }

  /** Evaluates, and keeps the warnings and any error. Blank text has neither a value nor a problem. */
  attempt(evaluator: Evaluator, source: string, use = (value: Value) => value): Outcome {
    const problems: Problem[] = [];
    if (source.trim() === '') return { problems };
    try {
      return { value: this.show(use(evaluator.evaluate(source, { onWarning: warningsInto(problems) }))), problems };
    } catch (error) {
      return { problems: [problemOf(error), ...problems] };
    }
  }

  private swatch(value: SassColor, path: Path): Swatch {
    const visible = color(value);
    const against = (backdrop: string) => visible.over(backdrop).contrast(backdrop);
    return {
      path: pathText(path),
      text: clip(this.write(value).text, 120),
      hex: visible.toHex(),
      isBeyondSrgb: !value.isInGamut('rgb'),
      contrast: { white: against('white'), black: against('black') },
    };
  }
}
