// The parts of a result that only the browser can work out, with a field for each custom property that they read.
import { byId, element, fill, setText } from '../dom.ts';
import type { Formula } from '../engine/reports.ts';
import { type Binding, rebind, type Store } from '../state.ts';
import { code } from './parts.ts';
import { ValueField } from './value-field.ts';

/** styles/values.css registers this property as a color, a quantity or `none`, so it can never hold a URL. */
const RESULT = '--playground-result';

/** A property starts with the first of these that makes its formula valid. */
const FIRST_VALUES = ['#c6538c', '16px', '0.5', '198, 83, 140'] as const;

const MAX_PROPERTIES = 12;

const propertiesIn = (text: string): string[] =>
  Array.from(text.matchAll(/\bvar\(\s*--([\w\u0080-\uffff-]+)/gi), ([, name = '']) => name);

/** Has the browser work out a formula on an element of the page. The answer is `none` if the formula is invalid. */
function compute(target: HTMLElement, text: string, properties: Iterable<Binding>): string {
  for (const name of [...target.style]) target.style.removeProperty(name);
  // An empty field leaves its property unset, so that the fallback of a `var()` applies.
  for (const [name, value] of properties) target.style.setProperty(`--${name}`, value.trim() || 'initial');
  target.style.setProperty(RESULT, text);
  return getComputedStyle(target).getPropertyValue(RESULT);
}

const isColor = (computed: string) => CSS.supports('color', computed);

/** The picker takes only hex digits. A canvas converts any other notation. */
function hexOf(computed: string): string | undefined {
  const pixel = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!pixel || !isColor(computed)) return undefined;
  pixel.fillStyle = computed;
  pixel.fillRect(0, 0, 1, 1);
  const bytes = Array.from(pixel.getImageData(0, 0, 1, 1).data, (byte) => byte.toString(16).padStart(2, '0'));
  return `#${bytes.join('').replace(/ff$/, '')}`;
}

/** A value for each property that the formulas read: the visitor's, or else one that suits the formula. */
function valuesFor(formulas: readonly Formula[], given: ReadonlyMap<string, string>): Map<string, string> {
  const values = new Map<string, string>();
  for (const { text } of formulas) {
    const names = [...new Set(propertiesIn(text))].filter((name) => !values.has(name));
    const tries = FIRST_VALUES.map((first) =>
      names.slice(0, MAX_PROPERTIES - values.size).map((name): Binding => [name, given.get(name) ?? first]),
    );
    const valid = tries.find((each) => compute(byId('scratch'), text, [...values, ...each]) !== 'none');
    for (const [name, value] of valid ?? tries[0] ?? []) values.set(name, value);
  }
  return values;
}

function showColor({ path, text }: Formula, values: ReadonlyMap<string, string>): void {
  const paint = element('div', 'formula');
  const caption = element('div', 'caption', path && element('span', 'name', path));
  byId('formula-colors').append(element('li', 'swatch', element('div', 'sample paint', paint), caption));
  compute(paint, text, values);
  const painted = getComputedStyle(paint).backgroundColor;
  const hex = hexOf(painted);
  // A canvas rounds the channels of a translucent color coarsely, so that is shown as the browser writes it.
  caption.append(element('code', '', hex?.length === '#rrggbb'.length ? hex : painted));
}

function showFormula(formula: Formula, values: ReadonlyMap<string, string>): void {
  const computed = compute(byId('scratch'), formula.text, values);
  if (isColor(computed)) {
    showColor(formula, values);
    return;
  }
  const answer = computed === 'none' ? element('span', 'aside', 'Not a color or a quantity') : code(computed);
  const label = element('dt', '', formula.path || 'Result');
  byId('formula-values').append(element('div', '', label, element('dd', '', answer)));
}

/** Returns a function that shows the formulas of a result. */
export function mountFormulas(store: Store): (formulas: readonly Formula[]) => void {
  let formulas: readonly Formula[] = [];
  let rows: ReturnType<typeof createRow>[] = [];

  function createRow(name: string) {
    const field = new ValueField((text) => store.update({ properties: rebind(store.state.properties, name, text) }));
    field.setName(`--${name}`);
    field.input.placeholder = 'Not set';
    return { name, field, item: element('li', 'binding', element('code', 'variable', `--${name}`), field.box) };
  }

  function show(): void {
    byId('browser').hidden = formulas.length === 0;
    const values = valuesFor(formulas, new Map(store.state.properties));
    // Making the rows anew would close a picker that is being dragged.
    if (rows.map(({ name }) => name).join() !== [...values.keys()].join()) {
      rows = Array.from(values.keys(), createRow);
      fill(byId('properties'), ...rows.map(({ item }) => item));
    }
    for (const { name, field } of rows) {
      setText(field.input, values.get(name) ?? '');
      field.showColor(hexOf(compute(byId('scratch'), `var(--${name})`, values)));
    }
    fill(byId('formula-colors'));
    fill(byId('formula-values'));
    for (const formula of formulas) showFormula(formula, values);
  }

  store.watch(['properties'], show);
  return (found) => {
    formulas = found;
    show();
  };
}
