// Shows that time grows in proportion to the input, and that memory does not grow with the number of expressions.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createEvaluator, evaluate, evaluateToCss } from 'sassscript';
import { loadSheet } from 'sassscript/node';
import { compileSheet } from 'sassscript/sheet';
import { handlebarsHelper, renderTemplate } from 'sassscript/template';
import { duration, printTable, race, time } from './measure.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const times = (count, make, separator) => Array.from({ length: count }, (_, index) => make(index)).join(separator);
const pageFaults = () => process.resourceUsage().minorPageFault;
const runSheet = (source, options) => compileSheet(source, options).run();

const renderSheet = (source, options) => compileSheet(source, options).render();

const UNLIMITED = { limits: { sourceLength: Infinity, sheetLength: Infinity, size: Infinity, steps: Infinity } };

const WORKS = [
  ['A sum of n terms', 3000, (n) => times(n, (i) => `${i % 9}px`, ' + '), evaluateToCss],
  ['A calc() of n unknowns', 3000, (n) => `calc(${times(n, () => 'gap', ' + ')})`, evaluateToCss],
  ['n words joined by slashes', 3000, (n) => times(n, () => 'word', '/'), evaluateToCss],
  ['A map of n keys', 3000, (n) => `(${times(n, (i) => `key${i}: ${i}`, ', ')})`, evaluate],
  ['A string of n escapes', 3000, (n) => `"${'\\41 '.repeat(n)}"`, evaluateToCss],
  ['url(#{…}), n deep', 12, (n) => `${'url(#{'.repeat(n)}a${'} b)'.repeat(n)}`, evaluateToCss],
  [
    'n merges into a map',
    3000,
    (n) => `$m: (); @for $i from 1 through ${n} { $m: map-merge($m, (k#{$i}: $i)); }`,
    runSheet,
  ],
  ['n appends to a list', 3000, (n) => `$l: (); @for $i from 1 through ${n} { $l: append($l, $i); }`, runSheet],
  ['A sheet of n variables', 3000, (n) => times(n, (i) => `$v${i}: ${i}px !default;`, '\n'), runSheet],
  ['A stylesheet of n rules', 3000, (n) => times(n, (i) => `.a${i} { b { top: ${i}px } }`, '\n'), renderSheet],
  ['A template of n holes', 3000, (n) => times(n, (i) => `a { top: #{${i}px} }`, '\n'), renderTemplate],
];

const rows = [];
for (const [name, n, make, run] of WORKS) {
  // Each size does the same work in all: one run at 100 n, or as many smaller ones.
  const sizes = name.includes('deep') ? [1, 10] : [1, 10, 100];
  const faults = [];
  const contestants = sizes.map((factor, index) => {
    const [source, count] = [make(factor * n), 100 / factor];
    return () => {
      const before = pageFaults();
      const milliseconds = time(() => Array.from({ length: count }, () => run(source, UNLIMITED) && 0));
      faults[index] = Math.round((pageFaults() - before) / count).toLocaleString('en');
      return milliseconds / count;
    };
  });
  const [small, medium, large] = await race(3, 1, ...contestants);
  const growth = (before, after) => (after ? `${duration(after)} (${(after / before).toFixed(0)}×)` : '');
  rows.push([name, String(n), duration(small), growth(small, medium), growth(medium, large), faults.join(' / ')]);
}
printTable(['Work', 'n', 'Time', 'At 10 n', 'At 100 n', 'Page faults'], rows);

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
