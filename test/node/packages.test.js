import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { loadSheet } from 'sassscript/node';
import { expect, test } from 'vitest';
import { errorOf } from '../support/errors.js';
import { both, loadedByBoth, project, ruleFor } from './support.js';

/** A project whose `main.scss` has one rule, with a package `kit`. */
const withKit = (rule, manifest, sheets) =>
  project(sheets.replace(/\S+/g, 'node_modules/kit/$&'), {
    'main.scss': ruleFor(rule),
    'node_modules/kit/package.json': JSON.stringify(manifest),
  });

const fallbacks = { exports: { './*': ['./a/*.scss', './b/*.scss'] } };
const everything = { exports: { './*': './s/*' } };

test.each([
  ['pkg:kit', { sass: 'a.scss', style: 'a.css' }, 'a.scss a.css', 'a.scss'],
  ['pkg:kit', { sass: 'a.js', style: 'a.css' }, 'a.css', 'a.css'],
  ['pkg:kit/', {}, '_index.scss', '_index.scss'],
  ['pkg:kit/sub/part', {}, 'sub/_part.scss', 'sub/_part.scss'],
  ['pkg:kit', { exports: { import: './a.js', sass: './a.scss' } }, 'a.scss', 'a.scss'],
  ['pkg:kit', { exports: { style: './a.css', sass: './a.scss' } }, 'a.scss a.css', 'a.css'],
  ['pkg:kit', { exports: { sass: { import: './a.js' }, style: './a.css' } }, 'a.css', 'a.css'],
  ['pkg:kit', { exports: { import: './a.js' }, sass: 'a.scss' }, 'a.scss', 'a.scss'],
  ['pkg:kit', { exports: { './index.scss': './a.scss' } }, 'a.scss', 'a.scss'],
  ['pkg:kit/x', fallbacks, 'a/x.scss b/x.scss', 'a/x.scss'],
  ['pkg:kit/x', fallbacks, 'b/_x.scss', 'b/_x.scss'],
  ['pkg:kit/x', fallbacks, 'b/x/index.scss', 'b/x/index.scss'],
  ['pkg:kit/x', fallbacks, 'x.scss', 'x.scss'],
  ['pkg:kit/x', { exports: { './*': { sass: './a/*.scss', default: './b/*.scss' } } }, 'b/x.scss', 'b/x.scss'],
  ['pkg:kit/t/x', { exports: { './*.scss': './a/*.scss', './t/*': './b/*' } }, 'a/t/x.scss b/x.scss', 'b/x.scss'],
  ['pkg:kit/x', { exports: { './x.scss': './a.scss', './_x.scss': './a.scss' } }, 'a.scss', 'a.scss'],
  ['pkg:kit/p/x', { exports: { './*': './s/*', './p/*': null } }, 's/p/x.scss', 's/p/x.scss'],
  ['pkg:kit/x.scss', { exports: { './*': './s/*', './x.scss': null } }, 's/x.scss', 's/x.scss'],
  ['@import "pkg:kit"', { exports: './a.scss' }, 'a.scss a.import.scss', 'a.import.scss'],
  ['@import "pkg:kit"', { sass: 'a.scss' }, 'a.scss a.import.scss', 'a.import.scss'],
  ['@import "pkg:kit/x"', everything, 's/_x.scss s/_x.import.scss', 's/_x.import.scss'],
  ['@import "pkg:kit/x"', everything, 's/x.scss s/_x.import.scss', 's/x.scss'],
  ['pkg:kit/x', everything, 's/x.scss s/x.import.scss', 's/x.scss'],
  ['pkg:kit/a%20b', {}, 'a+b.scss', 'a b.scss'],
  ['pkg:kit/a b', everything, 's/a+b.scss', 's/a b.scss'],
  ['pkg:kit/a%2520b', everything, 's/a%20b.scss', 's/a%20b.scss'],
  ['pkg:kit/x', { exports: { './x': './a%20b.scss' } }, 'a+b.scss', 'a b.scss'],
  ['pkg:kit/a%20b', { exports: { './a%20b': './x.scss' } }, 'x.scss', 'x.scss'],
  ['pkg:kit/é', everything, 's/é.scss', 's/é.scss'],
])('%s with %j among %s is %s, as in Sass', (rule, manifest, sheets, expected) =>
  expect(loadedByBoth(withKit(rule, manifest, sheets))).toEqual(both(`node_modules/kit/${expected}`)),
);

test.each([
  ['pkg:kit/x', everything, 's/x.scss s/x.css', 'It could mean s/x.scss or s/x.css.'],
  ['pkg:kit/x', { exports: { './x': './a.scss', './_x.scss': './b.scss' } }, 'a.scss b.scss', 'a.scss or b.scss'],
  ['pkg:kit', { exports: './a.js' }, 'a.js', 'which is not a stylesheet'],
  ['pkg:kit', { exports: './a.scss' }, 'index.scss', 'no such file'],
  ['pkg:kit', { exports: 'a.scss' }, 'a.scss', 'must start with "./"'],
  ['pkg:kit', { exports: { '.': './a.scss', sass: './a.scss' } }, 'a.scss', 'mix subpaths with conditions'],
  ['pkg:kit', [], 'index.scss', 'does not hold a JSON object'],
  ['pkg:kit?a', {}, 'index.scss', 'cannot have a "?"'],
  ['pkg:/kit', {}, 'index.scss', 'must start with the name of a package'],
])('%s with %j among %s is refused, as in Sass', (rule, manifest, sheets, message) => {
  const root = withKit(rule, manifest, sheets);
  expect(loadedByBoth(root)).toEqual(both('refused'));
  expect(errorOf(() => loadSheet(join(root, 'main.scss'))).message).toContain(message);
});

test('a package may have a scope', () => {
  const root = project('node_modules/@org/kit/_x.scss', {
    'main.scss': ruleFor('pkg:@org/kit/x'),
    'node_modules/@org/kit/package.json': '{}',
  });
  expect(loadedByBoth(root)).toEqual(both('node_modules/@org/kit/_x.scss'));
});

test.each([
  ['@import "~kit/vars"', {}, '_vars.scss', '_vars.scss'],
  ['~kit', { exports: './a.js', sass: 'a.scss' }, 'a.js a.scss', 'a.scss'],
  ['~kit/x', everything, 's/x.scss', 's/x.scss'],
])('%s with %j among %s is %s, as in webpack', (rule, manifest, sheets, expected) =>
  expect(loadedByBoth(withKit(rule, manifest, sheets)).ours).toBe(`node_modules/kit/${expected}`),
);

test('a package that pnpm has linked finds what it depends on', () => {
  const root = project('store/node_modules/base/index.scss', {
    'main.scss': ruleFor('pkg:kit'),
    'store/node_modules/kit/index.scss': ruleFor('pkg:base'),
  });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(join(root, 'store/node_modules/kit'), join(root, 'node_modules/kit'), 'junction');
  expect(loadedByBoth(root).ours).toBe('store/node_modules/base/index.scss');
});
