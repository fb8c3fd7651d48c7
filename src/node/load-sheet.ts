import { fileURLToPath, pathToFileURL } from 'node:url';
import { checkObject, invalid } from '../evaluator/options.ts';
import { syntaxOf } from '../sheet/importer.ts';
import { compileSheet, type Sheet, type SheetOptions } from '../sheet/index.ts';
import { readText } from './decode.ts';
import { type FileImporterOptions, fileImporter } from './file-importer.ts';

/** The options of `compileSheet()` and of `fileImporter()`. The path takes the place of `url`. */
export interface LoadSheetOptions extends Omit<SheetOptions, 'url'>, FileImporterOptions {}

/** The text of a file, and the options with which `compileSheet()` finds the files that it loads. */
export function readSheet(path: string | URL, options: LoadSheetOptions = {}): { text: string; options: SheetOptions } {
  if (typeof path !== 'string' && !(path instanceof URL)) invalid('The path', 'a string or a file: URL', path);
  const { loadPaths, aliases, importers = [], ...others } = checkObject('options', options);
  const url = typeof path === 'string' ? pathToFileURL(path) : path;
  const fromFile = { url, syntax: syntaxOf(url), importers: [...importers, fileImporter({ loadPaths, aliases })] };
  return { text: readText(fileURLToPath(url)), options: { ...others, ...fromFile } };
}

/**
 * Reads a `.scss`, `.sass` or `.css` file, and every file that it loads. Like Sass, it reads any stylesheet that a
 * sheet names, so use it only for sheets that you trust.
 */
export function loadSheet(path: string | URL, options?: LoadSheetOptions): Sheet {
  const root = readSheet(path, options);
  return compileSheet(root.text, root.options);
}
