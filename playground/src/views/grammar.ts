// The diagrams are drawn when the page is built. This only chooses among them and follows their links.
import { button, byId, fill } from '../dom.ts';
import { GRAMMARS, type Store } from '../state.ts';

const TITLES = { expression: 'Expressions', sheet: 'Sheets', selector: 'Selectors' };

export function mountGrammar(store: Store): void {
  const grammars = GRAMMARS.map((grammar) => ({
    grammar,
    pill: button('pill', TITLES[grammar], () => store.update({ grammar })),
    panel: document.querySelector(`[data-grammar="${grammar}"]`),
  }));
  fill(byId('grammar-choices'), ...grammars.map(({ pill }) => pill));

  store.watch(['grammar'], (state) => {
    for (const { grammar, pill, panel } of grammars) {
      pill.ariaPressed = String(grammar === state.grammar);
      panel?.toggleAttribute('hidden', grammar !== state.grammar);
    }
  });

  // The fragment holds the state, so these links must not change it.
  byId('grammars').addEventListener('click', (event) => {
    const link = event.target instanceof Element && event.target.closest('a');
    if (!link) return;
    event.preventDefault();
    const heading = byId((link.getAttribute('href') ?? link.getAttribute('xlink:href') ?? '').slice(1));
    const owner = grammars.find(({ panel }) => panel?.contains(heading));
    if (owner) store.update({ grammar: owner.grammar });
    heading.scrollIntoView();
    heading.focus();
  });
}
