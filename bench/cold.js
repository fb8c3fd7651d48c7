// Prints the milliseconds from before a library is loaded until it has evaluated the expressions on standard input.
import { readFileSync } from 'node:fs';

const LOADERS = {
  sassscript: async () => (await import('sassscript')).evaluateToCss,
  async sass() {
    const { compileString, Logger } = await import('sass');
    return (source) => compileString(`a {b: ${source}}`, { logger: Logger.silent });
  },
};

const sources = JSON.parse(readFileSync(0, 'utf8'));
const start = performance.now();
const evaluate = await LOADERS[process.argv[2]]();
for (const source of sources) evaluate(source);
console.log(performance.now() - start);
