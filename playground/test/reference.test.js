import { createEvaluator } from 'sassscript';
import { expect, test } from 'vitest';
import { expectAnswer, expectText, expectTexts, open } from './support/page.js';

const names = '.entry h3 code:first-child .function';

test("the reference lists every function of the dialect, with its example's result", async () => {
  const page = await open({ view: 'functions' });
  for (const dialect of ['dart-1', 'dart-2']) {
    await page.getByRole('combobox', { name: 'Dialect' }).selectOption(dialect);
    const functions = createEvaluator({ dialect }).functions();
    await expectTexts(page, '.entry > p').toEqual(functions.map(({ summary }) => summary));
    await expectTexts(page, '.entry .brief').toHaveLength(functions.length);
  }
});

test('search reads names, arguments and summaries, and puts names first', async () => {
  const page = await open({ view: 'functions' });
  const search = page.getByLabel('Search functions');
  await search.fill('MIX()');
  await expect
    .poll(async () => (await page.locator(names).allTextContents()).slice(0, 2))
    .toEqual(['mix', 'color.mix']);
  await search.fill('raises lightness');
  await expectTexts(page, names).toContain('lighten');
  await search.fill('no such thing at all');
  await expectText(page, '#entry-count').toBe('No function matches');
  await page.getByRole('button', { name: 'map', exact: true }).click();
  const all = createEvaluator()
    .functions()
    .map(({ name }) => name);
  await expectTexts(page, names).toEqual(all.filter((name) => name.startsWith('map.')));
});

test('an example opens in the editor', async () => {
  const page = await open({ view: 'functions', search: 'lighten' });
  await page.getByRole('button', { name: 'Try lighten' }).click();
  await expectAnswer(page, '#ee0000');
  expect(await page.locator('.answer').isVisible()).toBe(true);
});

test('each grammar has diagrams, and every link in them has a rule to go to', async () => {
  const page = await open({ view: 'grammar' });
  for (const [title, start] of [
    ['Expressions', 'expression'],
    ['Sheets', 'sheet'],
    ['Selectors', 'list'],
  ]) {
    await page.getByRole('button', { name: title }).click();
    const rules = await page.locator('.rule:visible h3').allTextContents();
    expect(rules[0]).toBe(start);
    expect(await page.locator('svg.railroad-diagram:visible').count()).toBe(rules.length);
  }
  const found = await page
    .locator('.non-terminal a')
    .evaluateAll((links) =>
      links.map((link) => document.querySelector(link.href.baseVal)?.textContent === link.textContent.trim()),
    );
  expect(new Set(found)).toEqual(new Set([true]));
});

test("a sheet's rule leads to the expression grammar, by keyboard", async () => {
  const page = await open({ view: 'grammar', grammar: 'sheet' });
  await page.locator('[data-grammar=sheet] svg a[*|href^="#rule-expression"]').first().focus();
  await page.keyboard.press('Enter');
  expect(await page.locator(':focus').getAttribute('id')).toMatch(/^rule-expression-/);
  expect(page.url()).toContain('#v1=');
});
