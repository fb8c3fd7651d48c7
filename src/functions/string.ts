import { COST } from '../base/costs.ts';
import { listOf } from '../values/collections.ts';
import { sassNull } from '../values/constants.ts';
import { SassNumber } from '../values/number.ts';
import { codePointCount, offsetOfCodePoint, quotedLike, SassString, unquoted } from '../values/string.ts';
import { expected } from '../values/value.ts';
import { type Builtin, builtin } from './builtin.ts';
import { anything, integer, kind, string, text, unitless } from './parameters.ts';
import { finderOf } from './search.ts';

const positiveInteger = kind((value, name) => {
  const count = value.assertNumber(name).assertInt(name);
  return count < 1 ? expected('a number of at least 1', value, name) : count;
});

/** From Sass's count, which starts at 1 or -1, to code points from 0. It may lie before the start. */
const positionOf = (index: number, length: number) =>
  index < 0 ? length + index : Math.min(Math.max(index - 1, 0), length);

function split(text: string, separator: string, limit = Infinity): string[] {
  if (text === '' || separator === '') return [...text];
  const find = finderOf(separator);
  const pieces: string[] = [];
  let start = 0;
  for (let end = find(text, 0); end >= 0 && pieces.length < limit; end = find(text, start)) {
    pieces.push(text.slice(start, end));
    start = end + separator.length;
  }
  return [...pieces, text.slice(start)];
}

export const strings: Builtin[] = [
  builtin({
    name: 'string.quote',
    aliases: ['quote'],
    parameters: [text('string')],
    summary: 'The string with quotes.',
    example: ['string.quote(serif)', '"serif"'],
    run: (text) => new SassString(text),
  }),
  builtin({
    name: 'string.unquote',
    aliases: ['unquote'],
    parameters: [anything('string')],
    summary: 'The string without quotes.',
    example: ['string.unquote("serif")', 'serif'],
    run: (value, { traits }) =>
      traits.unquotesAnything && value.type !== 'string' ? value : unquoted(value.assertString('string').text),
  }),
  builtin({
    name: 'string.length',
    aliases: ['str-length'],
    parameters: [string('string')],
    summary: 'The number of code points.',
    example: ['string.length("naïve")', '5'],
    run: (string) => new SassNumber(string.sassLength),
  }),
  builtin({
    name: 'string.insert',
    aliases: ['str-insert'],
    parameters: [string('string'), text('insert'), integer('index')],
    summary: 'Inserts text so that it starts at an index, or ends at a negative one.',
    example: ['string.insert("acd", "b", 2)', '"abcd"'],
    run(string, insert, index) {
      const position = positionOf(index, string.sassLength) + (index < 0 ? 1 : 0);
      const offset = offsetOfCodePoint(string.text, Math.max(position, 0));
      return quotedLike(string, string.text.slice(0, offset) + insert + string.text.slice(offset));
    },
  }),
  builtin({
    name: 'string.index',
    aliases: ['str-index'],
    parameters: [text('string'), text('substring')],
    summary: 'Where a substring first starts, or null.',
    example: ['string.index("abcd", "c")', '3'],
    run(text, substring) {
      const offset = finderOf(substring)(text, 0);
      return offset < 0 ? sassNull : new SassNumber(codePointCount(text.slice(0, offset)) + 1);
    },
  }),
  builtin({
    name: 'string.slice',
    aliases: ['str-slice'],
    parameters: [string('string'), anything('start-at'), integer('end-at').or(new SassNumber(-1))],
    summary: 'The part from one index through another.',
    example: ['string.slice("abcd", 2, -2)', '"bc"'],
    run(string, startAt, endAt, context) {
      const { text, sassLength } = string;
      // With nothing to take, Sass does not ask for a whole number.
      const first = (endAt === 0 ? unitless : integer)('start-at').read(startAt, 'start-at', context);
      const start = Math.max(positionOf(first, sassLength), 0);
      const end = endAt === 0 ? 0 : Math.max(positionOf(endAt, sassLength) + 1, 0);
      return quotedLike(string, text.slice(offsetOfCodePoint(text, start), offsetOfCodePoint(text, end)));
    },
  }),
  builtin({
    name: 'string.split',
    parameters: [string('string'), text('separator'), positiveInteger('limit').orNull()],
    summary: 'A bracketed list of the pieces between separators.',
    example: ['string.split("a-b-c", "-")', '["a", "b", "c"]'],
    run(string, separator, limit, context) {
      const pieces = split(string.text, separator, limit);
      context.checkSize(pieces.length * 2);
      context.spend(COST.list + pieces.length * COST.dataItem);
      return listOf(
        pieces.map((piece) => quotedLike(string, piece)),
        ',',
        true,
      );
    },
  }),
  builtin({
    name: 'string.to-upper-case',
    aliases: ['to-upper-case'],
    parameters: [string('string')],
    summary: 'Makes ASCII letters uppercase.',
    example: ['string.to-upper-case("café")', '"CAFé"'],
    run(string, context) {
      context.spend(string.text.length * COST.writtenCharacter);
      return quotedLike(
        string,
        string.text.replace(/[a-z]+/g, (letters) => letters.toUpperCase()),
      );
    },
  }),
  builtin({
    name: 'string.to-lower-case',
    aliases: ['to-lower-case'],
    parameters: [string('string')],
    summary: 'Makes ASCII letters lowercase.',
    example: ['string.to-lower-case("Bold")', '"bold"'],
    run(string, context) {
      context.spend(string.text.length * COST.writtenCharacter);
      return quotedLike(
        string,
        string.text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()),
      );
    },
  }),
  builtin({
    name: 'string.unique-id',
    aliases: ['unique-id'],
    parameters: [],
    summary: 'A random identifier.',
    example: ['string.unique-id() == string.unique-id()', 'false'],
    impure: true,
    run({ settings }) {
      // Two draws, since a seeded one has only 32 bits.
      const half = () =>
        Math.floor(settings.random() * 36 ** 5)
          .toString(36)
          .padStart(5, '0');
      return unquoted(`u${half()}${half()}`);
    },
  }),
];
