import fc from 'fast-check';
import { parse, SassError } from 'sassscript';
import { expect, test } from 'vitest';
import { createExpressionGrammar } from '../../grammar/expression/parse.ts';
import { Reading } from '../../grammar/reading.ts';
import { createSheetGrammar } from '../../grammar/sheet/parse.ts';
import { lexing } from '../../grammar/token-factory.ts';
import { DEFAULT_LIMITS } from '../../src/base/limits.ts';
import { DIALECTS } from '../../src/dialects.ts';
import { wellFormed } from '../differential/arbitraries.js';
import { askSass } from '../support/oracle.js';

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

function expectNestedSpans(data, outer) {
  if (typeof data !== 'object' || data === null) return;
  const span = data.span ?? outer;
  const offsets = [outer.start, span.start, span.end, outer.end];
  expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
  for (const child of Object.values(data)) expectNestedSpans(child, span);
}

test('every tree survives JSON, and every node has a span within its parent', () => {
  let parsed = 0;
  const property = fc.property(wellFormed, (source) => {
    let tree;
    try {
      tree = parse(source);
    } catch (error) {
      // A few of the generated texts are not Sass, and must be refused by the compiler too.
      expect(error).toBeInstanceOf(SassError);
      expect(askSass('dart-1', source)).toBe(null);
      return;
    }
    parsed++;
    expect(JSON.parse(JSON.stringify(tree))).toStrictEqual(tree);
    expectNestedSpans(tree, { start: 0, end: source.length });
  });
  fc.assert(property, { seed: 1, numRuns: 500, examples: [['-0 1e999 -1e999']] });
  expect(parsed).toBeGreaterThan(450);
});

test('digits are read exactly as JavaScript reads them', () => {
  const digits = fc.stringMatching(/^\d{1,18}(\.\d{1,18})?$/);
  fc.assert(
    fc.property(digits, (text) => parse(text).value === Number(text)),
    { seed: 1, numRuns: 2000 },
  );
});
