export type { TemplateOptions } from './options.ts';
export { type CompiledTemplate, compileTemplate, renderTemplate } from './template.ts';
