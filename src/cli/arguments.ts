// What a command line asks for.
import { identifierEnd } from '../../grammar/patterns.ts';
import { abridge } from '../base/error.ts';
import { DIALECTS, type Dialect } from '../dialects.ts';
import type { Options } from '../evaluator/options.ts';
import { didYouMean } from '../functions/suggest.ts';
import { type Command, checkFlag, type Flag, isVerb, misuse, sortArguments, VERBS } from './flags.ts';

export const DIALECT_NAMES = Object.keys(DIALECTS) as Dialect[];
const FORMATS = ['json', 'css', 'js', 'ts'] as const;
const ESCAPES = ['css', 'html', 'json', 'none'] as const;
const STYLES = ['expanded', 'compressed'] as const;

/** A `--var`. */
export interface Definition {
  readonly name: string;
  readonly expression: string;
}

export interface Invocation {
  readonly command: Command;
  /** The expression, or the file to work on. */
  readonly operand: string;
  readonly options: Pick<Options, 'dialect' | 'colors' | 'data' | 'live' | 'precision' | 'seed'>;
  readonly definitions: readonly Definition[];
  readonly dataFiles: readonly string[];
  readonly sheets: readonly string[];
  readonly loadPaths: readonly string[];
  readonly aliases: Readonly<Record<string, string>>;
  readonly json: boolean;
  readonly camelCase: boolean;
  /** Empty, or with a `-` or `_` at its end. */
  readonly prefix: string;
  /** Whether the sheets' style rules run. */
  readonly rules: boolean;
  readonly format: (typeof FORMATS)[number] | undefined;
  readonly escape: (typeof ESCAPES)[number] | undefined;
  readonly style: (typeof STYLES)[number] | undefined;
  readonly out: string | undefined;
  readonly watch: boolean;
  /** Is told each path that the command reads or looks for. */
  readonly onLook?: (path: string) => void;
}

function refuse(flag: Flag, expectation: string, value: string): never {
  return misuse(`${flag} must be ${expectation}, but is "${abridge(value)}".`);
}

function definitionOf(text: string): Definition {
  const equals = text.indexOf('=');
  const name = text.slice(0, Math.max(equals, 0)).trim().replace(/^\$/, '');
  if (!name || identifierEnd(name, 0) !== name.length) refuse('--var', 'NAME=EXPRESSION', text);
  return { name, expression: text.slice(equals + 1) };
}

function aliasOf(text: string): [name: string, path: string] {
  const [, name, path] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  return name && path ? [name, path] : refuse('--alias', 'NAME=DIR', text);
}

/** `bs`, `bs-` and `--bs-` all give `bs-`. */
const prefixOf = (text = '') => text.replace(/^--/, '').replace(/[^-_]$/, '$&-');

function commandOf(operands: readonly string[], literals: readonly string[]): [Command, string] {
  const [first] = operands;
  const all = [...operands, ...literals];
  // Without a file, `css` and `pack` are expressions, like any other word.
  const isWord = all.length === 1 && (first === 'css' || first === 'pack');
  if (isVerb(first) && !isWord) {
    if (all.length !== 2) misuse(`${first} takes one file${first === 'pack' ? '' : ', or - for standard input'}.`);
    return [first, all[1] ?? ''];
  }
  if (all.length > 1) {
    misuse(`Expected one expression in quotes, but got ${all.length} arguments${didYouMean(first ?? '', VERBS)}`);
  }
  return all[0] === undefined || first === '-' ? ['interact', ''] : ['evaluate', all[0]];
}

function checkStandardInput({ command, operand, dataFiles, sheets, watch }: Invocation): void {
  const own = command === 'interact' ? '-' : isVerb(command) ? operand : undefined;
  const readers = [...dataFiles, ...sheets, own].filter((file) => file === '-').length;
  if (readers > 1) misuse('Standard input (-) can be read only once.');
  if (readers > 0 && watch) misuse('--watch needs files, and cannot watch standard input (-).');
  if (command === 'pack' && own === '-') misuse('pack takes a file, and cannot read standard input (-).');
}

export function parseArguments(args: readonly string[]): Invocation {
  const { flags, operands, literals } = sortArguments(args);
  const all = (flag: Flag) => flags.get(flag) ?? [];
  const choice = <Choice extends string>(flag: Flag, choices: readonly Choice[]) => {
    const value = all(flag).at(-1);
    if (value === undefined) return undefined;
    return choices.find((each) => each === value) ?? refuse(flag, `one of ${choices.join(', ')}`, value);
  };
  const number = (flag: Flag, expectation: string, isValid: (value: number) => boolean) => {
    const value = all(flag).at(-1);
    if (value === undefined) return undefined;
    return value.trim() && isValid(Number(value)) ? Number(value) : refuse(flag, expectation, value);
  };

  const question = flags.has('--help') ? 'help' : flags.has('--version') ? 'version' : undefined;
  const [command, operand] = question ? ([question, ''] as const) : commandOf(operands, literals);
  for (const flag of question ? [] : flags.keys()) checkFlag(flag, command);
  const format = choice('--format', FORMATS);
  if (flags.has('--json') && format && format !== 'json') misuse(`--json contradicts --format ${format}.`);

  const invocation: Invocation = {
    command,
    operand,
    options: {
      dialect: choice('--dialect', DIALECT_NAMES),
      colors: choice('--colors', ['rounded', 'exact', 'hex']),
      data: choice('--data', ['plain', 'css']),
      live: flags.has('--live') || undefined,
      precision: number(
        '--precision',
        'a whole number from 0 to 100',
        (n) => Number.isInteger(n) && n >= 0 && n <= 100,
      ),
      seed: number('--seed', 'a number', Number.isFinite),
    },
    definitions: all('--var').map(definitionOf),
    dataFiles: all('--vars'),
    sheets: all('--load'),
    loadPaths: all('--load-path'),
    aliases: Object.fromEntries(all('--alias').map(aliasOf)),
    json: flags.has('--json'),
    camelCase: flags.has('--camel-case'),
    prefix: prefixOf(all('--prefix').at(-1)),
    rules: command === 'css' || flags.has('--rules'),
    format: flags.has('--json') ? 'json' : format,
    escape: choice('--escape', ESCAPES),
    style: choice('--style', STYLES),
    out: all('--out').at(-1),
    watch: flags.has('--watch'),
  };
  checkStandardInput(invocation);
  return invocation;
}
