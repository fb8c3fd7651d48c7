// Renders a list of texts as the files `m0`, `m1` and so on. The last is the root.
import { compileSheet } from 'sassscript/sheet';
import { memory } from '../support/memory.js';
import { compileWith } from '../support/oracle.js';

const importersFor = (files) => [memory(Object.fromEntries(files.map((text, index) => [`m${index}`, text])))];

export function render(files, { style, ...options } = {}) {
  const { css } = compileSheet(files.at(-1), { importers: importersFor(files), ...options }).render({}, { style });
  return css.replace(/^(?:\ufeff|@charset "UTF-8";\n)/, '').trimEnd();
}

/** Gives `null` if Sass refuses. */
export function renderWithSass(files, { dialect = 'dart-1', ...options } = {}) {
  try {
    return compileWith(dialect, files.at(-1), { importers: importersFor(files), ...options });
  } catch {
    return null;
  }
}
