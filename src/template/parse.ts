import type { Expression } from '../../grammar/expression/ast.ts';
import { Skipper } from '../../grammar/skipper.ts';
import { COST } from '../base/costs.ts';
import { fail } from '../base/error.ts';
import { type Budget, limitError } from '../base/limits.ts';
import type { Source, Span } from '../base/source.ts';
import { asSassError, parseSafely } from '../evaluator/program.ts';
import type { Settings } from '../functions/context.ts';

/** A template, cut at its holes. */
export interface ParsedTemplate {
  /** The text before, between and after the holes. */
  readonly texts: readonly string[];
  readonly holes: readonly Expression[];
}

/** Backslashes pair up as in CSS: `\#{` is text, but `\\#{` is two backslashes and a hole. */
function isEscaped(text: string, offset: number): boolean {
  let start = offset;
  while (text[start - 1] === '\\') start--;
  return (offset - start) % 2 === 1;
}

/** Splits a text at its `#{…}`. */
export function parseTemplate(source: Source, settings: Settings, budget: Budget): ParsedTemplate {
  const { text } = source;
  const { limits } = settings;
  const skipper = new Skipper(source, limits);
  const texts: string[] = [];
  const holes: Expression[] = [];
  let span: Span = { start: 0, end: text.length };
  let pending = '';
  let offset = 0;
  try {
    if (text.length > limits.sheetLength) throw limitError(limits, 'sheetLength');
    for (let start = text.indexOf('#{'); start >= 0; start = text.indexOf('#{', offset)) {
      if (isEscaped(text, start)) {
        pending += `${text.slice(offset, start - 1)}#{`;
        offset = start + 2;
        continue;
      }
      texts.push(pending + text.slice(offset, start));
      pending = '';
      span = { start, end: start + 2 };
      offset = skipper.groupEnd(start + 1);
      if (offset > text.length)
        fail('This "#{" has no "}"; close its quotes and brackets, or write \\#{ for the text.');
      budget.spend(COST.hole + (offset - start) * COST.parsedCharacter);
      holes.push(parseSafely(source, settings, { start: start + 2, end: offset - 1 }));
    }
  } catch (error) {
    throw asSassError(error, source, span, settings);
  }
  texts.push(pending + text.slice(offset));
  return { texts, holes };
}
