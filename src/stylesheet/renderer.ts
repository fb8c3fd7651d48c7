import { asSassError } from '../evaluator/program.ts';
import type { Variables } from '../evaluator/scope.ts';
import { writeRuleSelector } from '../selector/rule.ts';
import type { SheetFile } from '../sheet/loader.ts';
import type { Project, Session } from '../sheet/session.ts';
import { toCss } from '../values/write/value.ts';
import { mayBreakOut } from './containment.ts';
import type { RenderContext } from './context.ts';
import { Files } from './files.ts';
import { assemble } from './modules.ts';
import { Rendering } from './rendering.ts';
import { Extensions } from './reuse/extensions.ts';
import { Journal } from './reuse/journal.ts';
import type { Records } from './reuse/records.ts';
import { Texts } from './reuse/texts.ts';
import type { CssNode, OutputStyle } from './tree.ts';

export interface Rendered {
  /** The top level as the files left it. It is not closed yet. */
  readonly session: Session;
  readonly css: string;
  /** The declarations of the top-level `:export` rules, by which CSS Modules hand values to JavaScript. */
  exports(): Map<string, string>;
}

function exportsOf(nodes: readonly CssNode[], context: RenderContext): Map<string, string> {
  const exports = new Map<string, string>();
  for (const node of nodes) {
    if (node.type !== 'style-rule' || writeRuleSelector(node.rule.selector, 'expanded', '', context) !== ':export')
      continue;
    for (const child of node.children) {
      if (child.type !== 'declaration') continue;
      exports.set(
        child.name,
        typeof child.value === 'string' ? child.value.trim() : toCss(child.value, context.format),
      );
    }
  }
  return exports;
}

/** Renders the files of a project, and keeps from each render what the next may reuse. */
export class Renderer {
  private readonly files: Files;
  private records: Records | undefined = undefined;
  private extensions: Extensions | undefined = undefined;
  private texts: Texts | undefined = undefined;

  constructor(private readonly project: Project) {
    this.files = new Files(project);
  }

  /** Runs the roots one after another in one top level. There must be at least one. */
  render(roots: readonly SheetFile[], variables?: Variables, style: OutputStyle = 'expanded'): Rendered {
    const { project, files } = this;
    const journal = new Journal(this.records);
    const compiled = (file: SheetFile) => files.compiled(file);
    const session = project.start(variables, (setup) => new Rendering({ ...setup, compiled }, journal));
    try {
      for (const root of roots) files.readAhead(root);
      for (const root of roots) session.execute(root);
      this.records = journal.close();

      const context = (session.run as Rendering).finish();
      const { modules, nodes } = assemble(context.css.root);
      const extensions = Extensions.of(modules, this.extensions, context);
      const isGuarded = [...session.run.overrides.values.values()].some(mayBreakOut);
      const texts = new Texts(style, extensions);
      const css = texts.write(nodes, this.texts, isGuarded, context);
      [this.extensions, this.texts] = journal.isFull ? [] : [extensions, texts];
      return { session, css, exports: () => exportsOf(nodes, context) };
    } catch (error) {
      throw asSassError(error, roots[0]?.source ?? { text: '' }, { start: 0, end: 1 }, project.settings);
    }
  }
}
