// The files of a sheet as `render()` needs them: read again, this time with their CSS.
import type { Expression } from '../../grammar/expression/ast.ts';
import type { Statement } from '../../grammar/sheet/ast.ts';
import { parseStylesheet } from '../../grammar/sheet/parse.ts';
import { SassError } from '../base/error.ts';
import { plainText } from '../evaluator/interpolation.ts';
import type { SheetFile } from '../sheet/loader.ts';
import type { Execute } from '../sheet/routines.ts';
import { type CompiledFile, compileFile } from '../sheet/run.ts';
import { scopeOf } from '../sheet/scopes.ts';
import type { Project } from '../sheet/session.ts';
import { sassNull } from '../values/constants.ts';
import { PartsCompiler } from './reuse/parts.ts';
import { CssCompiler } from './statements.ts';

function blocksIn(node: Statement): (readonly Statement[])[] {
  if (node.type === 'if') return node.branches.map(({ body }) => body);
  if (node.type === 'include') return node.content ? [node.content.body] : [];
  if ('block' in node) return node.block ? [node.block.statements] : [];
  return 'body' in node ? [node.body] : [];
}

/** Visits the statements at every depth. */
function walk(statements: readonly Statement[], visit: (node: Statement) => void): void {
  for (const node of statements) {
    visit(node);
    for (const block of blocksIn(node)) walk(block, visit);
  }
}

/** After a file has run, each variable that it may set with `!global` exists, if only as `null`. */
function withGlobalsDeclared(body: Execute, statements: readonly Statement[]): Execute {
  const names = new Set<string>();
  walk(statements, (node) => node.type === 'assignment' && node.isGlobal && names.add(node.name));
  return (context) => {
    body(context);
    const { top } = scopeOf(context);
    for (const name of names) if (!top.variable(name)) top.assign(name, sassNull);
    return undefined;
  };
}

/** The URL that a statement loads, if it is written out. */
function literalUrlOf(node: Statement): string | undefined {
  if (node.type === 'import' || node.type === 'use' || node.type === 'forward') return node.url;
  const call: Statement | Expression = node.type === 'assignment' ? node.value : node;
  if (!(call.type === 'include' && call.name === 'load-css') && !(call.type === 'call' && call.name === 'load'))
    return undefined;
  const { positional, keywords } = call.arguments;
  const url = positional[0] ?? keywords.find(([name]) => name === 'url')?.[1];
  return url?.type === 'string' ? plainText(url.parts) : undefined;
}

/** Without one of these, a file loads only what the loader has found at its top level. An escape may spell any name. */
const MAY_LOAD = /@import|load|\\/;

export class Files {
  private readonly statements = new WeakMap<SheetFile, Statement[]>();
  private readonly compiledFiles = new WeakMap<SheetFile, CompiledFile>();
  private readonly followed = new WeakSet<SheetFile>();

  constructor(private readonly project: Project) {}

  compiled(file: SheetFile): CompiledFile {
    let compiled = this.compiledFiles.get(file);
    if (!compiled) {
      const { project } = this;
      const isPlainCss = file.syntax === 'css';
      const firstRun = new CssCompiler(project.compilerFor(file), isPlainCss, project.context());
      const top = new PartsCompiler(project.compilerFor(file), isPlainCss, project.context(), firstRun);
      const statements = this.parsed(file);
      const { head, body } = compileFile(statements, (part) => top.block(part));
      compiled = { head, body: withGlobalsDeclared(body, statements) };
      this.compiledFiles.set(file, compiled);
    }
    return compiled;
  }

  /**
   * Reads every file that a root names, also in branches that a render does not take, so that `loadedUrls` is the same
   * for any variables. A fault is left for the render that meets it.
   */
  readAhead(root: SheetFile): void {
    const waiting = [root];
    const follow = (node: Statement, from: SheetFile) => {
      const url = literalUrlOf(node);
      if (url === undefined || url.startsWith('sass:')) return;
      unlessFaulty(() => waiting.push(this.project.loader.resolve(url, from, node.type === 'import')));
    };
    for (const file of waiting) {
      if (this.followed.has(file)) continue;
      this.followed.add(file);
      if (!MAY_LOAD.test(file.source.text)) waiting.push(...file.resolved.values());
      else unlessFaulty(() => walk(this.parsed(file), (node) => follow(node, file)));
    }
  }

  private parsed(file: SheetFile): readonly Statement[] {
    if (file.isWhole) return file.statements;
    const statements = this.statements.get(file) ?? parseStylesheet(file.source, this.project.settings, file.syntax);
    this.statements.set(file, statements);
    return statements;
  }
}

function unlessFaulty(work: () => unknown): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof SassError)) throw error;
  }
}
