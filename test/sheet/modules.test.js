import { compileSheet } from 'sassscript/sheet';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../support/errors.js';
import { memory } from '../support/memory.js';
import { compileWith, PACKAGES } from '../support/oracle.js';

const FILES = {
  lib: '$a: 1 !default; $b: $a * 2 !default; $fixed: 5; $-hidden: 6; @function get() { @return $a; } @mixin set($v) { $a: $v !global; }',
  other: '$a: 9;',
  user: '@use "lib"; $seen: lib.$a;',
  index: '@forward "lib"; $own: 3 !default;',
  prefixed: '@forward "lib" as p-* hide $p-b, p-set;',
  shown: '@forward "lib" show $b, get;',
  preset: '@forward "lib" with ($a: 7 !default);',
  locked: '@forward "lib" with ($a: 7);',
  clash: '@forward "lib"; @forward "other";',
  twice: '@forward "lib"; @forward "index";',
  counter: '$n: 0 !default; $n: $n + 1;',
  uses: '@use "sass:math" as m; $half: m.div($whole, 2);',
  'dir/entry': '@use "near"; $v: near.$v;',
  'dir/near': '$v: near;',
  near: '$v: far;',
};

describe.each(Object.keys(PACKAGES))('modules behave as in the real %s', (dialect) => {
  test.each([
    ['@use "lib";', 'lib.$b lib.get()'],
    ['@use "lib" as l with ($a: 4);', 'l.$a l.$b'],
    ['@use "lib" with ($a: null, $b: 3,);', 'lib.$a lib.$b'],
    ['@use "lib" with ($fixed: 1);', '1'],
    ['@use "lib" with ($nothing: 1);', '1'],
    ['@use "lib" with ($a: 1, $a: 2);', '1'],
    ['@use "lib"; @use "lib" as again with ($a: 2);', '1'],
    ['@use "lib"; @use "lib";', '1'],
    ['@use "lib" with ($a: 2); @use "user";', 'user.$seen'],
    ['@use "lib" as *; $a: 8;', '$a get()'],
    ['@use "lib" as *;', '$-hidden'],
    ['$a: 0; @use "lib" as *;', '1'],
    ['@use "lib" as *; @use "other" as *;', '$b'],
    ['@use "lib" as *; @use "other" as *;', '$a'],
    ['@use "lib" as *; @use "index" as *;', '$a'],
    ['@use "lib"; lib.$a: 3; lib.$b: 0 !default;', 'lib.get() lib.$b'],
    ['@use "lib"; lib.$new: 3;', '1'],
    ['@use "lib"; @include lib.set(4);', 'lib.$a'],
    ['@use "user";', 'user.$a'],
    ['@use "index" with ($a: 5, $own: 6);', 'index.$b index.$own'],
    ['@use "index"; index.$a: 2;', 'index.get()'],
    ['@use "prefixed" with ($p-a: 5);', 'prefixed.$p-a prefixed.p-get()'],
    ['@use "prefixed";', 'prefixed.$p-b'],
    ['@use "prefixed" with ($p-b: 5);', '1'],
    ['@use "sass:meta"; @use "shown";', 'meta.inspect(meta.module-variables(shown)) shown.get()'],
    ['@use "sass:meta"; @use "index";', 'meta.inspect(meta.module-variables(index))'],
    ['@use "preset";', 'preset.$b'],
    ['@use "preset" with ($a: 2, $b: 1);', 'preset.$a preset.$b'],
    ['@use "locked" with ($a: 2);', '1'],
    ['@use "locked" with ($b: 2);', 'locked.$a locked.$b'],
    ['@use "clash";', '1'],
    ['@use "twice";', 'twice.$a'],
    ['@use "dir/entry";', 'entry.$v'],
    ['$a: 3; @import "lib";', '$b $-hidden get()'],
    ['@import "counter", "counter";', '$n'],
    ['$a: 3; @import "index"; $a: 4;', '$b get() $own'],
    ['$p-a: 3; @import "prefixed";', '$p-a p-get()'],
    ['$whole: 3; @import "uses";', '$half'],
    ['$whole: 3; @import "uses";', 'm.$pi'],
    ['@if true { @import "lib"; }', '1'],
    ['@use "sass:meta"; $m: meta.load("lib", (a: 3));', 'meta.inspect(meta.module-variables($m)) meta.inspect($m)'],
    [
      '@use "sass:meta"; @use "lib"; @include meta.apply(meta.get-mixin(set, lib), 2);',
      'lib.$a meta.mixin-exists(set, lib)',
    ],
    ['@use "lib" as math;', 'math.$a'],
  ])('%s %s', (source, expression) => {
    const attempt = (work, isRefusal) => {
      try {
        return work();
      } catch (error) {
        if (isRefusal(error)) return null;
        throw error;
      }
    };
    const options = { importers: [memory(FILES)] };
    const theirs = attempt(
      () => /b: (.*);/.exec(compileWith(dialect, `${source} a {b: ${expression}}`, options))[1],
      (error) => error.sassMessage,
    );
    const ours = attempt(
      () =>
        compileSheet(source, { ...options, dialect })
          .run()
          .evaluateToCss(expression),
      (error) => error.name === 'SassError',
    );
    expect(ours).toBe(theirs);
  });
});

