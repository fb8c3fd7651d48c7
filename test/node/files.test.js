import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fileImporter, loadSheet } from 'sassscript/node';
import { compileSheet } from 'sassscript/sheet';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folder } from '../cli/support.js';
import { errorOf } from '../support/errors.js';
import { both, loadedByBoth, project, ruleFor } from './support.js';

const load = (files, options, name = 'main.scss') => loadSheet(join(folder(files), name), options);

test.each([
  ['a', 'a.scss lib/a.scss', 'a.scss'],
  ['a', 'lib/_a.scss', 'lib/_a.scss'],
  ['./a.scss', '_a.scss', '_a.scss'],
  ['lib/../_a', '_a.scss', '_a.scss'],
  ['a', 'a/_index.scss', 'a/_index.scss'],
  ['a', 'a.sass a.css', 'a.sass'],
  ['a', 'a.scss a.css a/index.scss', 'a.scss'],
  ['a', 'a.css a/index.scss', 'a.css'],
  ['a.sass', 'a.sass a.scss', 'a.sass'],
  ['a', 'a.scss a.import.scss', 'a.scss'],
  ['@import "a"', 'a.scss a.import.scss', 'a.import.scss'],
  ['@import "a"', 'a.scss a.import.css', 'a.import.css'],
  ['@import "a.scss"', 'a.scss _a.import.scss', '_a.import.scss'],
  ['a b/é', 'a+b/é.scss', 'a b/é.scss'],
  ['a%20b/é', 'lib/a+b/é.scss', 'lib/a b/é.scss'],
  ['100%', '100%.scss', '100%.scss'],
  ['a?v=1', 'lib/a.scss', 'lib/a.scss'],
  ['a', 'a.scss _a.scss', 'refused'],
  ['a', 'a.scss a.sass', 'refused'],
  ['a', 'a.css _a.css', 'refused'],
  ['a', 'a/index.sass a/_index.scss', 'refused'],
  ['a.scss', 'a.scss/index.scss', 'refused'],
  ['a.scss/b', 'a.scss', 'refused'],
])('%s among %s is %s, as in Sass', (rule, sheets, expected) => {
  const root = project(sheets, { 'main.scss': ruleFor(rule) });
  expect(loadedByBoth(root, { loadPaths: ['lib'] })).toEqual(both(expected));
});

test.each([
  ['a', 'lib/a.scss'],
  ['b', 'second/b.scss'],
])('SASS_PATH comes after the load paths: %s is %s', (url, expected) => {
  const root = project('lib/a.scss first/a.scss second/b.scss', { 'main.scss': ruleFor(url) });
  vi.stubEnv('SASS_PATH', [join(root, 'first'), join(root, 'second')].join(process.platform === 'win32' ? ';' : ':'));
  onTestFinished(() => vi.unstubAllEnvs());
  expect(loadedByBoth(root, { loadPaths: ['lib'] })).toEqual(both(expected));
});

describe('loadSheet()', () => {
  test('takes a path, a URL or what @use would find, and the usual options', () => {
    const root = folder({ '_theme.scss': '$a: 1.23456 * $b;' });
    for (const path of [join(root, '_theme.scss'), join(root, 'theme'), pathToFileURL(join(root, '_theme.scss'))]) {
      expect(
        loadSheet(path, { precision: 2, variables: { b: 2 } })
          .run()
          .evaluateToCss('$a'),
      ).toBe('2.47');
    }
    expect(
      loadSheet('theme', { loadPaths: [root] })
        .run({ b: 0 })
        .evaluateToCss('$a'),
    ).toBe('0');
  });

  test('reads the syntax that the extension names', () => {
    expect(load({ 'A.SASS': '$a: 1px\n$b: $a * 2\n' }, {}, 'A.SASS').run().evaluateToCss('$b')).toBe('2px');
    expect(load({ 'a.css': 'a { b { top: 0 } }' }, {}, 'a.css').render().css).toContain('a {\n  b {');
  });

  test('lists each file once, the root first', () => {
    const sheet = load({ 'main.scss': '@use "a"; @use "b";', 'a.scss': '@use "b";', 'b.scss': '' });
    expect(sheet.loadedUrls.map((url) => url.pathname.split('/').at(-1))).toEqual(['main.scss', 'a.scss', 'b.scss']);
  });

  test('names the file of an error', () => {
    const error = errorOf(() => load({ 'main.scss': '@import "broken";', 'broken.scss': '\n\n$a: $b;' }).run());
    expect(error).toMatchObject({ file: expect.stringMatching(/broken\.scss$/), line: 3 });
  });

  test('says why a file cannot be read', () => {
    expect(errorOf(() => load({})).message).toMatch(/^Cannot read .*main\.scss: no such file or directory\.$/);
    expect(errorOf(() => loadSheet(folder())).message).toMatch(/it is a directory\.$/);
    expect(errorOf(() => loadSheet('bootstrap/scss/bootstrap')).message).toContain('"pkg:bootstrap/scss/bootstrap"');
  });

  test.each([
    [() => loadSheet('$a: 1;'), 'use compileSheet()'],
    [() => loadSheet(new URL('memory:a')), 'a file name or a file: URL'],
    [() => loadSheet('a', { loadPaths: 'lib' }), 'loadPaths must be an array'],
    [() => loadSheet('a', { aliases: [] }), 'aliases must be an object'],
    [() => loadSheet('a', { aliases: { '@': 1 } }), 'The alias "@" must be a path'],
    [() => loadSheet('a', { importers: {} }), 'importers must be an array'],
  ])('refuses wrong arguments: %#', (call, message) => expect(call).toThrow(message));
});

