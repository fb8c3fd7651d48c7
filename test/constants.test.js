// The build step that turns a bundle's top-level names into constants.
import { expect, test } from 'vitest';
import { withConstants } from '../scripts/bundle/constants.js';

const load = (code) => import(`data:text/javascript,${encodeURIComponent(withConstants(code))}`);

test('a function can still be called above its declaration, and keeps its name', async () => {
  const code = 'var x=outer();function outer(){return[...inner()]}function*inner(){yield inner.name}export{x};';
  expect(withConstants(code)).not.toMatch(/\b(?:var|let)\b/);
  expect((await load(code)).x).toEqual(['inner']);
});

test('a name that is written to again stays a variable', async () => {
  const { next } = await load('var a=1,b=1,c=1,d;function next(){a++;b+=2;[c]=[4];d??=5;return[a,b,c,d]}export{next};');
  expect(next()).toEqual([2, 3, 4, 5]);
});

test('an export that changes is refused, since importers take a copy', () => {
  expect(() => withConstants('var a=1;a++;export{a};')).toThrow('a is exported');
});
