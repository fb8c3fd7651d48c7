// The plug-in itself. The entry points for browsers and for Node differ only in whether it can read files.
import type { Helpers, Plugin, Result, Root } from 'postcss';
import { locationOf } from '../base/source.ts';
import type { Evaluator } from '../evaluator/evaluator.ts';
import { warnOfUnknownOptions } from '../evaluator/options.ts';
import type { Warning } from '../functions/context.ts';
import type { SheetOptions } from '../sheet/session.ts';
import { environmentFrom, escapeFrom, TEMPLATE_OPTIONS, type TemplateOptions } from '../template/options.ts';
import { PieceEvaluator } from './evaluate.ts';
import { Expansions } from './expansions.ts';
import { Neighbors } from './neighbors.ts';
import { Reporter } from './reporter.ts';
import { Transformer } from './transformer.ts';

/** The options of the PostCSS plug-in. */
export interface PluginOptions extends TemplateOptions {
  /** A Sass file whose variables, functions and namespaces every CSS file can use. It is read again after an edit. */
  load?: string | URL | undefined;
  /** For `load`: the directories in which `@use` and `@import` look. */
  loadPaths?: readonly string[] | undefined;
  /** For `load`: the directory or file that each prefix, such as `@`, stands for. */
  aliases?: Readonly<Record<string, string>> | undefined;
  /** For `load`: importers to try before the disk. */
  importers?: SheetOptions['importers'];
}

/** Gives the evaluator of the `load` option as it is now, and tells the result which files that depends on. */
export type SheetSource = (helpers: Helpers, warn: (warning: Warning) => void) => Evaluator;

const OWN_OPTIONS = [...TEMPLATE_OPTIONS, 'load', 'loadPaths', 'aliases', 'importers'];

/** Makes the plug-in. `sheetSource` is there if the options have `load`. */
export function createPlugin(options: PluginOptions | undefined, sheetSource?: SheetSource): Plugin {
  // Bad options are refused now, and not with the first file.
  const { onWarning } = environmentFrom(options).settings;
  const method = escapeFrom(options);
  const optionWarnings: Warning[] = [];
  warnOfUnknownOptions(options, { onWarning: (warning) => optionWarnings.push(warning) }, OWN_OPTIONS);

  function prepare(result: Result): Omit<Plugin, 'postcssPlugin'> {
    const neighbors = new Neighbors(result.processor);
    const expansions = new Expansions();
    const reporters = new Map<Root, Reporter>();
    const warn = (warning: Warning) => {
      const { message, file } = warning;
      result.warn(file === undefined ? message : `${message} (at ${locationOf(warning)})`, { plugin: 'sassscript' });
      onWarning?.(warning);
    };
    return {
      Once(root, helpers) {
        for (const warning of optionWarnings.splice(0)) warn(warning);
        const environment = environmentFrom(
          sheetSource ? { ...options, evaluator: sheetSource(helpers, warn) } : options,
        );
        const pieces = new PieceEvaluator(environment, method, neighbors, new Reporter(result, onWarning));
        reporters.set(root, pieces.reporter);
        new Transformer(pieces, expansions, helpers).transform(root);
      },
      Root: () => neighbors.mantine.restoreBodies(),
      // PostCSS calls the visitors of all at-rules before those of one name, such as postcss-mixins has.
      AtRule: (rule, helpers) => expansions.enclose(rule, helpers),
      RootExit(root, helpers) {
        if (expansions.evaluate()) neighbors.mantine.runAgain(root, helpers);
      },
      OnceExit: (root) => reporters.get(root)?.finish(root),
    };
  }
  return { postcssPlugin: 'sassscript', prepare };
}
