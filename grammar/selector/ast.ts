/** Complex selectors with commas between them. Never empty. */
export type SelectorList = readonly Complex[];

/** Combinators in a row, a character each: `''` for a descendant, `'>'`, or a bogus run such as `'+~'`. */
export type Combinators = string;

/** Compound selectors with combinators around them, as in `> a b ~ .c`. */
export interface Complex {
  readonly leading: Combinators;
  /** Empty for a selector of nothing but combinators. */
  readonly components: readonly Component[];
  /** Whether it began on a new line, which Sass keeps when it writes the list. */
  readonly lineBreak: boolean;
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

export type Namespace = string | typeof ANY_NAMESPACE | undefined;

/** What is read from the text of a simple selector. One shape serves every kind. */
export interface SimpleParts {
  /** The punctuation that it starts with, which for a type selector is none. */
  readonly sign: '' | '*' | '.' | '#' | '%' | '&' | '[' | ':' | '::';
  /** With escapes decoded. Empty for `*`, and for `&` its suffix. */
  readonly name: string;
  /** What precedes `|` in a type, universal or attribute selector. */
  readonly namespace?: Namespace;
  /** What follows the name of an attribute. */
  readonly test?: AttributeTest | undefined;
  /** What a pseudo selector's parentheses hold, apart from a selector: `en` in `:lang(en)`. */
  readonly argument?: string | undefined;
  /** The selector in a pseudo selector's parentheses. */
  readonly selector?: SelectorList | undefined;
}

export interface AttributeTest {
  readonly operator: string;
  readonly value: string;
  readonly modifier: string | undefined;
}

/** A simple selector, made by `createSimple()`. */
export interface Simple extends SimpleParts {
  /** Its CSS. If it holds a selector, the CSS up to there: `:not(`. */
  readonly text: string;
  /** Two simple selectors are equal when their keys are. */
  readonly key: string;
  /** True for `::marker`, and for the four pseudo-elements that may have one colon. */
  readonly isPseudoElement: boolean;
  /** How many pseudo selectors that hold selectors are inside each other here. */
  readonly depth: number;
}

/** A pseudo selector's name without its vendor prefix: `any` for `-moz-any`. */
export function unprefixed(name: string): string {
  return name[0] === '-' ? name.replace(/^-[^-]+-/, '') : name;
}
