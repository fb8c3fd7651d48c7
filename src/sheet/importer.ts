/** What an importer is told about a load. */
export interface CanonicalizeContext {
  /** Whether the rule is `@import`, which prefers `name.import.scss`. */
  readonly fromImport: boolean;
  /** The file that holds the rule, if it has a URL. */
  readonly containingUrl: URL | null;
}

export interface ImporterResult {
  readonly contents: string;
  /** A `'css'` file defines nothing, and `'indented'` is refused. */
  readonly syntax: 'scss' | 'css' | 'indented';
}

/** Finds and reads sheets, as a synchronous importer of the `sass` package does. `null` means "not mine". */
export interface Importer {
  canonicalize(url: string, context: CanonicalizeContext): URL | null;
  load(canonicalUrl: URL): ImporterResult | null;
}
