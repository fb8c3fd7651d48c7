import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { editor, expectTexts, open } from './support/page.js';

/** Something of everything: swatches, changes, a warning, an error and a difference. */
const BUSY = {
  expression:
    'mix(#f00, #00f, 25%) lighen(red, 1%) #fff #000 "a-long-word-that-has-no-place-to-break" darken(var(--a), 5%) var(--b) * 2px',
  live: true,
  variables: [
    ['a', '1 +'],
    ['b', 'mix(red, blue)'],
  ],
  overrides: [
    ['primary', 'teal'],
    ['radius', '2px'],
  ],
  probe: '$none',
  search: 'color.',
};

describe.each([
  ['light', 1360],
  ['dark', 1360],
  ['light', 360],
  ['dark', 360],
])('in %s at %i pixels', (colorScheme, width) => {
  test('every view fits, and passes the audit', async () => {
    const page = await open(BUSY, { colorScheme, viewport: { width, height: 800 }, hasTouch: width < 400 });
    await expectTexts(page, '#result .swatch').toHaveLength(3);
    await page.evaluate(axe.source);
    for (const tab of await page.getByRole('tab').all()) {
      await tab.click();
      if ((await tab.textContent()) === 'Sheet') await page.locator('#page-time strong').waitFor({ timeout: 90_000 });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
      expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
    }
  });
});

test.each(['expression', 'sheet'])('Tab goes through the %s view, with the focus always visible', async (view) => {
  const page = await open({ view });
  const stops = [];
  while (stops.at(-1) !== 'Licenses' && stops.length < 60) {
    await page.keyboard.press('Tab');
    const { name, isOutlined } = await page.evaluate(() => {
      const focused = document.activeElement;
      const isOutlined = [focused, focused.parentElement].some(
        (each) => getComputedStyle(each).outlineStyle === 'solid',
      );
      return { name: (focused.shadowRoot?.activeElement ?? focused).ariaLabel ?? focused.textContent, isOutlined };
    });
    // Inside the live page, it is Bootstrap that marks the focus.
    if (await page.evaluate(() => document.activeElement.id === 'page')) continue;
    expect({ name, isOutlined }).toEqual({ name, isOutlined: true });
    stops.push(name);
  }
  expect(stops).toContain(view === 'sheet' ? 'Expression in the sheet' : 'Value of $gap');
  expect(stops.at(-1)).toBe('Licenses');
});

test('Tab takes a completion, and then leaves the editor', async () => {
  const page = await open({ expression: '' });
  await editor(page).pressSequentially('$bra');
  await expectTexts(page, '.cm-completionLabel').toContain('$brand');
  // CodeMirror accepts nothing for a moment after the list opens.
  await page.waitForTimeout(200);
  await page.keyboard.press('Tab');
  expect(await editor(page).textContent()).toBe('$brand');
  await page.keyboard.press('Tab');
  expect(await page.locator(':focus').textContent()).toBe('Palette');
});

test('the arrow keys move among the tabs', async () => {
  const page = await open();
  await page.keyboard.press('Tab');
  for (const [key, name] of [
    ['ArrowRight', 'Sheet'],
    ['End', 'Grammar'],
    ['ArrowRight', 'Expression'],
    ['ArrowLeft', 'Grammar'],
  ]) {
    await page.keyboard.press(key);
    expect(await page.locator(':focus').textContent()).toBe(name);
    expect(await page.getByRole('tabpanel', { name }).isVisible()).toBe(true);
  }
});

test("the theme is the system's until the visitor picks the other", async () => {
  const page = await open('', { colorScheme: 'dark' });
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const dark = await background();
  await page.getByRole('button', { name: 'Dark theme', pressed: true }).click();
  await page.reload();
  await page.getByRole('button', { name: 'Dark theme', pressed: false }).waitFor();
  await expect.poll(background).not.toBe(dark);
});