describe('aliases', () => {
  test.each([
    ['@/colors', 'src/_colors.scss'],
    ['~@/colors', 'src/_colors.scss'],
    ['~/colors', 'src/_colors.scss'],
    ['#styles/colors', 'src/_colors.scss'],
    ['@/theme/dark', 'themes/dark.scss'],
    ['tokens', 'src/_colors.scss'],
    ['tokens-old', 'tokens-old.scss'],
  ])('%s is %s', (url, expected) => {
    const root = project('src/_colors.scss src/theme/dark.scss themes/dark.scss tokens-old.scss', {
      'main.scss': ruleFor(url),
    });
    const src = join(root, 'src');
    const aliases = {
      '@': src,
      '~/': src,
      '#styles': src,
      '@/theme': join(root, 'themes'),
      tokens: join(src, 'colors'),
    };
    expect(loadSheet(join(root, 'main.scss'), { aliases }).loadedUrls[1]).toEqual(pathToFileURL(join(root, expected)));
  });
});

describe('what is not found gets a hint', () => {
  test.each([
    ['kit/vars', 'write "pkg:kit/vars", or add node_modules to the load paths (-I node_modules).'],
    ['parts/colros', 'Did you mean "parts/colors"?'],
    ['@/colors', 'say which in the aliases option (--alias @=DIR).'],
    ['pkg:absent', 'Check that the package is installed'],
    ['clash', 'It could mean _clash.scss or clash.scss.'],
  ])('%s', (url, hint) => {
    const root = project('node_modules/kit/_vars.scss parts/_colors.scss clash.scss _clash.scss', {
      'main.scss': ruleFor(url),
    });
    expect(errorOf(() => loadSheet(join(root, 'main.scss'))).message).toContain(hint);
  });

  test.each(['./_variables.scss', 'C:\\styles\\my theme.sass', '@scope/kit/a.css'])('compileSheet(%j)', (path) =>
    expect(errorOf(() => compileSheet(path)).message).toContain('use loadSheet()'),
  );

  test('a comment that ends in a file name is still a sheet', () =>
    expect(compileSheet('// _variables.scss').run().variables().size).toBe(0));

  test('importers: [fileImporter]', () =>
    expect(() => compileSheet('', { importers: [fileImporter] })).toThrow('call it: importers: [fileImporter()]'));
});

describe('encodings', () => {
  test.each([
    ['a byte-order mark', Buffer.from('\ufeff$a: "é";\r\n')],
    ['UTF-16', Buffer.from('\ufeff$a: "é";', 'utf16le')],
    ['big-endian UTF-16', Buffer.from('\ufeff$a: "é";', 'utf16le').swap16()],
    ['Latin-1 and its @charset', Buffer.from('@charset "iso-8859-1";\n$a: "é";', 'latin1')],
    ['a comment before its @charset', Buffer.from("// é\n@charset 'Windows-1252';\n$a: 'é';", 'latin1')],
    [
      'windows-1252 and its @charset',
      Buffer.from('@charset "windows-1252";\n$a: if("\x80" == "\\20ac", "é", no);', 'latin1'),
    ],
    ['UTF-8 and a @charset from earlier days', Buffer.from('@charset "iso-8859-1";\n$a: "é";')],
  ])('a file with %s is read', (_, bytes) => {
    expect(load({ 'main.scss': bytes }).run().get('a').text).toBe('é');
    expect(load({ 'main.scss': '@import "a";', 'a.scss': bytes }).run().get('a').text).toBe('é');
  });

  test.each(['', '@charset "utf-8";', '@charset "no-such-thing";'])('Latin-1 after %j is refused', (rule) => {
    const error = errorOf(() => load({ 'main.scss': Buffer.from(`${rule}\n$a: "é";`, 'latin1') }));
    expect(error.message).toMatch(/cannot be decoded.*line 2/);
  });
});
