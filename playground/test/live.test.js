import { evaluateToCss } from 'sassscript';
import { expect, test } from 'vitest';
import { expectAnswer, expectText, expectTexts, open, paste } from './support/page.js';

const COLORS = '#formula-colors code';

const concrete = (expression) => evaluateToCss(expression, { colors: 'hex' });

test('with live values, a picker sets the property and the browser paints the result', async () => {
  const page = await open({ expression: 'darken(var(--brand), 10%)' }, { permissions: ['clipboard-write'] });
  await expectText(page, '#result .error').toContain('live');
  await page.getByLabel('Live values').check();
  await expectAnswer(page, 'hsl(from var(--brand) h s max(0, l - 10))');
  await page.getByLabel('Pick a color for --brand').fill('#336699');
  await expectTexts(page, COLORS).toEqual([concrete('darken(#336699, 10%)')]);
  const paint = await page.locator('.formula').evaluate((found) => getComputedStyle(found).backgroundColor);
  expect(paint).toMatch(/^color\(srgb 0\.15 0\.3 0\.45\)$/);

  await page.getByLabel('Value of --brand').fill('white');
  await expectTexts(page, COLORS).toEqual([concrete('darken(white, 10%)')]);
  await page.getByRole('button', { name: 'Copy link' }).click();
  await expectText(page, '#share').toBe('Copied');
  await page.reload();
  await expectTexts(page, COLORS).toEqual([concrete('darken(white, 10%)')]);
  expect(await page.getByLabel('Pick a color for --brand').inputValue()).toBe('#ffffff');
});

test('each property starts with a value that suits its formula', async () => {
  const expression =
    '(a: var(--gap) * 2 + 1px, b: rgba(var(--rgb), 0.5), c: complement(var(--x, red)), d: "var(--no)")';
  const page = await open({ expression, live: true });
  await expectTexts(page, '#properties .variable').toEqual(['--gap', '--rgb', '--x']);
  await expectTexts(page, '#formula-values dd').toEqual(['33px']);
  await page.getByLabel('Value of --x').fill('');
  await expectTexts(page, COLORS).toEqual(['rgba(198, 83, 140, 0.5)', '#00ffff']);
  await paste(page, 'Expression', '1px');
  await expect.poll(() => page.locator('#browser').isVisible()).toBe(false);
});

test('a property neither fetches nor restyles the playground', async () => {
  const page = await open({
    expression: 'var(--paint), var(--ink), var(--x, url(/stray)), var(--y)',
    properties: [
      ['paint', 'url(/stray)'],
      ['ink', 'red'],
      ['x', ''],
      ['y', 'red; position: fixed'],
    ],
  });
  await expectTexts(page, COLORS).toContain('#ff0000');
  await expectTexts(page, '#formula-values dd').toEqual(Array(3).fill('Not a color or a quantity'));
  const style = (selector, name) => page.locator(selector).evaluate((found, key) => getComputedStyle(found)[key], name);
  expect(await style(COLORS, 'color')).toBe('rgb(36, 29, 36)');
  expect(await style('.formula', 'position')).toBe('static');
});
