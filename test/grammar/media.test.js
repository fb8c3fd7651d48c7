import { expect, test } from 'vitest';
import { MediaParser, parseMediaQueries } from '../../grammar/media/parser.ts';
import { unreached } from './coverage.js';

const QUERIES = ['a, not (b)', '(a) and (b)', '(a) or (b)', 'not a and not (b)', 'only a and (b) and (c)'];

test('the grammar of media queries is valid, and every branch of it is reached', () => {
  expect(unreached(new MediaParser(true), () => QUERIES.forEach(parseMediaQueries))).toEqual([]);
});

test.each(['', 'a,', '(a', '(a) and', '(a) and (b) or (c)', 'a and(b)', 'a b c', 'not (a) and (b)'])(
  '"%s" is refused',
  (text) => expect(() => parseMediaQueries(text)).toThrow('is not a valid media query'),
);
