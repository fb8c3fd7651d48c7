import fc from 'fast-check';
import { answer } from '../support/answer.js';
import { askSass, isSameAnswer } from '../support/oracle.js';
import { expression, SHEET } from './arbitraries.js';

const inPercent = (css) =>
  css?.replace(
    /rgba\((\d+), (\d+), (\d+),/g,
    (_, ...channels) =>
      `rgba(${channels
        .slice(0, 3)
        .map((value) => `${+(value / 2.55).toFixed(10)}%`)
        .join(', ')},`,
  ) ?? null;

const MODERN_SPACE = /lab|lch|xyz|-rgb|srgb|p3|2020/i;

/** Whether both answers are colors, less than a billionth apart in XYZ. */
function areOneColor(ours, theirs) {
  const gap = (channel) =>
    `math.abs(color.channel(${ours}, "${channel}", xyz) - color.channel(${theirs}, "${channel}", xyz))`;
  const sameAlpha = `color.channel(${ours}, "alpha") == color.channel(${theirs}, "alpha")`;
  return answer('dart-1', `${sameAlpha} and ${[...'xyz'].map(gap).join(' + ')} < 1e-9`) === 'true';
}

/** The differences that docs/compatibility.md explains, each with a test for it. */
const KNOWN = {
  'whole channels after a conversion': (source, ours, theirs) =>
    MODERN_SPACE.test(source) && isSameAnswer(inPercent(ours), inPercent(theirs)),
  'an escape in a hex color or a unit': (source) => /(?:#[\da-f]*|\d[a-z-]*)\\/i.test(source),
  'a tie between two ways around the hue circle': (source) =>
    MODERN_SPACE.test(source) && /invert\(.*,.*(?:lch|hsl|hwb)/s.test(source),
  'one color, written with different rounding noise': (source, ours, theirs) =>
    MODERN_SPACE.test(source) && areOneColor(ours, theirs),
};

/** Compares seeded expressions with the real compiler. Each difference is shrunk, and the run goes on after it. */
export function compare(dialect, count, seed) {
  const report = { compared: 0, refused: 0, known: {}, differences: [] };
  let isShrinking = false;
  const answers = (source) => {
    const sheet = /\$(?:n|px|c|s|l|m|no)\b|exists/.test(source) ? SHEET : undefined;
    return [answer(dialect, source, sheet), askSass(dialect, source, sheet)];
  };
  const property = fc.property(expression, (source) => {
    const [ours, theirs] = answers(source);
    const isSame = isSameAnswer(ours, theirs);
    const kind = isSame ? undefined : Object.keys(KNOWN).find((name) => KNOWN[name](source, ours, theirs));
    if (!isShrinking) {
      report.compared++;
      if (theirs === null) report.refused++;
      if (kind) report.known[kind] = (report.known[kind] ?? 0) + 1;
    }
    isShrinking ||= !isSame && !kind;
    return isSame || kind !== undefined;
  });
  while (report.compared < count) {
    isShrinking = false;
    const { counterexample } = fc.check(property, { numRuns: count - report.compared, seed: seed + report.compared });
    if (!counterexample) break;
    const [ours, theirs] = answers(counterexample[0]);
    report.differences.push({ expression: counterexample[0], ours, theirs });
  }
  return report;
}
