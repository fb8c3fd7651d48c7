// Each row is measured beside its peer, on the built package.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { freshExpressions } from './expressions.js';
import { duration, printTable, race, time } from './measure.js';

const [ROUNDS, WARM_UP] = [15, 10];

const hexAt = (index) => `#${(Math.imul(index, 0x9e3779b1) >>> 8).toString(16).padStart(6, '0')}`;
const hexes = (count) => (round) => Array.from({ length: count }, (_, index) => hexAt(round * count + index));

/** Races the contestants of these names, each on the inputs that its function gives for a round. */
async function raceWorkers(inputsByName) {
  const workers = Object.entries(inputsByName).map(([name, inputs]) => {
    const workerData = { name, inputsByRound: Array.from({ length: WARM_UP + ROUNDS }, (_, round) => inputs(round)) };
    return new Worker(new URL('contestants.js', import.meta.url), { workerData });
  });
  const contestants = workers.map((worker) => async (round) => {
    worker.postMessage(round);
    return (await once(worker, 'message'))[0];
  });
  const times = await race(ROUNDS, WARM_UP, ...contestants);
  await Promise.all(workers.map((worker) => worker.terminate()));
  return times;
}

function row(work, peer, ours, theirs, result, target, isMet) {
  return [work, duration(ours), `${peer}: ${duration(theirs)}`, result, target, target && (isMet ? 'yes' : 'no')];
}

const faster = (work, peer, ours, theirs, target) =>
  row(
    work,
    peer,
    ours,
    theirs,
    `${(theirs / ours).toFixed(1)}× faster`,
    target ? `${target}×` : '',
    theirs / ours >= target,
  );

const asQuick = (work, peer, ours, theirs, target) =>
  row(
    work,
    peer,
    ours,
    theirs,
    `${(ours / theirs).toFixed(2)}× its time`,
    `${target}× at most`,
    ours <= target * theirs,
  );

const node = (args, input) => execFileSync(process.execPath, args, { input, encoding: 'utf8' });

const PARTS = {
  async render() {
    const [again, first, sass, embedded] = await raceWorkers({
      renderAgain: hexes(20),
      firstRender: hexes(1),
      sassBootstrap: hexes(1),
      embeddedBootstrap: hexes(1),
    });
    return [
      faster('Whole Bootstrap again, with a new $primary', 'sass', again, sass, 50),
      faster('Whole Bootstrap for the first time', 'sass-embedded', first, embedded, 1.5),
    ];
  },
  async variables() {
    const [ours, theirs] = await raceWorkers({ sheetRun: hexes(20), sassVariables: hexes(3) });
    return [faster("Bootstrap's variables again", 'sass', ours, theirs, 15)];
  },
  async cold() {
    const input = JSON.stringify(freshExpressions(1000));
    const start = (name) => () => Number(node([fileURLToPath(new URL('cold.js', import.meta.url)), name], input));
    const [ours, theirs] = await race(ROUNDS, 1, start('sassscript'), start('sass'));
    return [faster('The first 1,000 expressions, with loading', 'sass', ours, theirs, 6)];
  },
  async command() {
    const run = (args, input) => () => time(() => node(args, input));
    const expression = 'mix(#f00, #00f, 25%)';
    const sass = run(['node_modules/sass/sass.js', '--stdin', '--quiet'], `a {b: ${expression}}`);
    const [bare, ours, theirs] = await race(ROUNDS, 1, run(['-e', '']), run(['dist/cli.cjs', expression]), sass);
    return [faster('The command, over a bare node', 'sass', ours - bare, theirs - bare, 5)];
  },
  async fresh() {
    const expressions = freshExpressions(5000 * (ROUNDS + WARM_UP));
    const batch = (count) => (round) => expressions.slice(round * 5000, round * 5000 + count);
    const [ours, perCall, inOneSheet] = await raceWorkers({
      evaluateToCss: batch(5000),
      sassPerCall: batch(200),
      embeddedInOneSheet: batch(5000),
    });
    return [
      faster('A fresh expression, warm', 'sass-embedded, 5,000 in a sheet', ours, inOneSheet, 5),
      faster('The same', 'sass, a call each', ours, perCall, 0),
    ];
  },
  async compiled() {
    const inputs = hexes(50_000);
    const [compiled, sameText, colord] = await raceWorkers({
      compiledLighten: inputs,
      sameText: inputs,
      colord: inputs,
    });
    return [
      asQuick('Compiled lighten($c, 10%)', 'colord', compiled, colord, 1.5),
      asQuick('The same text through evaluateToCss()', 'compiled', sameText, compiled, 1.5),
    ];
  },
};

// `node bench/speed.js render cold` measures those parts alone.
const rows = [];
for (const part of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS))
  rows.push(...(await PARTS[part]()));
printTable(['Work', 'sassscript', 'Peer', 'Ratio', 'Target', 'Met'], rows);
