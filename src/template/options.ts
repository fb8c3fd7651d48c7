import { type Environment, type Evaluator, environmentFor, environmentOf } from '../evaluator/evaluator.ts';
import { checkObject, invalid, type Options } from '../evaluator/options.ts';
import type { Value } from '../values/value.ts';

/** How a value's text is made safe. A function gets the text and the value, and gives what to write. */
export type Escape = 'css' | 'html' | 'none' | ((text: string, value: Value) => string);

export interface TemplateOptions extends Options {
  /** The default is `'css'`. */
  escape?: Escape | undefined;
  /** Supplies variables, functions, namespaces and settings. The other options are laid over it. */
  evaluator?: Evaluator | undefined;
}

export function environmentFrom(options: TemplateOptions | undefined): Environment {
  const evaluator = checkObject('options', options)?.evaluator;
  return evaluator === undefined ? environmentFor(options) : environmentOf(evaluator).with(options);
}

export function escapeFrom(options: TemplateOptions | undefined): Escape {
  const { escape: chosen = 'css' } = options ?? {};
  const isValid = typeof chosen === 'function' || ['css', 'html', 'none'].includes(chosen);
  return isValid ? chosen : invalid('escape', '"css", "html", "none" or a function', chosen);
}
