// Whatever one plain expression does not need is imported dynamically, and `launch.ts` must agree on what that is.
import { type Invocation, parseArguments } from './arguments.ts';
import { evaluateOnce } from './evaluate.ts';
import { report } from './messages.ts';
import { print } from './output.ts';

const hasTerminal = () => process.stdin.isTTY && process.stdout.isTTY && process.env.TERM !== 'dumb';

async function run(invocation: Invocation): Promise<void> {
  switch (invocation.command) {
    case 'evaluate':
      return evaluateOnce(invocation);
    case 'interact':
      return hasTerminal()
        ? (await import('./repl/repl.ts')).startRepl(invocation)
        : (await import('./lines/pipe.ts')).evaluateLines(invocation);
    case 'help':
    case 'version':
      return print((await import('./usage.ts'))[invocation.command]);
    default:
      return invocation.watch
        ? (await import('./watch.ts')).watch(invocation.command, invocation)
        : (await import('./verbs/produce.ts')).produce(invocation.command, invocation);
  }
}

async function main(): Promise<void> {
  try {
    await run(parseArguments(process.argv.slice(2)));
  } catch (error) {
    process.exitCode = report(error);
  }
}

void main();
