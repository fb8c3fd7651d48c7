// The projects in examples/, each with only the packages that it names.
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../playground/test/support/chromium.js';
import { createProject, start } from './support/projects.js';

let browser;

beforeAll(async () => {
  browser = await launchChromium();
});

afterAll(() => browser.close());

const manifestOf = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));

function example(name) {
  const { sassscript, ...packages } = manifestOf(`examples/${name}`).dependencies;
  expect(manifestOf('.').devDependencies).toMatchObject(packages);
  const project = createProject(Object.keys(packages));
  cpSync(`examples/${name}`, project.root, {
    recursive: true,
    filter: (path) => !/[\\/](node_modules|dist)$/.test(path),
  });
  return project;
}

/** Opens a page. With SCREENSHOTS set to a folder, it leaves a picture there. */
async function visit(name, url) {
  const page = await browser.newPage({ viewport: { width: 900, height: 480 } });
  onTestFinished(async () => {
    if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
    await page.close();
  });
  await page.goto(url, { timeout: 90_000 });
  const style = (selector, property) =>
    page.evaluate(([css, name]) => getComputedStyle(document.querySelector(css))[name], [selector, property]);
  return { page, style };
}

/** Starts a server, and gives the first URL that it prints. */
async function serve(project, ...command) {
  const output = start(project, ...command);
  await expect.poll(output, { timeout: 90_000 }).toMatch(/http:\S+\n/);
  return /http:\S+/.exec(output())[0];
}

const preview = (project) => serve(project, 'vite', 'preview', '--host', '127.0.0.1', '--port', '0');

test('the manual links to every example', () => {
  const manual = readFileSync('docs/recipes.md', 'utf8');
  for (const name of readdirSync('examples')) expect(manual).toContain(`../examples/${name})`);
});

test('vite-values', async () => {
  const project = example('vite-values');
  await project.run('npm', 'run', 'build');
  const { style } = await visit('vite-values', await preview(project));
  expect(await style('li:nth-child(3)', 'backgroundColor')).toBe('rgb(37, 99, 235)');
  expect(await style('li', 'boxShadow')).toContain('rgba(37, 99, 235, 0.2) 0px 6px 16px');

  rmSync(project.path('src/sassscript-env.d.ts'));
  await project.run('vite', 'build');
  expect(project.read('src/sassscript-env.d.ts')).toBe(
    readFileSync('examples/vite-values/src/sassscript-env.d.ts', 'utf8'),
  );
});

test('live-bootstrap', async () => {
  const project = example('live-bootstrap');
  await project.run('npm', 'run', 'build');
  const { page, style } = await visit('live-bootstrap', await preview(project));
  await expect.poll(() => style('.btn-primary', 'backgroundColor')).toBe('rgb(124, 58, 237)');
  await page.getByLabel('Primary color').fill('#facc15');
  await expect.poll(() => style('.btn-primary', 'backgroundColor')).toBe('rgb(250, 204, 21)');
  await expect.poll(() => style('.btn-primary', 'color')).toBe('rgb(0, 0, 0)');
  expect(await page.locator('output').textContent()).toBe('#000');
});

test('tenant-server', async () => {
  const project = example('tenant-server');
  project.write({
    'tenants.json': JSON.stringify({ ...JSON.parse(project.read('tenants.json')), odd: { primary: 'red; }' } }),
  });
  project.environment.PORT = '0';
  const url = await serve(project, 'node', 'server.js');
  expect((await fetch(new URL('/odd/theme.css', url))).status).toBe(500);
  const { page, style } = await visit('tenant-server', url);
  expect([await style('.btn', 'backgroundColor'), await style('h1', 'fontFamily')]).toEqual([
    'rgb(15, 118, 110)',
    'Georgia, serif',
  ]);
  await page.goto(new URL('/orchard/', url).href);
  await expect.poll(() => style('.btn', 'backgroundColor')).toBe('rgb(194, 65, 12)');
  expect(await style('.btn', 'borderRadius')).toBe('16px');
});

test('email', async () => {
  const project = example('email');
  await project.run('npm', 'run', 'build');
  expect(project.read('dist/index.html')).toContain('bgcolor="#f49d25" style="padding: 24px; color: #000000;');
  const { page, style } = await visit('email', pathToFileURL(project.path('dist/index.html')).href);
  expect(await page.locator('p').allTextContents()).toEqual(["Dear Sam O'Brien,", 'Your order 00417 is on its way.']);
  expect(await style('body', 'fontFamily')).toBe('"Helvetica Neue", Arial, sans-serif');
});

test('style-dictionary', async () => {
  const project = example('style-dictionary');
  await project.run('npm', 'run', 'build');
  expect(project.read('dist/tokens.css').match(/--.*;/g).sort()).toEqual([
    '--color-brand: #2563eb;',
    '--color-focus: rgba(19, 76, 202, 0.25);',
    '--color-hover: #134cca;',
    '--color-surface: #e9effd;',
    '--space-base: 4px;',
    '--space-large: 24px;',
  ]);
});

test('eleventy', async () => {
  const project = example('eleventy');
  await project.run('npm', 'run', 'build');
  expect(readdirSync(project.path('dist')).sort()).toEqual(['index.html', 'style.css']);
  const { style } = await visit('eleventy', pathToFileURL(project.path('dist/index.html')).href);
  expect(await style('h1', 'color')).toBe('rgb(15, 118, 110)');
  expect(await style('.note', 'backgroundColor')).toBe('rgb(248, 232, 232)');
});
