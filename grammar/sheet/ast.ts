import type { Span } from '../../src/base/source.ts';
import type { Arguments, Expression, Node, ParameterList } from '../expression/ast.ts';
import type * as css from './css-ast.ts';

export type Syntax = 'scss' | 'indented' | 'css';

export type Statement = ScriptStatement | CssStatement;

export type CssStatement =
  | css.StyleRule<Statement>
  | css.Declaration<Statement>
  | css.RawDeclaration
  | css.LoudComment
  | css.MediaRule<Statement>
  | css.SupportsRule<Statement>
  | css.AtRootRule<Statement>
  | css.AtRule<Statement>
  | css.ExtendRule
  | css.CssImport;

/** The statements that compute. */
export type ScriptStatement =
  Assignment | Definition | Include | Content | Report | Conditional | Each | For | While | Import | Use | Forward;

export interface Assignment extends Node<'assignment'> {
  namespace: string | null;
  name: string;
  /** The name with its underscores. */
  writtenName: string;
  value: Expression;
  isDefault: boolean;
  isGlobal: boolean;
}

/** The parameters and statements of a function, a mixin or a content block. */
export interface Routine extends ParameterList {
  body: Statement[];
}

export interface Definition extends Node<'function' | 'mixin'>, Routine {
  name: string;
  /** The parameter list as written. */
  parameterText: string;
  usesContent: boolean;
}

export interface Include extends Node<'include'> {
  namespace: string | null;
  name: string;
  arguments: Arguments;
  content: Routine | null;
}

export interface Content extends Node<'content'> {
  arguments: Arguments;
}

export interface Report extends Node<'return' | 'debug' | 'warn' | 'error'> {
  value: Expression;
}

export interface Conditional extends Node<'if'> {
  /** The condition of `@else` is `null`. */
  branches: { condition: Expression | null; body: Statement[] }[];
}

export interface Each extends Node<'each'> {
  names: string[];
  list: Expression;
  body: Statement[];
}

export interface For extends Node<'for'> {
  name: string;
  from: Expression;
  to: Expression;
  isInclusive: boolean;
  body: Statement[];
}

export interface While extends Node<'while'> {
  condition: Expression;
  body: Statement[];
}

export interface Import extends Node<'import'> {
  url: string;
}

export interface Setting {
  name: string;
  value: Expression;
  isDefault: boolean;
  span: Span;
}

export interface Use extends Node<'use'> {
  url: string;
  /** `null` for `as *`. */
  namespace: string | null;
  settings: Setting[];
}

export interface Forward extends Node<'forward'> {
  url: string;
  prefix: string;
  /** Variables are listed with their `$`. */
  filter: { shows: boolean; names: string[] } | null;
  settings: Setting[];
}
