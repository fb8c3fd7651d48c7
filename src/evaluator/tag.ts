import { place, SassError } from '../../grammar/error.ts';
import { isName } from '../../grammar/escapes.ts';
import type { Value } from '../values/value.ts';
import { environmentFor } from './evaluator.ts';
import { asValue, type Program } from './program.ts';

const programs = new WeakMap<readonly string[], Program>();

const holeName = (index: number) => `hole-${index + 1}`;

/** Writes each hole as a variable, or for those in `interpolated` as `#{}` around one. */
function sourceWithHoles(texts: readonly string[], interpolated: (index: number) => boolean): string {
  return texts.reduce((source, text, position) => {
    const variable = `$${holeName(position - 1)}`;
    if (interpolated(position - 1)) return `${source}#{${variable}}${text}`;
    // Without the space, a name that follows would become part of the variable's.
    return `${source}${variable}${isName(text.charCodeAt(0)) || text[0] === '\\' ? ' ' : ''}${text}`;
  });
}

function compileTemplate(texts: readonly string[]): Program {
  const environment = environmentFor(undefined);
  const source = sourceWithHoles(texts, () => false);
  const bare = environment.program(source, true);
  // A hole that did not turn out to be a variable is inside a string or a comment.
  const found = new Set(bare.variableNames);
  for (let index = 0; index < texts.length - 1; index++) {
    const after = texts[index + 1] ?? '';
    const touchesText = /^(?:[\w\\]|%(?![ \t]*[\w($])|-[a-z])/i.test(after) || /[\w#$]$/.test(texts[index] ?? '');
    if (!touchesText || !found.has(holeName(index))) continue;
    const start = source.indexOf(`$${holeName(index)}`);
    const error = new SassError(
      'A hole is a whole value, so text cannot touch it; multiply by a unit, or put #{} around it.',
    );
    throw place(error, { text: source }, { start, end: start + holeName(index).length + 1 });
  }
  if (texts.slice(1).every((_, index) => found.has(holeName(index)))) return bare;
  return environment.program(
    sourceWithHoles(texts, (index) => !found.has(holeName(index))),
    true,
  );
}

/** Evaluates a template literal. Its holes are Sass values or plain data, and never source text. */
export function sass(strings: TemplateStringsArray, ...values: unknown[]): Value {
  const program = programs.get(strings) ?? compileTemplate(strings.raw);
  programs.set(strings, program);
  const variables = new Map(values.map((value, index) => [holeName(index), value ?? null]));
  return program.evaluate(environmentFor(undefined).context(variables), asValue);
}
