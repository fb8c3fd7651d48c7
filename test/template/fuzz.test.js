import fc from 'fast-check';
import postcss from 'postcss';
import scss from 'postcss-scss';
import { expect, test } from 'vitest';
import { SassError } from '../../src/index.ts';
import sassscript from '../../src/postcss/index.ts';
import { renderTemplate } from '../../src/template/index.ts';
import { hostileText, RUNS } from './readers.js';

const SAMPLES = [
  'a { color: #{lighten($c, 10%)}; b: "#{$x}" url(#{$x}) /* #{1 + 2} */ \\#{a} }',
  '<svg a=#{$x} b="#{$c}"><style>a{b:#{"c#{$x}"}}</style><!-- #{null} --></svg>',
  "Dear #{$x},\r\n<b style='a:#{map.get((a: 1px), a)}'>#{if(sass(true): 1; else: 2)}</b>",
  '$a: 1px !default; @media (min-width: $a) and #{$x} { a#{$a} { --b: #{$c}; c: rgba($c, .5) url($x); $d: 2 !global } }',
];

const insertion = fc.oneof(
  hostileText,
  fc.constantFrom('#{', '}', '#{$x}', '$x', '\\', '//', '\ufeff', '\ud800', '<a '),
);
const edit = fc.tuple(fc.nat(120), fc.nat(6), insertion);
const mutated = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.array(edit, { minLength: 1, maxLength: 3 }))
  .map(([sample, edits]) =>
    edits.reduce((text, [at, count, added]) => text.slice(0, at) + added + text.slice(at + count), sample),
  );
const random = fc
  .array(fc.oneof(insertion, fc.string({ unit: 'binary', maxLength: 3 })))
  .map((parts) => parts.join(''));
const input = fc.oneof(mutated, mutated, random);
const runs = { ...RUNS, numRuns: RUNS.numRuns * 10 };

test('any text gives a string, or a SassError that points into it', () => {
  const outcomes = new Set();
  const property = fc.property(input, hostileText, (text, x) => {
    try {
      outcomes.add(typeof renderTemplate(text, { variables: { x, c: '#036' } }));
    } catch (error) {
      if (!(error instanceof SassError)) throw error;
      expect(error.excerpt).not.toBe('');
      expect(error.span.start).toBeLessThanOrEqual(text.length);
      outcomes.add('error');
    }
  });
  fc.assert(property, runs);
  expect(outcomes).toEqual(new Set(['string', 'error']));
});

test('any file that PostCSS reads gives CSS or a CssSyntaxError', () => {
  const outcomes = new Set();
  const property = fc.property(input, hostileText, fc.constantFrom(postcss, scss), (text, x, parser) => {
    let root;
    try {
      root = parser.parse(text);
    } catch {
      return;
    }
    try {
      outcomes.add(typeof postcss(sassscript({ variables: { x, c: '#036' } })).process(root, { from: undefined }).css);
    } catch (error) {
      if (error.name !== 'CssSyntaxError') throw error;
      outcomes.add('error');
    }
  });
  fc.assert(property, runs);
  expect(outcomes).toEqual(new Set(['string', 'error']));
});
