// Random and mutated text for each of our parsers. The only outcomes allowed are a result and a `SassError`.
import fc from 'fast-check';
import { compile, evaluate, SassError, SassString } from 'sassscript';
import { color } from 'sassscript/color';
import { compileSheet } from 'sassscript/sheet';
import { renderTemplate } from 'sassscript/template';
import { CASES } from '../sheet-grammar/cases.js';
import { DIALECTS, readFixtures } from '../support/fixtures.js';

const cases = readFixtures().flatMap((file) => file.cases);
const expressions = cases.map(({ expression }) => expression);

const PIECES = [
  ...String.raw`( ) [ ] { } #{ " ' \ \0 \a , ; : :: . ... # $ $a @ ! % & * / // /* */ + - = == < | > ~ ? 1 1e 0.5 px a é 😀`.split(
    ' ',
  ),
  ...'url( if( sass( else not and calc( var( element( U+ none !default @if @else @for @each @use @include @function @mixin'.split(
    ' ',
  ),
  ...'@media @supports @at-root @extend @import @content @charset -- !optional'.split(' '),
  ...[' ', ' ', '\n', '\n  ', '\r\n', '\t', '\f', '\0', '\ud800', '\ufeff', '__proto__', 'constructor'],
];

const piece = fc.oneof(
  { weight: 9, arbitrary: fc.constantFrom(...PIECES) },
  { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 2 }) },
);

/** Token soup, or a sample with up to three places replaced by a piece or by a part of another sample. */
function textLike(samples) {
  const sample = fc.nat(samples.length - 1).map((index) => samples[index]);
  const part = fc
    .tuple(sample, fc.nat(40), fc.nat(20))
    .map(([text, start, length]) => text.slice(start, start + length));
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.oneof(piece, piece, part, fc.constant('')));
  const mutate = (text, [position, removed, added]) => {
    const index = position % (text.length + 1);
    return text.slice(0, index) + added + text.slice(index + removed);
  };
  const mutated = fc
    .tuple(sample, fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([text, edits]) => edits.reduce(mutate, text));
  return fc.noBias(
    fc.oneof(
      mutated,
      mutated,
      mutated,
      fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join('')),
    ),
  );
}

const optionsFor = (text) => ({
  dialect: DIALECTS[text.length % 4],
  variables: { a: '1px' },
  limits: { steps: 20_000 },
  onWarning() {},
});

const selectors = expressions.flatMap((text) =>
  text.startsWith('selector.') ? (text.match(/(?<=")[^"]+(?="[,)])/g) ?? []) : [],
);
const selectorCalls = [
  'parse($a)',
  'nest($a, $a)',
  'append($a, $a)',
  'unify($a, ":not(b) > c")',
  'extend($a, "a", $a)',
  'is-superselector($a, $a)',
];
const colors = [
  '#036',
  '#a1b2c3d4',
  'Tomato',
  'rgb(1 2 3 / 50%)',
  'hsla(1turn, 2%, 3%, .4)',
  'hwb(1 2% none)',
  'oklch(50% .1 20deg)',
  'color(xyz 1e3 -2 3)',
];

/** A whole stylesheet, which is rendered in either style, or run. */
function stylesheetTarget(syntax) {
  const { valid, invalid } = CASES[syntax];
  const render = (text) => {
    const sheet = compileSheet(text, { ...optionsFor(text), syntax });
    return text.length % 3 ? sheet.render({}, { style: text.length % 2 ? 'compressed' : 'expanded' }).css : sheet.run();
  };
  return [textLike([...valid, ...valid, ...invalid]), render];
}

export const TARGETS = {
  expression: [
    textLike(expressions),
    (text) => (text.length % 3 ? String(evaluate(text, optionsFor(text))) : compile(text, optionsFor(text)).toCss()),
  ],
  selector: [
    textLike(selectors),
    (text) =>
      evaluate(`selector.${selectorCalls[text.length % 6]}`, {
        dialect: DIALECTS[text.charCodeAt(0) % 2 || 0],
        variables: { a: new SassString(text) },
      }),
  ],
  sheet: [
    textLike(cases.flatMap(({ sheet }) => sheet ?? [])),
    (text) => compileSheet(text, optionsFor(text)).run().variables(),
  ],
  scss: stylesheetTarget('scss'),
  indented: stylesheetTarget('indented'),
  css: stylesheetTarget('css'),
  template: [
    textLike(
      expressions.flatMap((text) => [`a { b: #{${text}}; c: "#{$a}" }`, `<p style="b: url(#{${text}})">\\#{a}</p>`]),
    ),
    (text) => renderTemplate(text, { ...optionsFor(text), escape: text.length % 5 ? 'css' : 'html' }),
  ],
  color: [textLike(colors), (text) => color(text).lighten().toHex()],
};

/** Throws, with the shrunk input, if a target lets anything but a placed `SassError` out. */
export function fuzz(name, numRuns, seed) {
  const [text, run] = TARGETS[name];
  let results = 0;
  const property = fc.property(text, (input) => {
    try {
      if (run(input) !== undefined) results++;
    } catch (error) {
      if (!(error instanceof SassError && error.line >= 1 && error.column >= 1 && error.excerpt)) throw error;
    }
  });
  fc.assert(property, { numRuns, seed });
  return results;
}
