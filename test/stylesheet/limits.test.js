import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { ENDLESS, LARGE } from './hostile.js';

async function outcomesWithin512Megabytes(names) {
  const args = ['--max-old-space-size=512', 'test/stylesheet/hostile.js', ...names];
  const { stdout } = await promisify(execFile)(process.execPath, args);
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

test('endless CSS ends in a SassError that names its limit', { timeout: 180_000 }, async () => {
  const expected = Object.entries(ENDLESS).map(([name, [limit]]) => [
    name,
    expect.stringMatching(`limits\\.(?:${limit})`),
  ]);
  expect(await outcomesWithin512Megabytes(Object.keys(ENDLESS))).toEqual(expected);
});

test('what one render keeps for the next fits beside that one', { timeout: 180_000 }, async () => {
  const names = Object.keys(LARGE);
  expect(await outcomesWithin512Megabytes(names)).toEqual(names.map((name) => [name, 'rendered']));
});
