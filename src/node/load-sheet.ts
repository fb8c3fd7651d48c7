import { isAbsolute } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { fail } from '../base/error.ts';
import { checkObject, invalid } from '../evaluator/options.ts';
import { asking, type DiskImporter, syntaxOf } from '../sheet/importer.ts';
import { compileSheet, type Sheet, type SheetOptions } from '../stylesheet/index.ts';
import { diskImporter, type FileImporterOptions } from './file-importer.ts';
import { readText } from './read.ts';
import { kindOf } from './resolve.ts';

/** The options of `compileSheet()` and of `fileImporter()`. The path says what `url` and `syntax` would. */
export interface LoadSheetOptions extends Omit<SheetOptions, 'url' | 'syntax'>, FileImporterOptions {}

/**
 * The path for the name of a root sheet. A name that is no file is looked for as `@use` would: as a partial or an
 * index, in a load path or in a package. One that is not found is given back, so that reading it says what is wrong.
 */
export function locateSheet(name: string, disk: DiskImporter): string {
  if (kindOf(name) === 'file') return name;
  const url = isAbsolute(name) ? pathToFileURL(name).href : name;
  const context = { fromImport: false, containingUrl: null };
  const found = asking(name, () => disk.canonicalize(url, context));
  if (found) return fileURLToPath(found);
  const hint = disk.hintFor(url, context);
  return hint ? fail(`Cannot find the stylesheet "${name}". ${hint}`) : name;
}

/** The text of a file, and the options with which `compileSheet()` finds the files that it loads. */
export function readSheet(path: string | URL, options: LoadSheetOptions = {}): { text: string; options: SheetOptions } {
  const isPath = typeof path === 'string' ? path !== '' : path instanceof URL && path.protocol === 'file:';
  if (!isPath) invalid('The path', 'a file name or a file: URL', path);
  if (/\n|[;}]\s*$/.test(String(path))) {
    throw new TypeError('loadSheet() takes a path. For the text of a sheet, use compileSheet() from sassscript/sheet.');
  }
  const { loadPaths, aliases, importers = [], ...others } = checkObject('options', options);
  if (!Array.isArray(importers)) invalid('importers', 'an array', importers);
  const disk = diskImporter({ loadPaths, aliases });
  const file = locateSheet(typeof path === 'string' ? path : fileURLToPath(path), disk);
  const url = pathToFileURL(file);
  const fromFile = { url, syntax: syntaxOf(url), importers: [...importers, disk] };
  return { text: readText(file), options: { ...others, ...fromFile } };
}

/**
 * Reads a `.scss`, `.sass` or `.css` file, and every file that it loads. Like Sass, it reads any stylesheet that a
 * sheet names, so use it only for sheets that you trust.
 */
export function loadSheet(path: string | URL, options?: LoadSheetOptions): Sheet {
  const root = readSheet(path, options);
  return compileSheet(root.text, root.options);
}
