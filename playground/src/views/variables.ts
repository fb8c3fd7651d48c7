// The variables of the expression view.
import { button, byId, codeInput, element, setText } from '../dom.ts';
import type { Outcome } from '../engine/reports.ts';
import { type Binding, MAX_VARIABLES, type Store } from '../state.ts';
import { ValueField } from './value-field.ts';

/** Returns a function that shows each variable's value or problem. */
export function mountVariables(store: Store): (outcomes: readonly Outcome[]) => void {
  const list = byId('variables');
  const add = byId('add-variable', HTMLButtonElement);
  const rows: ReturnType<typeof createRow>[] = [];

  function createRow(index: number) {
    const edit = (part: 0 | 1, text: string) => {
      const variables = store.state.variables.map(
        (old, at): Binding => (at !== index ? old : part === 0 ? [text, old[1]] : [old[0], text]),
      );
      store.update({ variables });
    };
    const name = codeInput(`Name of variable ${index + 1}`, (text) => edit(0, text.replace(/^\$/, '')));
    const field = new ValueField((text) => edit(1, text));
    const remove = button('icon', '×', () => {
      store.update({ variables: store.state.variables.toSpliced(index, 1) });
      (rows[index]?.remove ?? add).focus();
    });
    const sigil = element('span', { class: 'sigil', 'aria-hidden': 'true' }, '$');
    const item = element('li', 'binding', element('div', 'field name', sigil, name), field.box, remove, field.note);
    list.append(item);
    return { item, name, field, remove };
  }

  add.addEventListener('click', () => {
    store.update({ variables: [...store.state.variables, ['', '']] });
    rows.at(-1)?.name.focus();
  });

  store.watch(['variables'], ({ variables }) => {
    for (const { item } of rows.splice(variables.length)) item.remove();
    for (const [index, [name, source]] of variables.entries()) {
      rows[index] ??= createRow(index);
      const row = rows[index];
      setText(row.name, name);
      setText(row.field.input, source);
      row.field.setName(`$${name}`);
      row.remove.ariaLabel = `Remove $${name}`;
    }
    add.disabled = variables.length >= MAX_VARIABLES;
  });

  return (outcomes) => {
    for (const [index, { field }] of rows.entries()) field.show(outcomes[index] ?? { problems: [] });
  };
}
