// A run that makes CSS: it keeps that of each module apart, and tells the journal what is loaded.
import type { Environment } from '../evaluator/evaluator.ts';
import type { Callable, Context, Module } from '../functions/context.ts';
import type { SheetFile } from '../sheet/loader.ts';
import type { SheetModule } from '../sheet/module.ts';
import { type CompiledFile, type RunSetup, SheetRun } from '../sheet/run.ts';
import type { ModuleRequest } from '../sheet/scopes.ts';
import { RenderContext, rendering } from './context.ts';
import { includeModule } from './include.ts';
import { ModuleCss } from './modules.ts';
import { Calls } from './reuse/calls.ts';
import type { Journal } from './reuse/journal.ts';

export class Rendering extends SheetRun {
  override readonly runsCss = true;
  /** All the root files of a render share it. */
  private context: RenderContext | undefined = undefined;
  private readonly cssOf = new Map<Module, ModuleCss>();

  constructor(
    setup: RunSetup,
    private readonly journal: Journal,
  ) {
    super(setup);
  }

  override contextIn({ settings, scope }: Environment): RenderContext {
    this.context ??= new RenderContext(settings, scope, this.journal);
    // A later root sees what the earlier ones forwarded.
    this.journal.definitions++;
    return this.context;
  }

  /** Gives up the context and the CSS, which the evaluator of a theme would otherwise keep alive. */
  finish(): RenderContext {
    const context = this.context as RenderContext;
    this.context = undefined;
    this.cssOf.clear();
    return context;
  }

  override createModule(file: SheetFile | undefined): SheetModule {
    const module = super.createModule(file);
    this.journal.watch(file ?? 'root', module.own.variable);
    return module;
  }

  override customFunction(name: string): Callable | undefined {
    const found = super.customFunction(name);
    if (found) this.journal.spoil();
    return found;
  }

  override globalFunction(body: Callable['run']): Callable['run'] {
    const calls = new Calls(body, this.journal);
    // The theme's evaluator calls it later, in contexts of its own.
    return (overload, args, context) =>
      context === this.context ? calls.run(args, context) : body(overload, args, context);
  }

  override linkedVariable(name: string): void {
    this.journal.note(name);
  }

  override use(request: ModuleRequest, context: Context): Module {
    this.journal.spoil();
    const loadedBefore = this.cssOf.size;
    const module = super.use(request, context);
    const upstream = this.cssOf.get(module);
    if (upstream && request.label !== 'meta.load()')
      rendering(context).css.module.dependOn(upstream, this.cssOf.size > loadedBefore);
    return module;
  }

  override includeCss(module: Module, context: Context): void {
    const css = this.cssOf.get(module);
    this.journal.spoil();
    if (css) includeModule(css, rendering(context).css, context);
  }

  protected override start(file: SheetFile, module: SheetModule): CompiledFile {
    this.journal.note(file);
    return super.start(file, module);
  }

  protected override runModule(compiled: CompiledFile, module: SheetModule, context: Context): void {
    const css = new ModuleCss();
    rendering(context).css.inModule(css, () => super.runModule(compiled, module, context));
    this.cssOf.set(module, css);
  }

  /** The modules that an imported file uses have their CSS copied to the place of the `@import`. */
  protected override runImported({ head, body }: CompiledFile, context: Context): void {
    const { css } = rendering(context);
    const { events } = css.module;
    const used = new ModuleCss();
    css.inModule(used, () => head?.(context));
    // Sass drops the comments above the `@use` rules of an imported file.
    used.commentsAbove.clear();
    const start = events.length;
    includeModule(used, css, context);
    // They come first in the output, but Sass extends them as if they came after the file's own rules.
    const included = events.splice(start);
    if (used.upstream.length > 0) css.confined(() => body(context));
    else body(context);
    for (const event of included) events.push(event);
    // What the file forwards becomes visible next.
    this.journal.definitions++;
  }
}
