import type { AtRule, ChildNode, Container, Declaration, Result, Rule } from 'postcss';
import { identifierEnd } from '../../grammar/patterns.ts';
import { fail } from '../base/error.ts';
import { limitError } from '../base/limits.ts';
import { variableKey } from '../evaluator/scope.ts';
import type { Escape, TemplateOptions } from '../template/options.ts';
import { listOf } from '../values/collections.ts';
import { unquoted } from '../values/string.ts';
import { PieceEvaluator } from './pieces.ts';
import { type Piece, paramsPiece, selectorPiece, valuePiece } from './report.ts';
import { BlockScope } from './scope.ts';

const QUERIES = /^(?:media|container|supports|custom-media)$/i;
const CONTROL_RULES = /^(?:if|each|for|while)$/;
const BUILTIN_USE = /^(["'])sass:(\w+)\1$/;
const ASSIGNMENT = /^(?:[\w-]+\.)?\$/;
const LAST_FLAG = /!(default|global)$/;

/** With a dashed name, `@mixin` and `@function` are CSS's own. */
function isSassRule(rule: AtRule): boolean {
  const { name, params } = rule;
  if (name === 'mixin' || name === 'function') return rule.nodes !== undefined && !params.startsWith('--');
  return CONTROL_RULES.test(name);
}

/** Splits the flags off a variable's value. */
function readFlags(text: string): { end: number; isDefault: boolean; isGlobal: boolean } {
  const flags = new Set<string | undefined>();
  let rest = text.trimEnd();
  for (;;) {
    const comment = rest.endsWith('*/') ? rest.lastIndexOf('/*') : -1;
    const flag = LAST_FLAG.exec(rest.slice(-8));
    if (!flag && comment < 0) break;
    flags.add(flag?.[1]);
    rest = rest.slice(0, flag ? -flag[0].length : comment).trimEnd();
  }
  const [isDefault, isGlobal] = [flags.has('default'), flags.has('global')];
  return { end: isDefault || isGlobal ? rest.length : text.length, isDefault, isGlobal };
}

const wholeOf = (node: ChildNode, text: string): Piece => ({ node, text, after: 0 });

/** Walks one file in order, and rewrites what is Sass in it. */
export class Transformer {
  private readonly pieces: PieceEvaluator;

  constructor(options: TemplateOptions | undefined, method: Escape, result: Result) {
    this.pieces = new PieceEvaluator(options, method, result);
  }

  transform(container: Container, depth = 0): void {
    const { context } = this.pieces;
    const outer = context.scope;
    const scope = new BlockScope(outer);
    context.scope = scope;
    const nodes = container.nodes ?? [];
    let isInBranches = false;
    const dropped = new Set<ChildNode>();
    for (const node of nodes) {
      if (node.type === 'comment') continue;
      // Only the `@else` of an `@if` is Sass's.
      const isElse: boolean = isInBranches && node.type === 'atrule' && node.name === 'else';
      isInBranches = isElse || (node.type === 'atrule' && node.name === 'if');
      if (!isElse && !this.visit(node, scope, depth)) dropped.add(node);
    }
    if (dropped.size > 0) drop(container, dropped);
    context.scope = outer;
  }

  /** Gives whether the node stays, as do the methods that it calls. */
  private visit(node: Declaration | Rule | AtRule, scope: BlockScope, depth: number): boolean {
    if (node.type === 'decl') return ASSIGNMENT.test(node.prop) ? this.assign(node, scope) : this.declaration(node);
    const { pieces } = this;
    if (node.type === 'rule') {
      const selector = pieces.at(selectorPiece(node), (source) => pieces.interpolated(source));
      if (selector !== undefined) node.selector = selector;
    } else if (isSassRule(node)) {
      const piece = wholeOf(node, `@${node.name}`);
      const message = `@${node.name} is left as it is; to run it, load a sheet and pass its evaluator.`;
      pieces.at(piece, () => pieces.warn(message, piece));
      return true;
    } else if (!this.atRule(node)) return false;
    if (!node.nodes?.length) return true;
    const { limits } = pieces.context;
    if (depth >= limits.nesting) throw node.error(limitError(limits, 'nesting').message);
    this.transform(node, depth + 1);
    // An empty `@layer` still declares its name.
    return node.nodes.length > 0 || (node.type === 'atrule' && !QUERIES.test(node.name));
  }

  private atRule(rule: AtRule): boolean {
    const { pieces } = this;
    // The built-in modules are there without it.
    const used = rule.name === 'use' ? BUILTIN_USE.exec(rule.params)?.[2] : undefined;
    if (used && pieces.context.settings.library.modules.has(used)) return false;
    const params = pieces.at(paramsPiece(rule), (source) =>
      QUERIES.test(rule.name) ? pieces.query(source, /media/i.test(rule.name)) : pieces.interpolated(source),
    );
    if (params !== undefined) rule.params = params;
    return true;
  }

  private declaration(node: Declaration): boolean {
    const { pieces } = this;
    const piece = valuePiece(node);
    const isCustom = node.prop.startsWith('--');
    const prop = pieces.at(wholeOf(node, node.prop), (source) => pieces.interpolated(source));
    const value = pieces.at(piece, (source) => (isCustom ? pieces.customValue(source, piece) : pieces.value(source)));
    if (prop !== undefined) node.prop = prop;
    if (value !== undefined) node.value = value;
    // As in Sass, `null` leaves a declaration out.
    return value !== '' || isCustom;
  }

  private assign(node: Declaration, scope: BlockScope): boolean {
    const { pieces } = this;
    const { prop, important } = node;
    if (prop[0] !== '$' || identifierEnd(prop, 1) !== prop.length) {
      pieces.at(wholeOf(node, prop), () => fail('Only a name such as $gap can be given a value here.'));
    }
    pieces.at(valuePiece(node), (source) => {
      const { end, ...flags } = readFlags(source.text);
      const evaluate = () => {
        const value = pieces.variable(source, end);
        // PostCSS has taken `!important` off the value.
        return important ? listOf([value, unquoted('!important')], ' ') : value;
      };
      scope.assign(variableKey(prop), evaluate, flags);
    });
    return false;
  }
}

/** Removes nodes in one pass: `remove()` searches for each, which is quadratic in a file of many variables. */
function drop(container: Container, dropped: ReadonlySet<ChildNode>): void {
  const nodes = container.nodes ?? [];
  const kept = nodes.filter((node) => !dropped.has(node));
  // What now comes first takes over the space at the start. After the space may come a hack, as in `*zoom`.
  const [first] = kept;
  if (first) first.raws.before = (first.raws.before ?? '').replace(/^\s*/, nodes[0]?.raws.before ?? '');
  for (const node of dropped) node.parent = undefined;
  container.nodes = kept;
}
