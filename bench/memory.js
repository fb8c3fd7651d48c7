// Shows that memory grows neither with the number of expressions nor with the number of themes.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createEvaluator } from 'sassscript';
import { loadSheet } from 'sassscript/node';
import { handlebarsHelper } from 'sassscript/template';
import { printTable } from './measure.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

function heapAfter(from, to, work) {
  for (let index = from; index < to; index++) work(index);
  collectGarbage();
  return `${(process.memoryUsage().heapUsed / 2 ** 20).toFixed(1)} MB`;
}

const colorAt = (index) => `#${(index + 0x100000).toString(16)}`;
const expressionAt = (index) => `mix(${colorAt(index)}, red) ${index}unit${index}`;
const evaluator = createEvaluator();
const helper = handlebarsHelper();
const bootstrap = loadSheet('node_modules/bootstrap/scss/bootstrap.scss');
printTable(
  ['Heap after', 'n', 'At n / 10', 'At n'],
  [
    ['n distinct expressions', 1_000_000, (index) => evaluator.evaluateToCss(expressionAt(index))],
    ['The same in a template helper', 1_000_000, (index) => helper.call({}, expressionAt(index), { hash: {} })],
    ['Bootstrap for n tenants', 10_000, (index) => bootstrap.render({ primary: colorAt(index * 1500) }).css.at(-1)],
  ].map(([name, n, work]) => [name, n.toLocaleString('en'), heapAfter(0, n / 10, work), heapAfter(n / 10, n, work)]),
);
