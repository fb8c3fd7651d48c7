// A sheet and every file that it loads, as one JavaScript module: `import './theme.scss?sheet'` and `sassscript pack`.
import { posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fail } from '../base/error.ts';
import type { CustomFunctions } from '../evaluator/custom-functions.ts';
import { environmentOf } from '../evaluator/evaluator.ts';
import { entriesOf } from '../evaluator/scope.ts';
import { filesFrom, type SheetFile } from '../sheet/loader.ts';
import { SheetModule } from '../sheet/module.ts';
import type { Session } from '../sheet/session.ts';
import { Renderer } from '../stylesheet/renderer.ts';
import type { JsValue } from '../values/javascript.ts';
import { literalOf, quote } from './literal.ts';
import type { LoadSheetOptions } from './load-sheet.ts';
import { type BuildSettings, type GeneratedModule, openSheet } from './open-sheet.ts';

/**
 * A file's place without anything of the build machine: its path in the project, or in `node_modules`, or else only
 * its name. `/home/ada/site/src/_a.scss` becomes `src/_a.scss`, and `/home/ada/shared/_b.scss` becomes `_b.scss`.
 */
function placeOf({ protocol, pathname }: URL, root: string): string {
  const inPackage = pathname.lastIndexOf('/node_modules/');
  if (inPackage >= 0) return pathname.slice(inPackage + 1);
  const prefix = pathToFileURL(root).pathname.replace(/\/?$/, '/');
  return protocol === 'file:' && pathname.startsWith(prefix) ? pathname.slice(prefix.length) : posix.basename(pathname);
}

/** The URL that each file has in the module, which its errors will name. */
function packedUrls(files: readonly SheetFile[], root: string): Map<SheetFile, string> {
  const counts = new Map<string, number>();
  return new Map(
    files.map((file) => {
      const place = file.url ? placeOf(file.url, root) : '';
      const count = (counts.get(place) ?? 0) + 1;
      counts.set(place, count);
      return [file, `sheet:${place}${count > 1 ? `?${count}` : ''}`];
    }),
  );
}

function isPlainData(data: unknown): data is JsValue {
  if (typeof data !== 'object') return ['string', 'number', 'boolean', 'undefined'].includes(typeof data);
  if (data === null) return true;
  const isPlain = Array.isArray(data) || [Object.prototype, null].includes(Object.getPrototypeOf(data));
  return isPlain && Object.values(data).every(isPlainData);
}

/** The options that still matter once the files are found, as the properties of an object literal. */
function packedOptions({ dialect, colors, precision, seed, data, live, limits, variables = {} }: LoadSheetOptions) {
  const entries = [...entriesOf(variables)];
  const [name] = entries.find(([, value]) => !isPlainData(value)) ?? [];
  if (name !== undefined) fail(`Only plain data can be packed with a sheet, but the variable "${name}" is not.`);
  const given = entries.length > 0 ? Object.fromEntries(entries) : undefined;
  return Object.entries({ dialect, colors, precision, seed, data, live, limits, variables: given })
    .filter(([, value]) => value !== undefined)
    .map(([option, value]) => `  ${option}: ${literalOf(value as JsValue)},\n`)
    .join('');
}

/** JavaScript functions stay behind, so a sheet that calls one must fail now, and not give other CSS later. */
function refusing(functions: CustomFunctions = {}): CustomFunctions {
  const refuse = () => fail('This function is written in JavaScript, so it cannot be packed with the sheet.');
  return Object.fromEntries(Object.keys(functions).map((signature) => [signature, refuse]));
}

function codeFor(root: SheetFile, options: LoadSheetOptions, directory: string): string {
  const urls = packedUrls(filesFrom([root]), directory);
  const entries = Array.from(urls, ([{ source, syntax, resolved }, url]) => {
    const loads = Object.fromEntries(Array.from(resolved, ([rule, file]) => [rule, urls.get(file) ?? null]));
    return `  ${quote(url)}: ${literalOf({ syntax, loads, contents: source.text })},\n`;
  });
  return `import { compileSheet } from 'sassscript/sheet';

// The keys of \`loads\` say whether a rule is an @import, and what URL it names.
const files = {
${entries.join('')}};

const importer = {
  canonicalize(url, { fromImport, containingUrl }) {
    const found = files[containingUrl?.href]?.loads[\`\${fromImport} \${url}\`];
    return found ? new URL(found) : null;
  },
  load: (url) => files[url.href],
};

const root = ${quote(urls.get(root) ?? '')};

export default /* @__PURE__ */ compileSheet(files[root].contents, {
${packedOptions(options)}  url: new URL(root),
  syntax: files[root].syntax,
  importers: [importer],
  onWarning: ({ message, file, line }) => console.warn(file ? \`\${message} (\${file}:\${line})\` : message),
});
`;
}

/** The variables of the sheet and of the modules that it uses, which are those that a run can be given. */
function variableNames(session: Session): Set<string> {
  const names = new Set<string>();
  for (const name of session.evaluator.variables().keys()) names.add(name).add(session.writtenName(name));
  for (const module of environmentOf(session.evaluator).scope.modules.values()) {
    if (!(module instanceof SheetModule)) continue;
    for (const name of module.names('variable')) names.add(name).add(module.writtenNames.get(name) ?? name);
  }
  return names;
}

function typesFor(names: Set<string>): string {
  return `import type { Sheet } from 'sassscript/sheet';
type Name =${Array.from(names, (name) => `\n  | ${quote(name)}`).join('') || ' never'};
type Overrides = { readonly [Key in Name | \`$\${Name}\`]?: unknown } | ReadonlyMap<string, unknown>;
interface PackedSheet extends Omit<Sheet, 'run' | 'render'> {
  run(variables?: Overrides): ReturnType<Sheet['run']>;
  render(variables?: Overrides, options?: Parameters<Sheet['render']>[1]): ReturnType<Sheet['render']>;
}
declare const sheet: PackedSheet;
export default sheet;
`;
}

/**
 * An ES module whose default export is the sheet at a path. It needs only `sassscript/sheet`, and no disk. The sheet
 * is rendered once, so that its errors show now, and so that the files that only its CSS loads are found.
 */
export function packSheet(path: string, options: LoadSheetOptions = {}, build: BuildSettings = {}): GeneratedModule {
  return openSheet(path, { ...options, functions: refusing(options.functions) }, build, (project, file) => {
    const { session } = new Renderer(project).render([file]);
    return { code: codeFor(file, options, build.root ?? process.cwd()), types: typesFor(variableNames(session)) };
  });
}
