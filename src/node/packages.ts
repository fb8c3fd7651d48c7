// `pkg:` URLs: https://github.com/sass/sass/blob/main/spec/modules.md#node-package-importer
import { dirname, extname, join, posix } from 'node:path';
import { readText } from './decode.ts';
import { EXTENSIONS, kindOf, resolvePath } from './resolve.ts';

type Exports = string | null | Exports[] | { [keyOrCondition: string]: Exports };

interface Manifest {
  sass?: unknown;
  style?: unknown;
  exports?: Exports;
}

const CONDITIONS = ['sass', 'style', 'default'];

function packageRoot(name: string, directory: string): string | undefined {
  const candidate = join(directory, 'node_modules', name);
  if (kindOf(candidate) === 'directory') return candidate;
  return dirname(directory) === directory ? undefined : packageRoot(name, dirname(directory));
}

/** Follows conditions and fallbacks to a path. */
function targetOf(entry: Exports | undefined): string | undefined {
  if (typeof entry !== 'object' || entry === null) return entry ?? undefined;
  const choices = Array.isArray(entry)
    ? entry
    : Object.entries(entry).flatMap(([key, value]) => (CONDITIONS.includes(key) ? [value] : []));
  return choices.map(targetOf).find((target) => target !== undefined);
}

/** The target for one subpath, such as `.` or `./theme.scss`. Of the patterns that match, the longest prefix wins. */
function exported(exports: Exports, subpath: string): string | undefined {
  const hasSubpaths =
    typeof exports === 'object' && exports !== null && Object.keys(exports).some((key) => key.startsWith('.'));
  const table = (hasSubpaths ? exports : { '.': exports }) as Record<string, Exports>;
  if (Object.hasOwn(table, subpath)) return targetOf(table[subpath]);
  for (const pattern of Object.keys(table).sort((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length)) {
    const [prefix = '', suffix] = pattern.split('*');
    if (
      suffix === undefined ||
      subpath.length < pattern.length ||
      !subpath.startsWith(prefix) ||
      !subpath.endsWith(suffix)
    )
      continue;
    return targetOf(table[pattern])?.replaceAll('*', () =>
      subpath.slice(prefix.length, subpath.length - suffix.length),
    );
  }
  return undefined;
}

/** The spellings under which a package may export a subpath. */
function spellings(subpath: string): string[] {
  const paths = EXTENSIONS.includes(extname(subpath))
    ? [subpath]
    : [subpath, ...EXTENSIONS.map((extension) => subpath + extension)];
  return paths.flatMap((path) => [`./${path}`, `./${posix.join(posix.dirname(path), `_${posix.basename(path)}`)}`]);
}

/** The file that `pkg:name/subpath` stands for, looking for the package from a directory upward. */
export function resolvePackage(specifier: string, directory: string, fromImport: boolean): string | undefined {
  const parts = specifier.split('/');
  const name = parts.splice(0, specifier.startsWith('@') ? 2 : 1).join('/');
  const subpath = parts.join('/');
  if (!/^(?:@[^./\\][^/\\]*\/)?[^./\\][^/\\]*$/.test(name))
    throw new Error('A pkg: URL must start with the name of a package.');
  const root = packageRoot(name, directory);
  if (!root) return undefined;
  const manifestPath = join(root, 'package.json');
  const { exports, sass, style }: Manifest = kindOf(manifestPath) ? JSON.parse(readText(manifestPath)) : {};
  const candidates = [...(subpath ? spellings(subpath) : ['.']), ...spellings(posix.join(subpath, 'index'))];
  const targets = [
    ...candidates.map((candidate) => exports && exported(exports, candidate)),
    ...(subpath ? [] : [sass, style]),
  ];
  const file = targets
    .flatMap((target) => (typeof target === 'string' && EXTENSIONS.includes(extname(target)) ? join(root, target) : []))
    .find((path) => kindOf(path) === 'file');
  return file ?? resolvePath(join(root, subpath || 'index'), fromImport);
}
