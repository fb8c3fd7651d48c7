import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { editor, expectAnswer, expectText, expectTexts, linkTo, open, paste, SITE } from './support/page.js';

/** People keep links. Never change this one: every release must open it. */
const VERSION_1 =
  '#v1=eJwtj0FOwzAQRa_ifqUSoIFFgY17lKaLcTKkluzaGifBCLHtAXoLzsFNOAky6v7_9_Q-sXp5h0U5icwgjJ6DDDMsdHEfj89POxCGFJIWWEjloa2kZpVSfDrDosfP9-_l2sN0E2fzYNplZfXsghTYwwETZxBecsXxSDeXRcfWqIxmM8obL2He9-fOWRN9veuYjAuLkNm9bu_3IKRVVP14AzIIwUf552VNThrPgVCEdTjBIvoKwqQcI2srlBaWFF9_lNZNcQ';

/** Made by the first release. Its sheet has rules that `run()` steps over and `render()` refuses. */
const BROKEN_RULES =
  '#v1=eJw1zstqwzAQheFXmR68aEE1dCtByHvEWSjWxBbYIzOSLyHk3YtKuv84539ii7zDIo_MBQYh-on7AovgtXz_wKBPU9IMC02rBA4wb23RLBpnrw9Lhf1EH4Hvfp2K66TJ6V4szfH43MdY2NC__XKdtJ6e9LdrqZljzlEGR-co_bQGJkn7yMqOXp20NzrRqXIKxI7OfBSWQO2QpAoYpI1VY-AMe7ngfQMD8dsD16vBounGNbdG1Xz22o-wgMGgfp69woKPRTnnmASvXwwvXOs';

/** Made by the first release, which left out a sheet that was still the sample. */
const WITHOUT_SHEET =
  '#v1=eJxVjsEKwjAQBX-lPPUiq9BKRfIrJYdtssRA2pRNWwXx36We9DgwA_PCGuUBA3lOKqXEPILgIydxMww863yqQXA5ZS0w0LyMXjzoNzHYB56qY9WAsLJG7pMUmK5Drzxu9s5d28vNwVKHMssEQtMevhh4o_rcqgywllCE1d1hAEJQHgbW_8X3BzB1OZg';

const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };

async function copyLink(page) {
  await page.getByRole('button', { name: 'Copy link' }).click();
  await expectText(page, '#share').toBe('Copied');
  return (await page.evaluate(() => navigator.clipboard.readText())).replace(SITE, '');
}

async function expectVersion1State(page) {
  await expectText(page, '[role=tab][aria-selected=true]').toBe('Sheet');
  await expectText(page, '#probe-result').toBe('#003fbf');
  await expectAnswer(page, '"é→" 8px');
  const values = await Promise.all(['#dialect', '#colors', '#search'].map((id) => page.inputValue(id)));
  expect(values).toEqual(['ruby-3.2', 'exact', 'mix']);
  await expectText(page, '#grammar-choices [aria-pressed=true]').toBe('Selectors');
}

test('a version 1 link opens, and so does the link copied from it', async () => {
  const page = await open(VERSION_1, CLIPBOARD);
  await expectVersion1State(page);
  await expectVersion1State(await open(await copyLink(page)));
});

test('a link whose rules cannot be rendered still shows its values, and no error', async () => {
  const page = await open(BROKEN_RULES);
  await expectText(page, '#probe-result').toBe('#8080c0');
  await expectText(page, '#sheet-status').toMatch(/^2 of 2 variables changed/);
  await expectTexts(page, '#css-problems .warning').toHaveLength(1);
  await expectTexts(page, '#sheet-view :is(.error, .cm-lintRange-error)').toEqual([]);
});

test('a link from before live values turns them off, and takes the rest from the sample', async () => {
  const page = await open({ live: true });
  await page.goto(SITE + WITHOUT_SHEET);
  await expectAnswer(page, '3rem');
  expect(await page.getByLabel('Live values').isChecked()).toBe(false);
  await expectTexts(page, '#overrides .variable').toEqual(['$primary', '$danger', '$radius']);
});

