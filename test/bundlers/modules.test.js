// What the generated modules and their types hold. esbuild stands for all bundlers here, since it is the quickest.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';
import { css, SassNumber } from 'sassscript';
import sassscript from 'sassscript/esbuild';
import { compileSheet } from 'sassscript/sheet';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../support/project.js';

let folder;
let root;

beforeEach(() => {
  folder = temporaryFolder();
  root = join(folder, 'site');
});

afterEach(() => rmSync(folder, { recursive: true }));

function write(files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(resolve(root, path)), { recursive: true });
    writeFileSync(resolve(root, path), text);
  }
}

/** Bundles `main.js`, and gives its exports, its code and the warnings. */
async function bundle(files, options) {
  write(files);
  const { outputFiles, warnings } = await build({
    absWorkingDir: root,
    entryPoints: ['main.js'],
    bundle: true,
    format: 'cjs',
    write: false,
    logLevel: 'silent',
    external: ['sassscript/sheet'],
    plugins: [sassscript(options)],
  });
  const module = { exports: {} };
  const code = outputFiles[0].text;
  new Function('module', 'require', code)(module, () => ({ compileSheet }));
  return { exports: module.exports, code, warnings: warnings.map(({ text }) => text) };
}

const reexport = (specifier) => ({
  'main.js': `export * from '${specifier}'; export { default } from '${specifier}';`,
});
const valuesOf = (text, options) => bundle({ 'a.scss': text, ...reexport('./a.scss?values') }, options);
const sheetOf = (files, options) => bundle({ ...files, ...reexport('./a.scss?sheet') }, options);

describe('?values', () => {
  test('any name is in the default export, and those that JavaScript allows are exports too', async () => {
    const { exports } = await valuesOf(
      String.raw`$class: 1; $default: 2; $größe-xl: 3; $a\.b: 4; $-private: 5; $h_1: 6;`,
    );
    const { default: all, ...named } = exports;
    expect(named).toEqual({ class: 1, größeXl: 3, h1: 6 });
    expect(Object.keys(all)).toEqual(['class', 'default', 'größe-xl', expect.stringMatching(/^a.*b$/), 'h_1']);
  });

  test('of two variables with one camel-cased name, the one that is written so is exported', async () => {
    const { exports, warnings } = await valuesOf('$font-size: 1; $fontSize: 2;');
    expect([exports.fontSize, exports.default]).toEqual([2, { 'font-size': 1, fontSize: 2 }]);
    expect(warnings).toEqual(['The export fontSize is $fontSize. Take $font-size from the default export.']);
  });

  test('text stays text, and a key stays a key', async () => {
    const { exports } = await valuesOf('$m: ("__proto__": (a: 1)); $s: "</script>\\"; x(); //";', { data: 'plain' });
    expect(Object.entries(exports.m)).toEqual([['__proto__', { a: 1 }]]);
    expect(exports.s).toBe('</script>"; x(); //');
  });

  test('the options apply', async () => {
    const { exports } = await valuesOf('$a: 1px !default; $b: twice($a) 2px; $c: lighten(#eee, 20%);', {
      variables: { a: '4px' },
      functions: { 'twice($n)': ([n]) => new SassNumber(n.value * 2, 'px') },
      colors: 'hex',
      data: 'plain',
    });
    expect(exports.default).toEqual({ a: '4px', b: ['8px', '2px'], c: '#ffffff' });
  });

  test('a sheet without public variables, or a variable that it does not take, gives a warning', async () => {
    write({ 'b.scss': '$b: 1;' });
    expect((await valuesOf('@use "b";')).warnings).toEqual([expect.stringContaining('@forward')]);
    const { warnings } = await valuesOf('$a: 1;', { variables: { a: 2 } });
    expect(warnings).toEqual([expect.stringContaining('!default')]);
  });

  test('a bad option is refused at once', () => {
    expect(() => sassscript({ types: true })).toThrow('types must be the path of a .d.ts file, or false');
  });
});

