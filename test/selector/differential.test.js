// Seeded selectors and sheets, against the real compilers.
import fc from 'fast-check';
import { SassError } from 'sassscript';
import { describe, expect, test } from 'vitest';
import { answer } from '../support/answer.js';
import { askSass } from '../support/oracle.js';
import { extendingModules, extendingSheet, selectorCall } from './arbitraries.js';
import { render, renderWithSass } from './support.js';

/** Sheets that extend themselves can explode, which is slow in Sass. A low limit finds those first. */
const limits = { steps: 30_000 };

/** Gives how many of the sheets both compiled. */
function compareSheets(dialect, samples) {
  let compiled = 0;
  for (const files of samples) {
    let css = null;
    try {
      css = render(files, { dialect, limits });
    } catch (error) {
      if (!(error instanceof SassError)) throw error;
      if (error.message.includes('limits.steps')) continue;
    }
    expect(css, files.join('\n---\n')).toBe(renderWithSass(files, { dialect }));
    if (css !== null) compiled++;
  }
  return compiled;
}

describe.each(['dart-1', 'dart-2'])('%s', { timeout: 60_000 }, (dialect) => {
  test('the selector functions answer as Sass does', () => {
    const calls = fc.sample(selectorCall, { seed: 1, numRuns: 200 });
    const answers = calls.map((call) => [call, answer(dialect, call)]);
    expect(answers).toEqual(calls.map((call) => [call, askSass(dialect, call)]));
    expect(answers.filter(([, css]) => css !== null).length).toBeGreaterThan(100);
  });

  test('rules extend each other as in Sass', () => {
    const sheets = fc.sample(extendingSheet, { seed: 1, numRuns: 80 }).map((sheet) => [sheet]);
    expect(compareSheets(dialect, sheets)).toBeGreaterThan(50);
  });

  test('modules extend each other as in Sass', () => {
    expect(compareSheets(dialect, fc.sample(extendingModules, { seed: 1, numRuns: 50 }))).toBeGreaterThan(30);
  });
});
