// A run may not take more memory than its steps pay for. Each test runs sheets in a process with a capped heap.
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hoardingSheet } from './hoarding.js';

const RUNNER = `
  import { readFileSync } from 'node:fs';
  import { compileSheet } from 'sassscript/sheet';
  const { sources, limits } = JSON.parse(readFileSync(0, 'utf8'));
  for (const source of sources) {
    try {
      compileSheet(source, { limits }).run();
      console.log('It came to an end.');
    } catch (error) {
      console.log(error.name, error.message);
    }
  }`;

function expectAllToStop(sources, megabytes, limits) {
  const flags = [`--max-old-space-size=${megabytes}`, '--input-type=module', '-e', RUNNER];
  const { stdout } = spawnSync(process.execPath, flags, {
    input: JSON.stringify({ sources, limits }),
    encoding: 'utf8',
  });
  const outcomes = stdout.split('\n');
  for (const [index, source] of sources.entries()) {
    expect(outcomes[index] || 'The process died.', source.slice(0, 900)).toMatch(/^SassError .*limits\.\w+ is/);
  }
}

test('sheets that keep small maps stop under 512 MB', { timeout: 120_000 }, () => {
  const sources = [
    '$l:();@while true{$l:append($l,((($l==1:1):1):1))}',
    '@function f($s){$l:();@for $i from 1 through 200000{$l:append($l,(a:$i))}@return f($l)}$y:f(1);',
  ];
  expectAllToStop(sources, 512);
});

// A tenth of the steps in a tenth of the memory keeps it quick. HOARDS=300 runs that many at full size.
const { HOARDS } = process.env;

test('generated loops and recursion that keep all they make stop within their memory', { timeout: 3_600_000 }, () => {
  const sources = fc.sample(hoardingSheet, { seed: 1, numRuns: Number(HOARDS ?? 16) });
  if (HOARDS) expectAllToStop(sources, 512);
  else expectAllToStop(sources, 52, { steps: 1e6 });
});

test('the programs that are kept for repeated texts stay within bounds', { timeout: 120_000 }, () => {
  const script = `
    import { evaluateToCss } from 'sassscript';
    for (let index = 0; index < 2 * 600; index++) evaluateToCss((index >> 1) + ' [$a]'.repeat(190), { variables: { a: 1 } });
    console.log('done');`;
  const flags = ['--max-old-space-size=40', '--input-type=module', '-e', script];
  expect(spawnSync(process.execPath, flags, { encoding: 'utf8' }).stdout).toBe('done\n');
});
