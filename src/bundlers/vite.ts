import { posix } from 'node:path';
import { createUnplugin } from 'unplugin';
import type { DevEnvironment, EnvironmentModuleNode, HotUpdateOptions } from 'vite';
import { checkOptions, type PluginOptions, SheetModules } from './modules.ts';
import { ID, requestIn } from './request.ts';
import { loadModule, resolveImport } from './rollup-hooks.ts';

/** The files that each module was made from, by its id. Vite writes paths with slashes on every system. */
type Sources = Map<string, Set<string>>;

/**
 * The modules to update for a file. Vite would stop at the file if the page also has it as CSS, and knows nothing
 * of the files of a module that failed.
 */
function affectedModules({ moduleGraph, hot }: DevEnvironment, sources: Sources, change: HotUpdateOptions) {
  const affected: EnvironmentModuleNode[] = [];
  for (const [id, files] of sources) {
    const module = files.has(change.file) && moduleGraph.getModuleById(id);
    if (module) affected.push(module);
  }
  // The page never got a module that failed, so it cannot take an update of it.
  if (affected.some((module) => !module.transformResult)) hot.send({ type: 'full-reload' });
  return affected.length > 0 ? [...change.modules, ...affected] : undefined;
}

const unplugin = createUnplugin<PluginOptions, false>((options) => {
  const sources: Sources = new Map();
  let root = process.cwd();
  let modules = new SheetModules(options, { root });
  return {
    name: 'sassscript',
    enforce: 'pre',
    load(id) {
      // A dev server answers any URL, so only what some module has imported is read.
      const files = sources.get(id);
      const request = requestIn(id, ID);
      if (!files || !request) return undefined;
      files.clear();
      return loadModule(this, modules, request, (path) => {
        files.add(path.replaceAll('\\', '/'));
        this.addWatchFile(path);
      });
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
          if (ID.test(specifier)) return [specifier, posix.join(root, specifier)].find((id) => sources.has(id));
          // Vite names the page as the importer of a URL that a browser asks for directly.
          if (importer?.endsWith('.html')) return undefined;
          const id = await resolveImport(this, modules, specifier, importer);
          if (id && !sources.has(id)) sources.set(id, new Set());
          return id;
        },
      },
      hotUpdate(change) {
        return affectedModules(this.environment, sources, change);
      },
    },
  };
});

/** A Vite plug-in for imports such as `./_variables.scss?values` and `./theme.scss?sheet`. */
export default function sassscript(options?: PluginOptions): { name: string } {
  return unplugin.vite(checkOptions(options));
}
