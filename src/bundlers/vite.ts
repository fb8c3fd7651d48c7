import { posix } from 'node:path';
import { createUnplugin } from 'unplugin';
import type { DevEnvironment, EnvironmentModuleNode, HotUpdateOptions } from 'vite';
import { checkOptions, type PluginOptions, SheetModules } from './modules.ts';
import { ID, requestIn } from './request.ts';
import { loadModule, resolveImport } from './rollup-hooks.ts';

/** How the last attempt to make a module went. */
interface Attempt {
  /** With slashes on every system, as Vite writes paths. */
  readonly files: Set<string>;
  hasFailed: boolean;
}

/**
 * The modules to update for a file. Vite would stop at the file if the page also has it as CSS, and knows nothing
 * of the files of a module that failed.
 */
function affectedModules(
  { moduleGraph, hot }: DevEnvironment,
  attempts: Map<string, Attempt>,
  change: HotUpdateOptions,
) {
  const affected: EnvironmentModuleNode[] = [];
  for (const [id, { files, hasFailed }] of attempts) {
    const module = files.has(change.file) && moduleGraph.getModuleById(id);
    if (!module) continue;
    affected.push(module);
    // The page never got the module, so it cannot take an update of it.
    if (hasFailed) hot.send({ type: 'full-reload' });
  }
  return affected.length > 0 ? [...change.modules, ...affected] : undefined;
}

const unplugin = createUnplugin<PluginOptions, false>((options) => {
  /** By the id of each module that has been imported. */
  const attempts = new Map<string, Attempt>();
  let root = process.cwd();
  let modules = new SheetModules(options, { root });
  return {
    name: 'sassscript',
    enforce: 'pre',
    load(id) {
      // A dev server answers any URL, so only what some module has imported is read.
      const request = attempts.has(id) && requestIn(id, ID);
      if (!request) return undefined;
      const attempt = { files: new Set<string>(), hasFailed: true };
      attempts.set(id, attempt);
      const code = loadModule(this, modules, request, (path) => {
        attempt.files.add(path.replaceAll('\\', '/'));
        this.addWatchFile(path);
      });
      attempt.hasFailed = false;
      return code;
    },
    vite: {
      // Vite cannot see this import in advance, and would reload the page on meeting it.
      config: () => ({ optimizeDeps: { include: ['sassscript/sheet'] } }),
      configResolved(config) {
        root = config.root;
        const { loadPaths } = config.css.preprocessorOptions?.scss ?? {};
        modules = new SheetModules(options, { root, aliases: config.resolve.alias, loadPaths });
      },
      resolveId: {
        // Before any alias is replaced, since the types are declared for the import as it was written.
        order: 'pre',
        async handler(specifier, importer) {
          if (ID.test(specifier)) return [specifier, posix.join(root, specifier)].find((id) => attempts.has(id));
          // Vite names the page as the importer of a URL that a browser asks for directly.
          if (importer?.endsWith('.html')) return undefined;
          const id = await resolveImport(this, modules, specifier, importer);
          if (id && !attempts.has(id)) attempts.set(id, { files: new Set(), hasFailed: false });
          return id;
        },
      },
      hotUpdate(change) {
        return affectedModules(this.environment, attempts, change);
      },
    },
  };
});

/** A Vite plug-in for imports such as `./_variables.scss?values` and `./theme.scss?sheet`. */
export default function sassscript(options?: PluginOptions): { name: string } {
  return unplugin.vite(checkOptions(options));
}
