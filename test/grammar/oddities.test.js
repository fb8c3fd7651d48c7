// Runs the examples in the comments of grammar/expression/oddities/, here and in the real compilers.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { answer } from '../support/answer.js';
import { askSass } from '../support/oracle.js';

const FOLDER = new URL('../../grammar/expression/oddities/', import.meta.url);

describe.each(readdirSync(FOLDER))('%s', (name) => {
  const lines = readFileSync(new URL(name, FOLDER), 'utf8').matchAll(/^ \* +(.+?) +→ +(.+?)( in Dart Sass 2)?$/gm);
  const examples = [...lines].map(([, input, result, isSecond]) => [input, result, isSecond ? 'dart-2' : 'dart-1']);

  test.each(examples)('%s gives %s in %s', (input, result, dialect) => {
    const expected = result === 'an error' ? null : result;
    expect({ ours: answer(dialect, input), sass: askSass(dialect, input) }).toEqual({ ours: expected, sass: expected });
  });
});
