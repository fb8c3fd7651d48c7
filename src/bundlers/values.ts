// The module behind `import './_variables.scss?values'`.
import { abridge } from '../base/error.ts';
import { environmentOf } from '../evaluator/evaluator.ts';
import { camelCase, toData } from '../node/data.ts';
import { keyOf, literalOf, quote, typeOf } from '../node/literal.ts';
import type { LoadSheetOptions } from '../node/load-sheet.ts';
import { type BuildSettings, type GeneratedModule, openSheet } from '../node/open-sheet.ts';
import type { Session } from '../sheet/session.ts';
import type { JsValue } from '../values/javascript.ts';

interface Variable {
  /** As the sheet writes it, without `$`. */
  readonly name: string;
  readonly data: JsValue;
}

function publicVariables(session: Session, options: LoadSheetOptions): Variable[] {
  const { format } = environmentOf(session.evaluator).settings;
  return [...session.close().variables()]
    .filter(([name]) => !name.startsWith('-'))
    .map(([name, value]) => ({ name: session.writtenName(name), data: toData(value, format, options) }));
}

const canBeExported = (name: string) => name !== 'default' && /^\p{ID_Start}\p{ID_Continue}*$/u.test(name);

/** The variables by their camel-cased names. Of `$font-size` and `$fontSize`, the second gets the name `fontSize`. */
function namedExports(variables: readonly Variable[], warn: (message: string) => void): Map<string, Variable> {
  const exports = new Map<string, Variable>();
  for (const variable of variables) {
    const name = camelCase(variable.name);
    if (!canBeExported(name)) continue;
    const rival = exports.get(name);
    const [kept, left] = rival && variable.name !== name ? [rival, variable] : [variable, rival];
    exports.set(name, kept);
    if (!left) continue;
    warn(`The export ${abridge(name)} is $${abridge(kept.name)}. Take $${abridge(left.name)} from the default export.`);
  }
  return exports;
}

/** Each export is a constant of its own, which a bundler can drop. Its `$` lets an export be named `class` or `in`. */
function write(variables: readonly Variable[], exports: ReadonlyMap<string, Variable>): GeneratedModule {
  const named = [...exports];
  const constants = new Map(named.map(([name, variable]) => [variable, `$${name}`]));
  const exportList = ['export {', ...named.map(([name]) => `  $${name} as ${name},`), '};'];
  const code = [
    ...named.map(([name, { data }]) => `const $${name} = ${literalOf(data)};`),
    ...exportList,
    'export default {',
    ...variables.map((each) => `  ${keyOf(each.name)}: ${constants.get(each) ?? literalOf(each.data)},`),
    '};',
  ];
  const types = [
    ...named.map(([name, { data }]) => `declare const $${name}: ${typeOf(data)};`),
    ...exportList,
    'declare const values: {',
    ...variables.map(({ name, data }) => `  readonly ${quote(name)}: ${typeOf(data)};`),
    '};',
    'export default values;',
  ];
  return { code: `${code.join('\n')}\n`, types: `${types.join('\n')}\n` };
}

const NO_VARIABLES =
  'This sheet has no public variables. Names that start with - or _ are private, and so are the variables of a ' +
  'module that it loads with @use. To pass those on, write @forward.';

/** An ES module of a sheet's variables as plain data. It imports nothing. */
export function valuesModule(path: string, options: LoadSheetOptions, build: BuildSettings): GeneratedModule {
  const warn = (message: string) => options.onWarning?.({ message, file: path, line: 1, column: 1 });
  const settings = { ...options, data: options.data ?? 'css' };
  const variables = openSheet(path, settings, build, (project, file) =>
    publicVariables(project.start().execute(file), settings),
  );
  if (variables.length === 0) warn(NO_VARIABLES);
  return write(variables, namedExports(variables, warn));
}
