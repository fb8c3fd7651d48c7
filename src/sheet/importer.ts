import { abridge, fail } from '../base/error.ts';
import { invalid } from '../evaluator/options.ts';

/** What an importer is told about a load. */
export interface CanonicalizeContext {
  /** Whether the rule is `@import`, which prefers `name.import.scss`. */
  readonly fromImport: boolean;
  /** The file that holds the rule, if it has a URL. */
  readonly containingUrl: URL | null;
}

export interface ImporterResult {
  readonly contents: string;
  readonly syntax: 'scss' | 'css' | 'indented';
}

/** Finds and reads sheets, as a synchronous importer of the `sass` package does. `null` means "not mine". */
export interface Importer {
  canonicalize(url: string, context: CanonicalizeContext): URL | null;
  load(canonicalUrl: URL): ImporterResult | null;
}

/** Says where a URL is on disk, as a `FileImporter` of the `sass` package does. `null` means "not mine". */
export interface FileUrlImporter {
  findFileUrl(url: string, context: CanonicalizeContext): URL | null;
}

/** What `fileImporter()` gives. It is the one that looks beside a root sheet with a `file:` URL. */
export interface DiskImporter extends Importer {
  readonly readsDisk: true;
}

export const readsDisk = (importer: object): importer is DiskImporter => 'readsDisk' in importer;

/** The syntax that a file's extension stands for. */
export function syntaxOf(url: URL | undefined): ImporterResult['syntax'] {
  if (url?.pathname.endsWith('.sass')) return 'indented';
  return url?.pathname.endsWith('.css') ? 'css' : 'scss';
}

const isImporter = (importer: Partial<Importer> | undefined) =>
  typeof importer?.canonicalize === 'function' && typeof importer.load === 'function';

/** Checks the `importers` option, and gives each importer the shape that the loader calls. */
export function normalizeImporters(importers: readonly (Importer | FileUrlImporter)[] = []): Importer[] {
  if (!Array.isArray(importers) || !importers.every(isImporter)) {
    invalid('importers', 'an array of objects with canonicalize() and load()', importers);
  }
  return importers;
}

/** Refuses a path that was given in the place of a sheet's text, as in `compileSheet('./_variables.scss')`. */
export function refusePath(text: string): void {
  if (text.length > 1000 || !/^(?!\s*(?:\/[/*]|[$+=]|@[\w-]+\s))[^\n;{}"']*\.(?:s[ac]|c)ss$/i.test(text)) return;
  fail(
    `compileSheet() takes the text of a sheet, but "${abridge(text)}" is a path. ` +
      'To read a file, use loadSheet() from sassscript/node.',
  );
}
