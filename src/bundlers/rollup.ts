import { createUnplugin } from 'unplugin';
import { checkOptions, type PluginOptions, SheetModules } from './modules.ts';
import { ID, requestIn } from './request.ts';
import { loadModule, resolveImport } from './rollup-hooks.ts';

const unplugin = createUnplugin<PluginOptions, false>((options) => {
  const modules = new SheetModules(options, { root: process.cwd() });
  return {
    name: 'sassscript',
    load(id) {
      const request = requestIn(id, ID);
      return request && loadModule(this, modules, request);
    },
    rollup: {
      resolveId: {
        // Before any alias is replaced, since the types are declared for the import as it was written.
        order: 'pre',
        handler(specifier, importer) {
          return resolveImport(this, modules, specifier, importer);
        },
      },
    },
  };
});

/** A Rollup plug-in for imports such as `./_variables.scss?values` and `./theme.scss?sheet`. */
export default function sassscript(options?: PluginOptions): { name: string } {
  return unplugin.rollup(checkOptions(options));
}
