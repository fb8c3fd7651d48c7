// Each row is measured beside its peer, on the built package.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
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
  return [work, duration(ours), `${peer}: ${duration(theirs)}`, result, target, isMet ? 'yes' : 'no'];
}

const faster = (work, peer, ours, theirs, target) =>
  row(work, peer, ours, theirs, `${(theirs / ours).toFixed(1)}× faster`, `${target}×`, theirs / ours >= target);

async function fresh() {
  const expressions = freshExpressions(5000 * (ROUNDS + WARM_UP));
  const batch = (count) => (round) => expressions.slice(round * 5000, round * 5000 + count);
  const [ours, perCall, inOneSheet] = await raceWorkers({
    evaluateToCss: batch(5000),
    sassPerCall: batch(200),
    embeddedInOneSheet: batch(5000),
  });
  return [
    faster('Fresh expression to CSS', 'sass, a call each', ours, perCall, 80),
    faster('The same', 'sass-embedded, 5,000 in a sheet', ours, inOneSheet, 5),
  ];
}

async function compiled() {
  const [ours, theirs] = await raceWorkers({ compiledLighten: hexes(50_000), colord: hexes(50_000) });
  return row(
    'Compiled lighten($c, 10%)',
    'colord',
    ours,
    theirs,
    `${(ours / theirs).toFixed(1)}× its time`,
    '2× at most',
    ours <= 2 * theirs,
  );
}

async function bootstrap() {
  const [ours, theirs] = await raceWorkers({ sheetRun: hexes(20), sassBootstrap: hexes(3) });
  return faster('Bootstrap with a new $primary', 'sass', ours, theirs, 15);
}

async function command() {
  const node = (args, input) => () => time(() => execFileSync(process.execPath, args, { input }));
  const expression = 'mix(#f00, #00f, 25%)';
  const sass = node(['node_modules/sass/sass.js', '--stdin', '--quiet'], `a {b: ${expression}}`);
  const [bare, ours, theirs] = await race(ROUNDS, 1, node(['-e', '']), node(['dist/cli.cjs', expression]), sass);
  return faster('The command, over a bare node', 'sass', ours - bare, theirs - bare, 6);
}

printTable(
  ['Work', 'sassscript', 'Peer', 'Ratio', 'Target', 'Met'],
  [...(await fresh()), await compiled(), await bootstrap(), await command()],
);
