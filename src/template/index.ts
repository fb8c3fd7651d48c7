export {
  type Helper,
  type HelperOptions,
  handlebarsHelper,
  liquidFilter,
  nunjucksFilter,
  templateHelper,
} from './helpers.ts';
export type { TemplateOptions } from './options.ts';
export { type CompiledTemplate, compileTemplate, renderTemplate } from './template.ts';
