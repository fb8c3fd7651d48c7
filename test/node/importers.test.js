import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compile, compileString, NodePackageImporter } from 'sass';
import { fileImporter, loadSheet } from 'sassscript/node';
import { compileSheet } from 'sassscript/sheet';
import { expect, test } from 'vitest';
import { folder } from '../cli/support.js';
import { errorOf } from '../support/errors.js';

/** An importer that takes every URL, and notes each that it is asked for. */
function greedy(calls) {
  return {
    canonicalize(url, { fromImport }) {
      calls.push([url, fromImport]);
      return new URL(url.startsWith('db:') ? url : `db:${url}`);
    },
    load: (url) => ({ contents: url.href === 'db:c/index' ? '@use "d"; @use "./e";' : '', syntax: 'scss' }),
  };
}

/** The calls that an importer gets while `load` runs. */
function callsOf(makeImporter, load) {
  const calls = [];
  load([makeImporter(calls)]);
  return calls;
}

test('an importer is asked what Sass asks it', () => {
  const main = '@use "near"; @use "db:c/index"; @use "./a/../z"; @use "a b/é"; @use "../up"; @use "/root";';
  const path = join(folder({ 'main.scss': main, 'near.scss': '@use "far";' }), 'main.scss');
  const calls = callsOf(greedy, (importers) => loadSheet(path, { importers }));
  expect(calls.map(([url]) => url).join(' ')).toBe('far db:c/index db:c/d db:c/e z a%20b/%C3%A9 ../up /root');
  expect(calls).toEqual(callsOf(greedy, (importers) => compile(path, { importers })));
});

test('a source with a file: URL offers its loads as they were written', () => {
  const url = pathToFileURL(join(folder(), 'main.scss'));
  const calls = callsOf(greedy, (importers) => compileSheet('@use "tokens";', { url, importers }));
  expect(calls).toEqual([['tokens', false]]);
  expect(calls).toEqual(callsOf(greedy, (importers) => compileString('@use "tokens";', { url, importers })));
});

test.each([
  ['file:///site/main.scss', 'file:///site/my%20tokens'],
  ['memory:site/main', 'memory:site/my%20tokens'],
  ['memory:site/main', './my tokens'],
])('from %s, an importer that only knows %s finds it', (root, known) => {
  const importer = {
    canonicalize: (url) => (url === known ? new URL('memory:found') : null),
    load: () => ({ contents: '$a: 1;', syntax: 'scss' }),
  };
  const sheet = compileSheet('@use "./my tokens" as *;', { url: new URL(root), importers: [importer] });
  expect(sheet.run().evaluateToCss('$a')).toBe('1');
});

test('findFileUrl() names a place, where partials and neighbors are found as in Sass', () => {
  const root = folder({
    'main.scss': '@use "kit:vars" as *;',
    'lib/_vars.scss': '@use "base"; @use "extra"; $a: base.$a + extra.$a;',
    'lib/base.scss': '$a: 1;',
    'more/index.scss': '$a: 2;',
  });
  const finder = (calls) => ({
    findFileUrl(url, { containingUrl }) {
      calls.push([url, containingUrl?.href]);
      return pathToFileURL(join(root, url === 'extra' ? 'more' : 'lib/vars'));
    },
  });
  const path = join(root, 'main.scss');
  expect(
    loadSheet(path, { importers: [finder([])] })
      .run()
      .evaluateToCss('$a'),
  ).toBe('3');
  const calls = callsOf(finder, (importers) => loadSheet(path, { importers }));
  expect(calls).toEqual(callsOf(finder, (importers) => compile(path, { importers })));
  const sheet = compileSheet('@use "kit:vars";', { importers: [finder([]), fileImporter()] });
  expect(sheet.run().evaluateToCss('vars.$a')).toBe('3');
});

test("Sass's NodePackageImporter may stay in the list", () => {
  const root = folder({ 'main.scss': '@use "pkg:kit" as *;', 'node_modules/kit/index.scss': '$a: 1;' });
  const sheet = loadSheet(join(root, 'main.scss'), { importers: [new NodePackageImporter(root)] });
  expect(sheet.run().evaluateToCss('$a')).toBe('1');
});

test.each([
  [{ findFileUrl: () => '/a/path' }, 'must return a file: URL'],
  [{ findFileUrl: async () => Promise.reject(new Error('late')) }, 'must be synchronous'],
  [{ canonicalize: async () => null, load: () => null }, 'must be synchronous'],
  [{ canonicalize: () => 'a', load: () => null }, 'must return a URL or null'],
  [{ canonicalize: () => new URL('db:a'), load: () => '$a: 1' }, 'must return { contents, syntax }'],
  [{ canonicalize: () => new URL('db:a'), load: () => ({ contents: '', syntax: 'sass' }) }, '"indented"'],
])('a wrong answer is named: %#', (importer, message) => {
  const error = errorOf(() => compileSheet('@use "absent";', { importers: [importer, fileImporter()] }));
  expect(error.message).toContain(message);
});

test.each([
  [{ findFileUrl: () => null }, 'Use loadSheet() from sassscript/node, or add its fileImporter()'],
  [{ load: () => null }, 'importers[0] must be an object with canonicalize() and load(), or with findFileUrl()'],
  [null, 'importers[0] must be'],
])('an importer that cannot work is refused: %#', (importer, message) =>
  expect(() => compileSheet('', { importers: [importer] })).toThrow(message),
);
