// Builds the tree as a sheet runs: joins selectors and media queries, and lifts nested rules to where CSS wants them.
import type { MediaQuery } from '../../grammar/media/ast.ts';
import { unprefixed } from '../../grammar/selector/ast.ts';
import { COST } from '../base/costs.ts';
import { fail } from '../base/error.ts';
import type { Context } from '../functions/context.ts';
import { checkRuleSelector, containsParent, resolveParent, type SelectorList } from '../selector/rule.ts';
import { type AtRootQuery, queryNameOf } from './at-root.ts';
import type { Cursor } from './cursor.ts';
import type { ExtendEvent, RuleEvent } from './extend/events.ts';
import { mergeQueries, writeQueries } from './media.ts';
import { ModuleCss } from './modules.ts';
import { type Media, Place } from './place.ts';
import {
  type AtRule,
  type Container,
  type Declaration,
  emptyCopy,
  type Keyframe,
  type Leaf,
  type MediaRule,
  type Origin,
  type StyleRule,
  type SupportsRule,
} from './tree.ts';

const isStyleRule = ({ type }: Container) => type === 'style-rule';

function isMergedInto({ mergedWith }: Media, node: MediaRule): boolean {
  return mergedWith !== undefined && (node.text === mergedWith.text || isMergedInto(mergedWith, node));
}

/** Runs the statements of a block. */
type Body = (context: Context) => void;

/** An error ends the render, so nothing here restores its state after one. */
export class Builder {
  readonly root = new ModuleCss();
  /** Grows with each block that is entered, or passed over because of where it stands. */
  blocks = 0;
  private place = new Place(this.root);

  constructor(private readonly context: Context) {}

  /** The module whose CSS is being made. */
  get module(): ModuleCss {
    return this.place.module;
  }

  get cursor(): Cursor {
    return this.place.cursor;
  }

  get isAtTopLevel(): boolean {
    return this.place.cursor.depth === 0 && !this.place.parent;
  }

  get parentSelector(): SelectorList | undefined {
    return this.place.parent?.rule.selector;
  }

  get isInKeyframes(): boolean {
    return this.place.isInKeyframes;
  }

  /** Runs `body` at the top level of another module. */
  inModule(module: ModuleCss, body: Body): void {
    this.within(new Place(module), body);
  }

  /** Runs `body` here, with the blocks around this place out of the reach of `@at-root`. */
  confined(body: Body): void {
    const inner = this.place.inner();
    inner.floor = inner.cursor.depth;
    this.within(inner, body);
  }

  add(node: Leaf): void {
    const { place, context } = this;
    context.spend(COST.node);
    if (node.type === 'at-statement') this.refuseInProperty('An at-rule');
    place.cursor = place.cursor.forLeaf(context);
    place.cursor.children.push(node);
  }

  /** The whole name of a declaration that is about to be added. */
  propertyName(name: string, isRaw: boolean): string {
    const { rule, isInAtRule, isInKeyframes, property } = this.place;
    if (!rule && !isInAtRule && !isInKeyframes) fail('A declaration must be inside a style rule.');
    if (isRaw) this.refuseInProperty('A custom property');
    return property === undefined ? name : `${property}-${name}`;
  }

  /** The block of `font: { size: 1em }`. */
  nestedProperties(property: Declaration['name'], body: Body): void {
    const inner = this.place.inner();
    inner.property = property;
    this.within(inner, body);
    this.place.cursor = inner.cursor;
  }

  styleRule(written: SelectorList, isPlainCss: boolean, origin: Origin, body: Body): void {
    const { place, context } = this;
    this.refuseInProperty('A style rule');
    // CSS's own nesting is left to the browser.
    const staysNested = place.rule !== undefined && (place.rule.isPlainCss || (isPlainCss && containsParent(written)));
    if (isPlainCss && !staysNested && written.some(({ leading }) => leading))
      fail('In plain CSS, only a nested rule may start with a combinator.');
    const selector = staysNested
      ? written
      : resolveParent(written, this.parentSelector, context, place.rule !== undefined);
    const rule: RuleEvent = { type: 'rule', selector, media: place.media?.text };
    const node: StyleRule = { type: 'style-rule', rule, isPlainCss, origin, children: [] };
    context.spend(2 * COST.node);
    place.module.events.push(rule);
    if (staysNested) place.cursor = place.cursor.forLeaf(context);
    const home = staysNested ? place.cursor : place.cursor.above(isStyleRule).forBlock(context);
    const inner = place.inner(home.open(node, context));
    inner.parent = node;
    inner.rule = node;
    this.within(inner, body);
    if (node.children.length + inner.cursor.children.length > 0) checkRuleSelector(selector, context, staysNested);
    // An import does not count, since it moves to the start of the stylesheet.
    const last = place.rule ? undefined : place.cursor.children.findLast(({ type }) => type !== 'import');
    if (last) last.endsGroup = true;
  }

