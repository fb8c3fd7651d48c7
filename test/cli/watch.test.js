import { spawn } from 'node:child_process';
import { mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { COMMAND, folder, run } from './support.js';

const PATIENCE = { timeout: 15_000, interval: 20 };

/** Starts the command with `--watch`, writing to `out`. */
function watching(args, files, out = 'dist/out') {
  const cwd = folder(files);
  const child = spawn(process.execPath, [COMMAND, ...args, '--watch', '--out', out], { cwd });
  onTestFinished(() => child.kill());
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const path = (name) => join(cwd, name);
  const save = (name, text) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), text);
  };
  return {
    save,
    /** As editors do: into another file, which then takes the name. */
    saveAtomically(name, text) {
      save(`${name}.tmp`, text);
      renameSync(path(`${name}.tmp`), path(name));
    },
    link: (name, target) => symlinkSync(target, path(name)),
    remove: (name) => rmSync(path(name), { recursive: true }),
    writes: (text) => expect.poll(() => readFileSync(path(out), 'utf8'), PATIENCE).toContain(text),
    says: (text) => expect.poll(() => stderr, PATIENCE).toContain(text),
  };
}

test('variables follows edits, errors, new loads and missing files', { timeout: 60_000 }, async () => {
  const files = { 'main.scss': '@forward "parts/a";', 'parts/_a.scss': '$a: 1;' };
  const watcher = watching(['variables', 'main.scss'], files);
  await watcher.writes('"a": 1');
  for (const value of [2, 3]) {
    watcher.saveAtomically('parts/_a.scss', `$a: ${value};`);
    await watcher.writes(`"a": ${value}`);
  }

  watcher.save('parts/_a.scss', '$a: $typo;');
  await watcher.says('Undefined variable $typo');
  await watcher.writes('"a": 3');

  watcher.save('parts/_a.scss', '@forward "../new/deep/b";');
  await watcher.says('Cannot find the stylesheet "../new/deep/b"');
  watcher.save('new/deep/b/_index.scss', '$b: 4;');
  await watcher.writes('"b": 4');

  watcher.remove('parts');
  await watcher.says('Cannot find the stylesheet "parts/a"');
  watcher.save('parts/a.scss', '$a: 5;');
  await watcher.writes('"a": 5');

  watcher.save('main.scss', '@forward "linked";');
  watcher.link('_linked.scss', 'elsewhere/c.scss');
  await watcher.says('Cannot find the stylesheet "linked"');
  watcher.save('elsewhere/c.scss', '$c: 6;');
  await watcher.writes('"c": 6');
});

test('render follows its template and its data, even if they start out missing', { timeout: 60_000 }, async () => {
  const watcher = watching(['render', 'page.in', '--vars', 'data.json'], { 'data.json': '{"a": 1}' });
  await watcher.says('Cannot read page.in');
  watcher.save('page.in', 'is #{$a}');
  await watcher.writes('is 1');
  watcher.saveAtomically('data.json', '{"a": 2}');
  await watcher.writes('is 2');
});

test.each([
  ['css', 'a { @import "part"; }', 'dist/out.css'],
  ['pack', '@import "part";', 'dist/out.js'],
])('%s follows a partial', { timeout: 60_000 }, async (verb, main, out) => {
  const watcher = watching([verb, 'main.scss'], { 'main.scss': main, '_part.scss': 'b { top: 1px }' }, out);
  await watcher.writes('top: 1px');
  watcher.saveAtomically('_part.scss', 'b { top: 2px }');
  await watcher.writes('top: 2px');
});

test.each([
  [['1 + 1', '--watch'], '--watch is for sassscript render, variables, css and pack.'],
  [['css', '-', '--watch'], 'cannot watch standard input'],
  [['variables', 'a.scss', '--watch', '-o', 'a.scss'], 'would overwrite a.scss'],
])('%j is bad usage', (args, message) =>
  expect(run(args, { files: { 'a.scss': '$a: 1;' } })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  }),
);
