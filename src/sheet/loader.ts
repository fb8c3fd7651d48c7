import type { Statement, Syntax } from '../../grammar/sheet/ast.ts';
import { parseSheet } from '../../grammar/sheet/parse.ts';
import { abridge, fail, leaving, place, SassError } from '../base/error.ts';
import { limitError } from '../base/limits.ts';
import type { Source } from '../base/source.ts';
import type { Settings } from '../functions/context.ts';
import { type Importer, type ImporterResult, readsDisk, syntaxOf } from './importer.ts';

/** One parsed file. */
export interface SheetFile {
  readonly source: Source;
  readonly url: URL | undefined;
  readonly syntax: Syntax;
  readonly importer: Importer | undefined;
  readonly statements: readonly Statement[];
  /** The files that its rules lead to, by rule and URL as written. */
  readonly resolved: Map<string, SheetFile>;
}

/** A path for a file on disk, and the URL itself for any other. */
function displayName(url: URL): string {
  if (url.protocol !== 'file:') return url.href;
  try {
    return decodeURIComponent(url.pathname).replace(/^\/(?=[a-z]:)/i, '');
  } catch {
    return url.href;
  }
}

/** Resolves as Sass does, also against a URL such as `memory:theme/index` that has no root. */
function resolveAgainst(url: string, base: URL): string {
  if (URL.canParse(url, base.href)) return new URL(url, base).href;
  const rooted = `sheet:/${base.pathname}`;
  return URL.canParse(url, rooted) ? base.protocol + new URL(url, rooted).pathname.slice(1) : url;
}

/** Importers are the caller's code, so whatever they throw becomes the cause of a `SassError`. */
function asking<Result>(url: string, question: () => Result): Result {
  let result: Result;
  try {
    result = question();
  } catch (cause) {
    throw new SassError(`Cannot load "${abridge(url)}": ${cause instanceof Error ? cause.message : String(cause)}`, {
      cause,
    });
  }
  return result instanceof Promise ? fail('An importer must be synchronous, but this one returned a promise.') : result;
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
    const isRelative = !/^[a-z][\w+.-]*:/i.test(url);
    const nearby = from.url && isRelative ? resolveAgainst(url, from.url) : undefined;
    const attempts = [
      ...(nearby === undefined
        ? []
        : (from.importer ? [from.importer] : this.importers).map((importer) => [importer, nearby] as const)),
      ...this.importers.map((importer) => [importer, url] as const),
    ];
    for (const [importer, candidate] of attempts) {
      const canonical = asking(url, () => importer.canonicalize(candidate, context));
      if (canonical && !(canonical instanceof URL)) fail("An importer's canonicalize() must return a URL or null.");
      if (canonical) return this.read(url, canonical, importer);
    }
    const hint = this.importers.length === 0 ? '; nothing can be read without an importer' : '';
    return fail(`Cannot find the stylesheet "${abridge(url)}"${hint}.`);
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
    if (typeof result.contents !== 'string') fail("An importer's load() must return its contents as a string.");
    this.urls.add(canonical.href);
    const file = this.parse(result, canonical, importer);
    this.files.set(canonical.href, file);
    return file;
  }

  private parse({ contents, syntax }: ImporterResult, url: URL | undefined, importer: Importer | undefined): SheetFile {
    const source = { text: contents.replace(/^\ufeff/, ''), file: url && displayName(url) };
    const statements = syntax === 'css' ? [] : parseSheet(source, this.settings, syntax);
    const file: SheetFile = { source, url, syntax, importer, statements, resolved: new Map() };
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
