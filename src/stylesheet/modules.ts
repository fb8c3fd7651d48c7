// The CSS of each module, and how that of a module and all it uses is put in order.
// https://github.com/sass/sass/blob/main/spec/at-rules/extend.md#resolving-a-modules-extensions
import type { ExtendEvent, ModuleEvents, RuleEvent } from './extend/events.ts';
import type { CssNode } from './tree.ts';

export class ModuleCss implements ModuleEvents {
  readonly nodes: CssNode[] = [];
  readonly events: (RuleEvent | ExtendEvent)[] = [];
  readonly upstream: ModuleCss[] = [];
  /** The comments that stood above a `@use`, which stay above that module's CSS. */
  readonly commentsAbove = new Map<ModuleCss, CssNode[]>();
  private usesCss = false;

  /** Notes a `@use` or a `@forward`. Only comments can have come before it. */
  dependOn(module: ModuleCss, isFirstLoad: boolean): void {
    if (!this.upstream.includes(module)) this.upstream.push(module);
    if (module.nodes.length === 0 && !module.usesCss) return;
    this.usesCss = true;
    if (isFirstLoad) this.commentsAbove.set(module, this.nodes.splice(0));
  }
}

/** Splits off the imports, which CSS wants first, with the comments that lead up to them. */
function splitImports(nodes: readonly CssNode[]): [imports: CssNode[], rest: CssNode[]] {
  const firstRule = nodes.findIndex(({ type }) => type !== 'import' && type !== 'comment');
  const opening = firstRule < 0 ? nodes : nodes.slice(0, firstRule);
  const later = nodes.slice(opening.length);
  const lateImports = later.filter(({ type }) => type === 'import');
  if (lateImports.length > 0) return [[...opening, ...lateImports], later.filter(({ type }) => type !== 'import')];
  const end = opening.findLastIndex(({ type }) => type === 'import') + 1;
  return [nodes.slice(0, end), nodes.slice(end)];
}

export interface Assembly {
  /** Each after those that it uses. */
  readonly modules: readonly ModuleCss[];
  readonly nodes: readonly CssNode[];
}

/** The CSS of a module and of all that it uses, each once. */
export function assemble(root: ModuleCss): Assembly {
  const modules = new Set<ModuleCss>();
  const imports: CssNode[][] = [];
  const rest: CssNode[][] = [];
  const visit = (module: ModuleCss) => {
    for (const upstream of module.upstream) {
      (rest.length === 0 ? imports : rest).push(module.commentsAbove.get(upstream) ?? []);
      if (!modules.has(upstream)) visit(upstream);
    }
    modules.add(module);
    const [ownImports, ownRest] = splitImports(module.nodes);
    imports.push(ownImports);
    if (ownRest.length > 0) rest.push(ownRest);
  };
  visit(root);
  const nodes: CssNode[] = [];
  for (const part of [...imports, ...rest]) for (const node of part) nodes.push(node);
  return { modules: [...modules], nodes };
}
