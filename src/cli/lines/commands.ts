// The commands that start with a dot.

import { canonicalName } from '../../../grammar/escapes.ts';
import { abridge, fail, place, SassError } from '../../base/error.ts';
import { printable } from '../../base/source.ts';
import type { Dialect } from '../../dialects.ts';
import type { FunctionDescription, Warning } from '../../functions/context.ts';
import { didYouMean } from '../../functions/suggest.ts';
import { DIALECT_NAMES } from '../arguments.ts';
import type { Workspace } from '../workspace.ts';
import type { Style } from './style.ts';

/** What commands work on. */
export interface Console {
  workspace: Workspace;
  hasExited: boolean;
  readonly listener: {
    readonly style: Style;
    readonly columns: number;
    print(text: string): void;
  };
  warn(warning: Warning): void;
}

interface Command {
  readonly parameter: string;
  readonly summary: string;
  /** Gives the lines to print. */
  run(argument: string, console: Console): string[];
}

const KEYS: [string, string][] = [
  ['$name: value', 'Define a variable; $_ is the last result'],
  ['@function, @use', 'Run any statement of a sheet'],
  ['Tab', 'Complete a function, module, variable or keyword argument'],
  ['Up, Down', 'Recall the entries that start with what you typed'],
  ['Ctrl-C, Ctrl-D', 'Clear the entry; leave'],
];

/** Breaks a text at its spaces into lines that fit. */
function wrap(text: string, columns: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < columns) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** Terms with their explanations beside them, or below them where there is no room. */
function glossary(rows: [term: string, explanation: string][], { style, columns }: Console['listener']): string[] {
  const width = rows.reduce((widest, [term]) => Math.max(widest, term.length), 0) + 2;
  const isRoomy = columns - width >= 30;
  const indent = ' '.repeat(isRoomy ? width : 2);
  return rows.flatMap(([term, explanation]) => {
    const lines = wrap(explanation, columns - indent.length).map((line) => indent + line);
    const beside = isRoomy ? lines.shift()?.slice(term.length) : '';
    return [`${style.paint('strong', term)}${beside}`.trimEnd(), ...lines];
  });
}

const functionsOf = ({ workspace }: Console) =>
  workspace.evaluator.functions().sort((a, b) => (a.name < b.name ? -1 : 1));

function describeFunction({ signatures, summary, example }: FunctionDescription, console: Console): string[] {
  const { style, columns } = console.listener;
  const indented = (text: string) => wrap(text, columns - 2).map((line) => `  ${line}`);
  return [
    ...signatures.map((signature) => style.paint('strong', printable(signature.replace(/\s+/g, ' ')))),
    ...(summary ? indented(summary) : []),
    ...(example ? [`  ${example.expression} ${style.paint('faint', '→')} ${example.result}`] : []),
  ];
}

function help(topic: string, console: Console): string[] {
  const name = canonicalName(topic.replace(/\(\)?$/, ''));
  const rowOf = ([key, { parameter, summary }]: [string, Command]): [string, string] => [
    `${key} ${parameter}`.trim(),
    summary,
  ];
  if (!name) return glossary([...Array.from(COMMANDS, rowOf), ...KEYS], console.listener);
  const command = COMMANDS.get(name);
  if (command) return glossary([rowOf([name, command])], console.listener);
  const all = functionsOf(console);
  const exact = all.filter((each) => canonicalName(each.name) === name);
  if (exact.length === 0 && all.some((each) => each.name.startsWith(`${name}.`))) {
    return listFunctions(`${name}.`, console);
  }
  const found = exact.length > 0 ? exact : all.filter((each) => each.name.endsWith(`.${name}`));
  if (found.length > 0) return found.flatMap((each) => describeFunction(each, console));
  const names = all.map((each) => each.name);
  return fail(`There is no function ${abridge(name)} in ${console.workspace.dialect}${didYouMean(name, names)}`);
}

