// The kinds of importer that a caller can give.
import { abridge, fail, SassError } from '../base/error.ts';
import { invalid } from '../evaluator/options.ts';

/** What an importer is told about a load. */
export interface CanonicalizeContext {
  /** Whether the rule is `@import`, which prefers `name.import.scss`. */
  readonly fromImport: boolean;
  /** The file that holds the rule, if it has a URL. */
  readonly containingUrl: URL | null;
}

/** A file that an importer has read. */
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
  /** What to try for a URL that nothing found, as a sentence. */
  hintFor(url: string, context: CanonicalizeContext): string | undefined;
}

export const readsDisk = (importer: object): importer is DiskImporter => 'readsDisk' in importer;

/** The syntax that a file's extension stands for. */
export function syntaxOf(url: URL | undefined): ImporterResult['syntax'] {
  const path = url?.pathname.toLowerCase() ?? '';
  if (path.endsWith('.sass')) return 'indented';
  return path.endsWith('.css') ? 'css' : 'scss';
}

/** What an importer returned. A promise is refused, and its rejection is kept from ending the process. */
function synchronous<Result>(result: Result): Result {
  if (!(result instanceof Promise)) return result;
  result.catch(() => {});
  return fail('An importer must be synchronous, but this one returned a promise.');
}

/** Importers are the caller's code, so whatever they throw becomes the cause of a `SassError`. */
export function asking<Result>(url: string, question: () => Result): Result {
  try {
    return synchronous(question());
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new SassError(`Cannot load "${abridge(url)}": ${reason}`, { cause });
  }
}

/** The finder names a place. The disk importer tries partials and extensions there, and follows relative loads. */
function fromFinder(finder: FileUrlImporter, disk: Importer): Importer {
  return {
    canonicalize(url, context) {
      if (url.startsWith('file:')) return disk.canonicalize(url, context);
      const found = synchronous(finder.findFileUrl(url, context));
      if (!found) return null;
      const isFileUrl = found instanceof URL && found.protocol === 'file:';
      return isFileUrl
        ? disk.canonicalize(found.href, context)
        : fail("An importer's findFileUrl() must return a file: URL or null. Use pathToFileURL() for a path.");
    },
    load: (url) => disk.load(url),
  };
}

const hasMethod = (value: unknown, name: string) => typeof Object(value)[name] === 'function';
const isImporter = (value: unknown): value is Importer => hasMethod(value, 'canonicalize') && hasMethod(value, 'load');
const isFinder = (value: unknown): value is FileUrlImporter => hasMethod(value, 'findFileUrl');

/** The `sass` package's own importer of `pkg:` URLs has no methods, so it is known by the name of its class. */
const isPackageImporter = (value: unknown) => /^NodePackageImporter/.test(Object(value).constructor?.name);

/** Checks the `importers` option, and gives each importer the shape that the loader calls. */
export function normalizeImporters(importers: readonly (Importer | FileUrlImporter)[] = []): Importer[] {
  if (!Array.isArray(importers)) invalid('importers', 'an array', importers);
  const disk = importers.filter(isImporter).find(readsDisk);
  return importers.flatMap((importer: unknown, index) => {
    const name = `importers[${index}]`;
    if (isImporter(importer)) return importer;
    if (typeof importer === 'function') {
      throw new TypeError(
        `${name} is a function, not an importer. If the function makes one, call it: importers: [fileImporter()].`,
      );
    }
    if (!isFinder(importer) && !isPackageImporter(importer)) {
      invalid(name, 'an object with canonicalize() and load(), or with findFileUrl()', importer);
    }
    if (!disk) {
      throw new TypeError(
        `${name} finds files on disk, but nothing here reads them. ` +
          'Use loadSheet() from sassscript/node, or add its fileImporter() to importers.',
      );
    }
    return isFinder(importer) ? fromFinder(importer, disk) : [];
  });
}

/** One line that ends like a stylesheet's name, and starts like no comment, variable, mixin or at-rule. */
const PATH = /^(?!\s*(?:\/[/*]|[$+=]|@[\w-]+\s))[^\n;{}"']{0,1000}\.(?:scss|sass|css)$/i;

/** Refuses a path that was given in the place of a sheet's text, as in `compileSheet('./_variables.scss')`. */
export function refusePath(text: string): void {
  if (!PATH.test(text)) return;
  fail(
    `compileSheet() takes the text of a sheet, but "${abridge(text)}" is a path. ` +
      'To read a file, use loadSheet() from sassscript/node.',
  );
}
