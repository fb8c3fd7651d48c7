// `sassscript variables FILE`: a sheet's variables, for JavaScript or CSS to use.
import { abridge, fail, SassError } from '../base/error.ts';
import { escapeCss } from '../escape/css.ts';
import { type JsValue, keyText } from '../values/javascript.ts';
import type { Value } from '../values/value.ts';
import type { Format } from '../values/write/format.ts';
import { toCss } from '../values/write/value.ts';
import type { Invocation } from './arguments.ts';
import { toData } from './data.ts';
import { warnOnStderr } from './evaluate.ts';
import { deliver } from './files.ts';
import { complain } from './output.ts';
import { Workspace } from './workspace.ts';

const camelCase = (name: string) => name.replace(/[-_]+(.?)/gu, (_, next: string) => next.toUpperCase());

/** The public variables, by the names that they get in the output. */
function publicVariables(workspace: Workspace, usesCamelCase: boolean): Map<string, Value> {
  const variables = new Map<string, Value>();
  const origins = new Map<string, string>();
  for (const [key, value] of workspace.evaluator.variables()) {
    if (key.startsWith('-')) continue;
    const written = workspace.writtenName(key);
    const name = usesCamelCase ? camelCase(written) : written;
    const rival = origins.get(name);
    if (rival) fail(`--camel-case would write both $${abridge(rival)} and $${abridge(written)} as ${abridge(name)}.`);
    origins.set(name, written);
    variables.set(name, value);
  }
  return variables;
}

function asJson(variables: Map<string, Value>, format: Format, precision: number | undefined): string {
  const entryOf = ([name, value]: [string, Value]): [string, JsValue] => {
    try {
      return [name, toData(value, format, precision)];
    } catch (error) {
      throw error instanceof SassError ? new SassError(`$${abridge(name)}: ${error.message}`) : error;
    }
  };
  // The escapes keep a value from ending a `<script>` that the output is pasted into.
  return JSON.stringify(Object.fromEntries(Array.from(variables, entryOf)), null, 2).replace(
    /<(?=\/script|!--)|[\u2028\u2029]/gi,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** In JavaScript, unlike JSON, a plain `__proto__` key would set the object's prototype. */
const asLiteral = (json: string) => json.replace(/^( +)"__proto__":/gm, '$1["__proto__"]:');

function cssOf(value: Value, format: Format): string {
  try {
    return toCss(value, format);
  } catch (error) {
    if (error instanceof SassError) return '';
    throw error;
  }
}

function* propertiesOf(name: string, value: Value, format: Format): Generator<[string, string]> {
  if (value.type === 'map') {
    for (const [key, item] of value.contents) yield* propertiesOf(`${name}-${keyText(key, format)}`, item, format);
    return;
  }
  const css = cssOf(value, format);
  if (css.trim()) yield [name, css];
}

const escapeName = (name: string) =>
  name.replace(/[^\w\u00a0-\uffff-]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `);

/** A map gives a property for each key. Where names collide, a variable wins over a key, and else the first. */
function asCss(variables: Map<string, Value>, format: Format): string {
  const properties = new Map<string, string>();
  for (const [variable, value] of variables) {
    for (const [name, css] of propertiesOf(variable, value, format)) {
      const rival = variables.get(name);
      const kept = (rival && cssOf(rival, format)) || (properties.get(name) ?? css);
      properties.set(name, kept);
      if (kept === css) continue;
      complain(`Warning: A key of $${escapeName(variable)} is left out, since --${escapeName(name)} is taken.`);
    }
  }
  const place = { css: 'code', isInDeclaration: true } as const;
  const lines = Array.from(properties, ([name, css]) => `  --${escapeName(name)}: ${escapeCss(css, place)};\n`);
  return `:root {\n${lines.join('')}}`;
}

export async function listVariables(invocation: Invocation): Promise<void> {
  const { sheets, operand, format = 'json', options } = invocation;
  const workspace = await Workspace.open({ ...invocation, sheets: [...sheets, operand] }, warnOnStderr);
  const variables = publicVariables(workspace, invocation.camelCase);
  const json = () => asJson(variables, workspace.format, options.precision);
  const writers = {
    json,
    css: () => asCss(variables, workspace.format),
    js: () => `export default ${asLiteral(json())};`,
    ts: () => `export default ${asLiteral(json())} as const;`,
  };
  deliver(`${writers[format]()}\n`, invocation);
}
