/** Complex selectors with commas between them. Never empty. */
export type SelectorList = readonly Complex[];

/** Combinators in a row, a character each: `''` for a descendant, `'>'`, or a bogus run such as `'+~'`. */
export type Combinators = string;

/** Compound selectors with combinators around them, as in `> a b ~ .c`. */
export interface Complex {
  readonly leading: Combinators;
  /** Empty for a selector of nothing but combinators. */
  readonly components: readonly Component[];
  /** Whether it began on a new line. Sass keeps that inside a pseudo selector's parentheses. */
  readonly lineBreak?: boolean | undefined;
}

/** A compound selector and the combinators that follow it. */
export interface Component {
  readonly compound: Compound;
  readonly combinators: Combinators;
}

/** Simple selectors with nothing between them, as in `a.b:hover`. Never empty. */
export type Compound = readonly Simple[];

/** The `*` of `*|a`, as opposed to a namespace named `\*`. */
export const ANY_NAMESPACE = null;

/** One shape serves every kind, so that comparing and writing need no case for each. */
export interface Simple {
  /** The punctuation that it starts with, which for a type selector is none. */
  readonly kind: '' | '*' | '.' | '#' | '%' | '&' | '[' | ':' | '::';
  /** With escapes decoded. Empty for `*`, and for `&` its suffix. */
  readonly name: string;
  /** What precedes `|` in a type, universal or attribute selector. */
  readonly namespace?: string | typeof ANY_NAMESPACE | undefined;
  /** An attribute's operator, such as `^=`. */
  readonly operator?: string | undefined;
  /** An attribute's value, or what a pseudo selector's parentheses hold apart from a selector. */
  readonly argument?: string | undefined;
  /** The letter after an attribute's value. */
  readonly modifier?: string | undefined;
  /** The selector in a pseudo selector's parentheses. */
  readonly selector?: SelectorList | undefined;
  /** Set on an `:is()` that extending made. Sass lets that one hold stray combinators. */
  readonly generated?: true;
}

/** A pseudo selector's name without its vendor prefix: `any` for `-moz-any`. */
export function unprefixed(name: string): string {
  return name.replace(/^-[^-]+-/, '');
}
