import { Budget } from '../base/limits.ts';
import type { Source } from '../base/source.ts';
import { escapeText, type Surroundings } from '../escape/index.ts';
import { REACH } from '../escape/joints.ts';
import { type Place, placesBetween } from '../escape/places.ts';
import type { Environment } from '../evaluator/evaluator.ts';
import { invalid } from '../evaluator/options.ts';
import { Program } from '../evaluator/program.ts';
import type { Variables } from '../evaluator/scope.ts';
import type { Context } from '../functions/context.ts';
import { costOf } from '../values/size.ts';
import type { Value } from '../values/value.ts';
import { toInterpolated } from '../values/write/value.ts';
import { type Escape, environmentFrom, escapeFrom, type TemplateOptions } from './options.ts';
import { type ParsedTemplate, parseTemplate } from './parse.ts';

/** A template that was parsed once. The variables of a render are laid over those that it was compiled with. */
export interface CompiledTemplate {
  /** The variables that it reads, without `$`, in the order in which they first appear. */
  readonly variableNames: readonly string[];
  render(variables?: Variables): string;
}

/** What `#{}` writes for a value, escaped and paid for. */
export function interpolate(value: Value, context: Context, method: Escape, surroundings: Surroundings): string {
  context.spend(costOf(value) * 2);
  const text = toInterpolated(value, context.format);
  context.checkSize(text.length);
  const escaped = escapeText(text, value, method, surroundings);
  context.checkSize(escaped.length);
  context.spend(escaped.length / 4);
  return escaped;
}

export class Template {
  readonly variableNames: readonly string[];
  private readonly start: string;
  private readonly holes: readonly { program: Program; place: Place; text: string; after: string }[];

  constructor(
    source: Source,
    { texts, holes }: ParsedTemplate,
    { settings, scope }: Environment,
    private readonly method: Escape,
  ) {
    const places = method === 'css' ? placesBetween(texts) : [];
    this.start = texts[0] ?? '';
    this.holes = holes.map((node, index) => {
      const text = texts[index + 1] ?? '';
      // Nothing is folded, since each hole would do that on a budget of its own.
      const program = new Program(source, node, settings, scope, false);
      return { program, place: places[index] ?? {}, text, after: text.slice(0, REACH) };
    });
    this.variableNames = Object.freeze([...new Set(this.holes.flatMap(({ program }) => program.variableNames))]);
  }

  render(context: Context): string {
    let output = this.start;
    // Kept apart from the output, because reading the end of a growing string would copy all of it.
    let before = output.slice(-REACH);
    let size = 0;
    for (const { program, place, text, after } of this.holes) {
      const filling = program.evaluate(context, (value) => {
        const written = interpolate(value, context, this.method, { place, before, after });
        size += written.length;
        context.checkSize(size);
        return written;
      });
      output += filling + text;
      before = (text.length < REACH ? before + filling + text : text).slice(-REACH);
    }
    return output;
  }
}

/** Parses a text with `#{…}` in it once, to fill it many times. */
export function compileTemplate(text: string, options?: TemplateOptions): CompiledTemplate {
  if (typeof text !== 'string') invalid('The template', 'a string', text);
  const environment = environmentFrom(options);
  const method = escapeFrom(options);
  const { settings } = environment;
  const source = { text: text.replace(/^\ufeff/, '') };
  const parsed = parseTemplate(source, settings, new Budget(settings.limits));
  const template = new Template(source, parsed, environment, method);
  return {
    variableNames: template.variableNames,
    render: (variables) => template.render(environment.context(variables)),
  };
}

/** Fills each `#{…}` of a text. */
export function renderTemplate(text: string, options?: TemplateOptions): string {
  return compileTemplate(text, options).render();
}
