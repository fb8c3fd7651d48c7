// Distinct expressions of the kind that stylesheets hold: color functions inside each other, arithmetic, lists.
import fc from 'fast-check';

const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const words = (text) => fc.constantFrom(...text.split(' '));
const text = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));
const upTo = (max, step = 1) => fc.noBias(fc.nat(max / step)).map((count) => +(count * step).toFixed(3));
const hex = (digits) => upTo(16 ** digits - 1).map((value) => `#${value.toString(16).padStart(digits, '0')}`);

const percent = text`${upTo(100, 0.5)}%`;
const alpha = upTo(1, 0.05);
const amount = upTo(90, 0.125);
const word = weighted([2, words('auto serif bold none inset')], [1, fc.constantFrom('"bold serif"', '"solid none"')]);
const item = fc.oneof(word, text`${amount}px`);
const list = fc.oneof(text`(${item}, ${item}, ${item})`, text`(${item} ${item} ${item})`);

const literal = weighted(
  [4, hex(6)],
  [2, hex(3)],
  [1, words('teal gold slategray black')],
  [1, text`rgb(${upTo(255)}, ${upTo(255)}, ${upTo(255)})`],
  [2, text`rgba(${hex(6)}, ${alpha})`],
  [1, text`hsl(${upTo(359)}, ${percent}, ${percent})`],
  [1, text`hsla(${upTo(359)}deg, ${percent}, ${percent}, ${alpha})`],
);

const callOn = (color) =>
  weighted(
    [3, text`${words('lighten darken saturate desaturate')}(${color}, ${percent})`],
    [2, text`${words('lighten darken')}($color: ${color}, $amount: ${percent})`],
    [2, text`adjust-hue(${color}, -${upTo(360)}deg)`],
    [2, text`${words('complement invert grayscale')}(${color})`],
    [2, text`${words('opacify transparentize fade-out')}(${color}, ${alpha})`],
    [2, text`mix(${color}, ${color}, ${percent})`],
    [1, text`adjust-color(${color}, $hue: ${upTo(90)}deg, $lightness: -${upTo(20)}%)`],
    [1, text`scale-color(${color}, $alpha: -${percent})`],
    [1, text`change-color(${color}, $alpha: ${alpha})`],
  );

const nested = weighted([3, literal], [2, callOn(weighted([3, literal], [1, callOn(literal)]))]);

const expression = weighted(
  [9, callOn(nested)],
  [3, text`${words('red green blue hue saturation lightness alpha')}(${nested})`],
  [
    2,
    words('px em %').chain((unit) => text`${amount}${fc.constant(unit)} + ${amount}${fc.constant(unit)} * ${amount}`),
  ],
  [1, text`(${amount}px - ${amount}in) / ${upTo(9).map((n) => n + 1)}`],
  [1, text`${words('ceil floor round abs')}(${amount}em * -0.7)`],
  [1, text`${amount}px/${amount}px ${word}`],
  [1, text`if(${amount} > ${amount}, ${item}, ${item})`],
  [
    2,
    fc.oneof(text`nth(${list}, 2)`, text`length(${list})`, text`index(${list}, ${word})`, text`zip(${list}, ${list})`),
  ],
);

/** Inverting a gray in HSL leaves it without a hue, which Sass then refuses to change. One error would end a peer's sheet. */
const REFUSED = /\(.*invert\(.*hsl/;

/** Always the same ones, and no two alike. */
export function freshExpressions(count) {
  const found = new Set();
  for (let seed = 1; found.size < count; seed++) {
    for (const source of fc.sample(fc.noBias(expression), { numRuns: 5000, seed }))
      if (!REFUSED.test(source)) found.add(source);
  }
  return [...found].slice(0, count);
}
