import { announce, button, byId, counted, element, fill, setText } from '../dom.ts';
import type { Vocabulary } from '../editor/completion.ts';
import type { Engine } from '../engine/client.ts';
import type { LibraryReport } from '../engine/reports.ts';
import type { Store } from '../state.ts';
import { briefly, code, problemList } from './parts.ts';

type Entry = LibraryReport['functions'][number];

/** The entries that have every word, with those that have them in their name first. */
function matching(entries: readonly Entry[], search: string): Entry[] {
  const words = search
    .toLowerCase()
    .slice(0, 200)
    .split(/[\s()]+/)
    .filter(Boolean);
  // A word such as `map.` asks for a module, not for the sentences that end with it.
  const has = (text: string) =>
    words.every((word) => (word.endsWith('.') ? text.startsWith(word) : text.includes(word)));
  const rank = ({ name }: Entry) => (name === words[0] || name.endsWith(`.${words[0]}`) ? 0 : has(name) ? 1 : 2);
  return entries
    .filter(({ signatures, summary }) => has(`${signatures.join(' ')} ${summary}`.toLowerCase()))
    .sort((a, b) => rank(a) - rank(b));
}

function entryCard({ name, signatures, summary, example, outcome }: Entry, onTry: (text: string) => void): HTMLElement {
  return element(
    'li',
    'card entry',
    element('h3', '', ...signatures.map((text) => code(text))),
    element('p', '', summary),
    example &&
      element(
        'div',
        'example',
        code(example.expression),
        button({ class: 'pill', 'aria-label': `Try ${name}` }, 'Try', () => onTry(example.expression)),
        outcome.value ? briefly(outcome.value) : problemList(outcome.problems),
      ),
  );
}

/** Returns a function that lists the built-ins of the chosen dialect, which the editors complete. */
export function mountFunctions(store: Store, engine: Engine, onTry: (expression: string) => void): () => Vocabulary {
  let library: LibraryReport = { functions: [], constants: [] };
  const input = byId('search', HTMLInputElement);
  const modules = byId('modules');

  function showEntries(): void {
    const { search, view } = store.state;
    if (view !== 'functions') return;
    const entries = matching(library.functions, search);
    const count = entries.length > 0 ? counted(entries.length, 'function') : 'No function matches';
    fill(byId('entries'), ...entries.map((entry) => entryCard(entry, onTry)));
    fill(byId('entry-count'), count);
    for (const pill of modules.children) pill.ariaPressed = String(search === `${pill.textContent}.`);
    announce(count);
  }

  function show(report: LibraryReport): void {
    library = report;
    const names = new Set(report.functions.flatMap(({ name }) => name.split('.').slice(0, -1)));
    const toggle = (prefix: string) => store.update({ search: store.state.search === prefix ? '' : prefix });
    fill(modules, ...Array.from(names, (name) => button('pill', name, () => toggle(`${name}.`))));
    showEntries();
  }

  input.addEventListener('input', () => store.update({ search: input.value }));
  store.watch(['search', 'view'], ({ search }) => {
    setText(input, search);
    showEntries();
  });
  store.watch(['dialect', 'colors'], (state) =>
    engine.ask('library', state, show, ({ message }) => fill(byId('entry-count'), message)),
  );
  return () => ({ functions: library.functions, variables: library.constants });
}
