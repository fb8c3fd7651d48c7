// Each contestant runs in a worker of its own, so that none pays for another's garbage. It gets all its inputs at
// the start, so that no round pays for their delivery, and answers each round with the milliseconds that one input took.
import { parentPort, workerData } from 'node:worker_threads';
import { time } from './measure.js';

const BOOTSTRAP = '@import "bootstrap/scss/bootstrap";';
const VARIABLES = '@import "bootstrap/scss/functions", "bootstrap/scss/variables";';
const loadPaths = ['node_modules'];

const oneByOne = (work) => (inputs) => time(() => inputs.forEach(work)) / inputs.length;

async function sassCompiling(sourceOf) {
  const { compileString, Logger } = await import('sass');
  return oneByOne((input) => compileString(sourceOf(input), { loadPaths, logger: Logger.silent }));
}

async function embeddedCompiler() {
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
    'import',
  ];
  return (source) => compiler.compileString(source, { loadPaths, logger: Logger.silent, silenceDeprecations });
}

async function sheetCompiler() {
  const [{ compileSheet }, { fileImporter }] = [await import('sassscript/sheet'), await import('sassscript/node')];
  return (source) => compileSheet(source, { importers: [fileImporter({ loadPaths })] });
}

const CONTESTANTS = {
  async evaluateToCss() {
    const { evaluateToCss } = await import('sassscript');
    return oneByOne((source) => evaluateToCss(source));
  },
  sassPerCall: () => sassCompiling((source) => `a {b: ${source}}`),
  async embeddedInOneSheet() {
    const compile = await embeddedCompiler();
    return (sources) => {
      const sheet = `a {${sources.map((source) => `b: ${source};\n`).join('')}}`;
      return time(() => compile(sheet)) / sources.length;
    };
  },
  async sameText() {
    const { evaluateToCss } = await import('sassscript');
    return oneByOne((c) => evaluateToCss('lighten($c, 10%)', { variables: { c } }));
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
    const sheet = (await sheetCompiler())(VARIABLES);
    return oneByOne((primary) => sheet.run({ primary }));
  },
  sassVariables: () => sassCompiling((primary) => `$primary: ${primary}; ${VARIABLES}`),
  async renderAgain() {
    const sheet = (await sheetCompiler())(BOOTSTRAP);
    // V8 joins a string only when it is first read, so the last character is asked for.
    return oneByOne((primary) => sheet.render({ primary }).css.at(-1));
  },
  async firstRender() {
    const compile = await sheetCompiler();
    return oneByOne((primary) => compile(BOOTSTRAP).render({ primary }).css.at(-1));
  },
  sassBootstrap: () => sassCompiling((primary) => `$primary: ${primary}; ${BOOTSTRAP}`),
  async embeddedBootstrap() {
    const compile = await embeddedCompiler();
    return oneByOne((primary) => compile(`$primary: ${primary}; ${BOOTSTRAP}`));
  },
};

const measure = await CONTESTANTS[workerData.name]();
parentPort.on('message', (round) => parentPort.postMessage(measure(workerData.inputsByRound[round])));
