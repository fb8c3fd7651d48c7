import { createEvaluator } from 'sassscript';

const DIALECTS = ['dart-1', 'dart-2', 'ruby-3.7', 'ruby-3.2'];

const PREFACE = `# Functions

<!-- Written by \`npm run docs\` from the registry. -->

Modules need no \`@use\`. A function that is in none of these tables passes through as plain CSS. Results are for the
default options; [dialects](dialects.md) shows where others differ. Of the signatures, those without \`$\` are CSS
calculations, which take no keyword arguments.
`;

const code = (text) => `\`${text.replaceAll('|', '\\|')}\``;

/** The text of `docs/functions.md`. */
export function reference() {
  const all = new Map();
  for (const dialect of DIALECTS) {
    for (const entry of createEvaluator({ dialect }).functions()) {
      all.set(entry.name, all.get(entry.name) ?? { ...entry, dialects: [] });
      all.get(entry.name).dialects.push(dialect);
    }
  }
  const entries = [...all.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  const moduleOf = ({ name }) => (name.includes('.') ? name.split('.')[0] : '');
  const row = ({ signatures, summary, example, dialects }) => {
    const missing = DIALECTS.filter((dialect) => !dialects.includes(dialect));
    const note = missing.length > 0 ? ` Not in ${missing.join(', ')}.` : '';
    return `| ${signatures.map(code).join('<br>')} | ${summary}${note} | ${code(example.expression)} → ${code(example.result)} |\n`;
  };
  const section = (module) => {
    const rows = entries.filter((entry) => moduleOf(entry) === module).map(row);
    return `\n## ${module ? `\`${module}\`` : 'Global functions'}\n\n| Function | What it gives | Example |\n|---|---|---|\n${rows.join('')}`;
  };
  return PREFACE + [...new Set(entries.map(moduleOf))].sort().map(section).join('');
}
