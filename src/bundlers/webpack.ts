import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { createUnplugin } from 'unplugin';
import type { Compiler, ResolveOptions } from 'webpack';
import { locationOf } from '../base/source.ts';
import type { Alias } from './importers.ts';
import { checkOptions, type PluginOptions, SheetModules } from './modules.ts';
import { ID, idOf, requestIn, SPECIFIER } from './request.ts';

/** webpack's aliases are an object or an array. A name that ends in `$` matches only as a whole. */
function aliasesOf(given: ResolveOptions['alias'] = {}): Alias[] {
  const list = Array.isArray(given)
    ? given
    : Object.entries(given).map(([key, alias]) => ({
        name: key.replace(/\$$/, ''),
        alias,
        onlyModule: key.endsWith('$'),
      }));
  return list.flatMap(({ name, alias, onlyModule }) =>
    [alias || []].flat().map((replacement) => ({ find: name, replacement, isWhole: onlyModule })),
  );
}

/** Has webpack find the sheet, so that its aliases and packages apply. */
function findSheet(compiler: Compiler, path: string, importer: string | undefined): Promise<string | undefined> {
  const resolver = compiler.resolverFactory.get('normal', { dependencyType: 'esm' });
  const directory = importer ? dirname(importer) : compiler.context;
  return new Promise((done) => resolver.resolve({}, directory, path, {}, (_, found) => done(found || undefined)));
}

const unplugin = createUnplugin<PluginOptions, false>((options, meta) => {
  if (meta.framework !== 'webpack') throw new TypeError('sassscript/webpack works only in webpack.');
  const { compiler } = meta.webpack;
  const root = compiler.context;
  const modules = new SheetModules(options, { root, aliases: aliasesOf(compiler.options.resolve.alias) });
  return {
    name: 'sassscript',
    async resolveId(specifier, importer) {
      const written = requestIn(specifier, SPECIFIER);
      const path = written && (await findSheet(compiler, written.path, importer));
      if (!path) return undefined;
      this.addWatchFile(path);
      const warning = modules.noteImport(specifier, { ...written, path });
      if (warning) this.warn(warning);
      // A development build has its ids in it, so they must not name the build machine's directories.
      return idOf({ ...written, path: relative(root, path) });
    },
    load: {
      filter: { id: ID },
      handler(id) {
        const request = requestIn(id, ID);
        if (!request) return undefined;
        const native = this.getNativeBuildContext?.();
        const loader = native?.framework === 'webpack' ? native.loaderContext : undefined;
        const result = modules.make(
          { ...request, path: resolve(root, request.path) },
          {
            onFile: (path) => (existsSync(path) ? this.addWatchFile(path) : loader?.addMissingDependency(path)),
            onWarning: (warning) =>
              this.warn({
                message: warning.file ? `${warning.message}\n  at ${locationOf(warning)}` : warning.message,
              }),
          },
        );
        if (typeof result === 'string') return result;
        // `hideStack` has webpack show the message alone, without the JavaScript stack.
        throw Object.assign(new Error(String(result), { cause: result }), { hideStack: true });
      },
    },
  };
});

/** A webpack plug-in for imports such as `./_variables.scss?values` and `./theme.scss?sheet`. */
export default function sassscript(options?: PluginOptions): { apply(compiler: object): void } {
  return unplugin.webpack(checkOptions(options));
}
