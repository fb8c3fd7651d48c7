// The hooks for Rollup, and for Vite, whose plug-ins have the same shape.
import type { RollupLog } from 'rollup';
import type { UnpluginBuildContext, UnpluginContext } from 'unplugin';
import type { SassError } from '../base/error.ts';
import type { Warning } from '../functions/context.ts';
import type { SheetModules } from './modules.ts';
import { idOf, type Request, requestIn, SPECIFIER } from './request.ts';

/** What Rollup's and Rolldown's contexts have in common. */
interface ResolveContext {
  resolve(source: string, importer?: string): Promise<{ id: string; external?: boolean | string } | null>;
  warn(message: string): void;
}

/** Rollup counts columns from 0. */
function logOf({ message, file, line, column }: Warning): RollupLog {
  return file === undefined ? { message } : { message, id: file, loc: { file, line, column: column - 1 } };
}

/** Has the bundler find the sheet, so that its aliases and packages apply. Returns the id of the module. */
export async function resolveImport(
  context: ResolveContext,
  modules: SheetModules,
  specifier: string,
  importer: string | undefined,
): Promise<string | undefined> {
  const written = requestIn(specifier, SPECIFIER);
  const found = written && (await context.resolve(written.path, importer));
  if (!found || found.external) return undefined;
  const request = { ...written, path: found.id.replace(/\?.*/, '') };
  const warning = modules.noteImport(specifier, request);
  if (warning) context.warn(warning);
  return idOf(request);
}

function errorLogOf(error: SassError): RollupLog {
  const message = [error.message, ...(error.sassStack ?? []).map((call) => `  in ${call}`)].join('\n');
  // Vite's overlay shows an excerpt only if it has this gutter.
  const [text, carets] = error.excerpt.split('\n');
  const frame = text ? `${error.line} | ${text}\n${' '.repeat(String(error.line).length)} | ${carets}\n` : '';
  // The JavaScript stack would only bury the place in the sheet.
  return { ...logOf(error), message, frame, stack: '' };
}

/** The code of a module. An error in its sheet is reported, which throws. */
export function loadModule(
  context: UnpluginBuildContext & UnpluginContext,
  modules: SheetModules,
  request: Request,
  onFile = (path: string) => context.addWatchFile(path),
): string | undefined {
  const result = modules.make(request, { onFile, onWarning: (warning) => context.warn(logOf(warning)) });
  return typeof result === 'string' ? result : void context.error(errorLogOf(result));
}
