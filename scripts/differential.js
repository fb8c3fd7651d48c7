// Usage: npm run differential -- [COUNT] [SEED] [DIALECT]
import { compare } from '../test/differential/compare.js';
import { PACKAGES } from '../test/support/oracle.js';

const [count = 10_000, seed = Date.now() % 1e6, only] = process.argv.slice(2);

if (!(count > 0) || !Number.isInteger(Number(seed)) || (only && !Object.hasOwn(PACKAGES, only))) {
  console.error(`Usage: npm run differential -- [COUNT] [SEED] [${Object.keys(PACKAGES).join(' | ')}]`);
  process.exit(2);
}

for (const dialect of only ? [only] : Object.keys(PACKAGES)) {
  const { compared, refused, known, differences } = compare(dialect, Number(count), Number(seed));
  for (const difference of differences) console.log(JSON.stringify(difference));
  console.log(
    `${dialect}, seed ${seed}: ${compared} expressions, of which Sass refused ${refused}; ${differences.length} differences`,
  );
  for (const [kind, times] of Object.entries(known)) console.log(`  and ${times} of a known kind: ${kind}`);
  if (differences.length > 0) process.exitCode = 1;
}
