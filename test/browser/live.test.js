// Chromium computes each live formula for many colors, and must agree with the same expression on the color itself.
import fc from 'fast-check';
import { evaluate, evaluateToCss, SassError } from 'sassscript';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../playground/test/support/chromium.js';

const RUNS = Number(process.env.RUNS ?? 300);
const SEED = Number(process.env.SEED ?? 15);

let browser;
let page;

beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
  await page.setContent('<div><p></p></div>');
});

afterAll(() => browser?.close());

const between = (min, max, unit = '', divisor = 1) => fc.integer({ min, max }).map((n) => n / divisor + unit);
const hex = (length) =>
  fc.uint8Array({ minLength: length, maxLength: length }).map((bytes) => `#${Buffer.from(bytes).toString('hex')}`);

const GRAYS = ['#000', '#fff', '#808080', '#010101', '#fefefe', '#33333380', '#0000', '#fff0'];
const EXTREMES = ['#f00', '#0f0', '#00f', '#ff0', '#0ff', '#f0f', '#000001', '#fffffe', '#f000', '#00f1'];
const COLORS = [
  ...GRAYS,
  ...EXTREMES,
  ...[3, 4].flatMap((length) => fc.sample(hex(length), { seed: SEED, numRuns: 8 })),
];

/** For each channel, the size of a large step. */
const RGB = { red: 1, green: 1, blue: 1 };
const SPACES = {
  rgb: { red: 255, green: 255, blue: 255 },
  hsl: { hue: 360, saturation: 100, lightness: 100 },
  hwb: { hue: 360, whiteness: 100, blackness: 100 },
  lab: { lightness: 100, a: 60, b: 60 },
  lch: { lightness: 100, chroma: 60, hue: 360 },
  oklab: { lightness: 1, a: 0.2, b: 0.2 },
  oklch: { lightness: 1, chroma: 0.2, hue: 360 },
  xyz: { x: 1, y: 1, z: 1 },
  'xyz-d50': { x: 1, y: 1, z: 1 },
  // Chromium gives rec2020 another gamma curve than Sass does.
  ...Object.fromEntries(
    ['srgb', 'srgb-linear', 'display-p3', 'display-p3-linear', 'a98-rgb', 'prophoto-rgb'].map((name) => [name, RGB]),
  ),
};

/** A step is a call with `$c` in the place of its color. */
const call = (name, ...args) => fc.tuple(...args).map((texts) => `${name}(${['$c', ...texts].join(', ')})`);
const anyOf = fc.constantFrom;
const percent = between(0, 100, '%');
const known = fc.oneof(anyOf('white', 'black', 'transparent'), hex(3), hex(4));

function update(space) {
  const channel = (verb, [name, size]) => {
    if (verb === 'scale') return name === 'hue' ? [] : between(-100, 100, '%').map((text) => `$${name}: ${text}`);
    const unit = name !== 'hue' && size === 100 ? '%' : '';
    const amount = between(verb === 'change' ? 0 : -50, verb === 'change' ? 100 : 50, unit, 100 / size);
    return amount.map((text) => `$${name}: ${text}`);
  };
  const channels = fc.subarray([...Object.entries(SPACES[space]), ['alpha', 1]], { minLength: 1, maxLength: 2 });
  return fc
    .tuple(anyOf('adjust', 'scale', 'change'), channels)
    .chain(([verb, entries]) =>
      call(`color.${verb}`, ...entries.flatMap((entry) => channel(verb, entry)), anyOf(`$space: ${space}`)),
    );
}

const classicStep = fc.oneof(
  ...['lighten', 'darken', 'saturate', 'desaturate'].map((name) => call(name, fc.oneof(percent, between(0, 20, '%')))),
  ...['opacify', 'transparentize'].map((name) => call(name, between(0, 100, '', 100))),
  call('adjust-hue', between(-400, 400, 'deg')),
  anyOf('complement($c)', 'color.grayscale($c)', 'color.invert($c)'),
  call('invert', percent),
  call('mix', known, percent),
  fc.tuple(known, percent).map(([color, weight]) => `mix(${color}, $c, ${weight})`),
  fc
    .array(known, { maxLength: 3 })
    .chain((colors) => call('extra.contrast-text', ...colors.map((color) => fc.constant(color)))),
  ...['rgb', 'hsl', 'hwb'].map(update),
);

