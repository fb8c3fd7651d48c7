// The live page: Bootstrap with the sheet's variables, and then the sheet's own CSS.
import { byId, counted, element, fill } from '../dom.ts';
import { Engine } from '../engine/client.ts';
import type { PageReport, RenderedPage } from '../engine/reports.ts';
import type { Frame } from '../page/frame.ts';
import { SHEET_VIEW_FIELDS, type Store } from '../state.ts';
import { code } from './parts.ts';

/** The first task also downloads and parses Bootstrap. */
const PATIENCE_SECONDS = 60;

const MAX_NAMES = 5;

/** A message that is posted from an animation frame arrives once that frame has been painted. */
function afterPaint(action: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = action;
  requestAnimationFrame(() => port2.postMessage(null));
}

function showNames(names: readonly string[]): void {
  const note = byId('page-note');
  if (names.length === 0) {
    fill(note, 'To change this page, declare a variable of Bootstrap’s, such as ', code('$primary: teal !default;'));
    return;
  }
  const listed = names.slice(0, MAX_NAMES).map((name) => `$${name}`);
  const more = names.length > MAX_NAMES && ` and ${counted(names.length - MAX_NAMES, 'other variable')}`;
  fill(note, 'Bootstrap takes ', code(listed.join(', ')), more, ' from the sheet.');
}

function showTime({ css, milliseconds }: RenderedPage, total: number, cause: string): void {
  fill(
    byId('page-time'),
    element('strong', '', `${Math.round(total)} ms`),
    ` from ${cause} to paint · ${Math.round(css.length / 1000)} kB rendered in ${milliseconds.toFixed(1)} ms`,
  );
}

export function mountPage(store: Store, frame: Frame): void {
  // Bootstrap has a worker of its own, so that the editors get their answers while it loads.
  const engine = new Engine(PATIENCE_SECONDS);
  const page = byId('page');

  function showFailure(message: string): void {
    fill(byId('page-time'));
    fill(byId('page-note'), message);
  }

  function show(report: PageReport | undefined, start: number, cause: string): void {
    if (!report) showFailure('The page is not updated while the sheet fails.');
    else if ('failure' in report) showFailure(`Bootstrap cannot use the sheet’s variables: ${report.failure}`);
    else {
      frame.setCss('bootstrap', report.css);
      page.hidden = false;
      showNames(report.names);
      afterPaint(() => showTime(report, performance.now() - start, cause));
    }
  }

  store.watch(SHEET_VIEW_FIELDS, (state) => {
    if (state.view !== 'sheet') return;
    const start = performance.now();
    const cause = page.hidden ? 'download' : 'change';
    engine.ask(
      'page',
      state,
      (report) => show(report, start, cause),
      ({ message }) => showFailure(message),
    );
  });
}
