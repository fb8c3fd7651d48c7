// The tabs and the settings.
import { byId, element, fill } from '../dom.ts';
import { COLOR_MODES, DIALECT_TITLES, DIALECTS, type Settings, type Store, VIEWS } from '../state.ts';

function mountTabs(store: Store): void {
  for (const [index, view] of VIEWS.entries()) {
    const tab = byId(`${view}-tab`);
    tab.addEventListener('click', () => store.update({ view }));
    tab.addEventListener('keydown', (event) => {
      const target = { ArrowLeft: index - 1, ArrowRight: (index + 1) % VIEWS.length, Home: 0, End: -1 }[event.key];
      const next = target === undefined || event.altKey ? undefined : VIEWS.at(target);
      if (!next) return;
      event.preventDefault();
      store.update({ view: next });
      byId(`${next}-tab`).focus();
    });
    store.watch(['view'], (state) => {
      tab.ariaSelected = String(state.view === view);
      tab.tabIndex = state.view === view ? 0 : -1;
      byId(`${view}-view`).hidden = state.view !== view;
    });
  }
}

function mountSetting<Key extends keyof Settings>(
  store: Store,
  key: Key,
  choices: readonly Settings[Key][],
  titles: Record<Settings[Key], string>,
): void {
  const select = byId(key, HTMLSelectElement);
  fill(select, ...choices.map((value) => element('option', { value }, titles[value])));
  select.addEventListener('change', () => store.update({ [key]: choices[select.selectedIndex] }));
  store.watch([key], (state) => {
    select.value = state[key];
  });
}

export function mountHeader(store: Store): void {
  mountTabs(store);
  mountSetting(store, 'dialect', DIALECTS, DIALECT_TITLES);
  mountSetting(store, 'colors', COLOR_MODES, { rounded: 'Rounded colors', exact: 'Exact colors', hex: 'Hex colors' });
}
