import type { Plugin } from 'postcss';
import { createPlugin, type PluginOptions } from './plugin.ts';

/** A PostCSS 8 plug-in that evaluates Sass variables and functions, and leaves plain CSS as it is. */
function sassscript(options?: PluginOptions): Plugin {
  if (options?.load !== undefined) {
    throw new TypeError("The load option reads files, so it needs Node. Here, pass a sheet's run() as the evaluator.");
  }
  return createPlugin(options);
}

sassscript.postcss = true as const;

export default sassscript;
