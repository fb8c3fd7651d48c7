// https://github.com/sass/sass/blob/main/spec/modules.md#resolving-a-file-url
import { statSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';

export const EXTENSIONS = ['.sass', '.scss', '.css'];

export function kindOf(path: string): 'file' | 'directory' | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'directory' : undefined;
  } catch {
    // A path through a file, or one that is too long, leads nowhere either.
    return undefined;
  }
}

/** The one existing file among these paths and their partials. */
function onlyOf(...paths: string[]): string | undefined {
  const found = paths
    .flatMap((path) => [join(dirname(path), `_${basename(path)}`), path])
    .filter((path) => kindOf(path) === 'file');
  if (found.length > 1) throw new Error(`It could mean ${found.map((path) => basename(path)).join(' or ')}.`);
  return found[0];
}

const withExtension = (path: string) => onlyOf(`${path}.sass`, `${path}.scss`) ?? onlyOf(`${path}.css`);

/** The file that a path stands for, trying extensions, partials, import-only files and index files. */
export function resolvePath(path: string, fromImport: boolean): string | undefined {
  const extension = extname(path);
  if (EXTENSIONS.includes(extension)) {
    return (fromImport ? onlyOf(`${path.slice(0, -extension.length)}.import${extension}`) : undefined) ?? onlyOf(path);
  }
  const tryStem = (stem: string) => (fromImport ? withExtension(`${stem}.import`) : undefined) ?? withExtension(stem);
  return tryStem(path) ?? tryStem(join(path, 'index'));
}
