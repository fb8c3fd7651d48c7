import { fileURLToPath, pathToFileURL } from 'node:url';
import { type FileUrlImporter, syntaxOf } from '../sheet/importer.ts';
import type { SheetFile } from '../sheet/loader.ts';
import { Project } from '../sheet/session.ts';
import { diskImporter } from './file-importer.ts';
import { type LoadSheetOptions, locateSheet } from './load-sheet.ts';
import { readText } from './read.ts';

/** What a build tool adds to the options of `loadSheet()`. */
export interface BuildSettings {
  /** The project's directory. The default is the working directory. */
  readonly root?: string | undefined;
  /** Asked for the URLs that nothing else finds. */
  readonly fallbacks?: readonly FileUrlImporter[] | undefined;
  /** Told each file to watch: those that were read, and after an error also those that were looked for. */
  readonly onFile?: ((path: string) => void) | undefined;
}

/** A module made from a sheet. */
export interface GeneratedModule {
  readonly code: string;
  /** The text of a `.d.ts` file for the code. */
  readonly types: string;
}

/** Reads a sheet as `loadSheet()` does, and hands its parsed files to `use`. */
export function openSheet<Result>(
  path: string,
  { loadPaths, aliases, importers = [], ...options }: LoadSheetOptions,
  { fallbacks = [], onFile }: BuildSettings,
  use: (project: Project, file: SheetFile) => Result,
): Result {
  const tried = new Set<string>();
  const disk = diskImporter({ loadPaths, aliases }, (path) => tried.add(path));
  const project = new Project({ ...options, importers: [...importers, disk, ...fallbacks] });
  try {
    const located = locateSheet(path, disk);
    const url = pathToFileURL(located);
    tried.add(fileURLToPath(url));
    return use(project, project.read(readText(located), url, syntaxOf(url)));
  } catch (error) {
    for (const path of tried) onFile?.(path);
    throw error;
  } finally {
    for (const url of project.loader.loadedUrls) if (url.protocol === 'file:') onFile?.(fileURLToPath(url));
  }
}
