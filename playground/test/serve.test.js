import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, inject, onTestFinished, test } from 'vitest';

const run = (...options) => spawnSync(process.execPath, ['playground/serve.js', ...options], { encoding: 'utf8' });

test('it prints its address, and serves the site and nothing else', async () => {
  const server = spawn(process.execPath, ['playground/serve.js', '--port', '0']);
  onTestFinished(() => server.kill());
  const [url] = /http:\S+/.exec(await once(server.stdout, 'data'));
  expect(await (await fetch(`${url}?from=here`)).text()).toContain('<title>sassscript playground</title>');
  expect((await fetch(`${url}package.json`)).status).toBe(404);
});

test('--build writes the site, with the licenses of what it holds', () => {
  expect(run('--build').stdout).toMatch(/^Wrote \d+ files to /);
  expect(readFileSync('playground/public/index.html', 'utf8')).toContain('railroad-diagram');
  expect(readFileSync('playground/public/licenses.txt', 'utf8')).toMatch(
    /@codemirror\/view.*Open Font.*The Bootstrap Authors.*chevrotain/s,
  );
});

test('a bad option or a busy port gets a message', () => {
  for (const [options, message] of [
    [['--port', 'x'], '--port must be a number'],
    [['--nope'], 'Usage:'],
    [['--port', new URL(inject('site')).port], 'already in use'],
  ]) {
    expect(run(...options)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  }
});
