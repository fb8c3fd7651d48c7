// `sassscript variables FILE`: a sheet's variables, for JavaScript or CSS to use.
import { abridge, fail, SassError } from '../../base/error.ts';
import { camelCase, toData } from '../../node/data.ts';
import type { JsValue } from '../../values/javascript.ts';
import { unquoted } from '../../values/string.ts';
import type { Value } from '../../values/value.ts';
import type { Format } from '../../values/write/format.ts';
import type { Invocation } from '../arguments.ts';
import { warnOnStderr } from '../messages.ts';
import { Workspace } from '../workspace.ts';
import { asCustomProperties } from './custom-properties.ts';
import { hintFor } from './variables-hints.ts';

/** The public variables of the sheets, by the names that they were declared with. */
function publicVariables(workspace: Workspace): Map<string, Value> {
  const isPublic = ([name]: [string, Value]) => !name.startsWith('-') && !workspace.strays.has(name);
  const variables = [...workspace.evaluator.variables()].filter(isPublic);
  return new Map(variables.map(([name, value]) => [workspace.writtenName(name), value]));
}

function renamed(variables: ReadonlyMap<string, Value>, rename: (name: string) => string): Map<string, Value> {
  const result = new Map<string, Value>();
  const origins = new Map<string, string>();
  for (const [written, value] of variables) {
    const name = rename(written);
    const rival = origins.get(name);
    if (rival) fail(`--camel-case would write both $${abridge(rival)} and $${abridge(written)} as ${abridge(name)}.`);
    origins.set(name, written);
    result.set(name, value);
  }
  return result;
}

function asJson(variables: ReadonlyMap<string, Value>, format: Format, options: Invocation['options']): string {
  const entryOf = ([name, value]: [string, Value]): [string, JsValue] => {
    try {
      return [name, toData(value, format, options)];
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

export async function listVariables(invocation: Invocation): Promise<string> {
  const { format = 'json', prefix, options } = invocation;
  const workspace = await Workspace.open(invocation, warnOnStderr);
  const cased = (name: string) => (invocation.camelCase ? camelCase(name) : name);
  // Custom properties get their prefix later, so that it keeps its hyphen.
  const rename = (name: string) => cased(format === 'css' ? name : prefix + name);
  const variables = renamed(publicVariables(workspace), rename);
  for (const [name, text] of workspace.rendered?.exports() ?? []) variables.set(rename(name), unquoted(text));

  const hint = hintFor(workspace, variables.size === 0, invocation);
  if (hint) warnOnStderr({ message: hint, line: 1, column: 1 });
  if (format === 'css') return `${asCustomProperties(variables, prefix, workspace.format)}\n`;
  const json = asJson(variables, workspace.format, options);
  return format === 'json' ? `${json}\n` : `export default ${asLiteral(json)}${format === 'ts' ? ' as const' : ''};\n`;
}
