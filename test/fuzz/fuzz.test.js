import { expect, test } from 'vitest';
import { fuzz, TARGETS } from './targets.js';

test.each(Object.keys(TARGETS))('the %s parser gives a result or a SassError for any text', (name) => {
  expect(fuzz(name, 2000, 1)).toBeGreaterThan(30);
});
