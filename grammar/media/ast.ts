/** One query of a `@media` rule, such as `only screen and (color)`. */
export interface MediaQuery {
  /** `only` or `not`, as written. */
  readonly modifier: string | undefined;
  readonly type: string | undefined;
  /** Each in its parentheses. `not (a)` is kept as `(not (a))`. */
  readonly conditions: readonly string[];
  readonly operator: 'and' | 'or';
}
