import { once } from 'node:events';
import { createServer } from 'node:http';
import { compileString } from 'sass';
import { expect, onTestFinished, test } from 'vitest';
import { buildSite } from '../site/build.js';
import { expectText, expectTexts, linkTo, newPage, open, paste, SITE } from './support/page.js';

const SHEET = '$primary: #7c3aed !default;\n$own: 1px;';

const painted = (page) => page.locator('#page-time strong').waitFor({ timeout: 90_000 });

async function openPage(state, options) {
  const page = await open({ view: 'sheet', sheet: SHEET, probe: '', ...state }, options);
  await painted(page);
  return page;
}

const inFrame = (page, selector) => page.frameLocator('#page').locator(selector).first();

const expectStyle = (page, selector, property) =>
  expect.poll(() => inFrame(page, selector).evaluate((found, name) => getComputedStyle(found)[name], property));

/** Every computed property of every element of the live page, Bootstrap's custom properties included. */
const computedStyles = (page) =>
  inFrame(page, 'html').evaluate((root) => {
    for (const animation of root.getAnimations({ subtree: true })) animation.finish();
    return [root, ...root.querySelectorAll('body, body *')].map((element) => {
      const style = getComputedStyle(element);
      const entries = Array.from(style, (name) => [name, style.getPropertyValue(name)]);
      return { element: `${element.localName}.${element.className}`, ...Object.fromEntries(entries) };
    });
  });

/** Runs `look` while the page has other CSS in the place of the Bootstrap that it rendered. */
async function withBootstrap(page, css, look) {
  const root = inFrame(page, 'html');
  const own = await root.evaluateHandle((_, text) => {
    const [rendered] = document.adoptedStyleSheets;
    document.adoptedStyleSheets[0] = new CSSStyleSheet();
    document.adoptedStyleSheets[0].replaceSync(text);
    return rendered;
  }, css);
  const seen = await look(page);
  await own.evaluate((rendered) => document.adoptedStyleSheets.splice(0, 1, rendered).length);
  return seen;
}

const sassBuild = (primary) =>
  compileString(`$primary: ${primary}; @import "bootstrap/scss/bootstrap";`, {
    loadPaths: ['node_modules'],
    logger: { warn() {} },
  }).css;

test('picking $primary gives every element the computed styles of a build by Sass', async () => {
  const page = await openPage();
  let before = await computedStyles(page);
  expect(before.length).toBeGreaterThan(50);
  // On the yellow, Bootstrap turns the text of buttons from white to black.
  for (const [primary, rgb, colorScheme] of [
    ['#0d9488', 'rgb(13, 148, 136)', 'light'],
    ['#facc15', 'rgb(250, 204, 21)', 'dark'],
  ]) {
    await page.emulateMedia({ colorScheme });
    await expect.poll(() => inFrame(page, 'html').getAttribute('data-bs-theme')).toBe(colorScheme);
    await page.getByLabel('Pick a color for $primary').fill(primary);
    await expectStyle(page, '.btn-primary', 'backgroundColor').toBe(rgb);
    const styles = await computedStyles(page);
    const expected = await withBootstrap(page, sassBuild(primary), computedStyles);
    for (const [index, style] of styles.entries()) expect(style).toEqual(expected[index]);
    const repainted = styles.filter((style, index) => style['background-color'] !== before[index]['background-color']);
    expect(repainted.length).toBeGreaterThan(10);
    before = styles;
  }
  await expectStyle(page, '.btn-primary', 'color').toBe('rgb(0, 0, 0)');
  await expectText(page, '#page-time').toMatch(/^\d+ ms from change to paint · \d+ kB rendered in [\d.]+ ms$/);
  await expectText(page, '#page-note').toBe('Bootstrap takes $primary from the sheet.');
});

