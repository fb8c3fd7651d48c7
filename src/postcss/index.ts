import type { Plugin } from 'postcss';
import { environmentFrom, escapeFrom, type TemplateOptions } from '../template/options.ts';
import { Transformer } from './transformer.ts';

/** A PostCSS 8 plug-in that evaluates Sass variables and functions, and leaves plain CSS as it is. */
function sassscript(options?: TemplateOptions): Plugin {
  // Bad options are reported now, and not with the first file.
  environmentFrom(options);
  const method = escapeFrom(options);
  return {
    postcssPlugin: 'sassscript',
    Once: (root, { result }) => new Transformer(options, method, result).transform(root),
  };
}

sassscript.postcss = true as const;

export default sassscript;
