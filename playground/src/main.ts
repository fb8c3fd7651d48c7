import { Engine } from './engine/client.ts';
import { Store } from './state.ts';
import { mountExpression } from './views/expression.ts';
import { mountFunctions } from './views/functions.ts';
import { mountGrammar } from './views/grammar.ts';
import { mountHeader } from './views/header.ts';
import { mountSharing, openingState } from './views/sharing.ts';
import { mountSheet } from './views/sheet.ts';

openingState().then((state) => {
  const store = new Store(state);
  const engine = new Engine();
  mountHeader(store);
  mountSharing(store);
  mountGrammar(store);
  const builtIns = mountFunctions(store, engine, (expression) => {
    store.update({ view: 'expression', expression });
    editor.focus();
  });
  const editor = mountExpression(store, engine, builtIns);
  mountSheet(store, engine, builtIns);
});
