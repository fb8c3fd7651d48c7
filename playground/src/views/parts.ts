// The pieces that several views show.
import { button, element } from '../dom.ts';
import { tokensOf } from '../editor/scan.ts';
import type { Outcome, Problem, Shown, Swatch } from '../engine/reports.ts';

/** WCAG's thresholds for text. */
const GRADES = [
  [7, 'AAA'],
  [4.5, 'AA'],
  [3, 'Large'],
] as const;

export function code(source: string, className = ''): HTMLElement {
  const made = element('code', className);
  let end = 0;
  for (const { kind, text, start } of tokensOf(source)) {
    if (kind === 'word' || kind === 'punctuation') continue;
    made.append(source.slice(end, start), element('span', kind, text));
    end = start + text.length;
  }
  made.append(source.slice(end));
  return made;
}

/** Only hex digits are accepted, so that no text of the visitor's reaches the `background`. */
function painted(target: HTMLElement, hex: string): HTMLElement {
  if (/^#[\da-f]+$/.test(hex)) target.style.setProperty('--paint', hex);
  return target;
}

export const chip = ({ hex }: Swatch): HTMLElement => painted(element('span', 'chip paint'), hex);

function contrastRow(backdrop: 'white' | 'black', { contrast }: Swatch): HTMLElement {
  // Rounded down, since a ratio of 4.499 does not meet the threshold of 4.5.
  const ratio = Math.floor(contrast[backdrop] * 100 + 1e-9) / 100;
  const grade = GRADES.find(([least]) => ratio >= least)?.[1] ?? 'Fail';
  return element(
    'div',
    { class: `contrast ${backdrop}`, title: `Contrast with ${backdrop}` },
    element('span', 'unseen', `Contrast with ${backdrop}: `),
    element('span', 'ratio', ratio.toFixed(2)),
    ' ',
    element('span', `grade ${grade.toLowerCase()}`, grade),
  );
}

/** With `before`, it shows the color that it changed from. */
export function swatchCard(swatch: Swatch, name = swatch.path, before?: Swatch): HTMLElement {
  const hasChanged = before !== undefined && before.text !== swatch.text;
  const former =
    hasChanged && element('span', 'former', chip(before), 'was', element('span', 'unseen', ` ${before.text}`));
  return element(
    'li',
    hasChanged ? 'swatch changed' : 'swatch',
    painted(element('div', 'sample paint', former), swatch.hex),
    element(
      'div',
      'caption',
      name && element('span', 'name', name),
      element('code', '', swatch.text),
      swatch.isBeyondSrgb && element('span', 'aside', `Beyond sRGB; shown as ${swatch.hex}`),
    ),
    element('div', 'contrasts', contrastRow('white', swatch), contrastRow('black', swatch)),
  );
}

export function swatchesOf({ swatches, hasMoreSwatches }: Shown, before?: Shown): HTMLElement | undefined {
  if (swatches.length === 0) return undefined;
  const former = new Map(before?.swatches.map((swatch) => [swatch.path, swatch]));
  return element(
    'ul',
    'swatches',
    ...swatches.map((swatch) => swatchCard(swatch, swatch.path, former.get(swatch.path))),
    hasMoreSwatches && element('li', 'aside more', `Only the first ${swatches.length} colors are shown.`),
  );
}

export const sentenceOf = ({ severity, message }: Problem): string =>
  `${severity === 'error' ? 'Error' : 'Warning'}: ${message}`;

/** What a screen reader says of an outcome. */
export const summaryOf = ({ value, problems }: Outcome): string =>
  [value && `Result: ${value.text}.`, ...problems.map(sentenceOf)].filter(Boolean).join(' ');

export function problemList(problems: readonly Problem[], goTo?: (problem: Problem) => void): HTMLElement | undefined {
  if (problems.length === 0) return undefined;
  const items = problems.map((problem) => {
    const { severity, message, place, isInSheet } = problem;
    const where = place && `${isInSheet ? 'sheet ' : ''}${place.line}:${place.column}`;
    return element(
      'li',
      severity,
      element('strong', '', severity === 'error' ? 'Error' : 'Warning'),
      element('span', 'message', message),
      where && goTo && button({ class: 'place', 'aria-label': `Go to ${where}` }, where, () => goTo(problem)),
    );
  });
  return element('ul', 'problems', ...items);
}

const wordsOf = (text: string) => (text.length > 200 ? `${text.slice(0, 200)}…` : text).split(/([\s(),]+)/);

/** A value in one line, after chips of its first colors. Where it differs from `other`, its words are marked. */
export function briefly({ text, swatches }: Shown, other?: Shown): HTMLElement {
  const others = other && wordsOf(other.text);
  const words = wordsOf(text).map((word, index) =>
    others && word && word !== others[index] ? element('mark', '', word) : word,
  );
  const chips = swatches.length > 0 && element('span', 'chips', ...swatches.slice(0, 8).map(chip));
  return element('div', 'brief', chips, element('code', '', ...words));
}
