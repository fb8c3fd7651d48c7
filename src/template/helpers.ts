// Adapters for template engines. They import no engine, and give plain strings, which auto-escaping treats as text.
import type { Surroundings } from '../escape/index.ts';
import type { Environment } from '../evaluator/evaluator.ts';
import { invalid, withVariables } from '../evaluator/options.ts';
import type { Program } from '../evaluator/program.ts';
import { Context, type Scope } from '../functions/context.ts';
import { unwrap } from './engine-data.ts';
import { readOptions, type TemplateOptions } from './options.ts';
import { writeValue } from './write.ts';

/** Gives the result of an expression. `this` and the other arguments are whatever the engine passes. */
export type Helper<Result = string> = (this: unknown, expression: string, ...rest: unknown[]) => Result;

/** The options of a helper. */
export interface HelperOptions extends TemplateOptions {
  /** Makes the helper give `true` or `false`, for the engine's `if`. As in Sass, only `false` and `null` are false. */
  condition?: boolean | undefined;
}

/** Makes a helper, which gives text unless its `condition` option is set. */
export interface HelperFactory {
  (options: HelperOptions & { condition: true }): Helper<boolean>;
  (options?: HelperOptions & { condition?: false | undefined }): Helper;
  (options?: HelperOptions): Helper<string | boolean>;
}

/** A helper cannot see the text around its call. */
const UNSEEN: Surroundings = { place: { css: 'anywhere' }, before: '', after: '' };

/** The characters of the expressions that one helper keeps compiled. */
const CACHE_SIZE = 2 ** 17;

const FALSE_AS_TEXT =
  'This gives the text "false", which a template engine takes as true. ' +
  'For a condition, register a second helper with { condition: true }.';

const isRecord = (data: unknown): data is Record<string, unknown> =>
  typeof data === 'object' && data !== null && !Array.isArray(data) && data !== globalThis;

const member = (data: unknown, ...path: string[]): unknown =>
  path.reduce((object, key) => (isRecord(object) ? object[key] : undefined), data);

const unwrapped = (data: unknown): unknown => (isRecord(data) ? unwrap(data) : data);

/** Compiles expressions, and keeps the most recent ones. */
function cachedCompiler(environment: Environment): (expression: string) => Program {
  const programs = new Map<string, Program>();
  let cached = 0;
  return (expression) => {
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
  };
}

/** `layersOf` gives the objects that hold a call's variables. A later one wins, and what is no object is ignored. */
function helperFactory(layersOf: (self: unknown, rest: unknown[]) => unknown[]): HelperFactory {
  function create(options?: HelperOptions): Helper<string | boolean> {
    const { environment, method } = readOptions(options, ['condition']);
    const { condition = false } = options ?? {};
    if (typeof condition !== 'boolean') invalid('condition', 'true or false', condition);
    const { settings } = environment;
    const compile = cachedCompiler(environment);
    let hasWarned = false;

    return function (expression, ...rest) {
      const text = unwrapped(expression) as string;
      const scope = layersOf(this, rest)
        .filter(isRecord)
        .reduce<Scope>((outer, layer) => withVariables(outer, layer, settings, unwrap), environment.scope);
      return compile(text).evaluate(new Context(settings, scope), (value, context) => {
        if (condition) return value.isTruthy;
        if (value.type === 'boolean' && !value.value && !hasWarned) {
          hasWarned = true;
          context.warn(FALSE_AS_TEXT, { text }, { start: 0, end: text.length });
        }
        return writeValue(value, context, method, UNSEEN);
      });
    };
  }
  return create as HelperFactory;
}

/** Makes the helper for `{{sass "lighten($brand, $by)" by="10%"}}`. */
export const handlebarsHelper: HelperFactory = helperFactory((self, rest) => {
  const call = rest.at(-1);
  return [member(call, 'data', 'root'), self, ...rest.slice(0, -1), member(call, 'hash')];
});

/** Makes the filter for `{{ "lighten($brand, $by)" | sass(by="10%") }}`. */
export const nunjucksFilter: HelperFactory = helperFactory((self, rest) => {
  // Nunjucks's own globals, such as `range`, are functions, and must not hide variables.
  const globals = Object.entries(member(self, 'env', 'globals') ?? {}).filter(([, data]) => typeof data !== 'function');
  return [new Map(globals), member(self, 'ctx'), ...rest];
});

/** Makes the filter for `{{ "lighten($brand, $by)" | sass: by: "10%" }}`. */
export const liquidFilter: HelperFactory = helperFactory((self, rest) => {
  // Liquid's own lookup would invent `$size`, and under `strictVariables` fail on the variables of the options.
  const scopes = ['globals', 'environments', 'scopes'].flatMap((key) => member(self, 'context', key));
  const keywords = rest.filter((data): data is [string, unknown] => Array.isArray(data));
  return [...scopes, ...rest, new Map(keywords)];
});

/** Makes a plain function, for EJS, Eta or Pug: `sass('lighten($brand, $by)', { by: '10%' })`. It also reads `this`. */
export const templateHelper: HelperFactory = helperFactory((self, rest) => [self, ...rest]);
