// Each row is measured beside its peer, on the built package.
import { execFileSync } from 'node:child_process';
import { colord } from 'colord';
import * as sass from 'sass';
import * as embedded from 'sass-embedded';
import { compile, evaluateToCss } from 'sassscript';
import { fileImporter } from 'sassscript/node';
import { compileSheet } from 'sassscript/sheet';
import { freshExpressions } from './expressions.js';
import { duration, printTable, race, time } from './measure.js';

const BATCH = 5000;

const silent = (peer) => ({ logger: peer.Logger.silent });
const hexAt = (index) => `#${(Math.imul(index, 0x9e3779b1) >>> 8).toString(16).padStart(6, '0')}`;

/** Milliseconds for each item. */
function each(items, work) {
  return time(() => items.forEach(work)) / items.length;
}

function faster(work, peer, ours, theirs, target) {
  const ratio = theirs / ours;
  return [
    work,
    duration(ours),
    `${peer}: ${duration(theirs)}`,
    `${ratio.toFixed(1)}× faster`,
    `${target}×`,
    ratio >= target ? 'yes' : 'NO',
  ];
}

function fresh() {
  const [rounds, warmUp] = [11, 5];
  const expressions = freshExpressions(BATCH * (rounds + warmUp));
  const batch = (round) => expressions.slice(round * BATCH, (round + 1) * BATCH);
  const native = embedded.initCompiler();
  const [ours, perCall, inOneSheet] = race(
    rounds,
    warmUp,
    (round) => each(batch(round), (source) => evaluateToCss(source)),
    (round) => each(batch(round).slice(0, 500), (source) => sass.compileString(`a {b: ${source}}`, silent(sass))),
    (round) => {
      const sheet = `a {${batch(round)
        .map((source) => `b: ${source};\n`)
        .join('')}}`;
      // Told in advance, the native compiler does not even send these warnings over.
      const silenceDeprecations = [
        'color-functions',
        'global-builtin',
        'slash-div',
        'if-function',
        'abs-percent',
        'color-opacity',
      ];
      return time(() => native.compileString(sheet, { ...silent(embedded), silenceDeprecations })) / BATCH;
    },
  );
  native.dispose();
  return [
    faster('Fresh expression to CSS', 'sass, a call each', ours, perCall, 80),
    faster('The same', 'sass-embedded, 5,000 in a sheet', ours, inOneSheet, 5),
  ];
}

function compiled() {
  const lighten = compile('lighten($c, 10%)');
  const colors = (round) =>
    Array.from({ length: 50_000 }, (_, index) => hexAt(round * 50_000 + index))
      .join()
      .split(',');
  const [ours, theirs] = race(
    21,
    5,
    (round) => each(colors(round), (c) => lighten.toCss({ c })),
    (round) => each(colors(round), (c) => colord(c).lighten(0.1).toHex()),
  );
  const ratio = ours / theirs;
  return [
    'Compiled lighten($c, 10%)',
    duration(ours),
    `colord: ${duration(theirs)}`,
    `${ratio.toFixed(2)}× its time`,
    '2× at most',
    ratio <= 2 ? 'yes' : 'NO',
  ];
}

function bootstrap() {
  const source = '@import "bootstrap/scss/functions", "bootstrap/scss/variables";';
  const loadPaths = ['node_modules'];
  const sheet = compileSheet(source, { importers: [fileImporter({ loadPaths })] });
  const primaries = (round, count) => Array.from({ length: count }, (_, index) => hexAt(round * count + index));
  const [ours, theirs] = race(
    15,
    5,
    (round) => each(primaries(round, 20), (primary) => sheet.run({ primary })),
    (round) =>
      each(primaries(round, 3), (primary) =>
        sass.compileString(`$primary: ${primary}; ${source}`, { loadPaths, ...silent(sass) }),
      ),
  );
  return faster('Bootstrap with a new $primary', 'sass', ours, theirs, 15);
}

function command() {
  const node = (args, input) => () => time(() => execFileSync(process.execPath, args, { input }));
  const expression = 'mix(#f00, #00f, 25%)';
  const [bare, ours, theirs] = race(
    15,
    1,
    node(['-e', '']),
    node(['dist/cli.cjs', expression]),
    node(['node_modules/sass/sass.js', '--stdin', '--quiet'], `a {b: ${expression}}`),
  );
  return faster('The command, over a bare node', 'sass', ours - bare, theirs - bare, 6);
}

printTable(['Work', 'sassscript', 'Peer', 'Ratio', 'Target', 'Met'], [...fresh(), compiled(), bootstrap(), command()]);
