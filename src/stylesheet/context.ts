import type { Source, Span } from '../base/source.ts';
import { Context, type Scope, type Settings } from '../functions/context.ts';
import { selectorValue } from '../functions/selector.ts';
import { sassNull } from '../values/constants.ts';
import { Builder } from './builder.ts';
import type { Journal } from './reuse/journal.ts';

/** The state of one render. It tells the journal of whatever must happen again in every render. */
export class RenderContext extends Context {
  readonly css: Builder = new Builder(this);

  constructor(
    settings: Settings,
    scope: Scope,
    readonly journal: Journal,
  ) {
    const random = () => {
      journal.spoil();
      return settings.random();
    };
    super({ ...settings, random }, scope);
    this.parentSelector = () => {
      if (journal.recording) journal.recording.readsParent = true;
      const selector = this.css.parentSelector;
      return selector ? selectorValue(selector, this) : sassNull;
    };
  }

  override warn(message: string, source: Source, span: Span): void {
    if (this.settings.onWarning) this.journal.spoil();
    super.warn(message, source, span);
  }

  override warnOnce(message: string, source: Source, span: Span): void {
    if (this.settings.onWarning) this.journal.spoil();
    super.warnOnce(message, source, span);
  }
}

/** The statements of a render only ever run in its context. */
export const rendering = (context: Context): RenderContext => context as RenderContext;
