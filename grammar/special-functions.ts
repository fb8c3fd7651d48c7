// The functions whose arguments are not SassScript.
// https://github.com/sass/sass/blob/main/spec/syntax.md#specialfunctionexpression
import { resolveEscapes } from './escapes.ts';
import type { SyntaxTraits } from './expression/ast.ts';

interface SpecialFunction {
  /** What follows the name: a URL without quotes, any text in parentheses, or `:Some.Filter` and then such text. */
  readonly takes: 'url' | 'text' | 'filter';
  /** Whether it is special behind a vendor prefix, as in `-moz-element(#a)`. */
  readonly prefixed: (traits: SyntaxTraits) => boolean;
  /** Whether it is special without a prefix. */
  readonly bare: (traits: SyntaxTraits) => boolean;
  /** The names that `@function` refuses. */
  readonly reserves?: 'bare' | 'bare and prefixed' | 'bare in any case';
}

const always = () => true;
const never = () => false;
const byDialect = (traits: SyntaxTraits) => traits.prefixedSpecialFunctions;

const SPECIAL_FUNCTIONS = new Map<string, SpecialFunction>([
  ['url', { takes: 'url', bare: always, prefixed: byDialect, reserves: 'bare' }],
  ['expression', { takes: 'text', bare: always, prefixed: byDialect, reserves: 'bare' }],
  ['element', { takes: 'text', bare: always, prefixed: always, reserves: 'bare and prefixed' }],
  ['type', { takes: 'text', bare: always, prefixed: never, reserves: 'bare in any case' }],
  ['calc', { takes: 'text', bare: (traits) => !traits.calculations, prefixed: always }],
  ['progid', { takes: 'filter', bare: always, prefixed: byDialect }],
]);

/** The names of those that take one of the given things, in lowercase and without a prefix. */
export function specialNames(...kinds: SpecialFunction['takes'][]): string[] {
  return [...SPECIAL_FUNCTIONS].filter(([, { takes }]) => kinds.includes(takes)).map(([name]) => name);
}

const withoutPrefix = (name: string) => name.replace(/^-[^-]+-/, '');

/** What follows a name, if it is that of a special function. The name may have any case, a prefix and escapes. */
export function specialSyntaxOf(written: string, traits: SyntaxTraits): SpecialFunction['takes'] | undefined {
  const name = resolveEscapes(written).toLowerCase();
  const bareName = withoutPrefix(name);
  const special = SPECIAL_FUNCTIONS.get(bareName);
  return special?.[bareName === name ? 'bare' : 'prefixed'](traits) ? special.takes : undefined;
}

/** Whether `@function` refuses a name, because a call of it would be read as an operator or a special function. */
export function isReservedFunctionName(name: string, traits: SyntaxTraits): boolean {
  if (name === 'and' || name === 'or' || name === 'not') return true;
  const lowercase = name.toLowerCase();
  const bareName = withoutPrefix(lowercase);
  const reserves = SPECIAL_FUNCTIONS.get(bareName)?.reserves;
  if (!reserves || (bareName !== lowercase && reserves !== 'bare and prefixed')) return false;
  return reserves === 'bare in any case' || !traits.reservesOnlyLowercaseNames || name.endsWith(bareName);
}
