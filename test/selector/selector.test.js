import fc from 'fast-check';
import { evaluate, SassError, SassString, toJs } from 'sassscript';
import { describe, expect, test } from 'vitest';
import { parseCompound, parseSelector, SelectorParser } from '../../grammar/selector/parser.ts';
import { Budget, DEFAULT_LIMITS } from '../../src/base/limits.ts';
import { unreached } from '../grammar/coverage.js';

/** Calls a selector function with the texts as they are, and gives its result as arrays of strings. */
function call(name, texts, options) {
  const variables = Object.fromEntries(texts.map((text, index) => [`s${index}`, new SassString(text)]));
  const names = Object.keys(variables).map((variable) => `$${variable}`);
  return toJs(evaluate(`selector.${name}(${names.join(', ')})`, { ...options, variables }));
}

const wrap = (depth, opening, inner) => opening.repeat(depth) + inner + ')'.repeat(depth);
const numbered = (count, prefix, separator) => Array.from({ length: count }, (_, i) => prefix + i).join(separator);

describe('the grammar', () => {
  test('passes validation and can be drawn', () => {
    const rules = new SelectorParser({ skipValidations: false }).getSerializedGastProductions();
    expect(rules.map(({ name }) => name)).toContain('list');
  });

  test('has nothing that a selector cannot reach', () => {
    const run = () => {
      const budget = new Budget(DEFAULT_LIMITS);
      parseCompound('a.b', budget);
      parseSelector('&-a > b|c[d][e|f=g][h="i" j]:k:l(m), :not(n)', budget);
      parseSelector(':nth-child(odd):nth-child(-2n + 1 of a):nth-child(n):nth-child(3)', budget);
    };
    expect(unreached(new SelectorParser(), run)).toEqual([]);
  });

  test('gives compounds and combinators as separate items', () => {
    expect(call('parse', ['a>b:is(c,d) , ~e'])).toEqual([
      ['a', '>', 'b:is(c, d)'],
      ['~', 'e'],
    ]);
  });

  test('reads any text as a selector that it can read again, or throws a SassError', () => {
    const pieces = fc.constantFrom(...'ab1-.#%&*|:[]()=",>+ \\\n', ':is(', ':nth-child(', '/*', '*/', 'n of ');
    let read = 0;
    const property = fc.property(fc.string({ unit: pieces, maxLength: 8 }), (text) => {
      let parts;
      try {
        parts = call('parse', [text]);
      } catch (error) {
        return error instanceof SassError;
      }
      read++;
      return call('parse', [parts.map((items) => items.join(' ')).join(', ')]).length === parts.length;
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
    expect(read).toBeGreaterThan(200);
  });
});

describe('errors', () => {
  test.each([
    ['parse', ['a {'], '$selector: "a {" is not a valid selector: it cannot be read from "{" on.'],
    ['unify', ['a', ':is(b'], '$selector2: ":is(b" is not a valid selector: it ends too soon.'],
    ['simple-selectors', ['a b'], '$selector: "a b" is not a valid selector: it cannot be read from " b" on.'],
    ['is-superselector', ['&', 'a'], '$super: The parent selector "&" has no parent to stand for here.'],
    ['extend', ['a', 'a b', 'c'], '$extendee: "a b" is not a compound selector.'],
    ['replace', ['a', 'a b', 'c'], '$original: "a b" is not a compound selector.'],
    ['replace', ['a.b', '.b', 'c'], 'leaves a selector list with nothing in it'],
    ['nest', [], '$selectors: At least one selector is needed.'],
    ['nest', ['&-a'], '$selectors: The outermost selector has no parent for "&-a" to add a suffix to.'],
    ['nest', ['[a]', '&-b'], '$selectors: "[a]" does not end in a name that "-b" could be added to.'],
    ['append', ['a >', '.b'], '$selectors: "a >" ends in a combinator, so nothing can be attached to it.'],
    ['append', ['a', '*'], '$selectors: "*" cannot be appended'],
  ])('%s %j', (name, texts, message) => {
    expect(() => call(name, texts)).toThrow(message);
  });

  test('name the argument with a bogus combinator', () => {
    expect(() => call('extend', ['a', 'a', 'b >'], { dialect: 'dart-2' })).toThrow(
      '$extender: "b >" has a combinator without a selector on each side.',
    );
  });

  test.each(['&', '.a &', ':not(&)'])('refuse %s as the outermost selector in Ruby Sass only', (first) => {
    expect(call('nest', [first, '.b'])[0].at(-1)).toBe('.b');
    expect(() => call('nest', [first, '.b'], { dialect: 'ruby-3.7' })).toThrow('has no parent to stand for');
  });

  test('abridge long selectors', () => {
    expect(() => call('parse', [`${'a'.repeat(1000)}!`])).toThrow(/^.{1,150}$/);
  });
});

describe('limits', () => {
  test('allow nesting up to the limit', () => {
    const deepest = wrap(DEFAULT_LIMITS.nesting, ':is(a, b', '');
    expect(call('parse', [deepest])).toEqual([[deepest]]);
  });

  test.each([
    ['parsed', 'parse', [wrap(4, ':not(', 'a')]],
    ['nested', 'nest', ['a', ...Array(4).fill(':is(&)')]],
    ['extended', 'extend', [wrap(2, ':has(', 'a'), 'a', wrap(2, ':has(', 'b')]],
  ])('bound the depth of %s selectors', (_, name, texts) => {
    expect(() => call(name, texts, { limits: { nesting: 3 } })).toThrow('limits.nesting is 3');
  });

  test('report a full stack as too much nesting', () => {
    const deep = wrap(5000, ':is(', 'a');
    expect(() => call('unify', [deep, deep], { limits: { nesting: 5000 } })).toThrow(SassError);
  });

  test('bound the size of a result', () => {
    expect(() => call('nest', Array(6).fill('a, b'), { limits: { size: 100 } })).toThrow('limits.size is 100');
  });

  test.each([
    ['nested lists', 'nest', Array(40).fill('a, b')],
    ['doubled parents', 'nest', ['a', ...Array(60).fill(':is(&, &)')]],
    ['doubled combinators', 'nest', [`a${'>'.repeat(5000)}b`, ...Array(14).fill('& &')]],
    ['appended lists', 'append', Array(40).fill('.a, .b')],
    ['extended compounds', 'extend', ['.a '.repeat(50), '.a', '.b']],
    ['extended simple selectors', 'extend', ['.a'.repeat(50), '.a', '.b']],
    ['long ancestries', 'unify', [numbered(1000, '.a', ' '), numbered(1000, '.b', ' ')]],
    ['sibling orders', 'unify', [numbered(50, '.a', '~'), numbered(50, '.b', '~')]],
    ['long compounds', 'unify', [numbered(2000, '.a', ''), numbered(2000, '.b', '')]],
    ['recursive comparisons', 'is-superselector', [wrap(40, ':is(', 'a'), wrap(40, ':is(', 'b')]],
  ])('stop %s', (_, name, texts) => {
    expect(() => call(name, texts, { limits: { steps: 1e6 } })).toThrow('limits.steps');
  });

  test.each([
    ['escapes', `${'\\61'.repeat(30_000)}|`],
    ['comments', '/* '.repeat(30_000)],
    ['strings', `[a="${'\\61'.repeat(30_000)}`],
    ['URLs', `:a(${'url(//'.repeat(30_000)}`],
    ['formulas', `:nth-child(${' '.repeat(50_000)}1${' '.repeat(50_000)}x`],
  ])('reject unfinished %s without backtracking', (_, text) => {
    expect(() => call('parse', [text])).toThrow('is not a valid selector');
  });
});
