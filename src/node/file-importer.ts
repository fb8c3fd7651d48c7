import { fileURLToPath, pathToFileURL } from 'node:url';
import { checkObject } from '../evaluator/options.ts';
import { type DiskImporter, type Importer, syntaxOf } from '../sheet/importer.ts';
import { type FileImporterOptions, Locator } from './locator.ts';
import { readText } from './read.ts';
import { Search } from './resolve.ts';

export type { FileImporterOptions };

/** `fileImporter()`, which also tells `onLook` each path that it tries, so that those can be watched. */
export function diskImporter(options: FileImporterOptions, onLook?: (path: string) => void): DiskImporter {
  const locator = new Locator(checkObject('options', options));
  return {
    readsDisk: true,
    canonicalize(url, context) {
      const path = locator.locate(url, context, new Search(context.fromImport, onLook));
      return path ? pathToFileURL(path) : null;
    },
    load: (url) => ({ contents: readText(fileURLToPath(url)), syntax: syntaxOf(url) }),
    hintFor: (url, context) => locator.hintFor(url, context),
  };
}

/**
 * Reads sheets from disk as Sass does: partials, index files, load paths and `pkg:` URLs. Like Sass, it reads any
 * stylesheet that a sheet names, so give it only to sheets that you trust.
 */
export function fileImporter(options: FileImporterOptions = {}): Importer {
  return diskImporter(options);
}
