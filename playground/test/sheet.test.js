import { readFileSync } from 'node:fs';
import { compileString } from 'sass';
import { expect, test } from 'vitest';
import { editor, expectAnswer, expectText, expectTexts, open, paste } from './support/page.js';

const SHEET = `$a: #f00 !default; // $fake: 1 !default;
$b_c: #00f !default;
@function half($color) { $local: 50% !default; @return mix($color, white, $local); }
$soft: half($a);
$pair: (one: $a, two: $b-c);
$gap: 4px;`;

const openSheet = (state) => open({ view: 'sheet', sheet: SHEET, probe: '', ...state });

const colors = '#sheet-variables .caption code';

test('the swatches that depend on an input follow it, and no others', async () => {
  const page = await openSheet({ probe: 'half($soft)' });
  await expectTexts(page, '#overrides .variable').toEqual(['$a', '$b-c']);
  await expectTexts(page, colors).toEqual(['#f00', '#00f', '#ff8080', '#f00', '#00f']);

  await page.getByLabel('Value of $a').pressSequentially('#000000', { delay: 20 });
  await expectTexts(page, colors).toEqual(['#000000', '#00f', 'gray', '#000000', '#00f']);
  await expectTexts(page, '.changed .name').toEqual(['$a', '$soft', 'one']);
  await expectText(page, '#sheet-status').toMatch(/^3 of 5 variables changed/);
  await expectText(page, '#probe-result').toBe('#bfbfbf');

  await page.getByRole('button', { name: 'Reset $a' }).click();
  await expectTexts(page, '.changed').toEqual([]);
  await page.getByLabel('Pick a color for $b-c').fill('#123456');
  await expectTexts(page, '.changed .name').toEqual(['$b-c', 'two']);
});

test('the sample gives what Sass gives', async () => {
  const page = await open({ view: 'sheet', colors: 'exact', overrides: [['primary', '#0d9488']] });
  const sheet = (await page.locator('#sheet-editor .cm-line').allTextContents()).join('\n');
  const { css } = compileString(`${sheet.replace('#7c3aed', '#0d9488')} a { b: map.values($tones) }`);
  expect(css).toContain(`b: ${(await page.locator('.palette .caption code').allTextContents()).join(', ')};`);
});

test('the CSS follows the inputs, and its warnings are not said twice', async () => {
  const page = await openSheet({ sheet: '$a: red !default; @warn "top"; a { @warn "rule"; &:hover { color: $a; } }' });
  await page.getByLabel('Value of $a').fill('teal');
  await expectText(page, '#sheet-css').toBe('a:hover {\n  color: teal;\n}');
  await expectTexts(page, '#sheet-problems .message').toEqual(['top']);
  await expectTexts(page, '#css-problems .message').toEqual(['rule']);
  await paste(page, 'Sheet', '$a: red !default; a { color: $none; }');
  await expectTexts(page, '#sheet-editor .cm-lintRange-warning').toEqual(['$none']);
  await expectText(page, '#css-status').toBe('A rule fails; this is the last good CSS');
  await expectText(page, '#sheet-css').toContain('teal');
});

test('brackets and flags inside strings, URLs and comments hide no input and add none', async () => {
  const sheet = `$a: "{" !default; $b: url(//host/{) !default; $c: "#{"}"}" !default; /* { */
    $d: "!default"; a { $e: 1 !default; } $f: 1 !default;`;
  await expectTexts(await openSheet({ sheet }), '#overrides .variable').toEqual(['$a', '$b', '$c', '$f']);
});

test('an error is underlined in the sheet, and the last good run stays', async () => {
  const page = await openSheet();
  await paste(page, 'Sheet', '$a: 1 !default;\n@debug $a;\n$y: $a + $z;');
  await expectTexts(page, '#sheet-editor .cm-lintRange-error').toEqual(['$z']);
  await expectTexts(page, '#sheet-editor .cm-lintRange-warning').toEqual(['@debug']);
  await expectText(page, '#sheet-status').toContain('last good run');
  expect(await page.getByLabel('Value of $a').getAttribute('placeholder')).toBe('#f00');
  await expectTexts(page, colors).toHaveLength(5);
});

test('an error goes to the editor that holds its place', async () => {
  const page = await openSheet({ probe: 'half(1px)' });
  await expect
    .poll(async () => (await page.locator('#sheet-editor .cm-lintRange').allTextContents()).join(''))
    .toBe('$color');
  await paste(page, 'Expression in the sheet', 'half($none)');
  await expectTexts(page, '#probe-editor .cm-lintRange').toEqual(['$none']);
  await expectTexts(page, '#sheet-editor .cm-lintRange').toEqual([]);
});

test('an override that breaks the sheet can still be reset', async () => {
  const page = await openSheet({ overrides: [['a', '1px']] });
  await expectText(page, '#sheet-status').toBe('The sheet fails');
  await page.getByRole('button', { name: 'Reset $a' }).click();
  await expectTexts(page, colors).toHaveLength(5);
});

test("completion knows the sheet's functions and the at-rules", async () => {
  const page = await openSheet();
  await editor(page, 'Expression in the sheet').pressSequentially('hal');
  await expectTexts(page, '.cm-completionLabel').toContain('half');
  await paste(page, 'Sheet', '');
  await page.keyboard.type('@ea');
  await expectTexts(page, '.cm-completionLabel').toContain('@each');
});

test("Bootstrap's variables can be themed", async () => {
  const read = (name) => readFileSync(`node_modules/bootstrap/scss/_${name}.scss`, 'utf8');
  const page = await openSheet({ sheet: read('functions') + read('variables').replace(/^@import.*/m, '') });
  await page.getByLabel('Filter variables').fill('$primary');
  await page.getByLabel('Value of $primary', { exact: true }).fill('$purple');
  await page.getByLabel('Filter variables').fill('link-hover-color');
  await expect.poll(() => page.locator('.changed .caption').first().textContent()).toBe('$link-hover-color#59359a');
  const button = page.frameLocator('#page').getByRole('button', { name: 'Book now' });
  await expect
    .poll(() => button.evaluate((found) => getComputedStyle(found).backgroundColor), { timeout: 90_000 })
    .toBe('rgb(111, 66, 193)');
});

test.each([
  ['an endless loop', '@while true {}', 'limits.steps'],
  ['endless recursion', '@function f() { @return f(); } $a: f();', 'limits.callDepth'],
  ['a huge value', '$a: x; @while true { $a: $a + $a; }', 'limits.size'],
  ['an import', '@import "other";', 'without an importer'],
])('%s ends with a message', async (_, sheet, message) => {
  await expectText(await openSheet({ sheet }), '#sheet-problems').toContain(message);
});

test('thousands of colors are not all drawn', async () => {
  const list = '$all: (); @for $i from 1 through 200 { $all: append($all, hsl($i 50% 50%)); }';
  const page = await openSheet({ sheet: list + Array.from({ length: 100 }, (_, i) => `$v${i}: $all;`).join('') });
  expect(await page.locator('#sheet-variables .swatch').count()).toBe(240);
  await expectText(page, '#sheet-variables > p').toMatch(/^And \d+ more/);
});

test('a worker that hangs is replaced, and the page works meanwhile', async () => {
  const page = await openSheet();
  await page.workers()[0].evaluate(() => {
    setTimeout(() => {
      for (;;);
    });
  });
  await paste(page, 'Sheet', '$a: red;');
  await page.getByRole('tab', { name: 'Expression' }).click();
  await paste(page, 'Expression', '6 * 7');
  await expectText(page, '#sheet-problems').toContain('was stopped');
  await expectAnswer(page, '42');
});
