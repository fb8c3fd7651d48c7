// What the four plug-ins share: making the modules, and telling the bundler about files, warnings and errors.
import { resolve } from 'node:path';
import { SassError } from '../base/error.ts';
import { checkObject, invalid } from '../evaluator/options.ts';
import type { Warning } from '../functions/context.ts';
import type { LoadSheetOptions } from '../node/load-sheet.ts';
import { packSheet } from '../node/pack.ts';
import { type Alias, bundlerImporter } from './importers.ts';
import type { Request } from './request.ts';
import { defaultTypesPath, TypesFile } from './types-file.ts';
import { valuesModule } from './values.ts';

/** The options of `loadSheet()`, and where the types go. */
export interface PluginOptions extends LoadSheetOptions {
  /**
   * The declaration file to write, from the project's root, or `false` for none. In a project with a `tsconfig.json`
   * the default is `src/sassscript-env.d.ts`.
   */
  types?: string | false | undefined;
}

/** What the bundler's configuration says about finding files. */
export interface Host {
  readonly root: string;
  readonly aliases?: readonly Alias[];
  readonly loadPaths?: readonly string[] | undefined;
}

/** How a bundler hears of one module's files and warnings. */
export interface Listener {
  onFile(path: string): void;
  onWarning(warning: Warning): void;
}

export function checkOptions(options: PluginOptions = {}): PluginOptions {
  const { types } = checkObject('options', options);
  if (types !== undefined && types !== false && !(typeof types === 'string' && types.endsWith('.d.ts'))) {
    invalid('types', 'the path of a .d.ts file, or false', types);
  }
  return options;
}

export class SheetModules {
  private readonly options: LoadSheetOptions;
  private readonly typesFile: TypesFile | undefined;

  constructor(
    { types, ...options }: PluginOptions,
    private readonly host: Host,
  ) {
    this.options = options;
    const path = types ?? defaultTypesPath(host.root);
    this.typesFile = path ? new TypesFile(resolve(host.root, path), host.root) : undefined;
  }

  /** Notes how a module was imported, for the sake of its types. It may return a warning. */
  noteImport(specifier: string, request: Request): string | undefined {
    return this.typesFile?.addImport(specifier, request);
  }

  /** The code of a module, or the error in its sheet. */
  make(request: Request, { onFile, onWarning }: Listener): string | SassError {
    const { options, host } = this;
    const { root, aliases = [], loadPaths = [] } = host;
    const generate = request.kind === 'values' ? valuesModule : packSheet;
    try {
      const { code, types } = generate(
        request.path,
        {
          ...options,
          loadPaths: [options.loadPaths ?? [], loadPaths].flat(),
          onWarning: options.onWarning ?? onWarning,
        },
        { root, fallbacks: [bundlerImporter(root, aliases)], onFile },
      );
      this.typesFile?.setTypes(request, types);
      return code;
    } catch (error) {
      if (error instanceof SassError) return error;
      throw error;
    }
  }
}
