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
import type { Outcome, Problem, Shown, Swatch } from './reports.ts';

/** Enough for a framework's variables, and little enough that an endless loop ends at once. */
export const LIMITS: Partial<Limits> = { sourceLength: 50_000, sheetLength: 400_000, steps: 1_000_000, size: 100_000 };

const MAX_TEXT = 2000;
const MAX_SWATCHES = 48;
const MAX_WARNINGS = 20;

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

/** Each color in a value, with the keys or indexes that lead to it. */
function* colorsIn(value: Value, path: readonly (Value | number)[] = []): Generator<[SassColor, typeof path]> {
  if (value.type === 'color') yield [value, path];
  else if (value.type === 'map') for (const [key, item] of value.contents) yield* colorsIn(item, [...path, key]);
  else if (value.type === 'list')
    for (const [index, item] of value.asList.entries()) yield* colorsIn(item, [...path, index + 1]);
}

/** Writes values as one dialect does. */
export class Presenter {
  private readonly writer: Evaluator;

  constructor({ dialect, colors }: Settings) {
    this.writer = createEvaluator({ dialect, colors });
  }

  write(value: Value): { text: string; isCss: boolean } {
    // As in Sass, `12px/1.5` would be divided on its way through a variable, but not inside a list.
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
    for (const [found, path] of colorsIn(value)) {
      if (swatches.push(this.swatch(found, path)) > MAX_SWATCHES) break;
    }
    const hasMoreSwatches = swatches.splice(MAX_SWATCHES).length > 0;
    return { type: value.type, text: clip(text, MAX_TEXT), isCss, swatches, hasMoreSwatches };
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

  private swatch(value: SassColor, path: readonly (Value | number)[]): Swatch {
    const visible = color(value);
    const against = (backdrop: string) => visible.over(backdrop).contrast(backdrop);
    const steps = path.map((step) => (typeof step !== 'number' && step.type === 'string' ? step.text : String(step)));
    return {
      path: clip(steps.join(' › '), 80),
      text: clip(this.write(value).text, 120),
      hex: visible.toHex(),
      isBeyondSrgb: !value.isInGamut('rgb'),
      contrast: { white: against('white'), black: against('black') },
    };
  }
}
