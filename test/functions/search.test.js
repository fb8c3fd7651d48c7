import fc from 'fast-check';
import { evaluate, SassString, toJs } from 'sassscript';
import { expect, test } from 'vitest';

const pieces = (maxLength) =>
  fc.array(fc.constantFrom('a'.repeat(65), 'a'.repeat(64), 'ab'.repeat(33), 'b'), { minLength: 2, maxLength });

test('long substrings are found where JavaScript finds them', () => {
  const property = fc.property(pieces(30), pieces(4), (textPieces, partPieces) => {
    const [text, part] = [textPieces.join(''), partPieces.join('')];
    const variables = { text: new SassString(text), part: new SassString(part) };
    expect(toJs(evaluate('(str-index($text, $part), string.split($text, $part))', { variables }))).toEqual([
      text.indexOf(part) + 1 || null,
      text.split(part),
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
