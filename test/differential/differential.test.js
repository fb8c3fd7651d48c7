import { expect, test } from 'vitest';
import { PACKAGES } from '../support/oracle.js';
import { compare } from './compare.js';

test.each(Object.keys(PACKAGES))('generated expressions get the answers of the real %s', (dialect) => {
  const { differences, compared, refused } = compare(dialect, 1500, 1);
  expect(differences).toEqual([]);
  expect(refused).toBeLessThan(compared * 0.6);
});
