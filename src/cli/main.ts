// Whatever one plain expression does not need is imported dynamically, and `launch.ts` must agree on what that is.
import { SassError } from '../base/error.ts';
import { printable } from '../base/source.ts';
import { type Invocation, parseArguments, UsageError } from './arguments.ts';
import { evaluateOnce } from './evaluate.ts';
import { describeError } from './messages.ts';
import { complain, print } from './output.ts';

const hasTerminal = () => process.stdin.isTTY && process.stdout.isTTY && process.env.TERM !== 'dumb';

async function run(invocation: Invocation): Promise<void> {
  switch (invocation.command) {
    case 'evaluate':
      return evaluateOnce(invocation);
    case 'interact':
      return hasTerminal()
        ? (await import('./repl/repl.ts')).startRepl(invocation)
        : (await import('./lines/pipe.ts')).evaluateLines(invocation);
    case 'render':
      return (await import('./render.ts')).render(invocation);
    case 'variables':
      return (await import('./variables.ts')).listVariables(invocation);
    case 'help':
    case 'version':
      return print((await import('./usage.ts'))[invocation.command]);
  }
}

async function main(): Promise<void> {
  try {
    await run(parseArguments(process.argv.slice(2)));
  } catch (error) {
    if (error instanceof UsageError) complain(`Error: ${printable(error.message)}\nSee sassscript --help.`);
    else if (error instanceof SassError) complain(describeError(error));
    else throw error;
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}

void main();
