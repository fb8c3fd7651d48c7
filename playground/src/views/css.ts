// The CSS that the visitor's sheet renders. It is a job of its own, so that no rule can cost the sheet its variables.
import { byId, element, fill } from '../dom.ts';
import type { Engine } from '../engine/client.ts';
import type { CssReport, Problem } from '../engine/reports.ts';
import type { Frame } from '../page/frame.ts';
import { SHEET_VIEW_FIELDS, type Store } from '../state.ts';
import { code, problemList } from './parts.ts';

/** CSS with more characters than this is shown without highlighting. */
const MAX_HIGHLIGHTED = 20_000;

/** How the problems of rules reach the sheet's editor. */
export interface ProblemMarker {
  underline(problems: readonly Problem[]): void;
  goTo(problem: Problem): void;
}

export function mountCss(store: Store, engine: Engine, frame: Frame, marker: ProblemMarker): void {
  const pane = byId('sheet-css');

  function showProblems(problems: readonly Problem[]): void {
    // A fault in a rule is only a warning here, since the sheet's variables are still right.
    const warnings = problems.map((problem): Problem => ({ ...problem, severity: 'warning' }));
    marker.underline(warnings);
    fill(byId('css-problems'), problemList(warnings, marker.goTo));
  }

  function show(report: CssReport | undefined): void {
    showProblems(report?.problems ?? []);
    // What last worked stays, so that the live page does not flicker while a rule is being typed.
    if (report?.text === undefined) {
      fill(
        byId('css-status'),
        `${report ? 'A rule' : 'The sheet'} fails${pane.hidden ? '' : '; this is the last good CSS'}`,
      );
      return;
    }
    const { text } = report;
    pane.hidden = text === '';
    fill(pane, text.length > MAX_HIGHLIGHTED ? element('code', '', text) : code(text));
    fill(byId('css-status'), text ? 'Also applied to the live page' : 'Write a style rule to see it here');
    frame.setCss('visitor', text);
  }

  store.watch(SHEET_VIEW_FIELDS, (state) => {
    if (state.view === 'sheet') engine.ask('css', state, show, (problem) => show({ problems: [problem] }));
  });
}