describe('?sheet', () => {
  test('files outside the project are known by their names alone, and kept apart', async () => {
    const { exports, code } = await sheetOf({
      'a.scss': '@use "../one/x" as one; @use "../two/x" as two; $sum: one.$n + two.$n;',
      '../one/_x.scss': '@use "y"; $n: y.$n;',
      '../one/_y.scss': '$n: 1;',
      '../two/_x.scss': '@use "y"; $n: y.$n;',
      '../two/_y.scss': '$n: 20;',
    });
    expect(exports.default.run().evaluateToCss('$sum')).toBe('21');
    expect(exports.default.loadedUrls.map(String).sort()).toEqual([
      'sheet:_x.scss',
      'sheet:_x.scss?2',
      'sheet:_y.scss',
      'sheet:_y.scss?2',
      'sheet:a.scss',
    ]);
    expect(code).not.toContain(folder);
  });

  test('@import and @use of one URL keep their own files, as do importers and pkg: URLs', async () => {
    const memory = {
      canonicalize: (url) => (url === 'memory:m' ? new URL(url) : null),
      load: () => ({ contents: '$m: 3;', syntax: 'scss' }),
    };
    const files = {
      'a.scss': '@use "./b"; @use "memory:m"; @use "pkg:kit"; @import "b"; $all: b.$n $n m.$m kit.$k;',
      'b.scss': '$n: 1;',
      'b.import.scss': '$n: 2;',
      'node_modules/kit/package.json': '{ "sass": "k.scss" }',
      'node_modules/kit/k.scss': '$k: 4;',
    };
    const { exports } = await sheetOf(files, { importers: [memory] });
    expect(exports.default.run().evaluateToCss('$all')).toBe('1 2 3 4');
  });

  test('it holds a file that only other variables would load', async () => {
    const { exports } = await sheetOf({
      'a.scss': '@use "sass:meta"; $dark: false !default; @if $dark { @include meta.load-css("dark"); }',
      '_dark.sass': 'a\n  color: white',
    });
    expect(exports.default.render({ dark: true }, { style: 'compressed' }).css).toBe('a{color:#fff}');
  });

  test('the options go with it, and its warnings go to the console', async () => {
    const options = { variables: { font: 'Georgia, serif' }, data: 'css', precision: 2 };
    const { exports } = await sheetOf({ 'a.scss': '$font: serif !default; $third: (1 / 3);' }, options);
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(exports.default.run({ thrd: 1 }).evaluateToCss('$third $font')).toBe('0.33 Georgia, serif');
    expect(warn.mock.calls).toEqual([[expect.stringContaining('$third')]]);
    warn.mockRestore();
  });

  test('what cannot be packed fails the build', async () => {
    const functions = { 'one()': () => new SassNumber(1) };
    await expect(sheetOf({ 'a.scss': '$a: one();' }, { functions })).rejects.toThrow('written in JavaScript');
    await expect(sheetOf({}, { variables: { a: css('1px') } })).rejects.toThrow('the variable "a" is not');
  });
});

describe('the types file', () => {
  const types = () => readFileSync(join(root, 'sassscript-env.d.ts'), 'utf8');
  const patterns = () => Array.from(types().matchAll(/^declare module "(.*)"/gm), (match) => match[1]);
  const importing = (...specifiers) => ({
    'tsconfig.json': '{}',
    'main.js': specifiers.map((specifier) => `import '${specifier}';`).join(''),
  });

  test('it keeps the types of earlier builds until their sheets are gone', async () => {
    await bundle({ 'a.scss': '$a: 1;', 'b.scss': '$b: 2;', ...importing('./a.scss?values', './b.scss?values') });
    await bundle({ 'a.scss': '$c: 3;', ...importing('./a.scss?values') });
    expect(types().match(/readonly .*/g)).toEqual(['readonly "c": 3;', 'readonly "b": 2;']);
    rmSync(join(root, 'b.scss'));
    await bundle({});
    expect(patterns()).toEqual(['*/a.scss?values']);
  });

  test('imports that TypeScript cannot tell apart get a warning, and no wrong types', async () => {
    const { warnings } = await bundle({
      'a.scss': '$a: 1;',
      'admin/a.scss': '$b: 2;',
      'admin/index.js': `import './a.scss?values';`,
      ...importing('./a.scss?values', './admin/index.js'),
    });
    expect(warnings).toEqual([expect.stringContaining('a.scss and admin/a.scss')]);
    expect(types()).toContain('declare module "*/a.scss?values";');
  });

  test('the option moves it, or turns it off', async () => {
    await bundle({ 'a.scss': '$a: 1;', ...importing('./a.scss?values') }, { types: false });
    await bundle({}, { types: 'types/sass.d.ts' });
    expect(['sassscript-env.d.ts', 'types/sass.d.ts'].map((path) => existsSync(join(root, path)))).toEqual([
      false,
      true,
    ]);
  });
});
