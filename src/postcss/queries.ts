// Finds the expressions in the condition of an `@media`, `@container` or `@supports`.
import { Skipper } from '../../grammar/skipper.ts';
import type { Limits } from '../base/limits.ts';
import type { Source, Span } from '../base/source.ts';

const CONDITION_START = /\s*(?:\(|not[\s(])/iy;
const VARIABLE = /(?:[\w-]+\.)?\$[\w\u0080-\uffff-]+/y;
const WORD = /[\w-]*/y;

function matchEnd(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** The ranges of a query that may be expressions: each side of `(a: b)` or `(a < b)`, and a variable or `#{}` outside. */
export function operandsOf(source: Source, limits: Limits): Span[] {
  const { text } = source;
  const skipper = new Skipper(source, limits);
  const spans: Span[] = [];

  /** Gives the offset after the feature's parenthesis. */
  function readFeature(from: number): number {
    for (let start = from; ; ) {
      const end = skipper.until(start, ':<>=)');
      spans.push({ start, end });
      if (end >= text.length || text[end] === ')') return end + 1;
      start = end + 1;
    }
  }

  for (let start = 0; start < text.length; ) {
    const hole = text.startsWith('#{', start) ? skipper.groupEnd(start + 1) : matchEnd(VARIABLE, text, start);
    if (hole !== undefined) spans.push({ start, end: Math.min(hole, text.length) });
    const isFeature = text[start] === '(' && matchEnd(CONDITION_START, text, start + 1) === undefined;
    // `selector()` holds no expressions.
    if (isFeature && text.endsWith('selector', start)) start = skipper.groupEnd(start);
    else start = hole ?? (isFeature ? readFeature(start + 1) : Math.max(start + 1, matchEnd(WORD, text, start) ?? 0));
  }
  return spans;
}
