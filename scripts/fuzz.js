// Usage: npm run fuzz -- [INPUTS PER PARSER] [SEED]
import { fuzz, TARGETS } from '../test/fuzz/targets.js';

const [count = 50_000, seed = Date.now() % 1e6] = process.argv.slice(2).map(Number);

for (const name of Object.keys(TARGETS)) {
  console.log(
    `${name}: ${count} inputs from seed ${seed}, ${fuzz(name, count, seed)} results, and a SassError for the rest`,
  );
}
