// The switch between light and dark.
import { byId } from '../dom.ts';

const THEME_KEY = 'sassscript-theme';

/** A browser may forbid storage, and then the choice lasts only for the visit. */
function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {}
}

/** The page follows the system until the visitor switches. Links do not hold the choice. */
export function mountColorScheme(onChange: (isDark: boolean) => void): void {
  const toggle = byId('theme');
  const system = matchMedia('(prefers-color-scheme: dark)');
  const { dataset } = document.documentElement;
  const isDark = () => (dataset.theme ? dataset.theme === 'dark' : system.matches);
  const show = () => {
    toggle.ariaPressed = String(isDark());
    onChange(isDark());
  };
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