test('a link pasted into an open page replaces its state, and a broken one does not', async () => {
  const page = await open();
  await page.goto(SITE + VERSION_1);
  await expectVersion1State(page);
  await page.goto(`${SITE}#v1=oops`);
  await expectText(page, '#notice p').toContain('Your work is unchanged');
  await expectVersion1State(page);
});

test('the link in the manual opens', async () => {
  const [fragment] = /#v1=[\w-]{20,}/.exec(readFileSync('docs/playground.md', 'utf8'));
  await expectAnswer(await open(fragment), '#4000bf');
});

test('the address follows the edits, so a reload loses nothing', async () => {
  const page = await open();
  await paste(page, 'Expression', '6 * 7');
  await page.waitForURL(/#v1=/);
  await page.reload();
  await expectAnswer(page, '42');
});

test('unknown fields are ignored, and line breaks of any kind keep errors in place', async () => {
  const page = await open({ expression: '1\r\n+\r\n$none + 2', later: true });
  await expectTexts(page, '.cm-lintRange-error').toEqual(['$none']);
  await expectText(page, '#notice').toBe('');
});

const packed = (text) => `#v1=${deflateSync(text).toString('base64url')}`;

test.each([
  ['is cut short', VERSION_1.slice(0, -9), 'damaged'],
  ['is no base64', '#v1=%%%', 'damaged'],
  ['has no version', '#hello', 'damaged'],
  ['is no JSON', packed('{'), 'damaged'],
  ['is no object', linkTo(null), 'damaged'],
  ['is deeply nested', packed('['.repeat(100_000) + ']'.repeat(100_000)), 'damaged'],
  ['has a field of the wrong type', linkTo({ variables: [['a', 1]] }), 'damaged'],
  ['has an unknown dialect', linkTo({ dialect: 'constructor' }), 'damaged'],
  ['is from a later version', '#v2=abc', 'newer'],
  ['is huge', `#v1=${'A'.repeat(500_000)}`, 'more than'],
  ['inflates hugely', packed(' '.repeat(50_000_000)), 'more than'],
])('a link that %s gives a notice and the sample', async (_, fragment, message) => {
  const page = await open(fragment);
  await expectText(page, '#notice').toContain(message);
  await expectTexts(page, '#result .swatch').toHaveLength(4);
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await expectText(page, '#notice').toBe('');
});

test('a state too large to open again gets no link', async () => {
  const page = await open({ view: 'sheet' }, CLIPBOARD);
  await paste(page, 'Sheet', `// ${randomBytes(90_000).toString('base64')}`);
  await page.getByRole('button', { name: 'Copy link' }).click();
  await expectText(page, '#notice').toContain('too much for a link');
  expect(page.url()).toBe(SITE);
});

test("a link's content stays text", async () => {
  const markup = '<img id=planted src=/stray onerror=alert(1)><script>alert(1)</script>';
  const css = 'red; background: url(/stray)';
  const value = `(unquote("${markup}"): red, b: unquote("${css}"), c: url(/stray))`;
  const page = await open({
    expression: value,
    variables: [
      [markup, markup],
      ['a', 'url(/stray)'],
      ['b', `"${markup}"`],
    ],
    sheet: `$a: url(/stray) !default; $b: ${value}; @warn "${markup}";`,
    overrides: [['a', `unquote("${css}")`]],
    probe: `"${markup}"`,
    search: markup,
  });
  await expectText(page, '#result .name').toBe(markup);
  await editor(page).press('Control+Space');
  await expectTexts(page, '.cm-completionDetail').toContain('url(/stray)');
  await page.keyboard.press('Escape');
  for (const tab of await page.getByRole('tab').all()) await tab.click();
  await expectText(page, '#sheet-problems').toContain(markup);
  expect(await page.locator('#planted, body script, [style*=stray]').count()).toBe(0);
});
