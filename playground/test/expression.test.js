import { describe, expect, test } from 'vitest';
import { editor, expectAnswer, expectText, expectTexts, open, paste } from './support/page.js';

describe('results', () => {
  test('follow each key', async () => {
    const page = await open({ expression: '' });
    await editor(page).pressSequentially('1in + 2');
    await expectAnswer(page, '3in');
    await page.keyboard.type('4px');
    await expectAnswer(page, '1.25in');
    await expectText(page, '#announcer').toBe('Result: 1.25in.');
  });

  test('are the CSS, or what inspect() gives where there is none', async () => {
    const page = await open();
    for (const [expression, text, type] of [
      ['12px/1.5', '12px/1.5', 'number'],
      ['math.div(1, 3)', '0.3333333333', 'number'],
      ['"a" + b', '"ab"', 'string'],
      ['(a: 1)', '(a: 1)', 'map · no CSS form'],
      ['null', 'null', 'null · no CSS form'],
      ['()', '()', 'list · no CSS form'],
    ]) {
      await paste(page, 'Expression', expression);
      await expectAnswer(page, text);
      await expectText(page, '#result-type').toBe(type);
    }
  });

  test('follow a bracket typed around a selection', async () => {
    const page = await open({ expression: '6 / 3' });
    await editor(page).press('ControlOrMeta+a');
    await page.keyboard.type('(');
    await expectAnswer(page, '2');
  });

  test('obey the settings', async () => {
    const page = await open({ expression: 'mix(#f00, #00f, 25%)' });
    await expectAnswer(page, '#4000bf');
    await page.getByRole('combobox', { name: 'Colors' }).selectOption('exact');
    await expectAnswer(page, 'rgb(25%, 0%, 75%)');
    await paste(page, 'Expression', 'lighten(#eee, 20%)');
    await page.getByRole('combobox', { name: 'Colors' }).selectOption('hex');
    await expectAnswer(page, '#ffffff');
    await paste(page, 'Expression', 'mix(#f00, #00f, 25%)');
    await page.getByRole('combobox', { name: 'Dialect' }).selectOption('ruby-3.2');
    await expectAnswer(page, '#3f00bf');
  });

  test('of the examples need no variable that has been removed', async () => {
    const page = await open({ variables: [] });
    const shown = [];
    for (const example of await page.locator('#examples button').all()) {
      await example.click();
      await expect.poll(async () => shown.includes(await page.locator('#result').textContent())).toBe(false);
      await expectTexts(page, '#dialects .brief').not.toEqual([]);
      shown.push(await page.locator('#result').textContent());
    }
    expect(shown.length).toBeGreaterThan(5);
  });
});

