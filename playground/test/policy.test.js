import { readdirSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { POLICY } from '../site/policy.js';
import { serve } from '../site/server.js';
import { expectTexts, newPage, SITE } from './support/page.js';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const NOT_FOR_BROWSERS = ['./node', './vite', './rollup', './webpack', './esbuild', './package.json'];
const ENTRIES = Object.keys(exports).filter((name) => !NOT_FOR_BROWSERS.includes(name));

/** This runs as the page's own script, since what a test evaluates is exempt from the policy. */
async function probe(paths, load) {
  const violations = [];
  addEventListener('securitypolicyviolation', (event) => violations.push(event.sample || event.blockedURI));
  const entries = {};
  for (const [name, path] of paths) entries[name] = await load(path);
  const { '.': main, './color': toolkit, './sheet': sheet, './template': template } = entries;
  const results = [
    main.evaluateToCss('mix(#f00, #00f, 25%)'),
    main.compile('twice($a)', { functions: { 'twice($n)': ([n]) => n.value * 2 } }).toCss({ a: 4 }),
    main.evaluateToCss('selector.nest("a", "&:hover")'),
    toolkit.color('#036').lighten('10%').toHex(),
    sheet.compileSheet('$a: 1 !default; @function f() { @return $a * 2; }').run({ a: 3 }).evaluateToCss('f()'),
    template.renderTemplate('a { b: #{1in + 24px} }'),
  ];
  // Violations are reported in order, so any of the library's come before this one.
  let refusal;
  try {
    new Function('"the control"');
  } catch (error) {
    refusal = error.name;
    await new Promise((resolve) => addEventListener('securitypolicyviolation', resolve));
  }
  window.report = { entries: Object.keys(entries), results, refusal, violations };
}

test('the published files work under a policy that forbids eval', async () => {
  const scripts = readdirSync('dist').filter((name) => name.endsWith('.js'));
  const paths = ENTRIES.map((name) => [name, exports[name].default]);
  const files = new Map([
    ...scripts.map((name) => [`dist/${name}`, readFileSync(`dist/${name}`)]),
    ['index.html', '<!doctype html><script type="module" src="probe.js"></script>'],
    // Vitest would rewrite an `import()` inside the function itself.
    ['probe.js', `const load = (path) => import(path); (${probe})(${JSON.stringify(paths)}, load)`],
  ]);
  const { url, close } = await serve(files, 0);
  onTestFinished(close);
  const page = await newPage();
  await page.goto(url);
  await expect
    .poll(() => page.evaluate(() => window.report))
    .toEqual({
      entries: ENTRIES,
      results: ['#4000bf', '8', 'a:hover', '#004d99', '6', 'a { b: 1.25in }'],
      refusal: 'EvalError',
      violations: [expect.stringContaining('the control')],
    });
});

test('the page and its worker are served with a policy that allows nothing unsafe', async () => {
  expect(POLICY).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(POLICY).not.toMatch(/unsafe|\*|:/);
  for (const name of ['', 'worker.js']) {
    expect((await fetch(SITE + name)).headers.get('Content-Security-Policy')).toBe(POLICY);
  }
});

test('the page keeps its policy in a folder of a host that sends none', async () => {
  const page = await newPage();
  await page.context().route('**/folder/**', async (route) => {
    const response = await fetch(route.request().url().replace('/folder/', '/'));
    await route.fulfill({
      contentType: response.headers.get('Content-Type'),
      body: Buffer.from(await response.arrayBuffer()),
    });
  });
  await page.goto(`${SITE}folder/`);
  await expectTexts(page, '#result .swatch').toHaveLength(4);
  const outcome = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement('style'), { textContent: 'body { display: none }' }));
    try {
      document.body.innerHTML = '<b>markup</b>';
    } catch (error) {
      return [error.name, getComputedStyle(document.body).display];
    }
  });
  expect(outcome).toEqual(['TypeError', 'flex']);
});
