import { readdirSync } from 'node:fs';
import { delimiter, dirname, join, posix, resolve } from 'node:path';
import { unescape as decodeUrl } from 'node:querystring';
import { fileURLToPath } from 'node:url';
import { abridge } from '../base/error.ts';
import { checkObject, invalid } from '../evaluator/options.ts';
import { closest } from '../functions/suggest.ts';
import type { CanonicalizeContext } from '../sheet/importer.ts';
import { hasScheme } from '../sheet/urls.ts';
import { resolveInPackage, resolvePkgUrl } from './packages.ts';
import { isStylesheet, Search } from './resolve.ts';

/** Where to look for files. Relative paths start in the working directory. */
export interface FileImporterOptions {
  /** The directories to look in after that of the file that holds the rule, and before those of `SASS_PATH`. */
  loadPaths?: readonly string[] | undefined;
  /** Names that stand for a directory or a file. With `{ '@': 'src' }`, `@use "@/colors"` loads `src/_colors.scss`. */
  aliases?: Readonly<Record<string, string>> | undefined;
}

/** The directory of the file that holds a rule. A source that is no file counts as being in the working directory. */
const directoryOf = ({ containingUrl }: CanonicalizeContext) =>
  containingUrl?.protocol === 'file:' ? dirname(fileURLToPath(containingUrl)) : process.cwd();

/** The path that a relative URL has from a directory. */
const pathFrom = (directory: string, url: string) =>
  resolve(directory, decodeUrl(url.replace(/[?#].*/s, '').replaceAll('\\', '/')));

/** The path of a `file:` URL. In Sass a `%` that starts no escape stands for itself, as in `100%.scss`. */
const pathOf = (url: string) => fileURLToPath(url.replace(/%(?![\da-f]{2})/gi, '%25'));

/** The names by which a rule could load the stylesheets of a directory. */
function namesIn(directory: string): string[] {
  try {
    return readdirSync(directory)
      .filter(isStylesheet)
      .map((name) => name.replace(/^_|\.\w+$/g, ''));
  } catch {
    return [];
  }
}

/** Knows where stylesheets are on disk. */
export class Locator {
  private readonly loadPaths: readonly string[];
  /** The longest name first, so that `@/theme` wins over `@`. */
  private readonly aliases: readonly (readonly [name: string, path: string])[];

  constructor({ loadPaths = [], aliases = {} }: FileImporterOptions) {
    if (!Array.isArray(loadPaths) || !loadPaths.every((path) => typeof path === 'string')) {
      invalid('loadPaths', 'an array of strings', loadPaths);
    }
    const sassPath = process.env.SASS_PATH?.split(delimiter).filter((path) => path !== '') ?? [];
    this.loadPaths = [...loadPaths, ...sassPath].map((path) => resolve(path));
    this.aliases = Object.entries(checkObject('aliases', aliases))
      .map(([name, path]) => {
        if (typeof path !== 'string') invalid(`The alias "${name}"`, 'a path', path);
        return [name.replace(/\/$/, ''), resolve(path)] as const;
      })
      .sort(([a], [b]) => b.length - a.length);
  }

  locate(url: string, context: CanonicalizeContext, search: Search): string | undefined {
    if (/^file:/i.test(url)) return search.resolve(pathOf(url));
    if (/^pkg:/i.test(url)) return resolvePkgUrl(url.slice('pkg:'.length), directoryOf(context), search);
    for (const path of this.placesOf(url, context)) {
      const file = search.resolve(path);
      if (file) return file;
    }
    return url.startsWith('~') ? resolveInPackage(url.slice(1), directoryOf(context), search) : undefined;
  }

  hintFor(url: string, context: CanonicalizeContext): string | undefined {
    if (/^pkg:/i.test(url)) return 'Check that the package is installed, and that it has this file.';
    if (hasScheme(url)) return undefined;
    const directory = directoryOf(context);
    if (isInPackage(url, directory)) {
      return `It is in a package: write "pkg:${abridge(url)}", or add node_modules to the load paths (-I node_modules).`;
    }
    const places = [pathFrom(directory, url), ...this.placesOf(url, context)];
    const name = posix.basename(url).replace(/^_|\.(?:scss|sass|css)$/g, '');
    const near = closest(name, places.map(dirname).flatMap(namesIn));
    if (near) return `Did you mean "${abridge(url.slice(0, url.lastIndexOf('/') + 1) + near)}"?`;
    const [, alias] = /^~?([@~]|[#$][\w-]*)\//.exec(url) ?? [];
    if (alias === undefined || this.unalias(url)) return undefined;
    return `If "${alias}" stands for a directory, say which in the aliases option (--alias ${alias}=DIR).`;
  }

  /** Where a URL may point, other than beside the file that holds it. */
  private placesOf(url: string, { containingUrl }: CanonicalizeContext): string[] {
    const aliased = this.unalias(url);
    const roots = containingUrl?.protocol === 'file:' ? this.loadPaths : [process.cwd(), ...this.loadPaths];
    const inRoots = hasScheme(url) || url.startsWith('#') ? [] : roots.map((root) => pathFrom(root, url));
    return aliased ? [aliased, ...inRoots] : inRoots;
  }

  /** The path of a URL that starts with an alias. Projects that were built with webpack write `~@/a` for `@/a`. */
  private unalias(url: string): string | undefined {
    const text = decodeUrl(url);
    for (const spelling of [text, text.replace(/^~(?!\/)/, '')]) {
      const alias = this.aliases.find(([name]) => spelling === name || spelling.startsWith(`${name}/`));
      if (alias) return join(alias[1], spelling.slice(alias[0].length));
    }
    return undefined;
  }
}

function isInPackage(url: string, directory: string): boolean {
  try {
    return resolveInPackage(url, directory, new Search(false)) !== undefined;
  } catch {
    // A fault in the package must not hide the error that the hint is for.
    return false;
  }
}
