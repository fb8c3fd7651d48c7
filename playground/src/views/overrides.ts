// The fields that take the place of a sheet's `!default` values.
import { button, byId, element, fill, setText } from '../dom.ts';
import type { SheetInput } from '../engine/reports.ts';
import { rebind, type Store } from '../state.ts';
import { ValueField } from './value-field.ts';

const MAX_ROWS = 8;

/** Returns a function that shows the inputs whose names contain a filter. */
export function mountOverrides(store: Store): (inputs: readonly SheetInput[], filter: string) => void {
  const list = byId('overrides');
  let rows = new Map<string, ReturnType<typeof createRow>>();

  function createRow(name: string) {
    const override = (source: string) =>
      store.update({ overrides: rebind(store.state.overrides, name, source || undefined) });
    const field = new ValueField(override);
    field.setName(`$${name}`);
    const reset = button({ class: 'icon reset', 'aria-label': `Reset $${name}` }, '', () => {
      field.input.focus();
      override('');
    });
    const item = element('li', 'binding', element('code', 'variable', `$${name}`), field.box, reset, field.note);
    return { item, field, reset };
  }

  return (inputs, filter) => {
    const sources = new Map(store.state.overrides);
    const matching = inputs.filter(({ name }) => name.toLowerCase().includes(filter));
    // An override stays in sight however long the list is, and so does a field that is being emptied.
    const isPinned = (name: string) => sources.has(name) || rows.get(name)?.item.matches(':focus-within');
    const visible = matching.filter(({ name }, index) => index < MAX_ROWS || isPinned(name));
    const before = rows;
    rows = new Map();
    for (const { name, initial, override } of visible) {
      const row = before.get(name) ?? createRow(name);
      rows.set(name, row);
      setText(row.field.input, sources.get(name) ?? '');
      row.field.input.placeholder = initial?.text ?? '';
      row.field.show(override ?? { value: initial, problems: [] });
      row.reset.disabled = !sources.has(name);
    }
    // Rows that stay are not moved, since that would take the focus from them.
    for (const [name, { item }] of before) if (!rows.has(name)) item.remove();
    for (const [index, { item }] of [...rows.values()].entries()) {
      if (list.children[index] !== item) list.insertBefore(item, list.children[index] ?? null);
    }
    const hidden = matching.length - visible.length;
    fill(
      byId('overrides-note'),
      inputs.length === 0 && 'Declare a variable with !default, and you can change it here.',
      inputs.length > 0 && matching.length === 0 && 'No input matches the filter.',
      hidden > 0 && `And ${hidden} more. Filter by name to reach them.`,
    );
  };
}
