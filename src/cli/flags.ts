// The command's options, told apart from its operands. `util.parseArgs` would take `-1px` and `-$gap` for options.
import { abridge } from '../base/error.ts';
import { didYouMean } from '../functions/suggest.ts';

/** The command was called wrongly, whatever its input holds. */
export class UsageError extends Error {}

/** The commands that make one file from another. */
export const VERBS = ['render', 'variables', 'css', 'pack'] as const;

export type Verb = (typeof VERBS)[number];

export type Command = Verb | 'evaluate' | 'interact' | 'help' | 'version';

interface FlagRule {
  readonly takesValue?: boolean;
  /** The commands that it is limited to. */
  readonly only?: readonly Command[];
}

/** The commands that run Sass code themselves. `pack` leaves that to its module. */
const RUNNING = ['evaluate', 'interact', 'render', 'variables', 'css'] as const;

const FLAGS = {
  '--var': { takesValue: true, only: RUNNING },
  '--vars': { takesValue: true },
  '--load': { takesValue: true, only: RUNNING },
  '--load-path': { takesValue: true },
  '--alias': { takesValue: true },
  '--dialect': { takesValue: true },
  '--colors': { takesValue: true },
  '--data': { takesValue: true },
  '--live': {},
  '--precision': { takesValue: true },
  '--seed': { takesValue: true },
  '--out': { takesValue: true, only: VERBS },
  '--watch': { only: VERBS },
  '--escape': { takesValue: true, only: ['render'] },
  '--format': { takesValue: true, only: ['variables'] },
  '--camel-case': { only: ['variables'] },
  '--prefix': { takesValue: true, only: ['variables'] },
  '--rules': { only: ['variables'] },
  '--style': { takesValue: true, only: ['css'] },
  '--json': { only: ['evaluate', 'interact', 'variables'] },
  '--help': {},
  '--version': {},
} satisfies Record<string, FlagRule>;

export type Flag = keyof typeof FLAGS;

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

/** The values of each option, the operands, and the `literals` after `--`. */
export function sortArguments(args: readonly string[]) {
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

export const isVerb = (word: string | undefined): word is Verb => VERBS.some((verb) => verb === word);

/** Refuses an option that the command has no use for. */
export function checkFlag(flag: Flag, command: Command): void {
  const { only } = ruleOf(flag);
  if (!only || only.includes(command)) return;
  const verbs = only.filter(isVerb);
  if (verbs.length < only.length) misuse(`${command} has no option ${flag}.`);
  misuse(`${flag} is for sassscript ${verbs.join(', ').replace(/, (?=\w+$)/, ' and ')}.`);
}
