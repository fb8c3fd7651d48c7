import { dirname, join, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { invalid } from '../evaluator/options.ts';
import { type CanonicalizeContext, type DiskImporter, type Importer, syntaxOf } from '../sheet/importer.ts';
import { readText } from './decode.ts';
import { resolvePackage } from './packages.ts';
import { resolvePath } from './resolve.ts';

export interface FileImporterOptions {
  /** The directories to look in after that of the file that holds the rule. */
  loadPaths?: readonly string[] | undefined;
  /** Names that stand for a directory or a file. With `{ '@': 'src' }`, `@use "@/colors"` loads `src/_colors.scss`. */
  aliases?: Readonly<Record<string, string>> | undefined;
}

function locate(
  url: string,
  roots: readonly string[],
  { fromImport, containingUrl }: CanonicalizeContext,
): string | undefined {
  if (url.startsWith('file:')) return resolvePath(fileURLToPath(url), fromImport);
  if (url.startsWith('pkg:')) {
    const directory = containingUrl?.protocol === 'file:' ? dirname(fileURLToPath(containingUrl)) : process.cwd();
    const specifier = decodeURIComponent(url.slice('pkg:'.length));
    return resolvePackage(specifier, directory, fromImport);
  }
  if (/^[a-z][\w+.-]*:/i.test(url)) return undefined;
  // A source that is no file counts as being in the working directory.
  for (const root of containingUrl?.protocol === 'file:' ? roots : [process.cwd(), ...roots]) {
    const path = resolvePath(fileURLToPath(new URL(url, pathToFileURL(join(root, sep)))), fromImport);
    if (path) return path;
  }
  return undefined;
}

/**
 * Reads sheets from disk as Sass does: partials, index files, load paths and `pkg:` URLs. Like Sass, it reads any
 * stylesheet that a sheet names, so give it only to sheets that you trust.
 */
export function fileImporter({ loadPaths = [], aliases = {} }: FileImporterOptions = {}): Importer {
  if (!Array.isArray(loadPaths) || !loadPaths.every((path) => typeof path === 'string')) {
    invalid('loadPaths', 'an array of strings', loadPaths);
  }
  const roots = loadPaths.map((path) => resolve(path));
  const importer: DiskImporter = {
    readsDisk: true,
    canonicalize(url, context) {
      const alias = Object.entries(aliases).find(([name]) => url === name || url.startsWith(`${name}/`));
      const target = alias ? pathToFileURL(resolve(alias[1])).href + url.slice(alias[0].length) : url;
      const path = locate(target, roots, context);
      return path ? pathToFileURL(path) : null;
    },
    load: (url) => ({ contents: readText(fileURLToPath(url)), syntax: syntaxOf(url) }),
  };
  return importer;
}