function listFunctions(word: string, console: Console): string[] {
  const all = functionsOf(console);
  if (word) {
    const sought = word.toLowerCase();
    const rows = all
      .filter(({ name, summary }) => `${name}\n${word.endsWith('.') ? '' : summary}`.toLowerCase().includes(sought))
      .map(({ name, summary }): [string, string] => [printable(name), summary]);
    return rows.length > 0 ? glossary(rows, console.listener) : [`No function matches "${printable(abridge(word))}".`];
  }
  const groups = new Map<string, string>([['global', '']]);
  for (const { name } of all) {
    const prefix = name.slice(0, name.indexOf('.') + 1);
    const group = printable(prefix) || 'global';
    groups.set(group, `${groups.get(group) ?? ''} ${printable(name.slice(prefix.length))}`);
  }
  const rows = Array.from(groups, ([group, names]): [string, string] => [group, names.trim()]);
  return glossary(rows, console.listener);
}

function listVariables(word: string, { workspace, listener: { style } }: Console): string[] {
  const sought = canonicalName(word.replace(/^\$/, ''));
  const lines = [...workspace.evaluator.variables()]
    .filter(([name]) => name !== '-' && name.includes(sought))
    .map(([name, value]) => {
      const written = printable(`$${workspace.writtenName(name)}`);
      return `${style.paint('strong', written)}: ${style.show(value, workspace.format)}`;
    });
  if (lines.length > 0) return lines;
  return [word ? `No variable matches "${printable(abridge(word))}".` : 'There are no variables yet.'];
}

function copyIn(dialect: Dialect, console: Console): Workspace {
  const { workspace, errors } = console.workspace.inDialect(dialect);
  for (const { message, line, column, file } of errors) {
    console.warn({ message: `A statement fails in ${dialect}: ${message}`, line, column, file });
  }
  return workspace;
}

function switchDialect(name: string, console: Console): string[] {
  const { style } = console.listener;
  if (!name) {
    return DIALECT_NAMES.map((each) =>
      each === console.workspace.dialect ? style.paint('strong', `* ${each}`) : `  ${each}`,
    );
  }
  const dialect =
    DIALECT_NAMES.find((each) => each === name) ??
    fail(`There is no dialect ${abridge(name)}; choose from ${DIALECT_NAMES.join(', ')}.`);
  console.workspace = copyIn(dialect, console);
  return [];
}

/** Each dialect gets a copy of the workspace, so that comparing changes nothing. */
function compare(expression: string, console: Console): string[] {
  const { style } = console.listener;
  if (!expression) fail('.compare needs an expression.');
  return DIALECT_NAMES.map((dialect) => {
    const { evaluator, format } = copyIn(dialect, console);
    const label = style.paint('faint', dialect.padEnd(10));
    try {
      return label + style.show(evaluator.evaluate(expression, { onWarning: () => {} }), format);
    } catch (error) {
      if (!(error instanceof SassError)) throw error;
      return `${label}${style.paint('error', 'Error:')} ${error.message}`;
    }
  });
}

function exit(_: string, console: Console): string[] {
  console.hasExited = true;
  return [];
}

export const COMMANDS: ReadonlyMap<string, Command> = new Map([
  ['.help', { parameter: '[NAME]', summary: 'Explain a function, or show this list', run: help }],
  ['.functions', { parameter: '[WORD]', summary: 'List the functions, or search them', run: listFunctions }],
  ['.vars', { parameter: '[WORD]', summary: 'List the variables, or search their names', run: listVariables }],
  ['.dialect', { parameter: '[NAME]', summary: 'Switch to a dialect, or list them', run: switchDialect }],
  ['.compare', { parameter: 'EXPR', summary: 'Evaluate an expression in every dialect', run: compare }],
  ['.exit', { parameter: '', summary: 'Leave', run: exit }],
]);

export function runCommand(text: string, console: Console): void {
  const [name = ''] = text.split(/\s/, 1);
  const argument = text.slice(name.length).replace(/;$/, '').trim();
  try {
    const command = COMMANDS.get(name);
    const hint = didYouMean(name, COMMANDS.keys()).replace(/^\.$/, '; .help lists them.');
    const lines = command?.run(argument, console) ?? fail(`There is no command ${abridge(name)}${hint}`);
    for (const line of lines) console.listener.print(line);
  } catch (error) {
    const start = COMMANDS.has(name) && argument ? text.indexOf(argument, name.length) : 0;
    const end = start + (start > 0 ? argument : name).length;
    throw error instanceof SassError ? place(error, { text }, { start, end }) : error;
  }
}
