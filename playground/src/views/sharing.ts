// Keeps the address and the state in step.
import { announce, button, byId, debounced, element, fill } from '../dom.ts';
import { LinkError, readLink, writeLink } from '../link.ts';
import { SAMPLE } from '../samples.ts';
import type { State, Store } from '../state.ts';

function notify(text: string): void {
  const dismiss = button({ class: 'icon', 'aria-label': 'Dismiss' }, '×', () => {
    fill(byId('notice'));
    byId('share').focus();
  });
  fill(byId('notice'), element('p', '', text), dismiss);
}

/** The state in the address. If that cannot be read, says why and gives `undefined`. */
async function stateInAddress(consolation: string): Promise<State | undefined> {
  try {
    const state = await readLink(location.hash);
    fill(byId('notice'));
    return state;
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    notify(`${error.message} ${consolation}`);
    return undefined;
  }
}

export const openingState = async (): Promise<State> => (await stateInAddress('Here is the sample instead.')) ?? SAMPLE;

export function mountSharing(store: Store): void {
  const share = byId('share');
  const title = share.textContent ?? '';
  const restoreTitle = debounced(2000, () => fill(share, title));
  let isOpening = false;

  /** Whether the state fits in a link. If not, the address holds none, rather than a stale one. */
  async function save(): Promise<boolean> {
    const { state } = store;
    const fragment = await writeLink(state);
    if (state !== store.state) return save();
    if (!isOpening) history.replaceState(null, '', fragment ?? location.pathname + location.search);
    return fragment !== undefined;
  }

  store.subscribe(debounced(300, save));

  addEventListener('hashchange', async () => {
    isOpening = true;
    const state = await stateInAddress('Your work is unchanged.');
    isOpening = false;
    if (state) store.update(state);
  });

  share.addEventListener('click', async () => {
    if (!(await save())) return notify('This is too much for a link. Shorten the sheet or the expression.');
    try {
      await navigator.clipboard.writeText(location.href);
      fill(share, 'Copied');
      announce('The link is copied.');
      restoreTitle();
    } catch {
      notify('The browser did not allow copying. The link is in the address bar.');
    }
  });
}
