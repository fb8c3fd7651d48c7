// Values that only the browser knows, such as `var(--brand)`. Sass holds most of them as unquoted strings.
import { SassError } from '../../base/error.ts';
import type { SassCalculation } from '../../values/calculation.ts';
import type { SassString } from '../../values/string.ts';
import type { Value } from '../../values/value.ts';

const ANYTHING = /^(?:var|env|attr|if)\(/i;
const COLOR = /^(?:currentcolor$|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|contrast-color)\()/i;
const NUMBER = /^(?:calc|min|max|clamp)\(/i;

/** Whether nothing follows the first call's closing parenthesis, as something does in `var(--a) var(--b)`. */
function isOneValue(text: string): boolean {
  let depth = 0;
  for (const { 0: bracket, index } of text.matchAll(/[()]/g)) {
    depth += bracket === '(' ? 1 : -1;
    if (depth === 0) return index === text.length - 1;
  }
  return depth === 0;
}

const isTextLike = (pattern: RegExp, value: Value | undefined): value is SassString =>
  value?.type === 'string' &&
  !value.hasQuotes &&
  (ANYTHING.test(value.text) || pattern.test(value.text)) &&
  isOneValue(value.text);

export const isUnknownColor = (value: Value | undefined): value is SassString => isTextLike(COLOR, value);

export const isUnknownNumber = (value: Value | undefined): value is SassString | SassCalculation =>
  value?.type === 'calculation' || isTextLike(NUMBER, value);

export const isUnknown = (value: Value | undefined): boolean => isUnknownColor(value) || isUnknownNumber(value);

/** For an error that the option would have avoided. */
export const SUGGEST_LIVE = 'With live: true (--live), this is written as CSS for the browser to work out.';

/** The same error with one more sentence. An error that has a place comes from elsewhere, and is left alone. */
export function withAdvice(error: unknown, advice: string): unknown {
  if (!(error instanceof SassError) || error.excerpt) return error;
  return Object.assign(new SassError(`${error.message} ${advice}`), error);
}
