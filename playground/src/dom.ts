type Child = Node | string | false | undefined;
type Attributes = Record<string, string>;

const present = (children: Child[]) => children.filter((child): child is Node | string => Boolean(child));

/** Makes an element. Strings become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  classOrAttributes: string | Attributes,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  const attributes = typeof classOrAttributes === 'string' ? { class: classOrAttributes } : classOrAttributes;
  for (const [name, value] of Object.entries(attributes)) if (value) made.setAttribute(name, value);
  made.append(...present(children));
  return made;
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...present(children));
}

export function button(attributes: string | Attributes, text: string, onClick: () => void): HTMLButtonElement {
  const made = element('button', attributes, text);
  made.type = 'button';
  made.addEventListener('click', onClick);
  return made;
}

/** A field for code, which a phone must not correct. */
export function codeInput(label: string, onInput: (text: string) => void): HTMLInputElement {
  const input = element('input', {
    type: 'text',
    'aria-label': label,
    autocapitalize: 'off',
    autocomplete: 'off',
    autocorrect: 'off',
    spellcheck: 'false',
  });
  input.addEventListener('input', () => onInput(input.value));
  return input;
}

/** Leaves the caret alone if the text is already there. */
export function setText(input: HTMLInputElement, text: string): void {
  if (input.value !== text) input.value = text;
}

/** An element of index.html. */
export function byId(id: string): HTMLElement;
export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind;
export function byId(id: string, kind = HTMLElement): HTMLElement {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`The page has no ${kind.name} #${id}.`);
  return found;
}

export function debounced<Arguments extends unknown[]>(
  milliseconds: number,
  action: (...given: Arguments) => void,
): (...given: Arguments) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (...given) => {
    clearTimeout(timer);
    timer = setTimeout(() => action(...given), milliseconds);
  };
}

/** Tells screen readers, once the typing pauses. */
export const announce = debounced(600, (text: string) => fill(byId('announcer'), text.slice(0, 300)));

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
