// Shows that time grows in proportion to the input.
import { evaluate, evaluateToCss } from 'sassscript';
import { compileSheet } from 'sassscript/sheet';
import { renderTemplate } from 'sassscript/template';
import { duration, printTable, race, time } from './measure.js';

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
  ['A stylesheet of n rules', 300, (n) => times(n, (i) => `.a${i} { b { top: ${i}px } }`, '\n'), renderSheet],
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
