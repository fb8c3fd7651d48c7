// Design tokens from a JSON file must take effect in a browser, by every way from data to CSS.
import { readFileSync } from 'node:fs';
import postcss from 'postcss';
import { evaluateToCss } from 'sassscript';
import sassscript from 'sassscript/postcss';
import { compileSheet } from 'sassscript/sheet';
import { renderTemplate, templateHelper } from 'sassscript/template';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../playground/test/support/chromium.js';

const variables = JSON.parse(readFileSync(new URL('tokens.json', import.meta.url), 'utf8'));

const EXPRESSIONS = {
  'font-family': '$font',
  'box-shadow': '$shadow',
  'font-weight': 'map.get($weights, 700)',
  'background-color': '$surface',
};

/** The declarations of all four properties. `write` gives the text for an expression. */
const declarations = (write) =>
  Object.entries(EXPRESSIONS)
    .map(([property, expression]) => `${property}: ${write(expression)};`)
    .join(' ');

const asWritten = (expression) => expression;
const asHole = (expression) => `#{${expression}}`;
const pageWith = (css) => `<style>${css}</style><p>Text</p>`;

const WAYS = {
  evaluateToCss: (options) => pageWith(`p { ${declarations((expression) => evaluateToCss(expression, options))} }`),
  'a sheet': ({ data }) => {
    const defaults = '$font: serif !default; $shadow: none !default; $weights: () !default; $surface: red !default;';
    const sheet = compileSheet(`@use "sass:map"; ${defaults} p { ${declarations(asWritten)} }`, { data });
    return pageWith(sheet.render(variables).css);
  },
  "a template's <style>": (options) => renderTemplate(pageWith(`p { ${declarations(asHole)} }`), options),
  "a template's style attribute": (options) => renderTemplate(`<p style="${declarations(asHole)}">Text</p>`, options),
  'a helper': (options) => pageWith(`p { ${declarations(templateHelper(options))} }`),
  PostCSS: (options) =>
    pageWith(postcss(sassscript(options)).process(`p { ${declarations(asWritten)} }`, { from: undefined }).css),
};

let browser;
let page;

beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
});

afterAll(() => browser?.close());

async function stylesOf(html) {
  await page.setContent(`<!doctype html><style>:root { --surface: rgb(1, 2, 3) }</style>${html}`);
  return page.$eval(
    'p',
    (element, names) => names.map((name) => getComputedStyle(element).getPropertyValue(name)),
    Object.keys(EXPRESSIONS),
  );
}

test.each(Object.keys(WAYS))('a font stack, a shadow, a weight and a var() take effect through %s', async (way) => {
  expect(await stylesOf(WAYS[way]({ variables, data: 'css' }))).toEqual([
    '"Source Sans 3", Georgia, serif',
    'rgba(0, 0, 0, 0.2) 0px 1px 2px 0px, rgb(0, 51, 102) 0px 0px 0px 1px inset',
    '700',
    'rgb(1, 2, 3)',
  ]);
});

test("without data: 'css' they are quoted strings, which the browser ignores", async () => {
  const [, shadow, weight, background] = await stylesOf(WAYS.evaluateToCss({ variables }));
  expect([shadow, weight, background]).toEqual(['none', '400', 'rgba(0, 0, 0, 0)']);
});
