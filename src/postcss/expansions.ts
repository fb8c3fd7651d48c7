// postcss-mixins and postcss-each run after this plug-in, whatever their order in the list, since they visit nodes.
// So the nodes that they make are evaluated afterwards, with the variables as they were at the `@mixin` or `@each`.
import type { AtRule, ChildNode, Comment, Helpers } from 'postcss';

/** Evaluates the nodes that took the place of one rule. */
type Resume = (nodes: readonly ChildNode[]) => void;

/** The mark is kept in `raws`, since that survives when another plug-in copies a node. */
const MARK = 'sassscript';

const markOf = (node: ChildNode): unknown => Reflect.get(node.raws, MARK);

/** Notes that a node has been evaluated. A second time would read data as code. */
export const markEvaluated = (node: ChildNode): void => void Reflect.set(node.raws, MARK, markOf(node) ?? true);

/** Whether a node, or the one that it is a copy of, has been evaluated. */
export const isEvaluated = (node: ChildNode): boolean => markOf(node) !== undefined;

/** The rules of one run of PostCSS that another plug-in will expand. */
export class Expansions {
  private readonly resumes: Resume[] = [];
  private pending: { readonly start: Comment; readonly end: Comment; readonly resume: Resume }[] = [];

  /** Notes what to do with the expansion of a rule, and of each copy of it. */
  expect(rule: AtRule, resume: Resume): void {
    Reflect.set(rule.raws, MARK, this.resumes.push(resume) - 1);
  }

  /** Call it just before the other plug-in visits a rule. It puts a comment on either side, to find the new nodes by. */
  enclose(rule: AtRule, helpers: Helpers): void {
    const mark = markOf(rule);
    const resume = typeof mark === 'number' ? this.resumes[mark] : undefined;
    if (!resume) return;
    Reflect.set(rule.raws, MARK, true);
    const [start, end] = [new helpers.Comment({ text: MARK }), new helpers.Comment({ text: MARK })];
    rule.before(start).after(end);
    this.pending.push({ start, end, resume });
  }

  /** Call it after each of PostCSS's passes, before any plug-in has visited the new nodes. Gives whether there were any. */
  evaluate(): boolean {
    const { pending } = this;
    this.pending = [];
    for (const { start, end, resume } of pending) {
      const siblings = start.parent?.nodes ?? [];
      const nodes = siblings.slice(siblings.indexOf(start) + 1, siblings.indexOf(end));
      start.remove();
      end.remove();
      resume(nodes);
    }
    return pending.length > 0;
  }
}