  keyframe(node: Keyframe, body: Body): void {
    this.refuseInProperty('A block of @keyframes');
    if (this.place.cursor.node?.type === 'keyframe') fail('A block of @keyframes cannot be inside another.');
    this.within(this.place.inner(this.lifted(node, isStyleRule)), body);
  }

  media(written: readonly MediaQuery[], origin: Origin, body: Body): void {
    const { place, context } = this;
    this.refuseInProperty('@media');
    const merged = place.media && !this.isInNestedCss && mergeQueries(place.media.queries, written, context);
    this.blocks++;
    if (merged && merged.length === 0) return;
    const queries = merged || written;
    const text = writeQueries(queries);
    context.spend(text.length * COST.outputCharacter);
    const media = { queries, text, mergedWith: merged ? place.media : undefined };
    const isLeft = (outer: Container) => (outer.type === 'media' ? isMergedInto(media, outer) : isStyleRule(outer));
    const inner = place.inner(this.atRuleCursor({ type: 'media', queries, text, origin, children: [] }, isLeft, true));
    inner.media = media;
    this.within(inner, body);
  }

  supports(node: SupportsRule, body: Body): void {
    this.refuseInProperty('@supports');
    this.within(this.place.inner(this.atRuleCursor(node, isStyleRule, true)), body);
  }

  atRule(node: AtRule, body: Body): void {
    const { place } = this;
    this.refuseInProperty('An at-rule');
    const isKeyframes = unprefixed(node.name) === 'keyframes';
    const repeatsRule = !isKeyframes && !place.isInKeyframes && node.name !== 'font-face';
    const inner = place.inner(this.atRuleCursor(node, isStyleRule, repeatsRule));
    if (isKeyframes) inner.isInKeyframes = true;
    else inner.isInAtRule = true;
    this.within(inner, body);
  }

  atRoot(leaves: AtRootQuery, body: Body): void {
    const { place, context } = this;
    context.spend(place.cursor.depth * COST.lookup);
    const path = place.cursor.path().slice(place.floor);
    const isLeft = ({ node }: Cursor) => leaves(queryNameOf(node as Container));
    const firstLeft = path.findIndex(isLeft);
    this.blocks++;
    if (firstLeft < 0) {
      body(context);
      return;
    }
    // The blocks outside the first that is left stay open. Those inside it that are kept start again there.
    let cursor = path[firstLeft]?.outer as Cursor;
    for (const kept of path.slice(firstLeft).filter((each) => !isLeft(each)))
      cursor = cursor.open(emptyCopy(kept.node as Container), context);
    const inner = place.inner(cursor);
    if (leaves('rule')) inner.rule = undefined;
    if (leaves('media')) inner.media = undefined;
    if (leaves('keyframes')) inner.isInKeyframes = false;
    inner.isInAtRule &&= cursor.path().some(({ node }) => node?.type === 'at-rule');
    this.within(inner, body);
  }

  extend(event: Pick<ExtendEvent, 'target' | 'isOptional' | 'fail'>): void {
    const { module, rule, media } = this.place;
    this.refuseInProperty('@extend');
    if (!rule) fail('@extend must be inside a style rule.');
    this.context.spend(2 * COST.node);
    module.events.push({ ...event, type: 'extend', rule: rule.rule, media: media?.text });
  }

  /** Whether this is inside a style rule that stays inside another. */
  private get isInNestedCss(): boolean {
    const { rule, cursor } = this.place;
    return rule?.isPlainCss === true && cursor.path().filter(({ node }) => node?.type === 'style-rule').length > 1;
  }

  /** An at-rule changes places with the style rule around it: `a { @media b { c: d } }` is `@media b { a { c: d } }`. */
  private atRuleCursor(node: Container, isLeft: (outer: Container) => boolean, repeatsRule: boolean): Cursor {
    const { place, context } = this;
    if (this.isInNestedCss) {
      place.cursor = place.cursor.forLeaf(context);
      return place.cursor.open(node, context);
    }
    const cursor = this.lifted(node, isLeft);
    return repeatsRule && place.rule ? cursor.open(emptyCopy(place.rule), context) : cursor;
  }

  private lifted(node: Container, isLeft: (outer: Container) => boolean): Cursor {
    return this.place.cursor.above(isLeft).forBlock(this.context).open(node, this.context);
  }

  private within(place: Place, body: Body): void {
    const outer = this.place;
    this.blocks++;
    this.place = place;
    body(this.context);
    this.place = outer;
  }

  private refuseInProperty(what: string): void {
    if (this.place.property !== undefined) fail(`${what} cannot be inside nested properties.`);
  }
}