describe('swatches', () => {
  test('show each color of a nested value, with its contrast', async () => {
    const page = await open({ expression: '(gray: (#767676 #777), veil: rgba(black, 0.5), size: 1px)' });
    await expectTexts(page, '#result .caption .name').toEqual(['gray › 1', 'gray › 2', 'veil']);
    await expectTexts(page, '#result .white .ratio').toEqual(['4.54', '4.47', '3.97']);
    await expectTexts(page, '#result .white .grade').toEqual(['AA', 'Large', 'Large']);
    await expectTexts(page, '#result .black .grade').toEqual(['AA', 'AA', 'Fail']);
    const paint = await page
      .locator('#result .sample')
      .first()
      .evaluate((sample) => getComputedStyle(sample).background);
    expect(paint).toContain('rgb(118, 118, 118)');
  });

  test('say when a color is beyond sRGB', async () => {
    const page = await open({ expression: 'color(display-p3 1 0 0)' });
    await expectText(page, '#result .caption .aside').toMatch(/^Beyond sRGB; shown as #ff/);
  });
});

describe('problems', () => {
  test('are underlined, lead to their place, and go when mended', async () => {
    const page = await open({ expression: '1 +\n  $nothing + 2' });
    await expectTexts(page, '.cm-lintRange-error').toEqual(['$nothing']);
    await page.getByRole('button', { name: 'Go to 2:3' }).click();
    await page.keyboard.type('4 //');
    await expectAnswer(page, '5');
    await expectTexts(page, '.cm-lintRange-error').toEqual([]);
  });

  test('at the end of the text are underlined too', async () => {
    await expectTexts(await open({ expression: '(1 + 2\n' }), '.cm-lintRange-error').toHaveLength(1);
  });

  test('include warnings, beside the result', async () => {
    const page = await open({ expression: '1px lighen(red, 10%)' });
    await expectTexts(page, '.cm-lintRange-warning').toEqual(['lighen']);
    await expectText(page, '#result .warning').toContain('lighten');
    await expectAnswer(page, '1px lighen(red, 10%)');
  });
});

describe('completion', () => {
  const options = '.cm-completionLabel';

  /** CodeMirror ignores Enter for a moment after the list opens. */
  async function accept(page, typed, label) {
    await page.keyboard.type(typed);
    await expectTexts(page, `[aria-selected] > ${options}`).toEqual([label]);
    await page.waitForTimeout(200);
    await page.keyboard.press('Enter');
  }

  test('offers modules, functions, variables and keyword arguments', async () => {
    const page = await open({ expression: '', variables: [['brand', '#036']] });
    await editor(page).focus();
    await accept(page, 'colo', 'color.');
    await accept(page, 'inve', 'color.invert');
    await expectText(page, '#expression-signature').toMatch(/^color\.invert\(\$color/);
    await accept(page, '$br', '$brand');
    await accept(page, ', $wei', '$weight:');
    await page.keyboard.type('100%');
    expect(await editor(page).textContent()).toBe('color.invert($brand, $weight: 100%)');
    await expectAnswer(page, '#ffcc99');
  });

  test('offers variables inside interpolation, but not in the text of a string', async () => {
    const page = await open({ expression: '' });
    await editor(page).pressSequentially('"#{$br');
    await expectTexts(page, options).toContain('$brand');
    await page.keyboard.type('} $br');
    await expectTexts(page, options).toEqual([]);
  });

  test('offers channels where they are keywords', async () => {
    const page = await open({ expression: '' });
    await editor(page).pressSequentially('color.scale(red, $l');
    await expectTexts(page, options).toContain('$lightness:');
  });

  test('knows the dialect, and the constants of math', async () => {
    const page = await open({ expression: '', dialect: 'dart-2' });
    await editor(page).pressSequentially('math.$p');
    await expectTexts(page, options).toContain('math.$pi');
    await page.keyboard.type('i l');
    await expectTexts(page, options).toContain('list.join');
    expect(await page.locator(options).allTextContents()).not.toContain('lighten');
  });
});

describe('variables', () => {
  test('can be edited, picked, added and removed', async () => {
    const page = await open({ expression: '$a', variables: [['a', 'rgba(red, 0.5)']] });
    await page.getByLabel('Pick a color for $a').fill('#0000ff');
    await expectAnswer(page, 'rgba(0, 0, 255, 0.5019607843)');
    await page.getByLabel('Value of $a').fill('2px');
    await page.getByRole('button', { name: 'Add variable' }).click();
    await page.keyboard.type('$b');
    await page.keyboard.press('Tab');
    await page.keyboard.type('$a * 3');
    await paste(page, 'Expression', '$b');
    await expectAnswer(page, '6px');
    await page.getByRole('button', { name: 'Remove $a' }).click();
    await expectText(page, '#variables .note').toMatch(/^Error: .*\$a/);
    expect(await page.getByLabel('Value of $b').getAttribute('aria-invalid')).toBe('true');
    expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Remove $b');
  });

  test('that are broken spoil no others', async () => {
    const variables = [
      ['1st', '1'],
      ['a b', '1'],
      ['c', '1 +'],
      ['d_e', '5'],
      ['__proto__', '1'],
    ];
    const page = await open({ expression: '$d-e + $__proto__', variables });
    await expectAnswer(page, '6');
    await expectTexts(page, '#variables .note.error').toHaveLength(3);
  });
});

describe('dialects', () => {
  test('stand side by side, with what differs marked', async () => {
    const page = await open({ expression: '1px mix(#f00, #00f, 25%)' });
    await expectTexts(page, '#dialects .tag').toEqual(['chosen', 'same', 'same', 'differs']);
    await expectTexts(page, '#dialects mark').toEqual(['#3f00bf']);
    await paste(page, 'Expression', '#010203 + #040506');
    await expectTexts(page, '#dialects code').toEqual(['#050709', '#050709']);
    await expectTexts(page, '#dialects .error').toHaveLength(2);
  });

  test('do not differ by chance', async () => {
    await expectText(await open({ expression: 'random(1000000)' }), '#agreement').toBe('All agree');
  });
});
