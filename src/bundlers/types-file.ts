// The declaration file that gives TypeScript the types of `?values` and `?sheet` imports.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { quote } from '../node/literal.ts';
import { idOf, type Request } from './request.ts';

const NAME = 'sassscript-env.d.ts';

const HEADER = `// Written by sassscript's bundler plug-in. Commit it, so that tsc works before the first build.
/* eslint-disable */
`;

/** A block of the file: a comment with its sheet's path, and the declaration of one pattern. */
const BLOCK = /^\/\/ (".*")\ndeclare module (".*")(?:;| \{\n[\s\S]*?^\})\n/gm;

/** Only a project that uses TypeScript gets the file unasked. Templates have `tsc` look in `src`. */
export function defaultTypesPath(root: string): string | undefined {
  if (!['tsconfig.json', 'jsconfig.json'].some((name) => existsSync(join(root, name)))) return undefined;
  return join(root, existsSync(join(root, 'src')) ? 'src' : '', NAME);
}

/** TypeScript cannot declare a relative import, so `../theme/a.scss?values` is matched by how it ends. */
function patternOf(specifier: string): string {
  if (isAbsolute(specifier)) return `*/${specifier.split(/[\\/]/).at(-1)}`;
  return specifier.replace(/^(?:\.\.?\/)+/, '*/');
}

export class TypesFile {
  /** The modules that have been imported by each pattern, by id. */
  private readonly imports = new Map<string, Map<string, Request>>();
  private readonly types = new Map<string, string>();

  constructor(
    private readonly path: string,
    private readonly root: string,
  ) {}

  /** Notes how a module was imported. Returns a warning if TypeScript cannot tell that from another import. */
  addImport(specifier: string, request: Request): string | undefined {
    const pattern = patternOf(specifier);
    const requests = this.imports.get(pattern) ?? new Map<string, Request>();
    if (requests.has(idOf(request))) return undefined;
    this.imports.set(pattern, requests.set(idOf(request), request));
    this.write();
    if (requests.size === 1) return undefined;
    const paths = Array.from(requests.values(), ({ path }) => this.shorten(path)).sort();
    return (
      `TypeScript cannot tell the imports of ${paths.join(' and ')} apart, so they get no types. ` +
      `Name a directory in all but one of them, as in "../directory/${pattern.replace('*/', '')}".`
    );
  }

  /** Notes the declarations of a module that has just been made. */
  setTypes(request: Request, types: string): void {
    this.types.set(idOf(request), types);
    this.write();
  }

  private shorten(path: string): string {
    return relative(this.root, path).replaceAll('\\', '/');
  }

  private blockFor(pattern: string, [first, ...others]: Request[]): string | undefined {
    if (!first) return undefined;
    const head = `// ${quote(this.shorten(first.path))}\ndeclare module ${quote(pattern)}`;
    if (others.length > 0) return `${head};\n`;
    const types = this.types.get(idOf(first));
    return types && `${head} {\n${types.replace(/^(?:declare )?(?=.)/gm, '  ')}}\n`;
  }

  /** A dev server loads modules only on demand, so the blocks of earlier runs stay while their sheets exist. */
  private write(): void {
    const old = existsSync(this.path) ? readFileSync(this.path, 'utf8').replaceAll('\r\n', '\n') : '';
    const blocks = new Map<string, string>();
    for (const [block, sheet = '', pattern = ''] of old.matchAll(BLOCK)) {
      if (existsSync(resolve(this.root, sheet.slice(1, -1)))) blocks.set(pattern, block);
    }
    for (const [pattern, requests] of this.imports) {
      const block = this.blockFor(
        pattern,
        [...requests.values()].sort((a, b) => (a.path < b.path ? -1 : 1)),
      );
      if (block) blocks.set(quote(pattern), block);
    }
    // Of the patterns that match an import, TypeScript takes the first. So the longest go first.
    const sorted = [...blocks].sort(([a], [b]) => b.length - a.length || (a < b ? -1 : 1));
    const text = [HEADER, ...sorted.map(([, block]) => block)].join('\n');
    if (text === old || (old === '' && blocks.size === 0)) return;
    mkdirSync(dirname(this.path), { recursive: true });
    writeFileSync(this.path, text);
  }
}
