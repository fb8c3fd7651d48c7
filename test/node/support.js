import { join } from 'node:path';
import { compile, Logger, NodePackageImporter } from 'sass';
import { loadSheet } from 'sassscript/node';
import { folder } from '../cli/support.js';

/** A folder with these files. `sheets` lists empty ones, with `+` for a space in a name. */
export function project(sheets, others = {}) {
  const paths = sheets.split(' ').map((path) => path.replaceAll('+', ' '));
  return folder({ ...Object.fromEntries(paths.map((path) => [path, ''])), ...others });
}

/** The last file that a sheet loads, from its folder, or `'refused'`. `load` gives the URLs. */
function lastLoaded(root, load) {
  try {
    return decodeURIComponent(load().at(-1).pathname).slice(root.length + 1);
  } catch (error) {
    if (error instanceof TypeError) throw error;
    return 'refused';
  }
}

/** What `main.scss` loads last here, and in Sass. */
export function loadedByBoth(root, { importers = [], loadPaths = [] } = {}) {
  const main = join(root, 'main.scss');
  const ours = { importers, loadPaths: loadPaths.map((path) => join(root, path)) };
  const theirs = { ...ours, importers: [...importers, new NodePackageImporter(root)], logger: Logger.silent };
  return {
    ours: lastLoaded(root, () => loadSheet(main, ours).loadedUrls),
    sass: lastLoaded(root, () => compile(main, theirs).loadedUrls),
  };
}

export const both = (path) => ({ ours: path, sass: path });

/** A whole rule, for a row of a table that gives only the URL of a `@use`. */
export const ruleFor = (text) => (text.startsWith('@import') ? `${text};` : `@use "${text}" as loaded;`);
