// Each contestant runs in a worker of its own, so that none pays for another's garbage. It gets all its inputs at
// the start, so that no round pays for their delivery, and answers each round with the milliseconds that one input took.
import { parentPort, workerData } from 'node:worker_threads';
import { time } from './measure.js';

const BOOTSTRAP = '@import "bootstrap/scss/functions", "bootstrap/scss/variables";';
const loadPaths = ['node_modules'];

const oneByOne = (work) => (inputs) => time(() => inputs.forEach(work)) / inputs.length;

async function sassCompiling(sourceOf) {
  const { compileString, Logger } = await import('sass');
  return oneByOne((input) => compileString(sourceOf(input), { loadPaths, logger: Logger.silent }));
}

const CONTESTANTS = {
  async evaluateToCss() {
    const { evaluateToCss } = await import('sassscript');
    return oneByOne((source) => evaluateToCss(source));
  },
  sassPerCall: () => sassCompiling((source) => `a {b: ${source}}`),
  async embeddedInOneSheet() {
    const { initCompiler, Logger } = await import('sass-embedded');
    const compiler = initCompiler();
    parentPort.on('close', () => compiler.dispose());
    // Told in advance, the native compiler does not even send these warnings over.
    const silenceDeprecations = [
      'color-functions',
      'global-builtin',
      'slash-div',
      'if-function',
      'abs-percent',
      'color-opacity',
    ];
    return (sources) => {
      const sheet = `a {${sources.map((source) => `b: ${source};\n`).join('')}}`;
      return time(() => compiler.compileString(sheet, { logger: Logger.silent, silenceDeprecations })) / sources.length;
    };
  },
  async compiledLighten() {
    const lighten = (await import('sassscript')).compile('lighten($c, 10%)');
    return oneByOne((c) => lighten.toCss({ c }));
  },
  async colord() {
    const { colord } = await import('colord');
    return oneByOne((c) => colord(c).lighten(0.1).toHex());
  },
  async sheetRun() {
    const [{ compileSheet }, { fileImporter }] = [await import('sassscript/sheet'), await import('sassscript/node')];
    const sheet = compileSheet(BOOTSTRAP, { importers: [fileImporter({ loadPaths })] });
    return oneByOne((primary) => sheet.run({ primary }));
  },
  sassBootstrap: () => sassCompiling((primary) => `$primary: ${primary}; ${BOOTSTRAP}`),
};

const measure = await CONTESTANTS[workerData.name]();
parentPort.on('message', (round) => parentPort.postMessage(measure(workerData.inputsByRound[round])));
