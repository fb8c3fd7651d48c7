// Walks one file in order, and rewrites what is Sass in it.
import type { AtRule, ChildNode, Comment, Container, Declaration, Helpers, Root } from 'postcss';
import { limitError } from '../base/limits.ts';
import type { Scope } from '../functions/context.ts';
import { evaluateArguments } from './arguments.ts';
import { assign, isAssignment } from './assignment.ts';
import type { PieceEvaluator } from './evaluate.ts';
import { type Expansions, isEvaluated, markEvaluated } from './expansions.ts';
import { flattenProperties } from './nested-properties.ts';
import { paramsPiece, pieceOf, selectorPiece, valuePiece } from './piece.ts';
import { BlockScope, UseScope } from './scope.ts';

const QUERIES = /^(?:media|container|supports|custom-media)$/i;
const BUILTIN_USE = /^(["'])sass:(\w+)\1(?:\s+as\s+(\*|[\w-]+))?$/;
const CONTROL_RULES = /^(?:if|each|for|while)$/;

/** Rules of Sass and of postcss-mixins that another plug-in may take, with advice for when none does. */
const ADVICE_FOR_RULES: readonly (readonly [RegExp, string])[] = [
  [/^(?:include|define-mixin|add-mixin)$/, 'For mixins, add postcss-mixins, and call them with @mixin.'],
  [/^(?:use|forward)$/, "To use a file's variables and functions, name it in the load option."],
  [/^(?:extend|at-root|debug|warn|error)$/, "To run it, compile the file with a sheet's render()."],
];

const ADVICE_FOR_FUNCTIONS = 'Put the function in a Sass file, and name that file in the load option.';
const ADVICE_FOR_STATEMENTS = "List a plug-in for it before this one, or compile the file with a sheet's render().";

const DROPPED_UNIT =
  'postcss-preset-mantine has dropped a rem() or em() here, since its variable had no value yet. ' +
  'List sassscript before the preset.';

/** Whether a rule holds statements that only Sass can run. With a dashed name, `@mixin` and `@function` are CSS's. */
function needsSass({ name, params, nodes }: AtRule): boolean {
  if (name === 'mixin' || name === 'function') return nodes !== undefined && !params.startsWith('--');
  return CONTROL_RULES.test(name);
}

/** Where in the file a node is. */
interface Level {
  readonly scope: BlockScope;
  readonly depth: number;
  /** In the block of a `@mixin`, which the other plug-in copies in among nodes that are still to be evaluated. */
  readonly isCopied: boolean;
}

/** Gives a container new children in one pass. PostCSS's `remove()` searches for each, which is slow for thousands. */
function setChildren(container: Container, children: ChildNode[]): void {
  const { nodes = [] } = container;
  if (nodes.length === children.length && nodes.every((node, index) => node === children[index])) return;
  // What now comes first takes over the space at the start. After the space may come a hack, as in `*zoom`.
  const [first] = children;
  if (first && first !== nodes[0]) {
    first.raws.before = (first.raws.before ?? '').replace(/^\s*/, /^\s*/.exec(nodes[0]?.raws.before ?? '')?.[0] ?? '');
  }
  for (const node of nodes) node.parent = undefined;
  for (const node of children) node.parent = container as ChildNode['parent'];
  container.nodes = children;
}

/** Evaluates one file. */
export class Transformer {
  private readonly uses: UseScope;

  constructor(
    private readonly pieces: PieceEvaluator,
    private readonly expansions: Expansions,
    private readonly helpers: Helpers,
  ) {
    this.uses = new UseScope(pieces.context.scope);
  }

  transform(root: Root): void {
    const level = { scope: new BlockScope(this.uses), depth: 0, isCopied: false };
    setChildren(root, this.visitAll(root.nodes, level).flat());
  }

  /** Evaluates the nodes that another plug-in has made of a rule. PostCSS is watching, so it uses PostCSS's methods. */
  private resume(nodes: readonly ChildNode[], outer: Scope, depth: number): void {
    this.pieces.finder.takesArithmetic = true;
    const results = this.visitAll(nodes, { scope: new BlockScope(outer), depth, isCopied: false });
    for (const [index, result] of results.entries()) {
      if (result[0] !== nodes[index]) nodes[index]?.replaceWith(...result);
    }
  }

  /** Gives for each node the nodes that take its place: usually itself, or none. */
  private visitAll(nodes: readonly ChildNode[], level: Level): ChildNode[][] {
    const { context } = this.pieces;
    let isInBranches = false;
    return nodes.map((node) => {
      context.scope = level.scope;
      if (node.type === 'comment') return this.visit(node, level);
      // Only the `@else` of an `@if` is Sass's.
      const isElse: boolean = isInBranches && node.type === 'atrule' && node.name === 'else';
      isInBranches = isElse || (node.type === 'atrule' && node.name === 'if');
      return isElse ? [node] : this.visit(node, level);
    });
  }

  private visit(node: ChildNode, level: Level): ChildNode[] {
    const properties = flattenProperties(node, this.helpers);
    if (properties) return this.visitAll(properties, this.inside(node, level)).flat();
    if (!isEvaluated(node) && !this.evaluate(node, level)) return [];
    if (level.isCopied) markEvaluated(node);
    if (node.type === 'decl' || node.type === 'comment' || !node.nodes?.length) return [node];
    if (node.type === 'atrule' && this.skipsBody(node)) return [node];
    setChildren(node, this.visitAll(node.nodes, this.inside(node, level)).flat());
    // A rule that has lost all its children goes too. Most at-rules mean something when empty, as `@layer a {}` does.
    return node.nodes.length > 0 || (node.type === 'atrule' && !QUERIES.test(node.name)) ? [node] : [];
  }

  private inside(node: ChildNode, { scope, depth, isCopied }: Level): Level {
    const { context, neighbors } = this.pieces;
    if (depth >= context.limits.nesting) throw node.error(limitError(context.limits, 'nesting').message);
    const isCall = node.type === 'atrule' && neighbors.expands(node);
    return { scope: new BlockScope(scope), depth: depth + 1, isCopied: isCopied || isCall };
  }

  private skipsBody(rule: AtRule): boolean {
    const { neighbors } = this.pieces;
    return neighbors.copiesBody(rule) || (needsSass(rule) && !neighbors.expands(rule));
  }

  /** Evaluates a node's own text. Gives whether the node stays, as do the methods that it calls. */
  private evaluate(node: ChildNode, level: Level): boolean {
    switch (node.type) {
      case 'comment':
        return this.comment(node);
      case 'atrule':
        return this.atRule(node, level);
      case 'rule':
        node.selector = this.pieces.text(selectorPiece(node), 'selector') ?? node.selector;
        return true;
      case 'decl':
        if (!isAssignment(node)) return this.declaration(node);
        assign(node, level.scope, this.pieces);
        return false;
    }
  }

  private comment(node: Comment): boolean {
    // postcss-scss marks a `//` comment as inline. Sass evaluates nothing in one.
    if (!node.raws.inline) node.text = this.pieces.text(pieceOf(node, node.text), 'comment') ?? node.text;
    return true;
  }

  private declaration(node: Declaration): boolean {
    const { pieces } = this;
    const piece = valuePiece(node);
    if (pieces.neighbors.mantine.hasDroppedUnit(node)) pieces.reporter.warn(DROPPED_UNIT, piece);
    const prop = pieces.text(pieceOf(node, node.prop), 'name') ?? node.prop;
    const isCustom = node.prop.startsWith('--');
    const value = isCustom ? pieces.customValue(piece, prop) : pieces.value(piece, prop);
    node.prop = prop;
    if (value !== undefined) node.value = value;
    // As in Sass, `null` leaves a declaration out.
    return value !== '' || isCustom;
  }

  private atRule(rule: AtRule, level: Level): boolean {
    const { pieces } = this;
    const { neighbors, reporter } = pieces;
    const { name } = rule;
    if (name === 'use' && this.use(rule)) return false;
    if (neighbors.expands(rule)) this.handOver(rule, level);
    else if (needsSass(rule)) {
      const advice = name === 'function' ? ADVICE_FOR_FUNCTIONS : ADVICE_FOR_STATEMENTS;
      reporter.warn(`@${name} is left as it is. ${advice}`, pieceOf(rule, `@${name}`));
    } else if (!neighbors.copiesBody(rule)) rule.params = this.params(rule) ?? rule.params;
    if (neighbors.copiesBody(rule)) neighbors.mantine.hideBody(rule);
    return true;
  }

  private params(rule: AtRule): string | undefined {
    const { pieces } = this;
    const { name } = rule;
    const piece = paramsPiece(rule);
    if (QUERIES.test(name)) return pieces.query(piece, /media/i.test(name));
    const advice = ADVICE_FOR_RULES.find(([names]) => names.test(name))?.[1];
    if (!advice) return pieces.text(piece, 'params');
    pieces.reporter.warnIfLeft(
      `No plug-in took this @${name}, so it is left as it is. ${advice}`,
      pieceOf(rule, `@${name}`),
      name,
    );
    // In `@include pad($by: 1px)`, `$by` is not a placeholder.
    return pieces.text(piece, 'name');
  }

  /** Runs the `@use` of a built-in module. Gives whether it was one. */
  private use(rule: AtRule): boolean {
    const [, , name = '', namespace = name] = BUILTIN_USE.exec(rule.params) ?? [];
    const module = this.pieces.context.settings.library.modules.get(name);
    if (module) this.uses.use(module, namespace);
    return module !== undefined;
  }

  private handOver(rule: AtRule, { scope, depth }: Level): void {
    const { context, reporter } = this.pieces;
    rule.params = evaluateArguments(rule, this.pieces);
    // A mixin that calls itself must reach the limit of nesting.
    const inner = this.inside(rule, { scope, depth, isCopied: false });
    const snapshot = reporter.at(paramsPiece(rule), () => scope.snapshot(context));
    this.expansions.expect(rule, (nodes) => this.resume(nodes, snapshot, inner.depth));
  }
}
