import type { Dialect } from 'sassscript';
import { announce, button, byId, counted, element, fill } from '../dom.ts';
import type { Vocabulary } from '../editor/completion.ts';
import { Editor } from '../editor/editor.ts';
import type { Engine } from '../engine/client.ts';
import type { ExpressionReport, Outcome, Shown } from '../engine/reports.ts';
import { EXAMPLES, SAMPLE } from '../samples.ts';
import { DIALECT_TITLES, MAX_VARIABLES, type State, type Store } from '../state.ts';
import { mountFormulas } from './formulas.ts';
import { briefly, code, problemList, sentenceOf, summaryOf, swatchesOf } from './parts.ts';
import { mountVariables } from './variables.ts';

const NOTHING: Outcome = { problems: [] };

function dialectCard(
  dialect: Dialect,
  { value, problems: [problem] }: Outcome,
  verdict: string,
  chosen?: Shown,
): HTMLElement {
  return element(
    'li',
    { class: `dialect ${verdict}`, 'data-dialect': dialect },
    element('div', 'heading', element('h3', '', DIALECT_TITLES[dialect]), element('span', 'tag', verdict)),
    value && briefly(value, chosen),
    problem && element('p', `note ${problem.severity}`, sentenceOf(problem)),
  );
}

function showDialects(results: ExpressionReport['results'], chosen: Dialect, { value }: Outcome): void {
  const verdictOf = (dialect: Dialect, outcome: Outcome) =>
    dialect === chosen ? 'chosen' : outcome.value?.text === value?.text ? 'same' : 'differs';
  const differing = results.filter((result) => verdictOf(...result) === 'differs').length;
  fill(byId('dialects'), ...results.map((result) => dialectCard(...result, verdictOf(...result), value)));
  fill(byId('agreement'), differing ? counted(differing, 'difference') : value && 'All agree');
}

/** An example brings along those of its variables that the visitor has removed. */
function withExample({ variables }: State, expression: string, live = false): Partial<State> {
  const missing = SAMPLE.variables.filter(
    ([name]) => expression.includes(`$${name}`) && !variables.some(([other]) => other === name),
  );
  return { expression, live, variables: [...missing, ...variables].slice(0, MAX_VARIABLES) };
}

export function mountExpression(store: Store, engine: Engine, builtIns: () => Vocabulary): Editor {
  let known: Vocabulary['variables'] = [];
  const showVariables = mountVariables(store);
  const showFormulas = mountFormulas(store);
  const liveSwitch = byId('live', HTMLInputElement);
  const editor = new Editor(byId('expression-editor'), {
    label: 'Expression',
    placeholder: 'mix(#f00, #00f, 25%)',
    signature: byId('expression-signature'),
    vocabulary: () => ({ ...builtIns(), variables: [...known, ...builtIns().variables] }),
    onEdit: (expression) => store.update({ expression }),
  });

  function showResult(outcome: Outcome): void {
    const { value, problems } = outcome;
    editor.underline(problems);
    fill(byId('result-type'), value && (value.isCss ? value.type : `${value.type} · no CSS form`));
    fill(
      byId('result'),
      value && code(value.text, value.text.length > 40 ? 'answer long' : 'answer'),
      problemList(problems, (problem) => editor.focus(problem)),
      value && swatchesOf(value),
      !value && problems.length === 0 && element('p', 'aside', 'Type an expression, or pick an example.'),
    );
  }

  function show({ variables, results, formulas }: ExpressionReport, state: State): void {
    const outcome = new Map(results).get(state.dialect) ?? NOTHING;
    known = state.variables.flatMap(([name], index) => {
      const value = variables[index]?.value;
      return value ? [[`$${name}`, value.text] as const] : [];
    });
    showVariables(variables);
    showResult(outcome);
    showFormulas(formulas);
    showDialects(results, state.dialect, outcome);
    if (store.state.view === 'expression') announce(summaryOf(outcome));
  }

  fill(
    byId('examples'),
    ...EXAMPLES.map(([title, ...example]) =>
      button('pill', title, () => store.update(withExample(store.state, ...example))),
    ),
  );
  store.watch(['expression'], ({ expression }) => editor.setText(expression));
  liveSwitch.addEventListener('change', () => store.update({ live: liveSwitch.checked }));
  store.watch(['live'], ({ live }) => {
    liveSwitch.checked = live;
  });
  store.watch(['expression', 'variables', 'live', 'dialect', 'colors'], (state) =>
    engine.ask(
      'expression',
      state,
      (report) => show(report, state),
      (problem) => show({ variables: [], formulas: [], results: [[state.dialect, { problems: [problem] }]] }, state),
    ),
  );
  return editor;
}
