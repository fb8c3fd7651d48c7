import { Budget } from '../base/limits.ts';
import type { Source } from '../base/source.ts';
import type { Escape } from '../escape/index.ts';
import { REACH } from '../escape/joints.ts';
import { jsonModes } from '../escape/json.ts';
import type { Place } from '../escape/place.ts';
import { placesBetween } from '../escape/places.ts';
import type { Environment } from '../evaluator/evaluator.ts';
import { invalid } from '../evaluator/options.ts';
import { asSassError, Program } from '../evaluator/program.ts';
import type { Variables } from '../evaluator/scope.ts';
import type { Context } from '../functions/context.ts';
import { readOptions, type TemplateOptions } from './options.ts';
import { type ParsedTemplate, parseTemplate } from './parse.ts';
import { writeValue } from './write.ts';

/** A template that was parsed once, to be filled many times. */
export interface CompiledTemplate {
  /** The variables that it reads, without `$`, in the order in which they first appear. */
  readonly variableNames: readonly string[];
  /** Fills the holes. These variables take precedence over those that the template was compiled with. */
  render(variables?: Variables): string;
}

interface Hole {
  readonly program: Program;
  readonly place: Place;
  /** The template's text from this hole to the next. */
  readonly text: string;
  /** The start of that text. */
  readonly after: string;
}

/** The texts and the compiled holes of a template, with the place of each hole. */
export class Template {
  readonly variableNames: readonly string[];
  private readonly start: string;
  private readonly holes: readonly Hole[];

  constructor(
    source: Source,
    { texts, holes }: ParsedTemplate,
    places: readonly Place[],
    { settings, scope }: Pick<Environment, 'settings' | 'scope'>,
    private readonly method: Escape,
  ) {
    this.start = texts[0] ?? '';
    this.holes = holes.map((node, index) => {
      const text = texts[index + 1] ?? '';
      // Constants are not worked out ahead, since each hole would get a whole budget of steps for that.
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
        const written = writeValue(value, context, this.method, { place, before, after });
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

function placesFor(method: Escape, texts: readonly string[]): Place[] {
  if (method === 'json') return jsonModes(texts).map((json) => ({ json }));
  return method === 'css' ? placesBetween(texts) : [];
}

/** Parses a text with `#{…}` in it once, to fill it many times. */
export function compileTemplate(text: string, options?: TemplateOptions): CompiledTemplate {
  if (typeof text !== 'string') invalid('The template', 'a string', text);
  const { environment, method } = readOptions(options);
  const { settings } = environment;
  const source = { text: text.replace(/^\ufeff/, '') };
  const parsed = parseTemplate(source, settings, new Budget(settings.limits));
  let places: Place[];
  try {
    places = placesFor(method, parsed.texts);
  } catch (error) {
    throw asSassError(error, source, { start: 0, end: 1 }, settings);
  }
  const template = new Template(source, parsed, places, environment, method);
  return {
    variableNames: template.variableNames,
    render: (variables) => template.render(environment.context(variables)),
  };
}

/** Fills each `#{…}` of a text. */
export function renderTemplate(text: string, options?: TemplateOptions): string {
  return compileTemplate(text, options).render();
}
