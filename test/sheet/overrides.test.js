import { compileSheet } from 'sassscript/sheet';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../support/errors.js';
import { memory } from '../support/memory.js';

const FILES = {
  lib: '$a: 1px !default;\n$fixed: 5;',
  locked: '@forward "lib" with (\n  $a: 7px\n);',
  prefixed: '@forward "lib" as p-*;',
  user: '@use "lib"; $seen: lib.$a;',
  merging: '$c: () !default;\n$c: map-merge((a: 1), $c);',
  far: '@use "merging";',
  secret: '$key: hunter2 !default;',
};

describe.each(['run', 'render'])('%s()', (method) => {
  function attempt(source, variables, options) {
    const warnings = [];
    const onWarning = (warning) => warnings.push(warning);
    const theme = compileSheet(source, { importers: [memory(FILES)], onWarning, ...options })[method](variables);
    return { theme, warnings };
  }

  test("an override wins over the sheet's own @forward … with", () => {
    const { theme, warnings } = attempt('@forward "lib" with ($a: 3px);', { a: '5px' });
    expect([theme.evaluateToCss('$a'), warnings]).toEqual(['5px', []]);
  });

  test.each([
    [{ primry: 'red' }, /\$primry has no effect.*did you mean \$primary\?/],
    [{ linkColor: 'red' }, /did you mean \$link-color\?/],
    [{ gray100: 'red' }, /did you mean \$gray-100\?/],
    [{ variables: { primary: 'red' } }, /without "variables" around them/],
    [{ zzz: 1 }, /\$zzz has no effect, since the sheet has no such variable\.$/],
  ])('%j is no variable of the sheet', (variables, message) => {
    const { warnings } = attempt(
      '$primary: blue !default; $link-color: $primary !default; $gray-100: #eee !default;',
      variables,
    );
    expect(warnings.map((warning) => warning.message)).toEqual([expect.stringMatching(message)]);
  });

  test.each([
    ['$b: 1;\n$a: 2px;', 'a', /without !default/, undefined, 2],
    ['\n$a: 2px; @import "lib";', 'a', /without !default/, undefined, 2],
    ['@import "lib";\n\n$a: 2px;', 'a', /without !default/, undefined, 3],
    ['@use "lib";', 'fixed', /without !default/, 'memory:lib', 2],
    ['@use "lib" as *; $b: $fixed;', 'fixed', /without !default/, 'memory:lib', 2],
    ['@use "prefixed";', 'p-fixed', /without !default/, 'memory:lib', 2],
    ['@use "locked";', 'a', /"with" fixes its value/, 'memory:locked', 2],
    ['@use "far";', 'c', /only through others/, 'memory:merging', 1],
    ['@use "user";', 'a', /only through others/, 'memory:lib', 1],
  ])('in %j, $%s is lost, and the warning points at the cause', (source, name, message, file, line) => {
    const { warnings } = attempt(source, { [name]: '9px' });
    expect(warnings.map((each) => [each.message, each.file, each.line])).toEqual([
      [expect.stringMatching(message), file, line],
    ]);
  });

  test.each([
    ['$c: () !default; $c: map-merge((a: red), $c);', { c: { a: 'teal' } }],
    ['$c: 1 !default; $old: $c; $c: $old * 2;', { c: 3 }],
    ['$unread: 1 !default;', { unread: 2 }],
    ['$b: $undeclared;', { undeclared: 2 }],
    ['a { b: $only_in-css; }', { 'only-in-css': 2 }],
    ['@function f() { @return $later; }', { later: 2 }],
    ['$same: 4px;', { same: '4px' }],
    ['$a: 1 !default;', { a: null }],
    ['@use "lib" with ($a: 2px);', { a: 3 }],
    ['@use "prefixed";', { 'p-a': 3 }],
  ])('%s is quiet', (source, variables) => {
    expect(attempt(source, variables).warnings).toEqual([]);
  });

  test.each(['plain', 'css'])('the text "false" would count as true, with data: %s', (data) => {
    const { warnings } = attempt('$rounded: true !default;', { rounded: 'false' }, { data });
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('Write false without quotes')]);
  });

  test.each([
    ['$x: mix(black, $brand);', 'plain', '$color2: Expected a color, but got "blu". Check the override of $brand.'],
    ['$x: mix(black, $brand);', 'css', '$color2: Expected a color, but got blu. Check the override of $brand.'],
    ['$x: $brand * 2;', 'plain', 'There is no string * number, as in "blu" * 2. Check the override of $brand.'],
    ['$x: mix(black, blurb);', 'css', '$color2: Expected a color, but got blurb.'],
    ['@error "#{$brand} is no brand.";', 'css', 'blu is no brand.'],
  ])('an error names the override whose text it is about: %s with data: %s', (source, data, message) => {
    expect(errorOf(() => attempt(source, { font: 'serif', brand: 'blu' }, { data })).message).toBe(message);
  });

  test('a sheet of plain CSS has nothing to override', () => {
    expect(attempt('a { b: c; }', { primary: 'red' }, { syntax: 'css' }).warnings[0].message).toContain('is plain CSS');
  });

  test('the bytes of a JSON file are refused', () => {
    expect(() => attempt('', Buffer.from('{}'))).toThrow('parse them first');
  });

  test('an option that belongs elsewhere says where', () => {
    const { warnings } = attempt('', {}, { style: 'compressed', loadPaths: [] });
    expect(warnings.map(({ message }) => message)).toEqual([
      expect.stringContaining('render()'),
      expect.stringContaining('loadSheet()'),
    ]);
  });

  test('a variable of the options may be meant for later expressions', () => {
    const { theme, warnings } = attempt('$a: 1;', {}, { variables: { later: 2 } });
    expect([theme.evaluateToCss('$later'), warnings]).toEqual(['2', []]);
  });

  test('afterwards, an expression reaches only the modules that the sheet loaded', () => {
    const importer = memory(FILES);
    const source = '@use "lib"; @function peek($url) { @return meta.load($url); }';
    const theme = compileSheet(source, { importers: [importer] })[method]();
    expect(theme.evaluateToCss('map.get(meta.module-variables(meta.load("lib")), a)')).toBe('1px');
    expect(theme.evaluateToCss('meta.type-of(meta.load("sass:math"))')).toBe('module');
    for (const expression of [
      'meta.load("secret")',
      'peek("secret")',
      'meta.call(meta.get-function(load, $module: meta), "secret")',
    ])
      expect(errorOf(() => theme.evaluate(expression)).message).toMatch(/did not load "secret"/);
    expect(errorOf(() => theme.evaluate('meta.load("lib", $with: (a: 2))')).message).toMatch(/cannot be configured/);
    expect(importer.loads).toEqual(['lib']);
  });
});

test('a path in the place of the text names loadSheet()', () => {
  expect(() => compileSheet('./_variables.scss')).toThrow(/is a path.*loadSheet/);
});
