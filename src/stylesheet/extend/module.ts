// Extends the rules of one module. Sass applies each `@extend` as it runs, and the order of its selectors shows that:
// a rule lists the extenders that came after it last to first, and those that came before it first to last.
import type { SelectorList, Simple } from '../../../grammar/selector/ast.ts';
import { abridge } from '../../base/error.ts';
import { isBeyondRepair, isOmitted } from '../../selector/bogus.ts';
import type { SelectorContext } from '../../selector/context.ts';
import { extendComplex } from '../../selector/extend/index.ts';
import { type Plan, Protections } from '../../selector/extend/plan.ts';
import { setFloors } from '../../selector/extend/specificity.ts';
import { needsIs } from '../../selector/extend/with-is.ts';
import { findSimple } from '../../selector/shape.ts';
import type { ExtendEvent, RuleEvent } from './events.ts';
import { type Extension, Extensions } from './extensions.ts';
import { Mentions } from './mentions.ts';
import { Stretch } from './stretch.ts';

/** What all the modules of a stylesheet share. */
export interface Shared {
  readonly context: SelectorContext;
  /** The keys of everything that is extended anywhere. */
  readonly targets: ReadonlySet<string>;
  /** The rules that hold an `@extend`. */
  readonly extending: ReadonlySet<RuleEvent>;
  readonly specificityFloors: Map<Simple, number>;
  /** The selectors of the rules that mention a target. No other rule can change. */
  readonly stretches: Map<RuleEvent, Stretch>;
  /** The rules that have been extended with `:is()`. */
  readonly wrapped: Set<RuleEvent>;
  /** The `@extend` that was last at work. It gets the blame when a limit is reached. */
  latest: ExtendEvent;
}

/** Only its own module can extend `%-a` or `%_a`. */
export const isPrivate = ({ sign, name }: Simple): boolean => sign === '%' && (name[0] === '-' || name[0] === '_');

export class ExtendedModule {
  /** Its own extensions, and later those of the modules that use it. */
  readonly extensions: Extensions;
  readonly rules: Mentions<Stretch>;
  private readonly extenders: Mentions<Extension>;
  private readonly protections: Protections;

  constructor(private readonly shared: Shared) {
    const { context, targets, specificityFloors } = shared;
    this.extensions = new Extensions(context);
    this.rules = new Mentions(targets, context);
    this.extenders = new Mentions(targets, context);
    this.protections = new Protections(specificityFloors);
  }

  addRule(rule: RuleEvent): void {
    const { context, targets, extending, stretches } = this.shared;
    const hasTarget = findSimple(rule.selector, ({ key }) => targets.has(key), context);
    // A rule that is never written, such as `%a`, has nothing to protect. Most rules take no part and need no check.
    const isUnwritten = (hasTarget || extending.has(rule)) && rule.selector.every((one) => isOmitted(one, context));
    if (!isUnwritten) for (const complex of rule.selector) this.protections.originals.add(complex);
    if (!hasTarget) return;
    const stretch = new Stretch(rule, rule.selector);
    stretches.set(rule, stretch);
    this.extendStretch(stretch, this.extensions);
  }

  /** Says whether the rule has any selector that can extend. */
  addExtend(source: ExtendEvent, target: Simple): boolean {
    const { context, specificityFloors } = this.shared;
    const selectors = this.selectorOf(source.rule).filter((selector) => !isBeyondRepair(selector, context));
    // `.a .b { @extend .a }` extends its own extender only if an earlier extender has `.a` too.
    const isTransitive = this.extenders.has(target.key);
    const added = new Extensions(context);
    for (const selector of selectors) {
      const extension = { selector, target, source };
      if (!this.register(extension, added)) continue;
      this.extenders.add(extension, [selector]);
      setFloors(specificityFloors, selector, context);
    }
    for (const derived of isTransitive ? this.extendExtenders(added) : [])
      if (derived.target.key === target.key) added.add(derived);
    this.extendRules(added);
    return selectors.length > 0;
  }

  /** Takes on the extensions of the modules that use this one, all at once. */
  inherit(downstream: readonly ExtendedModule[]): void {
    const added = new Extensions(this.shared.context);
    for (const { extensions } of downstream) {
      for (const extension of extensions) if (!isPrivate(extension.target)) added.add(this.extensions.add(extension));
    }
    this.extendExtenders(added);
    this.extendRules(added);
  }

  private selectorOf(rule: RuleEvent): SelectorList {
    return this.shared.stretches.get(rule)?.collect(this.shared.context) ?? rule.selector;
  }

  /** Says whether the extension is new, in which case it also goes into `added`. */
  private register(extension: Extension, added: Extensions): boolean {
    const count = () => this.extensions.byTarget.get(extension.target.key)?.size;
    const before = count();
    this.extensions.add(extension);
    if (count() === before) return false;
    added.add(extension);
    return true;
  }

  /** Extending is transitive: if `.b` extends `.a`, and `.c` now extends `.b`, then `.c` extends `.a` too. */
  private extendExtenders(added: Extensions): Extensions {
    const derived = new Extensions(this.shared.context);
    for (const extension of this.extenders.of(added.byTarget.keys())) {
      const selectors = extendComplex(extension.selector, this.plan(added, extension.source.media)) ?? [];
      for (const selector of selectors) {
        const next = { ...extension, selector };
        // Sass does not look inside the pseudo selectors of an extender that it has made itself.
        if (this.register(next, derived)) this.extenders.addOutermost(next, selector);
      }
    }
    return derived;
  }

  private extendRules(added: Extensions): void {
    for (const stretch of this.rules.take(added.byTarget.keys())) {
      if (!stretch.isSplit) this.extendStretch(stretch, added);
    }
  }

  private extendStretch(stretch: Stretch, extensions: Extensions): void {
    const plan = this.plan(extensions, stretch.rule.media);
    const before = stretch.selectors;
    const after = stretch.extend(plan);
    if (after && needsIs(before, plan)) this.shared.wrapped.add(stretch.rule);
    for (const part of after ?? [stretch]) this.rules.add(part, part.selectors);
  }

  private plan({ byTarget }: Extensions, media: string | undefined): Plan<Extension> {
    const onUse = ({ source, target }: Extension) => {
      this.shared.latest = source;
      if (source.media === undefined || source.media === media) return;
      source.fail(
        `This @extend is inside "@media ${abridge(source.media)}", so it cannot extend "${abridge(target.key)}" outside that query.`,
      );
    };
    const { context } = this.shared;
    return {
      extenders: byTarget,
      replaces: false,
      needsEveryTarget: false,
      protections: this.protections,
      context,
      onUse,
    };
  }
}
