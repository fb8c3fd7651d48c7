import { isName } from '../../grammar/escapes.ts';
import { isQuote, SCSS, Scanner } from '../../grammar/scanner.ts';
import { place, SassError } from '../base/error.ts';
import { SassString } from '../values/string.ts';
import type { Value } from '../values/value.ts';
import { environmentFor } from './evaluator.ts';
import { asValue, type Program } from './program.ts';

interface Template {
  readonly program: Program;
  /** For each hole, whether it is inside a quoted string. */
  readonly isInText: readonly boolean[];
}

const templates = new WeakMap<readonly string[], Template>();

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

/** `url(${path})` works, but in `url(img/${name}.png)` the hole would be an operand of `/`. */
function refuseHolesInUrls(source: string): void {
  const scanner = new Scanner(SCSS);
  const partialUrl = /url\((?!\s*\$hole-\d+\s*[+)])[^"'(){\s]*\$hole-\d+/iy;
  for (let start = 0; start < source.length; start = scanner.read(source, start).end) {
    partialUrl.lastIndex = start;
    if (isQuote(scanner.inside) || !partialUrl.test(source)) continue;
    const error = new SassError(`A hole can be part of a URL only inside quotes, as in url("img/\${name}.png").`);
    throw place(error, { text: source }, { start, end: partialUrl.lastIndex });
  }
}

function compileTemplate(texts: readonly string[]): Template {
  const environment = environmentFor(undefined);
  const source = sourceWithHoles(texts, () => false);
  refuseHolesInUrls(source);
  const bare = environment.program(source, true);
  // A hole that did not turn out to be a variable is inside a string or a comment.
  const found = new Set(bare.variableNames);
  for (let index = 0; index < texts.length - 1; index++) {
    const after = texts[index + 1] ?? '';
    const touchesText =
      /^(?:[\w\\]|%(?![ \t]*[\w($])|-[a-z]|\.\d)/i.test(after) || /(?:[\w#$]|[a-z_-]-)$/i.test(texts[index] ?? '');
    if (!touchesText || !found.has(holeName(index))) continue;
    const start = source.indexOf(`$${holeName(index)}`);
    const error = new SassError(
      'A hole is a whole value, so text cannot touch it; multiply by a unit, or put #{} around it.',
    );
    throw place(error, { text: source }, { start, end: start + holeName(index).length + 1 });
  }
  const isInText = texts.slice(1).map((_, index) => !found.has(holeName(index)));
  const interpolated = sourceWithHoles(texts, (index) => isInText[index] === true);
  return { program: interpolated === source ? bare : environment.program(interpolated, true), isInText };
}

/** Evaluates a template literal. Its holes are Sass values or plain data, and never source text. */
export function sass(strings: TemplateStringsArray, ...values: unknown[]): Value {
  if (!Array.isArray(strings?.raw))
    throw new TypeError("sass is a tag, as in sass`1 + 1`. To evaluate a string, call evaluate('1 + 1').");
  const template = templates.get(strings) ?? compileTemplate(strings.raw);
  templates.set(strings, template);
  // Inside quotes, '007' is those three characters and not a number.
  const dataOf = (value: unknown, index: number) =>
    typeof value === 'string' && template.isInText[index] ? new SassString(value) : (value ?? null);
  const variables = new Map(values.map((value, index) => [holeName(index), dataOf(value, index)]));
  return template.program.evaluate(environmentFor(undefined).context(variables), asValue);
}
