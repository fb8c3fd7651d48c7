// Remembers the JavaScript text that a value was read from. It is kept beside the value, so that `fromJs('1.50px')` and
// `new SassNumber(1.5, 'px')` are still alike in every field.
import type { Value } from './value.ts';

const texts = new WeakMap<Value, string>();

/**
 * The text that this very value was read from. The results of operations have none. Nor do data such as `'4px'` or
 * `'#fff'`, which Sass writes as they were given anyway.
 */
export const givenText = (value: Value): string | undefined => texts.get(value);

/** For a value that was just made. */
export function withGivenText<Made extends Value>(value: Made, text: string): Made {
  texts.set(value, text);
  return value;
}
