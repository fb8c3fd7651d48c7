// https://github.com/sass/sass/blob/main/spec/modules.md#resolving-a-file-url
import { statSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { fail } from '../base/error.ts';

export const EXTENSIONS = ['.sass', '.scss', '.css'];

export const isStylesheet = (path: string): boolean => EXTENSIONS.includes(extname(path));

export function kindOf(path: string): 'file' | 'directory' | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'directory' : undefined;
  } catch {
    // A path through a file, or one that is too long, leads nowhere either.
    return undefined;
  }
}

/** The one file that was found, if any. Several are an error, which calls them by their `names`. */
export function onlyOne(found: readonly string[], names = found.map((path) => basename(path))): string | undefined {
  return found.length > 1 ? fail(`It could mean ${names.join(' or ')}.`) : found[0];
}

/** The search on disk for what one rule loads. */
export class Search {
  /** `onLook` is told each path that is tried, whether or not anything is there. */
  constructor(
    private readonly fromImport: boolean,
    private readonly onLook?: (path: string) => void,
  ) {}

  kindOf(path: string): ReturnType<typeof kindOf> {
    this.onLook?.(path);
    return kindOf(path);
  }

  /** The file that a path stands for, trying extensions, partials, import-only files and index files. */
  resolve(path: string): string | undefined {
    if (!isStylesheet(path)) return this.withExtension(path) ?? this.withExtension(join(path, 'index'));
    return (this.fromImport ? this.orPartial(importOnly(path)) : undefined) ?? this.orPartial(path);
  }

  /** For `@import`, `name.import.scss` if that is beside `name.scss`. Otherwise the file itself. */
  preferImportOnly(file: string): string {
    return this.fromImport && this.kindOf(importOnly(file)) === 'file' ? importOnly(file) : file;
  }

  private withExtension(path: string): string | undefined {
    const tryStem = (stem: string) => this.orPartial(`${stem}.sass`, `${stem}.scss`) ?? this.orPartial(`${stem}.css`);
    return (this.fromImport ? tryStem(`${path}.import`) : undefined) ?? tryStem(path);
  }

  /** The one file that exists among these paths and their partials. */
  private orPartial(...paths: string[]): string | undefined {
    const candidates = paths.flatMap((path) => [join(dirname(path), `_${basename(path)}`), path]);
    return onlyOne(candidates.filter((path) => this.kindOf(path) === 'file'));
  }
}

const importOnly = (path: string) => path.replace(/\.\w+$/, '.import$&');
