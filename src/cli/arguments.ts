// `util.parseArgs` would take `-1px` and `-$gap` for options, so the arguments are read here.

import { identifierEnd } from '../../grammar/patterns.ts';
import { abridge } from '../base/error.ts';
import { DIALECTS, type Dialect } from '../dialects.ts';
import type { Options } from '../evaluator/options.ts';
import { didYouMean } from '../functions/suggest.ts';

/** The command was called wrongly, whatever its input holds. */
export class UsageError extends Error {}

type Command = 'evaluate' | 'interact' | 'render' | 'variables' | 'help' | 'version';

export const DIALECT_NAMES = Object.keys(DIALECTS) as Dialect[];
const FORMATS = ['json', 'css', 'js', 'ts'] as const;
const ESCAPES = ['css', 'html', 'none'] as const;

export interface Definition {
  readonly name: string;
  readonly expression: string;
}

export interface Invocation {
  readonly command: Command;
  /** The expression, or the file to work on. */
  readonly operand: string;
  readonly options: Pick<Options, 'dialect' | 'colors' | 'precision' | 'seed'>;
  readonly definitions: readonly Definition[];
  readonly dataFiles: readonly string[];
  readonly sheets: readonly string[];
  readonly loadPaths: readonly string[];
  readonly json: boolean;
  readonly camelCase: boolean;
  readonly format: (typeof FORMATS)[number] | undefined;
  readonly escape: (typeof ESCAPES)[number] | undefined;
  readonly out: string | undefined;
}

/** Each option, with the commands that it is limited to. */
const FLAGS = {
  '--var': { takesValue: true },
  '--vars': { takesValue: true },
  '--load': { takesValue: true },
  '--load-path': { takesValue: true },
  '--dialect': { takesValue: true },
  '--colors': { takesValue: true },
  '--precision': { takesValue: true },
  '--seed': { takesValue: true },
  '--out': { takesValue: true, only: ['render', 'variables'] },
  '--escape': { takesValue: true, only: ['render'] },
  '--format': { takesValue: true, only: ['variables'] },
  '--camel-case': { only: ['variables'] },
  '--json': { only: ['evaluate', 'interact', 'variables'] },
  '--help': {},
  '--version': {},
} satisfies Record<string, FlagRule>;

interface FlagRule {
  readonly takesValue?: boolean;
  readonly only?: readonly Command[];
}

type Flag = keyof typeof FLAGS;

const SHORT_FLAGS = new Map([
  ['-I', '--load-path'],
  ['-o', '--out'],
  ['-h', '--help'],
  ['-v', '--version'],
]);

export function misuse(message: string): never {
  throw new UsageError(message);
}

const isFlag = (name: string): name is Flag => Object.hasOwn(FLAGS, name);
const ruleOf = (flag: Flag): FlagRule => FLAGS[flag];

/** The option that an argument spells, and the value joined to it. Any other argument is an operand. */
function asOption(argument: string): [name: string, value?: string] | undefined {
  const long = SHORT_FLAGS.get(argument);
  if (long) return [long];
  if (argument.startsWith('-I') && argument !== '-Infinity') return ['--load-path', argument.slice(2)];
  const [, name, value] = /^(--[a-z][\w-]*)(?:=(.*))?$/is.exec(argument) ?? [];
  return name === undefined ? undefined : [name, value];
}

function sortArguments(args: readonly string[]) {
  const flags = new Map<Flag, string[]>();
  const operands: string[] = [];
  const queue = args.values();
  for (const argument of queue) {
    if (argument === '--') break;
    const [name, joined] = asOption(argument) ?? [];
    if (name === undefined) {
      operands.push(argument);
      continue;
    }
    if (!isFlag(name)) misuse(`There is no option ${abridge(name)}${didYouMean(name, Object.keys(FLAGS))}`);
    const { takesValue } = ruleOf(name);
    if (!takesValue && joined !== undefined) misuse(`${name} takes no value.`);
    const value: string | undefined = joined ?? (takesValue ? queue.next().value : '');
    if (value === undefined || (takesValue && (value === '' || isFlag(value)))) misuse(`${argument} needs a value.`);
    const values = flags.get(name) ?? [];
    values.push(value);
    flags.set(name, values);
  }
  return { flags, operands, literals: [...queue] };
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

function commandOf(operands: readonly string[], literals: readonly string[]): [Command, string] {
  const [first] = operands;
  const all = [...operands, ...literals];
  if (first === 'render' || first === 'variables') {
    if (all.length !== 2) misuse(`${first} takes one file, or - for standard input.`);
    return [first, all[1] ?? ''];
  }
  if (all.length > 1) {
    const meant = didYouMean(first ?? '', ['render', 'variables']);
    misuse(`Expected one expression in quotes, but got ${all.length} arguments${meant}`);
  }
  return all[0] === undefined || first === '-' ? ['interact', ''] : ['evaluate', all[0]];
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
  for (const flag of question ? [] : flags.keys()) {
    const { only } = ruleOf(flag);
    if (only?.includes(command) !== false) continue;
    misuse(command === 'render' ? `render has no option ${flag}.` : `${flag} is for sassscript ${only.join(' and ')}.`);
  }
  const files = [...all('--vars'), ...all('--load'), command === 'interact' ? '-' : command === 'evaluate' || operand];
  if (files.filter((file) => file === '-').length > 1) misuse('Standard input (-) can be read only once.');
  const format = choice('--format', FORMATS);
  if (flags.has('--json') && format && format !== 'json') misuse(`--json contradicts --format ${format}.`);

  return {
    command,
    operand,
    options: {
      dialect: choice('--dialect', DIALECT_NAMES),
      colors: choice('--colors', ['rounded', 'exact']),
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
    json: flags.has('--json'),
    camelCase: flags.has('--camel-case'),
    format: flags.has('--json') ? 'json' : format,
    escape: choice('--escape', ESCAPES),
    out: all('--out').at(-1),
  };
}
