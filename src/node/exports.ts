// The `exports` of a `package.json`: https://nodejs.org/api/esm.html#resolution-algorithm-specification
// Node stops at the first target that applies. Sass goes on until one exists, so it needs all of them, in order.
import { fail } from '../base/error.ts';

export type Exports = string | null | Exports[] | { [subpathOrCondition: string]: Exports };

const CONDITIONS = ['sass', 'style', 'default'];

/** The paths of an entry, through its conditions and fallbacks. */
function targetsOf(entry: Exports | undefined): string[] {
  if (entry === null || entry === undefined) return [];
  if (Array.isArray(entry)) return entry.flatMap(targetsOf);
  if (typeof entry === 'object') {
    return Object.entries(entry).flatMap(([condition, inner]) =>
      CONDITIONS.includes(condition) ? targetsOf(inner) : [],
    );
  }
  const isRelative = typeof entry === 'string' && entry.startsWith('./');
  return isRelative ? [entry] : fail(`The package exports ${JSON.stringify(entry)}, but a path must start with "./".`);
}

/** `"exports": "./index.scss"` is short for `"exports": { ".": "./index.scss" }`, and so are bare conditions. */
function bySubpath(exports: Exports): Record<string, Exports> {
  if (typeof exports !== 'object' || exports === null || Array.isArray(exports)) return { '.': exports };
  const isSubpath = Object.keys(exports).map((key) => key.startsWith('.'));
  if (!isSubpath.includes(true)) return { '.': exports };
  return isSubpath.includes(false) ? fail('The exports of the package mix subpaths with conditions.') : exports;
}

/** What the `*` of a pattern stands for in a subpath: `dark` for `./themes/*.scss` and `./themes/dark.scss`. */
function wildcardIn(subpath: string, pattern: string): string | undefined {
  const [prefix = '', suffix] = pattern.split('*');
  if (suffix === undefined || subpath.length < pattern.length) return undefined;
  const matches = subpath.startsWith(prefix) && subpath.endsWith(suffix);
  return matches ? subpath.slice(prefix.length, subpath.length - suffix.length) : undefined;
}

/**
 * The target for a subpath, such as `.` or `./theme.scss`. Of the patterns that match, the one with the longest prefix
 * counts, and of its targets the first that `exists`.
 */
export function exportedAs(subpath: string, exports: Exports, exists: (target: string) => boolean): string | undefined {
  const table = bySubpath(exports);
  // Sass passes over an entry of `null`, with which Node hides a path.
  const keys = Object.keys(table).filter((key) => table[key] !== null);
  if (keys.includes(subpath)) return targetsOf(table[subpath])[0];
  const patterns = keys.sort((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length);
  for (const pattern of patterns) {
    const wildcard = wildcardIn(subpath, pattern);
    if (wildcard === undefined) continue;
    return targetsOf(table[pattern])
      .map((target) => target.replaceAll('*', () => wildcard))
      .find(exists);
  }
  return undefined;
}
