import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { NodePackageImporter } from 'sass';
import { fileImporter } from 'sassscript/node';
import { compileSheet } from 'sassscript/sheet';
import { afterAll, expect, test } from 'vitest';
import { errorOf } from '../support/errors.js';
import { compileWith } from '../support/oracle.js';

const root = mkdtempSync(join(tmpdir(), 'sassscript-'));
afterAll(() => rmSync(root, { recursive: true }));

function write(path, contents = `$from: "${path}";`) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), contents);
}

const SHEETS = `plain.scss _partial.scss folder/_index.scss both.scss both/index.scss clash.scss _clash.scss dual.scss dual.import.scss
  lib/shared.scss lib/plain.scss node_modules/simple/main.scss node_modules/simple/sub/_part.scss node_modules/bare/_index.scss
  node_modules/@scope/mapped/src/index.scss node_modules/@scope/mapped/src/themes/_dark.scss node_modules/@scope/mapped/src/tools.scss`;
for (const path of [...SHEETS.split(/\s+/), 'with space/é.scss']) write(path);
write('styles.css', 'a { b: c }');
write('node_modules/simple/package.json', '{"sass": "main.scss"}');
write('node_modules/bare/package.json', '{}');
const exports = {
  '.': { import: './index.js', sass: './src/index.scss' },
  './tools': { sass: './src/tools.scss' },
  './themes/*.scss': './src/themes/*.scss',
};
write('node_modules/@scope/mapped/package.json', JSON.stringify({ exports }));

const url = pathToFileURL(join(root, 'main.scss'));
const loadPaths = [join(root, 'lib')];
const run = (source) => compileSheet(source, { url, importers: [fileImporter({ loadPaths })] }).run();

const URLS =
  `plain plain.scss ./partial _partial folder both dual shared lib/../plain pkg:simple pkg:simple/sub/part pkg:bare pkg:@scope/mapped
  pkg:@scope/mapped/tools pkg:@scope/mapped/themes/dark with%20space/é`.split(/\s+/);

test.each([...URLS.map((target) => `@use "${target}" as *;`), '@import "dual";', '@import "with space/é";'])(
  '%s finds what Sass finds',
  (source) => {
    const css = compileWith('dart-1', `${source} a {b: $from}`, {
      url,
      loadPaths,
      importers: [new NodePackageImporter(root)],
    });
    expect(run(source).evaluateToCss('$from')).toBe(/b: (.*);/.exec(css)[1]);
  },
);

test('a CSS file defines nothing', () => expect(run('@use "styles" as *;').variables().size).toBe(0));

test.each([
  ['clash', 'It could mean _clash.scss or clash.scss.'],
  ['missing', 'Cannot find'],
  ['plain.scss/deeper', 'Cannot find'],
  ['pkg:missing', 'Cannot find'],
  ['pkg:../simple', 'name of a package'],
])('%s is refused', (target, message) =>
  expect(errorOf(() => run(`@use "${target}" as *;`)).message).toContain(message),
);

test.each([
  ['a byte-order mark', Buffer.from('\ufeff$a: "é";\r\n')],
  ['UTF-16', Buffer.from('\ufeff$a: "é";', 'utf16le')],
  ['big-endian UTF-16', Buffer.from('\ufeff$a: "é";', 'utf16le').swap16()],
])('a file with %s reads as a clean one', (_, bytes) => {
  write('saved.scss', bytes);
  expect(run('@import "saved";').get('a').text).toBe('é');
});

test('a file in a legacy encoding says so, and an error names its file', () => {
  write('latin.scss', Buffer.from('\n$a: "é";', 'latin1'));
  expect(errorOf(() => run('@import "latin";')).message).toMatch(/cannot be decoded.*line 2/);
  write('broken.scss', '\n\n$a: $b;');
  expect(errorOf(() => run('@import "broken";'))).toMatchObject({
    file: expect.stringMatching(/broken\.scss$/),
    line: 3,
  });
});