function stepIn(spaces) {
  const polar = spaces.filter((space) => 'hue' in SPACES[space]);
  const rectangular = spaces.filter((space) => !polar.includes(space));
  return fc.oneof(
    { weight: 4, arbitrary: anyOf(...spaces).chain(update) },
    call('color.invert', anyOf('100%'), anyOf(...spaces)),
    // Partway to the opposite hue, rounding errors decide which way round Sass goes.
    call('color.invert', percent, anyOf(...rectangular)),
    call('color.complement', anyOf(...polar)),
    call('color.mix', hex(3), percent, anyOf(...spaces, ...polar.map((space) => `${space} increasing hue`))),
  );
}

const nested = (steps, color) => steps.reduce((inner, step) => step.replace('$c', inner), color);

/** Red, green, blue and alpha from 0 to 255, as a screen shows them. */
const shown = (fractions) => fractions.map((fraction) => 255 * Math.min(Math.max(fraction, 0), 1));
const channelsOf = (color) => [...color.toSpace('srgb').channels, color.alpha];

/** What Chromium makes of a formula for each value of `--c`, which is also the current color. */
async function computed(formula, colors) {
  const texts = await page.evaluate(
    ([formula, colors]) => {
      const [outer, inner] = document.querySelectorAll('div, p');
      inner.style.cssText = `color: color(from ${formula} srgb r g b / alpha)`;
      return colors.map((color) => {
        outer.style.cssText = `--c: ${color}; color: ${color}`;
        return getComputedStyle(inner).color;
      });
    },
    [formula, colors],
  );
  return texts.map((text) => {
    // An invalid formula leaves the inherited `rgb()`.
    expect(text, formula).toMatch(/^color\(srgb /);
    const [red, green, blue, alpha = 1] = text
      .slice(11, -1)
      .split(/[ /]+/)
      .map((word) => Number(word) || 0);
    return [red, green, blue, alpha];
  });
}

/** Whether Sass and the browser may both be right and yet disagree on what a step does to a color. */
function isUndefined(step, color, wasConverted) {
  const rgb = channelsOf(color).slice(0, 3);
  const range = Math.max(...rgb) - Math.min(...rgb);
  // A color that is gray but for rounding errors has an arbitrary hue.
  if (wasConverted ? range < 0.02 : range > 0 && range < 1e-9) return true;
  // Beyond sRGB, browsers clamp Lab's lightness, and show another color than the one whose contrast Sass measures.
  if (/lab|lch|contrast/.test(step) && !color.isInGamut()) return true;
  // Interpolating weighs each channel by the alpha, so it loses those of a transparent color.
  return color.alpha === 0 && step.startsWith('color.invert($c,');
}

/** Sass's answer, unless there is none to compare with. */
function sassAnswer(steps, start) {
  let color = evaluate(start);
  let wasConverted = false;
  for (const step of steps) {
    if (isUndefined(step, color, wasConverted || step.includes('lch'))) return undefined;
    wasConverted ||= /lab|lch|xyz|p3|-rgb|linear/.test(step);
    try {
      color = evaluate(step, { variables: { c: color } });
    } catch (error) {
      // Sass refuses to turn a gray's hue in a space that the call names.
      if (error instanceof SassError && /is none in/.test(error.message)) return undefined;
      throw error;
    }
  }
  return channelsOf(color);
}

/** Checks one chain of steps on every color, and gives how many of them could be compared. */
async function compare(steps, tolerance, unknown = 'var(--c)') {
  const formula = evaluateToCss(nested(steps, unknown), { live: true, colors: 'exact' });
  // A mix with a weight of 0% leaves a color that Sass knows.
  if (!formula.includes(unknown)) return 0;
  const results = await computed(formula, COLORS);
  let count = 0;
  for (const [index, color] of COLORS.entries()) {
    const answer = sassAnswer(steps, color);
    if (!answer) continue;
    const [wanted, got] = [shown(answer), shown(results[index])];
    const error = Math.max(...wanted.map((value, channel) => Math.abs(value - got[channel])));
    expect(error, `${nested(steps, color)} is ${wanted}, but ${formula} is ${got}`).toBeLessThan(tolerance);
    count++;
  }
  return count;
}

const chainsOf = (step, maxLength) => fc.array(step, { minLength: 1, maxLength });

test.each([
  ['the classic functions', 0.5, chainsOf(classicStep, 5)],
  ['the forms of sRGB', 0.5, chainsOf(fc.oneof(classicStep, stepIn(['rgb', 'hsl', 'hwb', 'srgb', 'srgb-linear'])), 4)],
  // Chromium's own conversions between the other spaces are less exact, which shows where a channel is near 0.
  [
    'Lab, XYZ and P3',
    1,
    chainsOf(fc.oneof(classicStep, stepIn(Object.keys(SPACES).filter((name) => !/-rgb/.test(name)))), 3),
  ],
  ['A98 and ProPhoto', 5, chainsOf(stepIn(['a98-rgb', 'prophoto-rgb', 'hsl']), 1)],
])('%s are within %d channel steps of Sass', async (_, tolerance, chains) => {
  let compared = 0;
  const property = fc.asyncProperty(chains, async (steps) => {
    compared += await compare(steps, tolerance);
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS });
  expect(compared).toBeGreaterThan(0.75 * RUNS * COLORS.length);
});

test.each(['currentColor', 'var(--missing, var(--c))', 'light-dark(var(--c), red)', 'rgb(from var(--c) r g b)'])(
  '%s can be the unknown color',
  async (unknown) => {
    expect(await compare(['darken($c, 10%)', 'mix(white, $c, 20%)'], 0.5, unknown)).toBe(COLORS.length);
  },
);

test('two unknown colors mix as in Sass while they are opaque', async () => {
  const formula = evaluateToCss('darken(mix(var(--c), complement(currentColor), 30%), 5%)', { live: true });
  const [got] = await computed(formula, ['#0d6efd']);
  const wanted = channelsOf(evaluate('darken(mix(#0d6efd, complement(#0d6efd), 30%), 5%)'));
  expect(got).toEqual(wanted.map((value) => expect.closeTo(value, 3)));
});

test('arithmetic gives the lengths that Sass gives', async () => {
  const length = between(-20, 20, 'px');
  const factor = fc.oneof(between(1, 12, '', 4), between(-12, -1, '', 4));
  const operation = fc.oneof(
    ...[
      '($c + X)',
      '(X + $c)',
      '($c - X)',
      '(X - $c)',
      'math.max($c, X)',
      'math.clamp(X, $c, 30px)',
      'math.hypot($c, X)',
    ].map((form) => length.map((text) => form.replace('X', `(${text})`))),
    ...['($c * X)', '(X * $c)', 'math.div($c, X)', '($c * 2 / X)'].map((form) =>
      factor.map((text) => form.replace('X', `(${text})`)),
    ),
    anyOf('(-($c))', '(0 - $c)', '($c + 0)', 'math.abs($c)', '($c - $gap)'),
  );
  const property = fc.asyncProperty(fc.array(operation, { minLength: 1, maxLength: 5 }), length, async (steps, gap) => {
    const expression = nested(steps, '$gap');
    const formula = evaluateToCss(expression, { live: true, variables: { gap: evaluate('var(--gap)') } });
    const got = await page.evaluate((css) => {
      const element = document.querySelector('p');
      element.style.cssText = css;
      return element.computedStyleMap().get('text-indent').value;
    }, `--gap: ${gap}; text-indent: ${formula}`);
    expect(got, formula).toBeCloseTo(evaluate(expression, { variables: { gap: evaluate(gap) } }).value, 2);
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS });
});
