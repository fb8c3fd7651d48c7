// Every public variable of real frameworks, against the real compiler.
import { createEvaluator } from 'sassscript';
import { fileImporter } from 'sassscript/node';
import { compileSheet } from 'sassscript/sheet';
import { expect, test } from 'vitest';
import { compileWith } from '../support/oracle.js';

const loadPaths = ['node_modules'];
const options = { colors: 'exact', importers: [fileImporter({ loadPaths })] };

/** The variables of a module with this source, as `inspect()` writes them. */
function realVariables(source) {
  const importers = [
    {
      canonicalize: (url) => (url === 'subject' ? new URL('test:subject') : null),
      load: () => ({ contents: source, syntax: 'scss' }),
    },
  ];
  const variables = {};
  const functions = {
    'note($name, $text)': ([name, text]) => {
      variables[name.text] = text.text;
      return name;
    },
  };
  const main =
    '@use "sass:meta"; @use "subject"; @each $name, $value in meta.module-variables(subject) { $_: note($name, meta.inspect($value)); }';
  compileWith('dart-1', main, { importers, loadPaths, functions });
  return variables;
}

function ourVariables(theme) {
  const inspect = createEvaluator(options).compile('inspect($value)');
  const entries = [...theme.variables()].filter(([name]) => !name.startsWith('-'));
  return Object.fromEntries(entries.map(([name, value]) => [name, inspect.evaluate({ value }).text]));
}

const OVERRIDES = [
  {},
  { primary: '#7c3aed', 'body-size': '18px', spacer: '20px', 'enable-shadows': true, radius: '2px' },
];
const declared = (overrides, separator) =>
  Object.entries(overrides)
    .map(([name, value]) => `$${name}: ${value}${separator}`)
    .join('');

test.each([
  '@import "bootstrap/scss/functions", "bootstrap/scss/variables";',
  '@import "bootstrap/scss/functions", "bootstrap/scss/variables", "bootstrap/scss/maps", "bootstrap/scss/utilities";',
  '@import "bootstrap/scss/bootstrap";',
])('%s', (source) => {
  const sheet = compileSheet(source, options);
  for (const overrides of OVERRIDES) {
    const expected = realVariables(declared(overrides, ';') + source);
    expect(Object.keys(expected).length).toBeGreaterThan(1000);
    expect(ourVariables(sheet.run(overrides))).toEqual(expected);
  }
});

test.each([
  ['bulma/sass/utilities', '@forward "bulma/sass/utilities";'],
  ['bulma/sass/utilities', '@use "bulma/sass/utilities" as *;'],
  ['bulma/sass', '@use "bulma/sass" as *;'],
])('%s through %s', (url, source) => {
  const sheet = compileSheet(source, options);
  for (const overrides of [{}, { primary: '#7c3aed', turquoise: '#123456', gap: '40px' }]) {
    const settings = declared(overrides, ',');
    const expected = realVariables(`@forward "${url}"${settings && ` with (${settings})`};`);
    expect(Object.keys(expected).length).toBeGreaterThan(100);
    expect(ourVariables(sheet.run(overrides))).toEqual(expected);
  }
});
