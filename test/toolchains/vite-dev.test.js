// Vite's dev server, with a page open in Chromium.
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../playground/test/support/chromium.js';
import { createProject, start } from './support/projects.js';

let browser;

beforeAll(async () => {
  browser = await launchChromium();
});

afterAll(() => browser.close());

const SITE = {
  'site/vite.config.mjs': `
    import sassscript from 'sassscript/vite';
    export default { plugins: [sassscript()], server: { host: '127.0.0.1', port: 0 } };`,
  'site/package.json': '{}',
  'site/index.html': '<p id="values"></p><p id="sheet"></p><script type="module" src="/src/main.js"></script>',
  'site/src/theme.scss': '@import "brand"; $link: $brand !default; p { color: $link; }',
  'site/src/_brand.scss': '$brand: #003366;',
};

/** Serves the site, and opens its page. */
async function open(files, packages = []) {
  const project = createProject(['vite', ...packages], { ...SITE, ...files });
  const output = start(project, 'vite', 'site');
  await expect.poll(output, { timeout: 90_000 }).toMatch(/Local: +http\S+\n/);
  const url = /Local: +(http\S+)/.exec(output())[1];
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  page.setDefaultTimeout(90_000);
  // An edit reaches the page only once it is connected.
  const connected = page.waitForEvent('console', (message) => message.text() === '[vite] connected.');
  await page.goto(url);
  await connected;
  const shows = (selector, text) => page.locator(selector, { hasText: text }).waitFor();
  return { project, page, url, shows };
}

const SHOW_VALUES = `
  import { link } from './theme.scss?values';
  document.querySelector('#values').textContent = link;`;

test('editing a partial updates the values, the sheet and the CSS that Sass makes of it', async () => {
  const main = `${SHOW_VALUES}
    import './theme.scss';
    import sheet from './theme.scss?sheet';
    document.querySelector('#sheet').textContent = sheet.render({}, { style: 'compressed' }).css;
    import.meta.hot.accept();`;
  const { project, page, shows } = await open({ 'site/src/main.js': main }, ['sass']);
  await shows('#values', '#003366');
  await shows('#sheet', 'p{color:#036}');
  await page.evaluate(() => Object.assign(window, { isSamePage: true }));

  project.write({ 'site/src/_brand.scss': '$brand: #990000;' });
  await shows('#values', '#990000');
  await shows('#sheet', 'p{color:#900}');
  const color = () => page.evaluate(() => getComputedStyle(document.querySelector('p')).color);
  await expect.poll(color).toBe('rgb(153, 0, 0)');
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);
});

test('an error is in the overlay with its file and line, until it is mended', async () => {
  const { project, page, shows } = await open({
    'site/src/main.js': SHOW_VALUES,
    'site/src/_brand.scss': '\n@import "palette";',
  });
  await shows('vite-error-overlay .message', 'Cannot find the stylesheet "palette"');
  await shows('vite-error-overlay .file', 'src/_brand.scss:2:');

  project.write({ 'site/src/_palette.scss': '$brand: teal;' });
  await shows('#values', 'teal');
  expect(await page.locator('vite-error-overlay').count()).toBe(0);

  project.write({ 'site/src/_palette.scss': '\n\n$brand: $tael;' });
  await shows('vite-error-overlay .file', 'src/_palette.scss:3:');
  await shows('vite-error-overlay .frame', '$brand: $tael;');
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/overlay.png` });

  project.write({ 'site/src/_palette.scss': '$brand: navy;' });
  await shows('#values', 'navy');
});

test('a sheet outside the root is served and watched if it is imported, and otherwise not served', async () => {
  const { project, url, shows } = await open({
    'site/src/main.js': SHOW_VALUES.replace('./theme.scss', '../../shared/_links.scss'),
    'shared/_links.scss': '$link: teal;',
    'shared/_unused.scss': '$word: unlisted;',
  });
  await shows('#values', 'teal');
  project.write({ 'shared/_links.scss': '$link: navy;' });
  await shows('#values', 'navy');

  for (const ending of ['?values', '?sheet', '.sassscript-values.js']) {
    const response = await fetch(new URL(`/@fs${project.path('shared/_unused.scss')}${ending}`, url));
    expect(await response.text()).not.toContain('unlisted');
  }
});
