import type { Statement, Syntax } from '../../grammar/sheet/ast.ts';
import { type ParsedSheet, parseSheet } from '../../grammar/sheet/parse.ts';
import { abridge, fail, leaving, place, SassError } from '../base/error.ts';
import { limitError } from '../base/limits.ts';
import type { Source } from '../base/source.ts';
import type { Settings } from '../functions/context.ts';
import { asking, type Importer, type ImporterResult, readsDisk, syntaxOf } from './importer.ts';
import { displayName, hasScheme, normalizeUrl, resolveAgainst } from './urls.ts';

/** One parsed file. */
export interface SheetFile extends ParsedSheet {
  readonly source: Source;
  readonly url: URL | undefined;
  readonly syntax: Syntax;
  readonly importer: Importer | undefined;
  /** The files that its rules lead to, by rule and URL as written. */
  readonly resolved: Map<string, SheetFile>;
}

/** The roots, and every file that they have loaded so far. */
export function filesFrom(roots: readonly SheetFile[]): SheetFile[] {
  const files = new Set(roots);
  for (const file of files) for (const loaded of file.resolved.values()) files.add(loaded);
  return [...files];
}

function* loadsIn(statements: readonly Statement[]): Generator<Extract<Statement, { url: string }>> {
  for (const statement of statements) {
    if (statement.type !== 'css-import' && 'url' in statement && !statement.url.startsWith('sass:')) yield statement;
  }
}

/** Reads and parses each file once, along with all the files that it loads. */
export class Loader {
  private readonly files = new Map<string, SheetFile>();
  private readonly urls = new Set<string>();
  private rootUrl: URL | undefined = undefined;
  /** The files whose loads are being followed, outermost first. */
  private readonly open: SheetFile[] = [];

  constructor(
    private readonly importers: readonly Importer[],
    private readonly settings: Settings,
  ) {}

  /** The URL of every file that has been read so far, the root's first. */
  get loadedUrls(): URL[] {
    return Array.from(this.urls, (href) => new URL(href));
  }

  /** A sheet that the caller gave as text. Unless told otherwise, it is SCSS, or indented if its URL ends in `.sass`. */
  root(
    text: string,
    url: URL | undefined,
    syntax: Syntax = syntaxOf(url) === 'indented' ? 'indented' : 'scss',
  ): SheetFile {
    if (url) this.urls.add(url.href);
    this.rootUrl = url;
    const importer = url?.protocol === 'file:' ? this.importers.find(readsDisk) : undefined;
    return this.parse({ contents: text, syntax }, url, importer);
  }

  /** The file that a URL in another file means. */
  resolve(url: string, from: SheetFile, fromImport: boolean): SheetFile {
    const key = `${fromImport} ${url}`;
    const file = from.resolved.get(key) ?? this.find(url, from, fromImport);
    from.resolved.set(key, file);
    return file;
  }

  private find(url: string, from: SheetFile, fromImport: boolean): SheetFile {
    const context = { fromImport, containingUrl: from.url ?? null };
    for (const [importer, candidate] of this.attempts(url, from)) {
      const canonical = asking(url, () => importer.canonicalize(candidate, context));
      if (canonical && !(canonical instanceof URL)) fail("An importer's canonicalize() must return a URL or null.");
      if (canonical) return this.read(url, canonical, importer);
    }
    const problem = `Cannot find the stylesheet "${abridge(url)}"`;
    if (this.importers.length === 0) {
      fail(`${problem}: nothing can be read without an importer. For files, use loadSheet() from sassscript/node.`);
    }
    const hint = this.importers.find(readsDisk)?.hintFor(url, context);
    return fail(hint ? `${problem}. ${hint}` : `${problem}.`);
  }

  /**
   * Which importer to ask for which URL, in order.
   * https://github.com/sass/sass/blob/main/spec/modules.md#loading-a-source-file
   */
  private *attempts(url: string, from: SheetFile): Generator<readonly [Importer, string]> {
    const toAll = (candidate: string) => this.importers.map((importer) => [importer, candidate] as const);
    // A URL such as `#styles/colors` is an alias. Resolved, it would be the file that holds it.
    const nearby = from.url && !hasScheme(url) && url[0] !== '#' ? resolveAgainst(url, from.url) : undefined;
    if (nearby && from.importer) yield [from.importer, nearby];
    else if (nearby && from.url?.protocol !== 'file:') yield* toAll(nearby);
    const normalized = normalizeUrl(url);
    yield* toAll(normalized);

    // Sass stops here. The rest serves importers that know a URL only as it was written, or only in full.
    if (normalized !== url) yield* toAll(url);
    if (nearby && from.url === this.rootUrl && from.url?.protocol === 'file:') yield* toAll(nearby);
  }

  private read(url: string, canonical: URL, importer: Importer): SheetFile {
    const loop = this.open.findIndex((file) => file.url?.href === canonical.href);
    if (loop >= 0) {
      const names = [...this.open.slice(loop).map((file) => file.url), canonical].map((each) =>
        each?.pathname.split('/').at(-1),
      );
      fail(`These files load each other in a loop: ${names.join(' → ')}.`);
    }
    const known = this.files.get(canonical.href);
    if (known) return known;
    if (this.open.length > this.settings.limits.callDepth) throw limitError(this.settings.limits, 'callDepth');
    const result = asking(url, () => importer.load(canonical)) ?? fail(`Cannot find the stylesheet "${abridge(url)}".`);
    const { contents, syntax = 'scss' } = result;
    if (typeof contents !== 'string' || !['scss', 'indented', 'css'].includes(syntax)) {
      fail(`An importer's load() must return { contents, syntax }: a string, and "scss", "indented" or "css".`);
    }
    this.urls.add(canonical.href);
    const file = this.parse({ contents, syntax }, canonical, importer);
    this.files.set(canonical.href, file);
    return file;
  }

  private parse({ contents, syntax }: ImporterResult, url: URL | undefined, importer: Importer | undefined): SheetFile {
    const source = { text: contents.replace(/^\ufeff/, ''), file: url && displayName(url) };
    const { statements, isWhole } = parseSheet(source, this.settings, syntax);
    const file: SheetFile = { source, url, syntax, importer, statements, isWhole, resolved: new Map() };
    this.open.push(file);
    try {
      for (const { type, url, span } of loadsIn(statements)) {
        try {
          this.resolve(url, file, type === 'import');
        } catch (error) {
          throw error instanceof SassError ? place(leaving(error, `@${type}`) as SassError, source, span) : error;
        }
      }
    } finally {
      this.open.pop();
    }
    return file;
  }
}
