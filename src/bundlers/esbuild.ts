import { readFileSync } from 'node:fs';
import type { PartialMessage, PluginBuild } from 'esbuild';
import { createUnplugin } from 'unplugin';
import type { SassError } from '../base/error.ts';
import type { Warning } from '../functions/context.ts';
import { kindOf } from '../node/resolve.ts';
import { checkOptions, type PluginOptions, SheetModules } from './modules.ts';
import { ID, idOf, requestIn, SPECIFIER } from './request.ts';

/** esbuild shows the line that it is given, and counts its columns from 0, in bytes. */
function messageOf({ message, file, line, column }: Warning): PartialMessage {
  if (file === undefined || kindOf(file) !== 'file') return { text: message };
  const lineText = readFileSync(file, 'utf8').split(/\r\n|[\n\r\f]/)[line - 1] ?? '';
  return {
    text: message,
    location: { file, line, lineText, column: Buffer.byteLength(lineText.slice(0, column - 1)) },
  };
}

const errorOf = (error: SassError): PartialMessage => ({
  ...messageOf(error),
  notes: (error.sassStack ?? []).map((frame) => ({ text: `in ${frame}` })),
});

/** unplugin's own hooks can neither call esbuild's resolver nor show an error's line, so these are esbuild's. */
function setup(build: PluginBuild, options: PluginOptions): void {
  const { absWorkingDir: root = process.cwd(), alias = {} } = build.initialOptions;
  const aliases = Object.entries(alias).map(([find, replacement]) => ({ find, replacement }));
  const modules = new SheetModules(options, { root, aliases });

  build.onResolve({ filter: SPECIFIER }, async ({ path: specifier, kind, importer, resolveDir }) => {
    const written = requestIn(specifier, SPECIFIER);
    const found = written && (await build.resolve(written.path, { kind, importer, resolveDir }));
    if (!found || found.errors.length > 0 || found.external) return undefined;
    const request = { ...written, path: found.path };
    const warning = modules.noteImport(specifier, request);
    return { path: idOf(request), warnings: warning ? [{ text: warning }] : [] };
  });

  build.onLoad({ filter: ID }, ({ path }) => {
    const request = requestIn(path, ID);
    if (!request) return undefined;
    const watchFiles: string[] = [];
    const warnings: PartialMessage[] = [];
    const result = modules.make(request, {
      onFile: (file) => watchFiles.push(file),
      onWarning: (warning) => warnings.push(messageOf(warning)),
    });
    return {
      watchFiles,
      warnings,
      ...(typeof result === 'string' ? { contents: result } : { errors: [errorOf(result)] }),
    };
  });
}

const unplugin = createUnplugin<PluginOptions, false>((options) => ({
  name: 'sassscript',
  esbuild: { setup: (build) => setup(build, options) },
}));

/** An esbuild plug-in for imports such as `./_variables.scss?values` and `./theme.scss?sheet`. */
export default function sassscript(options?: PluginOptions): {
  name: string;
  setup(build: object): void | Promise<void>;
} {
  return unplugin.esbuild(checkOptions(options));
}
