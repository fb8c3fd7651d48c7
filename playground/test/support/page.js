import { deflateSync } from 'node:zlib';
import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest';
import { launchChromium } from './chromium.js';

export const SITE = inject('site');

/** Written from the documentation, and not with the page's own code. */
export const linkTo = (data) => `#v1=${deflateSync(JSON.stringify(data)).toString('base64url')}`;

let browser;

beforeAll(async () => {
  browser = await launchChromium();
});

afterAll(() => browser?.close());

/** A blank page of its own, which can reach no host but this one. */
export async function newPage(options) {
  const page = await browser.newPage({ viewport: { width: 1360, height: 860 }, ...options });
  page.setDefaultTimeout(15_000);
  await page.route(
    ({ hostname }) => hostname !== 'localhost',
    (route) => route.abort(),
  );
  onTestFinished(() => page.context().close());
  return page;
}

/** Opens a state or a fragment. The test fails if the page logs an error, breaks its policy or fetches a stray file. */
export async function open(state = '', options = {}) {
  const page = await newPage(options);
  const mishaps = [];
  const own = /^(|main\.js|worker\.js|(chunk|bootstrap)[\w.-]+\.js|style\.css|icon\.svg|[a-z-]+\.woff2)$/;
  page.on('pageerror', (error) => mishaps.push(error.message));
  page.on('console', (message) => message.type() === 'error' && mishaps.push(message.text()));
  page.on('request', (request) => own.test(request.url().replace(SITE, '')) || mishaps.push(request.url()));
  onTestFinished(() => expect(mishaps).toEqual([]));
  await page.goto(SITE + (typeof state === 'string' ? state : linkTo(state)));
  await page.locator('#sheet-status:not(:empty)').waitFor({ state: 'attached' });
  return page;
}

export const editor = (page, name = 'Expression') => page.getByRole('textbox', { name, exact: true });

/** Replaces an editor's text at a stroke, as pasting does. */
export async function paste(page, name, text) {
  await editor(page, name).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await (text ? page.keyboard.insertText(text) : page.keyboard.press('Delete'));
}

/** Waits for the texts of all that a selector finds. */
export const expectTexts = (page, selector) => expect.poll(() => page.locator(selector).allTextContents());

export const expectAnswer = (page, text) => expectTexts(page, '.answer').toEqual([text]);

export const expectText = (page, selector) => expect.poll(() => page.locator(selector).textContent());