describe('runs', () => {
  test('read nothing twice, and share nothing', () => {
    const importer = memory(FILES);
    const sheet = compileSheet('@use "lib"; @use "user"; @import "counter"; @include lib.set(lib.$a + 1);', {
      importers: [importer],
    });
    const [first, second] = [sheet.run({ a: 10 }), sheet.run()];
    first.set('n', 99);
    expect([first, second].map((theme) => theme.evaluateToCss('lib.$a user.$seen $n'))).toEqual(['11 10 99', '2 1 1']);
    expect(importer.loads).toEqual(['lib', 'user', 'counter']);
  });

  test.each([
    ['@import "lib";', '$b'],
    ['@use "lib" as *;', '$b'],
    ['@use "lib" with ($a: 2);', 'lib.$b'],
    ['@use "user"; @use "lib";', 'lib.$b'],
    ['@use "preset";', 'preset.$b'],
    ['@forward "index";', '$b'],
  ])("a run's variables reach !default through %s", (source, expression) => {
    expect(
      compileSheet(source, { importers: [memory(FILES)] })
        .run({ a: 21 })
        .evaluateToCss(expression),
    ).toBe('42');
  });

  test("see the caller's functions, and list the sheet's", () => {
    const theme = compileSheet('@function twice($n: 1) { @return base() * 2; } $a: twice();', {
      functions: { 'base()': () => 4 },
    }).run();
    expect(String(theme.get('a'))).toBe('8');
    expect(theme.functions().find(({ name }) => name === 'twice').signatures).toEqual(['twice($n: 1)']);
  });

  test('start a seeded sequence anew', () => {
    const sheet = compileSheet('$a: random();', { seed: 1 });
    expect(sheet.run().get('a').value).toBe(sheet.run().get('a').value);
  });

  test('pass @warn and @debug on', () => {
    const warnings = [];
    compileSheet('@warn "old #{1 + 1}";\n@debug (a: 1);', {
      url: new URL('memory:main'),
      onWarning: (warning) => warnings.push(warning),
    }).run();
    expect(warnings).toEqual([
      { message: 'old 2', line: 1, column: 1, file: 'memory:main' },
      { message: '@debug: (a: 1)', line: 2, column: 1, file: 'memory:main' },
    ]);
  });
});

describe('errors', () => {
  const load = (source, files) => () => compileSheet(source, { importers: [memory(files)] }).run();

  test('name the file and line, with the Sass call stack', () => {
    const files = {
      tools: '@function check($n) {\n  @error "Bad #{$n}.";\n}\n@mixin m { $a: check(1); }',
      theme: '@use "tools";\n\n@include tools.m;',
    };
    expect(errorOf(load('@import "theme";', files))).toMatchObject({
      message: 'Bad 1.',
      file: 'memory:tools',
      line: 2,
      column: 3,
      sassStack: ['check() at memory:tools:4:16', 'm() at memory:theme:3:1', '@import at 1:9'],
    });
  });

  test.each([
    ['@import "a";', { a: '@import "b";', b: '@use "a";' }, 'These files load each other in a loop: a → b → a.'],
    ['@use "a";', { a: '$m: meta.load("a");' }, '"a" is loaded in a loop, from inside itself.'],
    ['@use "a";', {}, 'Cannot find the stylesheet "a".'],
    [
      '@use "a" with ($colr: 1);',
      { a: '$color: 0 !default;' },
      '"a" declares no $colr with !default; did you mean $color?',
    ],
    ['$a: 1\n$b: 2\n', {}, /A ";" is missing, or this is the indented syntax/],
    ['$a: 1;\n$b: 2\n$c: 3;', {}, 'Expected ";", but found ":".'],
    ['a { b: c', {}, 'The block of this rule is never closed.'],
    ['@if true { $a: 1;', {}, 'Expected "}", but the input ends here.'],
  ])('%s', (source, files, message) => expect(errorOf(load(source, files)).message).toMatch(message));

  test('without an importer nothing is read', () => {
    expect(errorOf(() => compileSheet('@use "package.json";')).message).toMatch(/without an importer/);
  });

  test("an importer's own error is the cause", () => {
    const cause = new Error('offline');
    const importers = [
      {
        canonicalize: () => {
          throw cause;
        },
        load: () => null,
      },
    ];
    expect(errorOf(() => compileSheet('@use "a";', { importers }))).toMatchObject({
      message: 'Cannot load "a": offline',
      cause,
    });
  });

  test('an endless chain of files stops at a limit', () => {
    const importers = [
      {
        canonicalize: (url) => new URL(`memory:${url.replace('memory:', '')}`),
        load: (url) => ({ contents: `@use "${url.pathname}a";`, syntax: 'scss' }),
      },
    ];
    expect(errorOf(() => compileSheet('@use "a";', { importers })).message).toMatch(/limits\.callDepth/);
  });
});
