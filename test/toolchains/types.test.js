// The package's types, as tsc and an editor see them.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, inject, test } from 'vitest';
import { createProject } from './support/projects.js';

const USE = `
  import { createEvaluator, evaluate, parse, SassColor, SassError, SassNumber, type Value } from 'sassscript';
  import { color, type Color } from 'sassscript/color';
  import { fileImporter, loadSheet } from 'sassscript/node';
  import { compileSheet } from 'sassscript/sheet';
  import { renderTemplate } from 'sassscript/template';

  interface Tokens { gap: string; columns: number }
  declare const tokens: Tokens;

  const value: Value = evaluate('$gap', { variables: tokens });
  export const size: number = value.type === 'number' ? value.value : value.assertColor().channel('red');
  export const brand: Color = color(new SassColor({ hue: 1, saturation: 2, lightness: 3 })).lighten('10%');
  export const theme = createEvaluator({ functions: { 'twice($n)': ([n]) => new SassNumber(n!.assertNumber('n').value * 2) } });
  export const all: ReadonlyMap<string, Value> = compileSheet('', { importers: [fileImporter()] }).run({ brand }).variables();
  export const css: string = loadSheet('theme.scss').render(tokens).css;
  export const text: string = renderTemplate('', { escape: 'html' });
  export const start: number = parse('1').span.start + new SassError('').line;
  // @ts-expect-error There is no such dialect.
  evaluate('1', { dialect: 'dart-9' });
  // @ts-expect-error Values are immutable.
  value.assertNumber().value = 2;`;

const USE_PLUGINS = `
  import postcss from 'postcss';
  import plugin from 'sassscript/postcss';
  import webpack from 'sassscript/webpack';
  postcss([plugin, plugin({ variables: { gap: '4px' } })]);
  webpack({ types: false, loadPaths: ['src'] });
  // @ts-expect-error There is no such option.
  webpack({ loadPath: 'src' });`;

const passed = { code: 0, output: '' };

test.each([
  ['use.mts', '--module nodenext'],
  ['use.cts', '--module node16'],
  ['use.ts', '--module commonjs --moduleResolution node --target es2020 --esModuleInterop'],
  ['use.ts', '--module esnext --moduleResolution bundler --target es2020'],
])('%s with %s', async (name, flags) => {
  const project = createProject(['typescript', 'postcss'], { [name]: USE + USE_PLUGINS });
  expect(await project.attempt('tsc', '--noEmit', '--strict', ...flags.split(' '), name)).toEqual(passed);
});

test('with the settings of tsc --init', async () => {
  const project = createProject(['typescript', 'postcss'], {
    'package.json': '{ "type": "module" }',
    'use.ts': USE + USE_PLUGINS,
  });
  await project.run('tsc', '--init');
  expect(await project.attempt('tsc')).toEqual(passed);
});

test('a .cts file and a .mts file see one SassColor', async () => {
  const project = createProject(['typescript'], {
    'a.cts': `import { SassColor } from 'sassscript'; export declare const brand: SassColor;`,
    'b.mts': `import type { SassColor } from 'sassscript'; import { brand } from './a.cjs'; brand satisfies SassColor;`,
  });
  expect(await project.attempt('tsc', '--noEmit', '--strict', '--module', 'node16', 'b.mts')).toEqual(passed);
});

test("each plug-in fits its bundler's configuration", async () => {
  const project = createProject(['typescript', '@types/node', 'vite', 'rollup', 'webpack', 'esbuild'], {
    'use.mts': `
      import esbuild from 'sassscript/esbuild';
      import rollup from 'sassscript/rollup';
      import vite from 'sassscript/vite';
      import webpack from 'sassscript/webpack';
      ({ plugins: [esbuild()] }) satisfies import('esbuild').BuildOptions;
      ({ plugins: [rollup()] }) satisfies import('rollup').RollupOptions;
      ({ plugins: [vite({ colors: 'hex' })] }) satisfies import('vite').UserConfig;
      ({ plugins: [webpack()] }) satisfies import('webpack').Configuration;`,
  });
  const flags = '--noEmit --strict --skipLibCheck --module nodenext'.split(' ');
  expect(await project.attempt('tsc', ...flags, 'use.mts')).toEqual(passed);
});

test("the manual's examples type-check", async () => {
  const pages = ['README.md', ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []))];
  const examples = pages.flatMap((page) =>
    Array.from(readFileSync(page, 'utf8').matchAll(/^```js\n(.*?)^```/gms), ([, code], index) => [
      `${page}.${index + 1}.mts`,
      code,
    ]),
  );
  expect(examples.length).toBeGreaterThan(10);
  const imported = examples.flatMap(([, code]) =>
    Array.from(code.matchAll(/from '((?:@[\w-]+\/)?[\w-]+)['/]/g), (match) => match[1]),
  );
  const packages = new Set(['typescript', '@types/node', ...imported.filter((name) => name !== 'sassscript')]);
  const project = createProject([...packages], Object.fromEntries(examples));
  // The examples are JavaScript, so they may leave out annotations, null checks and the narrowing of a caught error.
  const flags = '--noEmit --skipLibCheck --module nodenext'.split(' ');
  expect(await project.attempt('tsc', ...flags, ...examples.map(([name]) => name))).toEqual(passed);
});

test('every export has JSDoc', () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const entries = Object.keys(exports).flatMap((key) => (key.endsWith('.json') ? [] : `sassscript${key.slice(1)}`));
  const imports = entries.map((entry, index) => `import * as entry${index} from '${entry}';`);
  const project = createProject(['postcss'], { 'all.mts': imports.join('\n') });
  const program = ts.createProgram([project.path('all.mts')], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const found = program.getSourceFile(project.path('all.mts')).statements.flatMap(({ moduleSpecifier }) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)).map((symbol) => {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      return { name: `${moduleSpecifier.text}: ${symbol.name}`, comment: target.getDocumentationComment(checker) };
    }),
  );
  expect(found.length).toBeGreaterThan(50);
  expect(found.filter(({ comment }) => comment.length === 0).map(({ name }) => name)).toEqual([]);
});

test.each([
  ['publint', 'publint', ['run', '--strict']],
  ['@arethetypeswrong/cli', 'attw', []],
])('%s finds no fault in the tarball', async (name, command, flags) => {
  const { code, output } = await createProject([name]).attempt(command, ...flags, inject('tarball'));
  expect(code, output).toBe(0);
});
