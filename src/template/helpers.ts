// Adapters for template engines. They import none, and give plain strings, which an engine's auto-escaping treats as text.

import type { Surroundings } from '../escape/index.ts';
import { withVariables } from '../evaluator/options.ts';
import type { Program } from '../evaluator/program.ts';
import type { Variables } from '../evaluator/scope.ts';
import { Context, type Scope } from '../functions/context.ts';
import { environmentFrom, escapeFrom, type TemplateOptions } from './options.ts';
import { interpolate } from './template.ts';

/** Gives the text of an expression. `this` and the other arguments are whatever the engine passes. */
export type Helper = (this: unknown, expression: string, ...rest: unknown[]) => string;

/** A helper cannot see the text around its call. */
const UNSEEN: Surroundings = { place: { css: 'anywhere' }, before: '', after: '' };

/** The characters of the expressions that one helper keeps compiled. */
const CACHE_SIZE = 2 ** 17;

const isRecord = (data: unknown): data is Record<string, unknown> =>
  typeof data === 'object' && data !== null && !Array.isArray(data) && data !== globalThis;

const member = (data: unknown, ...path: string[]): unknown =>
  path.reduce((object, key) => (isRecord(object) ? object[key] : undefined), data);

/** Engines wrap some primitives, such as Liquid's `nil` and the output of a Nunjucks macro. */
function unwrap(data: unknown): unknown {
  const inner: unknown =
    isRecord(data) && !(data instanceof Date) && typeof data.valueOf === 'function' && data.valueOf();
  return inner === null || typeof inner === 'string' ? inner : data;
}

const keywordsOf = (entries: [string, unknown][]): Variables =>
  new Map(entries.map(([name, data]) => [name, unwrap(data)]));

/** `layersOf` gives the objects that hold a call's variables. A later one wins, and anything else is passed over. */
function createHelper(
  options: TemplateOptions | undefined,
  layersOf: (self: unknown, rest: unknown[]) => unknown[],
): Helper {
  const environment = environmentFrom(options);
  const method = escapeFrom(options);
  const { settings } = environment;
  const programs = new Map<string, Program>();
  let cached = 0;

  function programFor(expression: string): Program {
    const known = programs.get(expression);
    if (known) return known;
    const program = environment.program(expression, true);
    cached += expression.length;
    programs.set(expression, program);
    for (const oldest of programs.keys()) {
      if (cached <= CACHE_SIZE) break;
      programs.delete(oldest);
      cached -= oldest.length;
    }
    return program;
  }

  return function (expression, ...rest) {
    const scope = layersOf(this, rest)
      .filter(isRecord)
      .reduce<Scope>((outer, layer) => withVariables(outer, layer, settings), environment.scope);
    return programFor(unwrap(expression) as string).evaluate(new Context(settings, scope), (value, context) =>
      interpolate(value, context, method, UNSEEN),
    );
  };
}

/** For `{{sass "lighten($brand, $by)" by="10%"}}`. */
export function handlebarsHelper(options?: TemplateOptions): Helper {
  return createHelper(options, (self, rest) => {
    const call = rest.at(-1);
    return [member(call, 'data', 'root'), self, ...rest.slice(0, -1), member(call, 'hash')];
  });
}

/** For `{{ "lighten($brand, $by)" | sass(by="10%") }}`. */
export function nunjucksFilter(options?: TemplateOptions): Helper {
  return createHelper(options, (self, rest) => {
    // Nunjucks's own globals, such as `range`, are functions, and must not hide variables.
    const globals = Object.entries(member(self, 'env', 'globals') ?? {}).filter(
      ([, data]) => typeof data !== 'function',
    );
    const given = rest.map((data) => (member(data, '__keywords') ? keywordsOf(Object.entries(data as object)) : data));
    return [new Map(globals), member(self, 'ctx'), ...given];
  });
}

/** For `{{ "lighten($brand, $by)" | sass: by: "10%" }}`. */
export function liquidFilter(options?: TemplateOptions): Helper {
  return createHelper(options, (self, rest) => {
    // Liquid's own lookup would invent `$size`, and under `strictVariables` fail on the variables of the options.
    const scopes = ['globals', 'environments', 'scopes'].flatMap((key) => member(self, 'context', key));
    return [...scopes, ...rest, keywordsOf(rest.filter((data): data is [string, unknown] => Array.isArray(data)))];
  });
}

/** For engines that call plain functions: `sass('lighten($brand, $by)', { by: '10%' })`. It also reads `this`. */
export function templateHelper(options?: TemplateOptions): Helper {
  return createHelper(options, (self, rest) => [self, ...rest]);
}
