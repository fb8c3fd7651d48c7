// Stylesheets in `node_modules`: https://github.com/sass/sass/blob/main/spec/modules.md#node-package-importer
import { realpathSync } from 'node:fs';
import { dirname, extname, join, posix, relative } from 'node:path';
import { unescape as decodeUrl } from 'node:querystring';
import { fail } from '../base/error.ts';
import { type Exports, exportedAs } from './exports.ts';
import { readText } from './read.ts';
import { EXTENSIONS, isStylesheet, onlyOne, type Search } from './resolve.ts';

interface Manifest {
  sass?: unknown;
  style?: unknown;
  exports?: Exports;
}

/** The name of a package, with its scope, and then the path within it. */
const SPECIFIER = /^((?:@[^./\\][^/\\]*\/)?[^./\\][^/\\]*)(?:\/(.*?))?\/?$/s;

/** The subpaths under which a package may export a stylesheet: with each extension, and as a partial. */
function spellings(subpath: string): string[] {
  const paths = isStylesheet(subpath) ? [subpath] : [subpath, ...EXTENSIONS.map((extension) => subpath + extension)];
  const partialOf = (path: string) => posix.join(posix.dirname(path), `_${posix.basename(path)}`);
  const partials = posix.basename(subpath).startsWith('_') ? [] : paths.map(partialOf);
  return [...paths, ...partials].map((path) => `./${path}`);
}

function readManifest(path: string): Manifest {
  const text = readText(path);
  try {
    const manifest: unknown = JSON.parse(text);
    if (typeof manifest === 'object' && manifest !== null && !Array.isArray(manifest)) return manifest;
  } catch {
    // The message below serves for this too.
  }
  return fail(`${path} does not hold a JSON object.`);
}

/** An installed package, and the path that a URL names within it. */
class PackagePath {
  private readonly manifest: Manifest;

  constructor(
    private readonly root: string,
    private readonly subpath: string,
    private readonly search: Search,
  ) {
    const path = join(root, 'package.json');
    this.manifest = search.kindOf(path) ? readManifest(path) : {};
  }

  /** The file that `exports` gives, which need not be a stylesheet. */
  exported(): string | undefined {
    const { subpath } = this;
    const file = this.exportedAsOneOf(subpath ? spellings(subpath) : ['.']);
    return file ?? (extname(subpath) ? undefined : this.exportedAsOneOf(spellings(posix.join(subpath, 'index'))));
  }

  /** The file that is meant apart from `exports`: the one at the path, or that of the `sass` or `style` field. */
  unexported(): string | undefined {
    const { root, subpath, manifest, search } = this;
    if (subpath) return search.resolve(join(root, decodeUrl(subpath)));
    const main = [manifest.sass, manifest.style].filter((field) => typeof field === 'string').find(isStylesheet);
    return main ? search.preferImportOnly(join(root, main)) : search.resolve(join(root, 'index'));
  }

  private exportedAsOneOf(subpaths: readonly string[]): string | undefined {
    const { root, search } = this;
    const { exports = null } = this.manifest;
    const pathOf = (target: string) => join(root, decodeUrl(target));
    const exists = (target: string) => search.kindOf(pathOf(target)) === 'file';
    const files = [...new Set(subpaths.flatMap((subpath) => exportedAs(subpath, exports, exists) ?? []).map(pathOf))];
    const names = files.map((file) => relative(root, file));
    const file = onlyOne(files, names);
    return file && search.preferImportOnly(file);
  }
}

function* ancestors(directory: string): Generator<string> {
  yield directory;
  if (dirname(directory) !== directory) yield* ancestors(dirname(directory));
}

/** Looks in the `node_modules` of a directory and of those above it. */
function findPackage(specifier: string, directory: string, search: Search): PackagePath | undefined {
  const [, name, subpath = ''] = SPECIFIER.exec(specifier) ?? [];
  if (name === undefined) return undefined;
  const rootAbove = (start: string) =>
    Array.from(ancestors(start), (each) => join(each, 'node_modules', decodeUrl(name))).find(
      (candidate) => search.kindOf(candidate) === 'directory',
    );
  // pnpm links a package into `node_modules`, and keeps what that depends on beside the link's target.
  const root = rootAbove(directory) ?? (search.kindOf(directory) && rootAbove(realpathSync(directory)));
  return root === undefined ? undefined : new PackagePath(root, subpath, search);
}

/** The file that `pkg:name/path` stands for. `specifier` is the URL without its scheme. */
export function resolvePkgUrl(specifier: string, directory: string, search: Search): string | undefined {
  if (!SPECIFIER.test(specifier)) fail('A pkg: URL must start with the name of a package.');
  if (/[?#]/.test(specifier)) fail('A pkg: URL cannot have a "?" or a "#".');
  const found = findPackage(specifier, directory, search);
  const file = found?.exported();
  if (file && !isStylesheet(file)) fail(`The package exports it as ${file}, which is not a stylesheet.`);
  return file ?? found?.unexported();
}

/** The file that webpack's `~name/path` stands for. Unlike `pkg:`, it passes over an export that is JavaScript. */
export function resolveInPackage(specifier: string, directory: string, search: Search): string | undefined {
  const found = findPackage(specifier, directory, search);
  const file = found?.unexported() ?? found?.exported();
  return file && isStylesheet(file) ? file : undefined;
}
