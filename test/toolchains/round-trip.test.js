import { expect, test } from 'vitest';
import { ROOT, run } from '../cli/support.js';

const bootstrap = (verb, args, input) =>
  run([verb, 'pkg:bootstrap', '--data', 'css', ...args], { cwd: ROOT, input }).stdout;

/** RFS strips the units from two settings, and notes them in these two variables, which have no !default. */
const withoutUnitNotes = (json) => json.replace(/^.*"rfs-(?:base-value-unit|breakpoint-unit-cache)".*$/gm, '');

test("Bootstrap's export with --data css, fed back, gives the same export", { timeout: 120_000 }, () => {
  const exported = bootstrap('variables', []);
  expect(Object.keys(JSON.parse(exported)).length).toBeGreaterThan(900);
  expect(withoutUnitNotes(bootstrap('variables', ['--vars', '-'], exported))).toBe(withoutUnitNotes(exported));
});

test('with all the digits of its colors, it gives the same CSS too', { timeout: 120_000 }, () => {
  const exported = bootstrap('variables', ['--colors', 'exact', '--precision', '17']);
  // The colors within SVG icons are text, and so keep the digits that they were exported with.
  const shortened = (css) => css.replace(/(\.\d{6})\d+/g, '$1');
  const css = bootstrap('css', ['--colors', 'exact']);
  expect(css).toContain('.btn-primary');
  expect(shortened(bootstrap('css', ['--colors', 'exact', '--vars', '-'], exported))).toBe(shortened(css));
});
