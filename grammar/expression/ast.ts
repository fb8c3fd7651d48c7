import type { Span } from '../../src/base/source.ts';

/** An expression as plain data that survives JSON. Names have `_` replaced by `-` unless said otherwise. */
export type Expression =
  | NumberNode
  | ColorNode
  | StringNode
  | BooleanNode
  | NullNode
  | ParentNode
  | VariableNode
  | ListNode
  | MapNode
  | ParenthesizedNode
  | UnaryNode
  | OperationNode
  | CallNode
  | InterpolatedCallNode
  | IfNode;

export interface Node<Type extends string> {
  type: Type;
  span: Span;
}

export interface NumberNode extends Node<'number'> {
  /** A string for the three numbers that JSON cannot hold. */
  value: number | '-0' | 'Infinity' | '-Infinity';
  /** Empty for none. */
  unit: string;
}

export interface ColorNode extends Node<'color'> {
  /** A name or hex digits with their `#`, as written. */
  text: string;
}

/** Text with its escapes resolved, and the expressions of its `#{}`. */
export type Parts = (string | Expression)[];

/** Also an identifier, and whatever else passes through as text: `url()`, `!important`, a unicode range. */
export interface StringNode extends Node<'string'> {
  quoted: boolean;
  parts: Parts;
}

export interface BooleanNode extends Node<'boolean'> {
  value: boolean;
}

export type NullNode = Node<'null'>;

/** `&`. */
export type ParentNode = Node<'parent'>;

export interface VariableNode extends Node<'variable'> {
  namespace: string | null;
  name: string;
}

export type Separator = ' ' | ',' | '/' | null;

export interface ListNode extends Node<'list'> {
  items: Expression[];
  separator: Separator;
  bracketed: boolean;
}

export interface MapNode extends Node<'map'> {
  entries: [key: Expression, value: Expression][];
}

export interface ParenthesizedNode extends Node<'parenthesized'> {
  expression: Expression;
}

export type UnaryOperator = '+' | '-' | '/' | 'not';

export interface UnaryNode extends Node<'unary'> {
  operator: UnaryOperator;
  operand: Expression;
}

export type BinaryOperator = '=' | 'or' | 'and' | '==' | '!=' | '<' | '<=' | '>' | '>=' | '+' | '-' | '*' | '/' | '%';

/** Operators of one precedence, applied from left to right. It is flat so that a long sum is no deep tree. */
export interface OperationNode extends Node<'operation'> {
  first: Expression;
  rest: { operator: BinaryOperator; operand: Expression }[];
  /** How many of the leading `/` operators may stay slashes, as in `12px/1.5`. */
  slashes: number;
}

export interface Arguments {
  positional: Expression[];
  keywords: [name: string, value: Expression][];
  /** The arguments followed by `...`: at most a list or map, and then a map. */
  spreads: Expression[];
}

export interface CallNode extends Node<'call'> {
  namespace: string | null;
  /** As written, because a plain CSS function keeps its underscores. */
  name: string;
  arguments: Arguments;
}

/** A call such as `a#{$b}(c)`, which is always plain CSS. */
export interface InterpolatedCallNode extends Node<'interpolated-call'> {
  name: Parts;
  arguments: Arguments;
}

/** CSS's `if()`. The three-argument form is a call. */
export interface IfNode extends Node<'if'> {
  /** The condition of `else` is `null`. */
  branches: { condition: Condition | null; value: Expression }[];
}

export type Condition =
  | (Node<'sass-condition'> & { expression: Expression })
  | (Node<'css-condition'> & { parts: Parts; mayHoldOperators: boolean })
  | (Node<'not-condition' | 'parenthesized-condition'> & { condition: Condition })
  | ConditionChain;

export interface ConditionChain extends Node<'condition-chain'> {
  first: Condition;
  /** The operator is `null` in `a() var(--op) b()`, where only the browser knows what `var()` stands for. */
  rest: { operator: 'and' | 'or' | null; operand: Condition }[];
}

export interface ParameterList {
  parameters: { name: string; defaultValue: Expression | null }[];
  rest: string | null;
}

export interface SignatureNode extends ParameterList {
  name: string;
}

/** The traits of a dialect that change how text is read. */
export interface SyntaxTraits {
  /** `/` is an operator. Otherwise it separates a list. */
  readonly slashDivides: boolean;
  /** `1 -$x` is a subtraction. Otherwise it is an error, since it looks like a list. */
  readonly lopsidedOperators: boolean;
  /** Arguments may follow a spread one. */
  readonly argumentsAfterSpread: boolean;
  /** `url()`, `expression()` and `progid:` keep their special syntax behind a vendor prefix. */
  readonly prefixedSpecialFunctions: boolean;
  /** `calc()` and its kin are worked out. Otherwise `calc()` is text, and the others are plain CSS functions. */
  readonly calculations: boolean;
  /** `@-moz-document` takes only `url()`, `url-prefix()`, `domain()` and `regexp()`. Otherwise it is an unknown at-rule. */
  readonly mozDocumentRule: boolean;
  /** `@elseif` means `@else if`. */
  readonly elseIfAsOneWord: boolean;
  /** An assignment may have `!default` or `!global` twice. */
  readonly repeatedFlags: boolean;
  /** `with` may set a private variable, such as `$-gap`. */
  readonly configuresPrivateVariables: boolean;
  /** Reserved function names are reserved only in lowercase, so `@function URL()` is allowed. */
  readonly reservesOnlyLowercaseNames: boolean;
}
