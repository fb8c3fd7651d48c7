// The entry point `sassscript/sheet`.
import { refusePath } from '../sheet/importer.ts';
import { Project, type SheetOptions } from '../sheet/session.ts';
import { type Sheet, sheetOf } from './sheet.ts';

export type { CanonicalizeContext, FileUrlImporter, Importer, ImporterResult } from '../sheet/importer.ts';
export type { RenderOptions, Theme } from './sheet.ts';
export type { Sheet, SheetOptions };

/** Reads and parses a sheet and the files that it loads, to run or render it any number of times. */
export function compileSheet(source: string, options?: SheetOptions): Sheet {
  const project = new Project(options);
  if (typeof source === 'string') refusePath(source);
  return sheetOf(project, project.read(source, options?.url, options?.syntax));
}
