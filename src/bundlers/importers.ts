// What a bundler's own Sass support finds beyond what Sass does: its aliases, and packages by their bare names.
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { unescape as decodeUrl } from 'node:querystring';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { resolveInPackage } from '../node/packages.ts';
import { Search } from '../node/resolve.ts';
import type { FileUrlImporter } from '../sheet/importer.ts';

export interface Alias {
  /** A string matches a whole URL, or its start up to a slash. */
  readonly find: string | RegExp;
  readonly replacement: string;
  /** Whether a string matches only a whole URL. */
  readonly isWhole?: boolean | undefined;
}

function rewrite(url: string, { find, replacement, isWhole }: Alias): string | undefined {
  if (typeof find !== 'string') return url.search(find) < 0 ? undefined : url.replace(find, replacement);
  const matches = url === find || (!isWhole && url.startsWith(find.endsWith('/') ? find : `${find}/`));
  return matches ? replacement + url.slice(find.length) : undefined;
}

/** Finds `@/colors` and `~@/colors` through the aliases, and `bootstrap/scss/functions` in `node_modules`. */
export function bundlerImporter(root: string, aliases: readonly Alias[]): FileUrlImporter {
  return {
    findFileUrl(url, { fromImport, containingUrl }) {
      const search = new Search(fromImport);
      const directory = containingUrl?.protocol === 'file:' ? dirname(fileURLToPath(containingUrl)) : root;
      const find = (target: string) => {
        // In Vite, `/src/a` may also start at the project's root.
        if (isAbsolute(target)) return search.resolve(target) ?? search.resolve(join(root, target));
        if (target.startsWith('.')) return search.resolve(resolve(root, target));
        return target.includes(':') ? undefined : resolveInPackage(target, directory, search);
      };
      const text = decodeUrl(url);
      const spellings = new Set([text, text.replace(/^~(?!\/)/, '')]);
      const targets = [...spellings].flatMap((spelling) => aliases.flatMap((alias) => rewrite(spelling, alias) ?? []));
      for (const target of text.startsWith('.') ? targets : [...targets, text]) {
        const path = find(target);
        if (path) return pathToFileURL(path);
      }
      return null;
    },
  };
}