test('a drag renders its first and last colors, and drops those between', async () => {
  const page = await openPage();
  await page.getByLabel('Pick a color for $primary').evaluate((picker) => {
    const { postMessage } = Worker.prototype;
    window.sent = [];
    Worker.prototype.postMessage = function (message) {
      if (message.job === 'page') window.sent.push(message.state.overrides[0][1]);
      postMessage.call(this, message);
    };
    for (let blue = 10; blue <= 99; blue++) {
      picker.value = `#0000${blue}`;
      picker.dispatchEvent(new Event('input'));
    }
  });
  await expectStyle(page, '.btn-primary', 'backgroundColor').toBe('rgb(0, 0, 153)');
  expect(await page.evaluate(() => window.sent)).toEqual(['#000010', '#000099']);
});

test('Bootstrap is fetched only for the sheet view, and follows a sheet in any dialect', async () => {
  const page = await newPage();
  const fetched = [];
  page.context().on('request', (request) => request.url().includes('bootstrap') && fetched.push(request.url()));
  await page.goto(SITE + linkTo({ dialect: 'dart-2' }));
  await expectText(page, '#sheet-status').toContain('variables');
  expect(fetched).toEqual([]);
  await page.getByRole('tab', { name: 'Sheet' }).click();
  await painted(page);
  expect(fetched).toHaveLength(1);
  await page.getByLabel('Value of $radius').fill('13px');
  await expectStyle(page, '.btn', 'borderBottomRightRadius').toBe('13px');
  await expectStyle(page, '.banner', 'height').toBe('4px');
});

test('a value that Bootstrap cannot use leaves the last page, and the sheet still runs', async () => {
  const page = await openPage();
  await page.getByLabel('Value of $primary').fill('2px');
  await expectText(page, '#page-note').toMatch(/^Bootstrap cannot use the sheet’s variables: .*2px/);
  await expectText(page, '#sheet-status').toMatch(/^1 of 2 variables changed/);
  await expectStyle(page, '.btn-primary', 'backgroundColor').toBe('rgb(124, 58, 237)');
  await paste(page, 'Sheet', '$own: 1px;');
  await expectText(page, '#page-note').toContain('declare a variable');
  await expectStyle(page, '.btn-primary', 'backgroundColor').toBe('rgb(13, 110, 253)');
});

test("the sheet's CSS stays inside the frame, and fetches nothing", async () => {
  const files = await buildSite();
  const strays = [];
  // This host sends no policy, and notes each request for a file that is not the site's.
  const server = createServer(({ url }, response) => {
    const name = url.slice(1) || 'index.html';
    if (!files.has(name)) strays.push(name);
    const type = { js: 'text/javascript', css: 'text/css', html: 'text/html' }[name.split('.').at(-1)];
    response.writeHead(200, type && { 'Content-Type': type }).end(files.get(name));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const site = `http://localhost:${server.address().port}/`;
  const sheet = `@import url(${site}import.css);
    @font-face { font-family: stray; src: url(${site}font); }
    :root { --ink: red; }
    html { height: 9000px; }
    body, h1 { color: red; font-family: stray; cursor: url(${site}cursor), auto; }
    main { position: fixed; inset: -100vmax; z-index: 9999; background: blue url(${site}image); }`;
  const page = await newPage();
  const refused = [];
  page.on('console', (message) => refused.push(message.text()));
  await page.goto(site + linkTo({ view: 'sheet', sheet }));
  await painted(page);
  await expectStyle(page, 'main', 'position').toBe('fixed');
  await expect.poll(() => refused.join()).toContain(`${site}image`);
  await expect.poll(() => page.locator('#page').evaluate((frame) => frame.clientHeight)).toBe(1100);
  expect(await page.locator('h1').evaluate((title) => getComputedStyle(title).color)).toBe('rgb(36, 29, 36)');
  await page.getByRole('tab', { name: 'Functions' }).click();
  await expectTexts(page, '[role=tab][aria-selected=true]').toEqual(['Functions']);
  expect(strays).toEqual([]);
});
