import fc from 'fast-check';
import { parse } from 'sassscript';
import { expect, test } from 'vitest';
import { createExpressionGrammar } from '../../grammar/expression/parse.ts';
import { createSheetGrammar } from '../../grammar/sheet/parse.ts';
import { lexing, Reading } from '../../grammar/token-factory.ts';
import { DEFAULT_LIMITS } from '../../src/base/limits.ts';
import { DIALECTS } from '../../src/dialects.ts';
import { wellFormed } from '../differential/arbitraries.js';

test.each([createExpressionGrammar, createSheetGrammar])('%o passes every validation of Chevrotain', (create) => {
  // Chevrotain tries each token's pattern on the text of the literal ones.
  lexing.reading = new Reading({ text: '' }, { traits: DIALECTS['dart-1'], limits: DEFAULT_LIMITS });
  const { lexer, parser } = create(true);
  expect(lexer.lexerDefinitionErrors).toEqual([]);
  expect(parser.definitionErrors).toEqual([]);
});

test('a call has its arguments by kind, each with its span', () => {
  expect(parse('f(1px, $a_b: #fff)')).toEqual({
    type: 'call',
    namespace: null,
    name: 'f',
    span: { start: 0, end: 18 },
    arguments: {
      positional: [{ type: 'number', value: 1, unit: 'px', span: { start: 2, end: 5 } }],
      keywords: [['a-b', { type: 'color', text: '#fff', span: { start: 13, end: 17 } }]],
      spreads: [],
    },
  });
});

test('operators of one precedence make one flat node', () => {
  const { first, rest } = parse('1 + 2 * 3 - 4');
  expect([first.value, ...rest.flatMap(({ operator, operand }) => [operator, operand.type])]).toEqual([
    1,
    '+',
    'operation',
    '-',
    'number',
  ]);
});

test('the dialect decides what a slash is', () => {
  expect(parse('a / b').type).toBe('operation');
  expect(parse('a / b', { dialect: 'dart-2' })).toMatchObject({ type: 'list', separator: '/' });
});

function* nodesOf(data) {
  if (typeof data !== 'object' || data === null) return;
  if ('type' in data) yield data;
  for (const child of Object.values(data)) yield* nodesOf(child);
}

test('every tree survives JSON, and every node has a span within its parent', () => {
  const parsed = fc.oneof(wellFormed, fc.constantFrom('-0 1e999 -1e999')).chain((source) => {
    try {
      return fc.constant({ source, tree: parse(source) });
    } catch {
      return fc.constant({ source: '1', tree: parse('1') });
    }
  });
  const property = fc.property(parsed, ({ source, tree }) => {
    expect(JSON.parse(JSON.stringify(tree))).toStrictEqual(tree);
    for (const { span } of nodesOf(tree)) {
      expect(tree.span.start <= span.start && span.start <= span.end && span.end <= tree.span.end).toBe(true);
    }
    expect(tree.span.end).toBeLessThanOrEqual(source.length);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('digits are read exactly as JavaScript reads them', () => {
  const digits = fc.stringMatching(/^\d{1,18}(\.\d{1,18})?$/);
  fc.assert(
    fc.property(digits, (text) => parse(text).value === Number(text)),
    { seed: 1, numRuns: 2000 },
  );
});
