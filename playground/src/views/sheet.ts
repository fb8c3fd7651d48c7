import { announce, byId, counted, element, fill } from '../dom.ts';
import type { Vocabulary } from '../editor/completion.ts';
import { Editor } from '../editor/editor.ts';
import { canonical } from '../editor/scan.ts';
import type { Engine } from '../engine/client.ts';
import type { Problem, SheetInput, SheetReport, SheetRun, SheetVariable } from '../engine/reports.ts';
import type { Store } from '../state.ts';
import type { ProblemMarker } from './css.ts';
import { mountOverrides } from './overrides.ts';
import { briefly, problemList, sentenceOf, summaryOf, swatchCard, swatchesOf } from './parts.ts';

/** The most swatches and rows that are drawn, since each keystroke draws them again. */
const MAX_PIECES = 240;

/** The first variables that fit. Colors go first. */
function fitting(variables: readonly SheetVariable[]): SheetVariable[] {
  const rank = ({ value }: SheetVariable) => (value.type === 'color' ? 0 : value.swatches.length > 0 ? 1 : 2);
  let room = MAX_PIECES;
  return variables
    .toSorted((a, b) => rank(a) - rank(b))
    .filter(({ value }) => {
      room -= value.swatches.length || 1;
      return room >= 0;
    });
}

function valueRow({ name, value, before }: SheetVariable): HTMLElement {
  return element(
    'div',
    before ? 'changed' : '',
    element('dt', '', element('code', 'variable', `$${name}`)),
    element('dd', '', briefly(value), before && element('span', 'aside', `was ${before.text.slice(0, 80)}`)),
  );
}

function showVariables(run: SheetRun | undefined, filter: string): void {
  const all = run?.variables ?? [];
  const matching = all.filter(({ name }) => name.toLowerCase().includes(filter));
  const visible = fitting(matching);
  const colors = visible.filter(({ value }) => value.type === 'color');
  const palettes = visible.filter(({ value }) => value.type !== 'color' && value.swatches.length > 0);
  const others = visible.filter(({ value }) => value.swatches.length === 0);
  const cards = colors.flatMap(({ name, value, before }) =>
    value.swatches.map((swatch) => swatchCard(swatch, `$${name}`, before?.swatches[0])),
  );
  const hidden = matching.length - visible.length;
  fill(
    byId('sheet-variables'),
    cards.length > 0 && element('ul', 'swatches', ...cards),
    ...palettes.map(({ name, value, before }) =>
      element('div', 'palette', element('h3', '', element('code', 'variable', `$${name}`)), swatchesOf(value, before)),
    ),
    others.length > 0 && element('dl', 'values', ...others.map(valueRow)),
    hidden > 0 && element('p', 'aside', `And ${hidden} more. Filter by name to reach them.`),
    matching.length === 0 &&
      element('p', 'aside', all.length > 0 ? 'No variable matches the filter.' : 'No variables yet.'),
  );
}

function statusOf({ variables, variableCount, milliseconds }: SheetRun): string {
  const changed = variables.filter(({ before }) => before).length;
  const total = counted(variableCount, 'variable');
  return `${changed > 0 ? `${changed} of ${total} changed` : total} in ${Math.max(milliseconds, 0.1).toFixed(1)} ms`;
}

export function mountSheet(store: Store, engine: Engine, builtIns: () => Vocabulary): ProblemMarker {
  // What last worked stays on the page while the sheet is in mid-edit.
  let lastRun: SheetRun | undefined;
  let lastInputs: readonly SheetInput[] = [];
  const filter = byId('sheet-filter', HTMLInputElement);
  const showOverrides = mountOverrides(store);
  const vocabulary = (): Vocabulary => ({
    functions: [...(lastRun?.functions ?? []), ...builtIns().functions],
    variables: [
      ...(lastRun?.variables ?? []).map(({ name, value }) => [`$${name}`, value.text] as const),
      ...builtIns().variables,
    ],
  });
  const editor = new Editor(byId('sheet-editor'), {
    label: 'Sheet',
    placeholder: '$primary: #7c3aed !default;',
    isSheet: true,
    signature: byId('sheet-signature'),
    vocabulary,
    onEdit: (sheet) => store.update({ sheet }),
  });
  const probe = new Editor(byId('probe-editor'), {
    label: 'Expression in the sheet',
    placeholder: 'Use its variables and functions',
    vocabulary,
    onEdit: (text) => store.update({ probe: text }),
  });
  const goTo = (problem: Problem) => (problem.isInSheet ? editor : probe).focus(problem);
  const underlined: Record<'run' | 'rules', readonly Problem[]> = { run: [], rules: [] };
  const underline = () => editor.underline([...underlined.run, ...underlined.rules]);

  function showLists(): void {
    const text = canonical(filter.value.trim().replace(/^\$/, '').toLowerCase());
    showOverrides(lastInputs, text);
    showVariables(lastRun, text);
  }

  function show({ inputs, run, problems }: SheetReport): void {
    lastRun = run ?? lastRun;
    const former = new Map(run ? [] : lastInputs.map(({ name, initial }) => [name, initial]));
    lastInputs = inputs?.map((input) => ({ ...input, initial: input.initial ?? former.get(input.name) })) ?? lastInputs;
    const outcome = run?.probe ?? { problems: [] };
    underlined.run = [...problems, ...outcome.problems.filter(({ isInSheet }) => isInSheet)];
    underline();
    probe.underline(outcome.problems.filter(({ isInSheet }) => !isInSheet));
    fill(byId('sheet-problems'), problemList(problems, goTo));
    fill(byId('probe-result'), outcome.value && briefly(outcome.value), problemList(outcome.problems, goTo));
    const status = run ? statusOf(run) : `The sheet fails${lastRun ? '; these are from its last good run' : ''}`;
    fill(byId('sheet-status'), status);
    byId('sheet-status').classList.toggle('error', !run);
    showLists();
    if (store.state.view === 'sheet')
      announce([...problems.map(sentenceOf), `${status}.`, summaryOf(outcome)].join(' '));
  }

  filter.addEventListener('input', showLists);
  store.watch(['sheet', 'probe'], (state) => {
    editor.setText(state.sheet);
    probe.setText(state.probe);
  });
  store.watch(['sheet', 'overrides', 'probe', 'dialect', 'colors'], (state) =>
    engine.ask('sheet', state, show, (problem) => show({ problems: [problem] })),
  );
  return {
    goTo,
    underline(problems) {
      underlined.rules = problems;
      underline();
    },
  };
}
