import { createEvaluator, evaluate, evaluateToCss, fromJs } from 'sassscript';
import { compileSheet } from 'sassscript/sheet';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../support/errors.js';
import { EXPRESSIONS, SHEETS } from './hostile.js';

const names = (limit) => new RegExp(`limits\\.(?:${limit})`);
const times = (count, make, separator) => Array.from({ length: count }, (_, index) => make(index)).join(separator);

const evaluator = createEvaluator();

test.each(Object.entries(EXPRESSIONS))('%s: stops at a limit, and the evaluator goes on', (_, [limit, source]) => {
  expect(errorOf(() => evaluator.evaluateToCss(source)).message).toMatch(names(limit));
  expect(evaluator.evaluateToCss('(1/2) 1/2')).toBe('0.5 1/2');
});

// A tenth of the default steps keeps the endless ones quick.
test.each(Object.entries(SHEETS))('a sheet with %s stops at a limit', (_, [limit, source]) => {
  expect(errorOf(() => compileSheet(source, { limits: { steps: 1e6 } }).run()).message).toMatch(names(limit));
});

test('a name with more escapes than a regular expression has stack for is no crash', () => {
  expect(errorOf(() => compileSheet(`$a: ${'\\g'.repeat(4e6)};`)).message).toMatch(/deeper than the stack/);
});

test('the default steps end an endless loop', () => {
  expect(errorOf(() => compileSheet('@while true {}').run()).message).toBe(
    'This takes too many steps: limits.steps is 10000000.',
  );
});

describe('JavaScript data', () => {
  test('may not contain itself', () => {
    const data = { list: [] };
    data.list.push(data);
    expect(errorOf(() => evaluate('$data', { variables: { data } })).message).toMatch(/^\$data: .*contains itself/);
  });

  test('may not be too deep, or share its parts without end', () => {
    const wrapped = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, 1);
    expect(errorOf(() => fromJs(wrapped(100_000, (inner) => [inner]))).message).toMatch(names('nesting'));
    expect(errorOf(() => fromJs(wrapped(100, (inner) => [inner, inner]))).message).toMatch(names('size|steps'));
    expect(errorOf(() => fromJs(new Array(2 ** 31))).message).toMatch(names('size|steps'));
  });
});

test('a custom function cannot call the evaluator without end', () => {
  const looping = createEvaluator({ functions: { 'again()': () => looping.evaluate('again()') } });
  expect(errorOf(() => looping.evaluate('again()')).message).toMatch(names('callDepth'));
  expect(looping.evaluateToCss('1 + 1')).toBe('2');
});

test('each limit can be set, and raising one past the stack is still no crash', () => {
  expect(errorOf(() => evaluate('1 + 1', { limits: { sourceLength: 4 } })).message).toMatch(names('sourceLength'));
  expect(evaluateToCss('((1))', { limits: { nesting: 2 } })).toBe('1');
  expect(errorOf(() => evaluate('(((1)))', { limits: { nesting: 2 } })).message).toMatch(names('nesting'));
  expect(errorOf(() => evaluate('abc + def', { limits: { size: 5 } })).message).toMatch(names('size'));
  expect(errorOf(() => evaluate('('.repeat(100_000), { limits: { nesting: Infinity } })).message).toMatch(
    names('nesting'),
  );
});

describe('below the limits, large input works', () => {
  test('a sum of 100,000 terms', () => {
    expect(evaluateToCss(times(100_000, () => '1px', ' + '))).toBe('100000px');
    const unknowns = `calc(${times(100_000, () => 'a', ' + ')})`;
    expect(evaluateToCss(unknowns)).toBe(unknowns);
    expect(evaluate(unknowns).equals(evaluate(unknowns))).toBe(true);
    expect(evaluateToCss(times(100_000, () => '1', '/'))).toHaveLength(199_999);
  });

  test('a map of 30,000 keys, written out or merged', () => {
    expect(evaluateToCss(`map.get((${times(30_000, (i) => `${i}px: ${i}`, ',')}), 312in)`)).toBe('29952');
    const merged = compileSheet('$m: (); @for $i from 1 through 30000 { $m: map-merge($m, (k#{$i}: $i)); }').run();
    expect(merged.evaluateToCss('length($m) map-get($m, k20000)')).toBe('30000 20000');
  });

  test.each([
    ['(', ')'],
    ['calc(', ')'],
    ['#{', '}'],
    ['if(true, ', ', 0)'],
    ['if(sass(true): ', ')'],
  ])('256 levels of %s%s', (open, close) => {
    const depth = open.includes('sass') ? 255 : 256;
    expect(evaluateToCss(`${open.repeat(depth)}1${close.repeat(depth)}`)).toBe('1');
  });

  test('url() around interpolation, whether it turns out to be a URL or a call', () => {
    expect(evaluateToCss(`${'url(#{'.repeat(100)}a${'})'.repeat(100)}`)).toHaveLength(501);
    expect(evaluateToCss(`${'url(#{'.repeat(100)}a${'} b)'.repeat(100)}`)).toHaveLength(701);
  });
});
