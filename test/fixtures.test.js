import { describe, expect, test } from 'vitest';
import { answer } from './support/answer.js';
import { DIALECTS, readFixtures } from './support/fixtures.js';

describe.each(readFixtures())('$name', ({ cases }) => {
  test.each(cases)('$expression', ({ expression, sheet, ...recorded }) => {
    const dialects = DIALECTS.filter((dialect) => dialect in recorded);
    expect(dialects, 'run `npm run fixtures` to record this case').not.toEqual([]);
    expect(Object.fromEntries(dialects.map((dialect) => [dialect, answer(dialect, expression, sheet)]))).toEqual(
      recorded,
    );
  });
});
