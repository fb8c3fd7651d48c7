// Sheets that try to make endless CSS. Run as a script, it renders those of the given names and prints how each ended.
import { fileURLToPath } from 'node:url';
import { SassError } from 'sassscript';
import { compileSheet } from 'sassscript/sheet';

const times = (count, make, separator = '') => Array.from({ length: count }, (_, index) => make(index)).join(separator);
const nest = (open, inside, count) => open.repeat(count) + inside + '}'.repeat(count);
const forever = (body) => `@while true { ${body} }`;
const LONG = 'a'.repeat(15_000);

/** Each with the limits that may stop it. */
export const ENDLESS = {
  rules: ['steps', forever('a { b: c; }')],
  'empty rules': ['steps', forever('a {}')],
  declarations: ['steps', `a { ${forever('b: c;')} }`],
  'new selectors': ['steps', `$i: 0; ${forever('$i: $i + 1; .a#{$i} { b: c; }')}`],
  'long comments': ['size|steps', `@for $i from 1 through 100000 { /* ${LONG} */ }`],
  'long values': ['size|steps', `a { @for $i from 1 through 100000 { --b: ${LONG}; } }`],
  'long selectors': ['size|steps', `@for $i from 1 through 100000 { ${LONG} { b: c; } }`],
  'long media queries': ['steps', `@media (${LONG}) { ${forever('@media (b) { c { d: e; } } f {}')} }`],
  'blank values': ['steps', `$l: ${'null '.repeat(10_000)}; a { ${forever('b: $l;')} }`],
  'multiplying selectors': ['steps|size', nest('a, b, c, d {', 'e: f;', 30)],
  'doubling parents': ['steps|size', `a { ${nest('& + & {', 'e: f;', 60)} }`],
  'doubling suffixes': ['steps|size', `a { ${nest(':is(&, &) {', 'e: f;', 60)} }`],
  'multiplying media queries': ['steps', nest('@media (a), (b), (c) {', 'd { e: f; }', 30)],
  'deep at-rules': ['nesting|callDepth', `@mixin m { ${nest('@a {', '@include m;', 50)} } @include m;`],
  'deep at-root': ['steps', nest('@a {', forever('@at-root (without: b) {}'), 200)],
  'multiplying extends': [
    'steps|size',
    `${times(30, (i) => `.a${i}`, ' ')} { b: c; } ${times(30, (i) => `.x${i} .y${i} { @extend .a${i}; }`)}`,
  ],
  'extends in a ring': ['steps|size', times(200, (i) => `.a${i} .b${i} { c: d; @extend .b${(i + 1) % 200}; }`)],
  'many extends': ['steps', `.t { a: b; } ${forever('.u { @extend .t; }')}`],
  'extends of many rules': [
    'steps|size',
    '@for $i from 1 through 5000 { .t.a#{$i} { b: c; } .u#{$i} { @extend .t; } }',
  ],
  'doubling modules': ['steps', '@use "sass:meta"; @include meta.load-css("40");'],
  'a nested import of itself': ['callDepth', '@import "self";'],
};

/** These stay just within the limits, and are rendered twice, so that one render's records lie beside the next render. */
export const LARGE = {
  'many small rules': '@for $i from 1 through 150000 { a { b: $n; } }',
  'many hidden declarations': '%a { @for $i from 1 through 600000 { b: $n + $i; } }',
  'many large values': `$all: (); @for $i from 1 through 40 { $l: ();
    @for $j from 1 through 12000 { $l: append($l, ($n, $j)); } $all: append($all, $l); }`,
};

const importer = {
  canonicalize: (url) => new URL(url.startsWith('test:') ? url : `test:${url}`),
  load({ pathname: name }) {
    const twice = `@use "sass:meta"; ${`@include meta.load-css("${name - 1}");`.repeat(2)}`;
    return {
      contents: name === 'self' ? 'a { @import "self"; }' : name === '0' ? 'a { b: c; }' : twice,
      syntax: 'scss',
    };
  },
};

function outcomeOf(name) {
  try {
    const sheet = compileSheet(ENDLESS[name]?.[1] ?? LARGE[name], { importers: [importer] });
    for (const n of [1, 2]) sheet.render({ n });
    return 'rendered';
  } catch (error) {
    return error instanceof SassError ? error.message : `not a SassError: ${error.stack}`;
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const name of process.argv.slice(2)) console.log(JSON.stringify([name, outcomeOf(name)]));
}
