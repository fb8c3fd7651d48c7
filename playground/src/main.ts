import { byId } from './dom.ts';
import { Engine } from './engine/client.ts';
import { Frame } from './page/frame.ts';
import { Store } from './state.ts';
import { mountColorScheme } from './views/color-scheme.ts';
import { mountCss } from './views/css.ts';
import { mountExpression } from './views/expression.ts';
import { mountFunctions } from './views/functions.ts';
import { mountGrammar } from './views/grammar.ts';
import { mountHeader } from './views/header.ts';
import { mountPage } from './views/page.ts';
import { mountSharing, openingState } from './views/sharing.ts';
import { mountSheet } from './views/sheet.ts';

/** The library's limits bound each evaluation. This bounds all the evaluations that one edit causes. */
const PATIENCE_SECONDS = 4;

Promise.all([openingState(), Frame.open(byId('page', HTMLIFrameElement))]).then(([state, frame]) => {
  const store = new Store(state);
  const engine = new Engine(PATIENCE_SECONDS);
  mountHeader(store);
  mountColorScheme((isDark) => frame.setDark(isDark));
  mountSharing(store);
  mountGrammar(store);
  const builtIns = mountFunctions(store, engine, (expression) => {
    store.update({ view: 'expression', expression });
    editor.focus();
  });
  const editor = mountExpression(store, engine, builtIns);
  const marker = mountSheet(store, engine, builtIns);
  mountCss(store, engine, frame, marker);
  mountPage(store, frame);
});
