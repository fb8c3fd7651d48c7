// The tabs and the settings.
import { byId, element, fill } from '../dom.ts';
import { COLOR_MODES, DIALECT_TITLES, DIALECTS, type Settings, type Store, VIEWS } from '../state.ts';

const THEME_KEY = 'sassscript-theme';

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

/** A browser may forbid storage, and then the choice lasts only for the visit. */
function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {}
}

/** The theme is the system's until the visitor picks the other. It is no part of a link. */
function mountTheme(): void {
  const toggle = byId('theme');
  const system = matchMedia('(prefers-color-scheme: dark)');
  const { dataset } = document.documentElement;
  const isDark = () => (dataset.theme ? dataset.theme === 'dark' : system.matches);
  const show = () => toggle.setAttribute('aria-pressed', String(isDark()));
  withStorage((storage) => {
    dataset.theme = storage.getItem(THEME_KEY) ?? '';
  });
  toggle.addEventListener('click', () => {
    const theme = isDark() !== system.matches ? '' : isDark() ? 'light' : 'dark';
    dataset.theme = theme;
    withStorage((storage) => storage.setItem(THEME_KEY, theme));
    show();
  });
  system.addEventListener('change', show);
  show();
}

export function mountHeader(store: Store): void {
  mountTabs(store);
  mountSetting(store, 'dialect', DIALECTS, DIALECT_TITLES);
  mountSetting(store, 'colors', COLOR_MODES, { rounded: 'Rounded colors', exact: 'Exact colors' });
  mountTheme();
}
