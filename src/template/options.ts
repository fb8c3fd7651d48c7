import type { Escape } from '../escape/index.ts';
import { type Environment, type Evaluator, environmentFor, environmentOf } from '../evaluator/evaluator.ts';
import { checkObject, invalid, type Options, warnOfUnknownOptions } from '../evaluator/options.ts';

/** The options of templates, helpers and the PostCSS plug-in. */
export interface TemplateOptions extends Options {
  /** How a value's text is made safe. The default, `'css'`, escapes for the place of each hole in CSS or HTML. */
  escape?: Escape | undefined;
  /** Supplies variables, functions, namespaces and settings. The other options take precedence over it. */
  evaluator?: Evaluator | undefined;
}

const ESCAPES: readonly Escape[] = ['css', 'html', 'json', 'none'];

/** The names that `TemplateOptions` adds to the usual ones. */
export const TEMPLATE_OPTIONS: readonly string[] = ['escape', 'evaluator'];

/** The settings and the scope that the options stand for. */
export function environmentFrom(options: TemplateOptions | undefined): Environment {
  const evaluator = checkObject('options', options)?.evaluator;
  return evaluator === undefined ? environmentFor(options) : environmentOf(evaluator).with(options);
}

/** The `escape` option, checked. */
export function escapeFrom(options: TemplateOptions | undefined): Escape {
  const { escape: chosen = 'css' } = options ?? {};
  const isValid = typeof chosen === 'function' || ESCAPES.includes(chosen);
  return isValid ? chosen : invalid('escape', '"css", "html", "json", "none" or a function', chosen);
}

/** Checks the options, and warns of those that are neither a template's nor among `ownNames`. */
export function readOptions(
  options: TemplateOptions | undefined,
  ownNames: readonly string[] = [],
): { environment: Environment; method: Escape } {
  const environment = environmentFrom(options);
  warnOfUnknownOptions(options, environment.settings, [...TEMPLATE_OPTIONS, ...ownNames]);
  return { environment, method: escapeFrom(options) };
}
