import { abridge } from '../base/error.ts';
import { printable } from '../base/source.ts';
import type { Evaluator } from '../evaluator/evaluator.ts';
import { checkObject, invalid } from '../evaluator/options.ts';
import type { Variables } from '../evaluator/scope.ts';
import type { SheetFile } from '../sheet/loader.ts';
import type { Project } from '../sheet/session.ts';
import { Renderer } from './renderer.ts';

/** How `render()` writes the CSS. */
export interface RenderOptions {
  /** The default is `'expanded'`. */
  style?: 'expanded' | 'compressed' | undefined;
}

/** A rendered sheet: its CSS, and an evaluator that sees its variables and functions. */
export interface Theme extends Evaluator {
  /** The stylesheet, as Sass writes it. */
  readonly css: string;
}

/** A sheet that has been read and parsed, with the files that it loads. */
export interface Sheet {
  /** Runs it for its values, and steps over its CSS. The variables take the place of those declared with `!default`. */
  run(variables?: Variables): Evaluator;
  /** Runs all of it, and gives its CSS too. The variables are as for `run()`. */
  render(variables?: Variables, options?: RenderOptions): Theme;
  /** The files that have been read. The first `render()` adds those that are loaded from inside CSS or mixins. */
  readonly loadedUrls: URL[];
}

export function sheetOf(project: Project, file: SheetFile): Sheet {
  const renderer = new Renderer(project);
  return {
    run: (variables) => project.start(variables).execute(file).close(),
    render(variables, options) {
      const { style = 'expanded', ...others } = checkObject('options', options) ?? {};
      if (style !== 'expanded' && style !== 'compressed') invalid('style', '"expanded" or "compressed"', style);
      for (const name of Object.keys(others)) {
        const message = `render() has no option "${printable(abridge(name))}", so it is ignored. Only "style" goes here; give the others when the sheet is loaded.`;
        project.settings.onWarning?.({ message, line: 1, column: 1 });
      }
      const { session, css } = renderer.render([file], variables, style);
      return Object.assign(session.close(), { css });
    },
    get loadedUrls() {
      return project.loader.loadedUrls;
    },
  };
}
