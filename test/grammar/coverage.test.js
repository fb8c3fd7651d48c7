import { expect, test } from 'vitest';
import { createExpressionGrammar, parseExpression, parseSignature } from '../../grammar/expression/parse.ts';
import { DEFAULT_LIMITS } from '../../src/base/limits.ts';
import { DIALECTS } from '../../src/dialects.ts';
import { readFixtures } from '../support/fixtures.js';
import { unreached } from './coverage.js';

const { parser } = createExpressionGrammar();
const options = { traits: DIALECTS['dart-1'], limits: DEFAULT_LIMITS };

test('every branch of the expression grammar is reached by a fixture that Sass accepts', () => {
  const accepted = readFixtures()
    .flatMap(({ cases }) => cases)
    .filter((item) => item.expression && typeof item['dart-1'] === 'string');
  const run = () => {
    for (const { expression } of accepted) parseExpression({ text: expression }, options);
    // Fixtures are expressions, and only a custom function has a signature.
    parseSignature({ text: 'f($a, $b: 1, $rest...,)' }, options);
  };
  expect(unreached(parser, run)).toEqual([]);
});

test('a branch that no input has reached is reported', () => {
  const after = (text) => unreached(parser, () => parseExpression({ text }, options));
  const [withNumber, withList] = [after('1'), after('[1]')];
  expect(withNumber.filter((branch) => !withList.includes(branch))).toEqual([
    'bracketedList: OPTION',
    expect.stringMatching(/^operand: OR, alternative \d+$/),
  ]);
});
