// The PostCSS plug-in in Node, where its `load` option can read files.
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Helpers, Plugin } from 'postcss';
import { SassError } from '../base/error.ts';
import type { Evaluator } from '../evaluator/evaluator.ts';
import { invalid, type Options } from '../evaluator/options.ts';
import type { Warning } from '../functions/context.ts';
import { createPlugin, type PluginOptions, type SheetSource } from '../postcss/plugin.ts';
import { loadSheet } from './load-sheet.ts';

interface Loaded {
  readonly evaluator: Evaluator;
  /** The time of each file's last change, by path. */
  readonly changes: ReadonlyMap<string, number | undefined>;
}

/** How far behind the clock a file's time of change may be, in milliseconds. */
const CLOCK_SLACK = 20;

const changeOf = (path: string) => statSync(path, { throwIfNoEntry: false })?.ctimeMs;

const isCurrent = ({ changes }: Loaded) =>
  [...changes].every(([path, time]) => time !== undefined && changeOf(path) === time);

function loadAndRun(path: string | URL, options: PluginOptions, onWarning: (warning: Warning) => void): Loaded {
  const { variables, functions, dialect, colors, precision, data, live, seed, limits, loadPaths, aliases, importers } =
    options;
  const settings: Options = { functions, dialect, colors, precision, data, live, seed, limits, onWarning };
  const started = Date.now();
  const sheet = loadSheet(path, { ...settings, variables, loadPaths, aliases, importers });
  const changes = new Map<string, number | undefined>();
  for (const url of sheet.loadedUrls.filter(({ protocol }) => protocol === 'file:')) {
    const time = changeOf(fileURLToPath(url));
    // A file that changed while the sheet was read may have been read half written.
    const isUncertain = time !== undefined && time > started - CLOCK_SLACK && time <= Date.now() + 1;
    changes.set(fileURLToPath(url), isUncertain ? undefined : time);
  }
  return { evaluator: sheet.run(), changes };
}

/** Bundlers show the file and line of this kind of error, and watch that file. */
function asSyntaxError(error: SassError, { CssSyntaxError }: Helpers): Error {
  const { message, line, column, file } = error;
  return Object.assign(new CssSyntaxError(message, line, column, undefined, file, 'sassscript'), { cause: error });
}

function sheetSource(path: string | URL, options: PluginOptions): SheetSource {
  if (typeof path !== 'string' && !(path instanceof URL)) invalid('load', 'a path or a file: URL', path);
  if (options.evaluator !== undefined) throw new TypeError('Give either load or evaluator, but not both.');
  let loaded: Loaded | undefined;
  return (helpers, warn) => {
    try {
      if (!loaded || !isCurrent(loaded)) loaded = loadAndRun(path, options, warn);
    } catch (error) {
      throw error instanceof SassError && error.file !== undefined ? asSyntaxError(error, helpers) : error;
    }
    const { messages, opts } = helpers.result;
    for (const file of loaded.changes.keys()) {
      messages.push({ type: 'dependency', plugin: 'sassscript', file, parent: opts.from });
    }
    return loaded.evaluator;
  };
}

/** A PostCSS 8 plug-in that evaluates Sass variables and functions, and leaves plain CSS as it is. */
function sassscript(options?: PluginOptions): Plugin {
  return createPlugin(options, options?.load === undefined ? undefined : sheetSource(options.load, options));
}

sassscript.postcss = true as const;

export default sassscript;
